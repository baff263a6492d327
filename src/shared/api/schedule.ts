import { z } from 'zod'
import { id, percent } from '../fields'
import type { Message } from '../messages'
import { SCHEDULE_APPROVALS, type ScheduleApproval } from '../operations'
import type { ChargeReason } from '../plan'
import type { Order } from '../records'
import type { Period } from '../site-time'
import { nothing, returns } from './method'

// Times are milliseconds since 1970 on the site's clock.

export interface StepView {
  /** A task's step keeps its id whichever robot has it. */
  id: string
  action: Order['action']
  /** The task or station. */
  target: string
  /** A task's pick-up and drop. */
  from?: string
  to?: string
  reason?: ChargeReason
  /** It sets off; the pick begins or it docks; it has dropped its load or finished charging. */
  start: number
  arrive: number
  end: number
  emptyMetres: number
  /** At its end. */
  battery: number
  dueAt?: number
  lateSeconds?: number
  /** `staying`: the robot charges on where it stands, which needs no approval. */
  state: 'under-way' | 'approved' | 'proposed' | 'staying'
  approvedBy?: string
  /** A person put it here. */
  byHand?: boolean
  /** The revision adds or moves it. */
  isNew?: boolean
  /** Why it has not gone out although it is due. */
  heldUp?: Message
}

export interface Lane {
  robot: string
  steps: StepView[]
  keepFree: Period[]
}

/** One difference between two schedules. */
export interface ScheduleChange {
  kind: 'left-out' | 'late' | 'removed' | 'moved' | 'reordered' | 'added'
  /** The id of the step, which may no longer be in a lane. */
  step: string
  robot?: string
  task?: string
  message: Message
}

/** What approving would change. */
export interface Revision {
  /** Changes only with the substance, not with the times. */
  id: string
  /** The gravest first. */
  changes: ScheduleChange[]
  /** Approving covers the steps that set off before this. */
  until: number
  /** When the first step that needs the approval should set off. */
  answerBy?: number
  /** A person is needed now. Otherwise it may be approved early. */
  asks: boolean
}

export interface TaskNote {
  task: string
  explanation: Message
}

/** The part of the schedule that every screen follows. */
export interface ScheduleStatus {
  /** Changes whenever `schedule.get` would give something else. */
  version: number
  approval: ScheduleApproval
  /** The scheduler is at work. */
  solving: boolean
  /** Why there is no new schedule. Approved steps go on, and rounds do the rest. */
  fault?: Message
  /** There while a revision needs a person. `id` stays the same until that question is answered or gone. */
  question?: { id: number; changes: number; answerBy?: number }
}

export interface ScheduleView {
  /** False until the first schedule has been made. */
  isMade: boolean
  /** Every robot, with the revision worked in. */
  lanes: Lane[]
  revision?: Revision
  leftOut: TaskNote[]
  /** Tasks for a later schedule: beyond the horizon, or newer than the revision that is being read. */
  waiting: TaskNote[]
  /** When the last approved step sets off. */
  approvedUntil?: number
  /** The override that `schedule.undo` would take back. */
  undoable?: Message
}

export interface ExpectedTimes {
  task: string
  robot: string
  /** Absent once the load is on board. */
  pickupAt?: number
  deliveryAt: number
}

export type ScheduleAnswer =
  | { approved: true; steps: number }
  /** Nothing was approved. `changes` says how the schedule differs from the one that was shown. */
  | { approved: false; why: Message; changes: ScheduleChange[] }

export interface ScheduleOverridePrice {
  /** Any of these refuses the override. */
  faults: Message[]
  /** More empty metres and more seconds late; negative for fewer. */
  extraMetres: number
  extraLateSeconds: number
  changes: ScheduleChange[]
}

const step = z.string().max(1_000)

export const scheduleOverrideSchema = z.discriminatedUnion('kind', [
  /** Without `before` the step goes to the end of the robot's lane. A task that is left out has the step `task:ID`. */
  z.strictObject({ kind: z.literal('move'), step, robot: id, before: step.optional() }),
  /** By default at the charger that suits best, and up to the charged level. */
  z.strictObject({
    kind: z.literal('charge'),
    robot: id,
    before: step.optional(),
    charger: id.optional(),
    toBattery: percent.optional(),
  }),
  /** By default from now. Zero minutes ends the robot's kept times. */
  z.strictObject({
    kind: z.literal('keep-free'),
    robot: id,
    from: z.int().optional(),
    minutes: z.number().min(0).max(1_440),
  }),
])

export type ScheduleOverride = z.output<typeof scheduleOverrideSchema>

export const scheduleMethods = {
  /** Refused on a site that plans by rounds. */
  'schedule.get': returns<ScheduleView>()(nothing),
  'schedule.expected': returns<ExpectedTimes[]>()(nothing),
  /** Somebody is reading the revision: it holds still for the next few seconds, unless it becomes impossible. */
  'schedule.reading': returns()(nothing),
  /** Works in what has happened since, although the revision is being read. */
  'schedule.update': returns()(nothing),
  'schedule.approve': returns<ScheduleAnswer>()(z.strictObject({ revision: z.string().max(100) })),
  'schedule.setApproval': returns()(z.strictObject({ approval: z.enum(SCHEDULE_APPROVALS) })),
  /** Changes nothing. */
  'schedule.price': returns<ScheduleOverridePrice>()(z.strictObject({ override: scheduleOverrideSchema })),
  /** Steps that were approved stay so in their new place; the others still await approval. */
  'schedule.override': returns()(z.strictObject({ override: scheduleOverrideSchema })),
  'schedule.undo': returns()(nothing),
}
