import type { Message } from './messages'
import type { ApprovalMode } from './operations'
import type { Action, ChargeReason, Choice } from './plan'
import type { Pin, RobotFacts, Task } from './scenario'
import type { TrafficLoss } from './traffic'

// What a shift remembers and stores. Times named `…At` that are numbers are milliseconds since 1970 on the site's clock.

export type FleetKind = 'manual' | 'simulated' | 'live'

export type OrderStage = 'sent' | 'accepted' | 'at-pickup' | 'picked'
export type OrderOutcome = 'done' | 'cancelled' | 'replaced' | 'failed'

/** An approved move, from its approval to its end. */
export interface Order {
  /** Unique across sites and restarts, and safe to send to a vehicle. */
  id: string
  robot: string
  action: 'task' | 'charge' | 'park'
  target: string
  reason?: ChargeReason
  /** The station where it ends: a task's drop (its pick-up, if the load is being returned), or the target. */
  destination: string
  /** The charger or parking place that the robot left for it. */
  origin?: string
  /** A task's pick-up. Absent if the robot already carried the load when this order began. */
  pickup?: string
  /** Metres to the pick-up, charger or parking place, as approved. */
  distance: number
  stage: OrderStage
  /** The id of its step. Absent in orders of earlier releases. */
  step?: string
  /** The task is not ready yet, so the robot only drives to its pick-up, which is the `destination`. */
  approach?: boolean
  /** Traffic control has sent the robot out of the others' way. */
  makesWay?: boolean
  /** A stop has been asked for and not yet reported; says what then becomes of the task. */
  stopping?: 'reopen' | 'cancel'
  /** The task was cancelled with its load on board, and this order takes the load back. */
  returning?: boolean
  /** What was closed ahead of the robot after it set off. */
  obstacle?: { station: string } | { from: string; to: string }
  /** The robot gave up with its load on board. The order stays open until a person says what becomes of the load. */
  fault?: Message
  startedAt: number
  pickedAt?: number
  endedAt?: number
  outcome?: OrderOutcome
}

/** An approach is for a task too, but only drives. */
export const movesLoad = ({ action, approach }: Order): boolean => action === 'task' && !approach

/**
 * `replaced`: the robot was given something else on its way. `withdrawn`: it became impossible, or a revision left it
 * out. `forbidden`: a round would not let it go.
 */
export type StepOutcome = OrderOutcome | 'withdrawn' | 'forbidden'

/** A move from its approval to its end, with the plan beside the fact. Each order belongs to one. */
export interface StepRecord extends Pick<Order, 'id' | 'robot' | 'action' | 'target' | 'reason'> {
  /** `placed`: a person put it here and has not approved it yet. `docked`: its robot is charging. */
  state: 'placed' | 'approved' | 'released' | 'docked'
  /** Among its robot's steps, the lowest goes first. */
  position: number
  /** A task's pick-up; and its drop, or the station. */
  from?: string
  to: string
  dueAt?: string
  /** A charge or park sets off no sooner, and a charge goes on to this level. */
  notBefore?: number
  toBattery?: number
  /** Absent while it is only placed. */
  approvedBy?: string
  /** A person approved or placed it, so it keeps its robot and its place in the order. */
  fixed?: boolean
  byHand?: boolean
  /** Nothing may be planned ahead of it. */
  first?: boolean
  /** It was approved as a single move, outside any schedule. */
  single?: boolean
  /** As first approved. */
  plannedStart: number
  plannedEnd: number
  actualStart?: number
  actualEnd?: number
  outcome?: StepOutcome
  /** Why it was not done. */
  detail?: Message
}

/** What only a fleet can know about a robot. */
export interface Telemetry {
  seenAt?: number
  /** Never heard, silent or disconnected: it gets no moves. */
  silent?: boolean
  /** Silent only because the link is new or down, which is no fault of this vehicle. */
  awaited?: boolean
  /** It drives an order that Yardmaster did not give. */
  engaged?: boolean
  charging?: boolean
  loaded?: boolean
  paused?: boolean
  /** It reports something that keeps it from taking orders: an emergency stop, a fatal error, no position. */
  blocked?: boolean
  /** Why what it reports cannot be acted on, such as a map that the site does not have. It gets no moves. */
  doubt?: Message
  errors?: string[]
}

export interface RobotRecord extends RobotFacts {
  outOfService?: boolean
  /** Where it stood when a person declared it off the floor. Traffic control keeps no room for it. It is out of service too. */
  removedAt?: { x: number; y: number }
  pin?: Pin & { operator: string; note?: string }
  /** The day and time at which the last slot began that has had its turn with this robot. */
  servedSlot?: string
  toppedUp?: boolean
  telemetry?: Telemetry
}

export const TASK_STATES = ['open', 'assigned', 'picked', 'delivered', 'cancelled', 'failed'] as const
export type TaskState = (typeof TASK_STATES)[number]

export interface TaskRecord extends Task {
  state: TaskState
  robot?: string
  /** What the task was added with, once a supervisor has changed it. */
  asked?: Pick<Task, 'priority' | 'dueAt' | 'notBefore'> & Partial<Pick<Task, 'to'>>
  /** It comes from a recurring task. `withdrawn`: a change of that cancelled it, and another may bring it back. */
  recurring?: 'announced' | 'withdrawn'
  /** When a robot reached the pick-up, which ends the task's wait. */
  reachedAt?: number
  endedAt?: number
}

