import { z } from 'zod'
import { BOUNDS } from './bounds'
import { id, instant, percent, robotTypes } from './fields'
import { floorPlanSchema, operationsSchema } from './operations'
import { ACTIONS, SOFT_RULES } from './plan'
import { settingsSchema } from './settings'
import { placeFields, siteSchema } from './site'

export const SCENARIO_VERSION = 1

export const ROBOT_MODES = ['automatic', 'manual', 'offline'] as const
export const VDA_VERSIONS = ['2.0', '2.1', '3.0'] as const

export const vehicleSchema = z.object({ manufacturer: id, serialNumber: id, version: z.enum(VDA_VERSIONS).optional() })

/** What a person or a list says about a robot. */
export const robotFactsSchema = z.object({
  id,
  ...placeFields,
  battery: percent,
  type: id.optional(),
  node: id.optional(),
  mode: z.enum(ROBOT_MODES).optional(),
  at: id.optional(),
  vda5050: vehicleSchema.optional(),
})

/** A round has no memory; the fields after `job` are how a running shift lends it some. */
const robotSchema = robotFactsSchema.extend({
  job: z.object({ action: z.enum(['task', 'charge']), target: id }).optional(),
  /** The charger or parking place that this free robot is on its way to. Going on there adds 10 to `placed`. */
  trip: id.optional(),
  /** The present slot has already filled this robot, so it gives no need again. */
  slotServed: z.boolean().optional(),
  /** It has just left a charger full, so `placed` values a charger for it as for a full robot. */
  toppedUp: z.boolean().optional(),
  /** It is about to finish a task, and is described as it will be then. It has no need, and takes a task or waits. */
  readyInSeconds: z.number().min(0).max(3_600).optional(),
})

export const taskSchema = z.object({
  id,
  from: id,
  to: id,
  createdAt: instant,
  priority: z.number().min(-1e9).max(1e9).optional(),
  /** The earliest time of its pick-up. */
  notBefore: instant.optional(),
  dueAt: instant.optional(),
  robotTypes: robotTypes.optional(),
})

export const choiceSchema = z.object({ robot: id, action: z.enum(ACTIONS), target: id.optional() })
const pinSchema = choiceSchema.extend({ waive: z.array(z.enum(SOFT_RULES)).optional() })

/** Everything about a site that is saved as one version. */
export const configSchema = z.object({
  site: siteSchema,
  settings: settingsSchema.prefault({}),
  operations: operationsSchema.prefault({}),
  floorPlan: floorPlanSchema.optional(),
})

/** Shapes only. `validate.ts` adds what spans several fields, and words the faults. */
export const scenarioSchema = z.object({
  version: z.literal(SCENARIO_VERSION),
  now: instant,
  site: siteSchema,
  settings: settingsSchema.prefault({}),
  robots: z.array(robotSchema).max(BOUNDS.robots),
  tasks: z.array(taskSchema).max(BOUNDS.tasks),
  /** Moves that the plan must hold. */
  pins: z.array(pinSchema).max(BOUNDS.robots).optional(),
  /** Moves that a supervisor rejected, and the plan must not hold. */
  bans: z.array(choiceSchema).max(BOUNDS.tasks).optional(),
  /** These two ride along when a whole site is exported. A round ignores them. */
  operations: operationsSchema.optional(),
  floorPlan: floorPlanSchema.optional(),
})

export type RobotFacts = z.output<typeof robotFactsSchema>
export type Robot = z.output<typeof robotSchema>
export type RobotMode = (typeof ROBOT_MODES)[number]
export type Vehicle = z.output<typeof vehicleSchema>
export type Task = z.output<typeof taskSchema>
export type Pin = z.output<typeof pinSchema>
export type Config = z.output<typeof configSchema>
export type Scenario = z.output<typeof scenarioSchema>

/** A task is known from `createdAt`, and ready from `notBefore` if that is later. Its wait runs from then. */
export function readyAt({ createdAt, notBefore }: Pick<Task, 'createdAt' | 'notBefore'>): number {
  const created = Date.parse(createdAt)
  return notBefore === undefined ? created : Math.max(created, Date.parse(notBefore))
}
