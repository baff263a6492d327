import { z } from 'zod'
import { BOUNDS } from './bounds'
import { coordinate, dueMinutes, id, timeOfDay } from './fields'
import { recurringTaskSchema } from './recurrence'
import { ENGINES } from './settings'
import { vehicleActionsSchema } from './site'
import { DEFAULT_TRAFFIC, trafficSchema } from './traffic'

/** `charge` is a charge with a need; `idle-charge` one without. */
export const MOVE_KINDS = ['task', 'charge', 'idle-charge', 'park'] as const
export type MoveKind = (typeof MOVE_KINDS)[number]

export const APPROVAL_MODES = ['manual', 'countdown', 'automatic'] as const
export type ApprovalMode = (typeof APPROVAL_MODES)[number]

export const PLANNING_MODES = ['rounds', 'schedule'] as const
export type PlanningMode = (typeof PLANNING_MODES)[number]

/** `exception`: Yardmaster asks only before it changes what a person approved, leaves a task out or makes one late. */
export const SCHEDULE_APPROVALS = ['manual', 'exception', 'automatic'] as const
export type ScheduleApproval = (typeof SCHEDULE_APPROVALS)[number]

const approvalMode = z.enum(APPROVAL_MODES).default('manual')

const approvalSchema = z.strictObject({
  task: approvalMode,
  charge: approvalMode,
  'idle-charge': approvalMode,
  park: approvalMode,
})

export const DIALECTS = ['standard', 'vda-5050-lib', 'inorbit', 'isaac'] as const
export type DialectName = (typeof DIALECTS)[number]

/** How robots of one type behave: for look-ahead, the simulator and the orders sent to them. */
const robotProfileSchema = z.strictObject({
  /** Absent: every robot without a profile of its own. */
  type: id.optional(),
  metresPerSecond: z.number().min(0.01).max(20).default(1),
  handlingSeconds: z.number().min(0).max(3_600).default(20),
  /** What a simulated robot really uses. Absent: the site's drain, or a usual one where that is 0. */
  drainPerKm: z.number().min(0).max(10_000).optional(),
  chargePerMinute: z.number().min(0.01).max(100).default(1),
  actions: vehicleActionsSchema.optional(),
  /** Whose VDA 5050 software its vehicles run. Absent: a spelling that most vehicles take. */
  dialect: z.enum(DIALECTS).optional(),
})

const hourlyRate = z.number().min(0).max(100_000)

const flowSchema = z.strictObject({
  from: id,
  to: id,
  perHour: hourlyRate,
  priority: z.int().optional(),
  robotTypes: z.array(id).optional(),
  /** Each task is known so long before it is ready, and due so long after. */
  noticeMinutes: z.number().min(0).max(BOUNDS.noticeMinutes).optional(),
  dueMinutes: dueMinutes.optional(),
})

/** The tasks that a simulation invents: between random transfer stations, and along flows. */
const demandSchema = z.strictObject({
  tasksPerHour: hourlyRate.optional(),
  flows: z.array(flowSchema).max(10_000).default([]),
})

const shiftHoursSchema = z.strictObject({ name: id, from: timeOfDay, to: timeOfDay })

/** How a site is run, beyond what shapes a single round. */
export const operationsSchema = z.strictObject({
  engine: z.enum(ENGINES).default('guided'),
  planning: z.enum(PLANNING_MODES).default('rounds'),
  scheduleApproval: z.enum(SCHEDULE_APPROVALS).default('manual'),
  /** For moves that are no step of an approved schedule. */
  approval: approvalSchema.prefault({}),
  countdownSeconds: z.number().min(1).max(3_600).default(15),
  /** How long a rejected move is not proposed again. */
  rejectMinutes: z.number().min(0.1).max(1_440).default(10),
  waitAlarmMinutes: z.number().min(0.1).max(10_080).default(15),
  stallAlarmSeconds: z.number().min(1).max(86_400).default(120),
  notChargingAlarmSeconds: z.number().min(1).max(86_400).default(300),
  /** How long the snapshot behind a decision is kept. The decision itself stays. */
  snapshotDays: z.int().min(1).max(3_650).default(14),
  shifts: z.array(shiftHoursSchema).max(24).default([]),
  robotProfiles: z.array(robotProfileSchema).max(BOUNDS.robotTypes).default([]),
  recurringTasks: z.array(recurringTaskSchema).max(BOUNDS.recurringTasks).optional(),
  traffic: trafficSchema.optional(),
  demand: demandSchema.prefault({}),
})

/** A picture under the map. `x` and `y` are its lower left corner; its height follows from its shape. */
export const floorPlanSchema = z.object({
  image: z
    .string()
    .max(12_000_000)
    .regex(/^data:image\/(png|jpeg|webp);base64,/, 'expected a PNG, JPEG or WebP picture as a data URL'),
  x: coordinate,
  y: coordinate,
  widthMetres: z.number().positive().max(BOUNDS.metres),
  /** About that corner: counter-clockwise, in radians. */
  rotation: z.number().min(-Math.PI).max(Math.PI).optional(),
  level: id.optional(),
})

export type Operations = z.output<typeof operationsSchema>
export type RobotProfile = z.output<typeof robotProfileSchema>
export type Demand = z.output<typeof demandSchema>
export type ShiftHours = z.output<typeof shiftHoursSchema>
export type FloorPlan = z.output<typeof floorPlanSchema>

export const DEFAULT_OPERATIONS: Operations = operationsSchema.parse({})
/** For a site that is made in the console. A file without the fields plans by rounds, and has no traffic control. */
export const NEW_SITE_OPERATIONS: Operations = {
  ...DEFAULT_OPERATIONS,
  planning: 'schedule',
  traffic: { ...DEFAULT_TRAFFIC, control: true },
}
const DEFAULT_PROFILE: RobotProfile = robotProfileSchema.parse({})

export function profileOf({ robotProfiles }: Operations, type: string | undefined): RobotProfile {
  return (
    robotProfiles.find((profile) => profile.type === type) ??
    robotProfiles.find((profile) => profile.type === undefined) ??
    DEFAULT_PROFILE
  )
}

/** The greedy engine is the rule to compare with, so it never plans ahead. */
export const plansBySchedule = ({ planning, engine }: Operations): boolean =>
  planning === 'schedule' && engine !== 'greedy'