/** What a shift remembers about its site as a whole. */
export interface SiteMemory {
  held: boolean
  /** The latest time that the site's clock has shown. */
  clock: number
  rejections: (Choice & { until: number; by?: string })[]
  lastTaskNumber: number
  /** The end of the time for which a person last approved a schedule. */
  approvedUntil?: number
  /** Times in which a robot is sent nowhere. */
  keepFree?: { robot: string; from: number; to: number }[]
  /** The tasks that a person knows to be left out or late, and is not asked about again. */
  accepted?: { leftOut: string[]; late: string[] }
  /** Tasks that have lost the step that a person approved, until a person accepts their new place. */
  displaced?: { task: string; robot: string; why: Message }[]
}

export type AlarmPriority = 'high' | 'medium' | 'low'

/** Where an alarm can be dealt with, and what to pick out there. */
export interface Remedy {
  screen: 'schedule' | 'dispatch' | 'configure' | 'link' | 'log'
  station?: string
  robots?: string[]
  task?: string
  showsLayoutCheck?: boolean
}

export interface AlarmCause {
  /** Names the cause, so that one cause raises one alarm. */
  key: string
  priority: AlarmPriority
  /** What is wrong, and what to do about it. */
  message: Message
  robot?: string
  task?: string
  remedy?: Remedy
}

export interface Alarm extends AlarmCause {
  raisedAt: number
  clearedAt?: number
  acknowledged?: { at: number; operator: string }
  shelved?: { until: number; operator: string; reason: string }
}

export const LOG_EVENTS = ['decision', 'job', 'task', 'robot', 'override', 'setting', 'alarm', 'dispatch'] as const
export type LogEvent = (typeof LOG_EVENTS)[number]

export const DECISIONS = ['approved', 'overridden', 'rejected'] as const
export type Decision = (typeof DECISIONS)[number]

/** The operator of the rows for what Yardmaster did by itself. */
export const YARDMASTER_NAME = 'Yardmaster'

/** One row of the day's log. Rows are never rewritten. */
export interface LogRow {
  id: number
  at: number
  /** `at` in the site's time zone, with its offset. */
  time: string
  event: LogEvent
  robot?: string
  action?: Action
  target?: string
  /** A charge's reason, or what the supervisor gave for an override or a rejection. */
  reason?: string
  distance?: number
  /** Only where the event is `decision`. */
  decision?: Decision
  approval?: ApprovalMode
  /** Who asked for it: a person, another system, or Yardmaster itself. */
  operator: string
  /** One word for what happened: delivered or failed for a `job`, raised or cleared for an `alarm`, and so on. */
  outcome?: string
  detail?: Message
  /** The snapshot behind a decision. It may have expired. */
  snapshot?: number
}

/** The plant's state once a minute, for the charts. */
export interface Sample {
  at: number
  openTasks: number
  longestWaitSeconds: number
  meanWaitSeconds: number
  chargers: number
  chargersInUse: number
  robotsWorking: number
  lowestBattery?: number
  meanBattery?: number
  /** Since the sample before. */
  traffic?: TrafficLoss
}

export interface LogTotals {
  approved: number
  overridden: number
  rejected: number
  delivered: number
  alarms: number
  /** Of approved and overridden moves. */
  metres: number
}

/** One row of the schedule log: a step as it was first approved, and as it went. */
export interface StepRow extends Pick<
  StepRecord,
  'id' | 'robot' | 'action' | 'target' | 'from' | 'to' | 'approvedBy' | 'actualStart' | 'actualEnd' | 'detail'
> {
  /** Absent for work of the first release, which stored no plan. */
  plannedStart?: number
  plannedEnd?: number
  dueAt?: number
  outcome: StepOutcome | 'planned' | 'under-way'
  /** For a step that is done: how long after its planned end it ended; negative if before. */
  delaySeconds?: number
  /** For a task that was delivered after its due time. */
  lateSeconds?: number
}

export interface StepTotals {
  steps: number
  done: number
  /** Planned or under way. */
  open: number
  notDone: number
  late: number
  /** Of the tasks that are done. */
  meanDelaySeconds?: number
}

/** What the next shift should know. Robots and tasks are as they are at `at`; deliveries are those of the period. */
export interface Briefing {
  at: number
  held: boolean
  /** Below the busy level, the emptiest first. */
  lowBatteries: Pick<RobotRecord, 'id' | 'battery'>[]
  outOfService: string[]
  closedStations: string[]
  /** Unfinished and ready, the most pressing first. */
  openTasks: TaskRecord[]
  /** Unfinished tasks that are not ready yet. */
  announced: number
  waits?: { meanSeconds: number; longestSeconds: number; longest: string }
  /** Delivered after their due time, the latest first. */
  late: { task: string; seconds: number }[]
  traffic: TrafficLoss
}

/** A day or a shift of the log, ready to be written in any format. */
export interface LogReport {
  site: string
  timeZone: string
  simulated: boolean
  day: string
  shift?: string
  from: number
  to: number
  totals: LogTotals
  /** Raised before the period's end, and not cleared by the time of the report. The oldest first. */
  activeAlarms: Alarm[]
  /** Oldest first, read from the database as they are needed. Each call starts again. */
  rows(): Iterable<LogRow>
  briefing(): Briefing
  /** Present if the schedule log is asked for, in place of the events. The earliest first. */
  schedule?: { rows: StepRow[]; totals: StepTotals }
}
