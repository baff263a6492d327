import type { Message } from './messages'
import type { ChargeReason, Choice, Violation } from './plan'
import type { Scenario } from './scenario'
import type { Place } from './site'

// What the scheduler is asked and what it answers; docs/schedule-model.md has the rules. All of it is plain data, and
// times are milliseconds since 1970.

export const STEP_ACTIONS = ['task', 'charge', 'park'] as const
export type StepAction = (typeof STEP_ACTIONS)[number]

/** A step whose times are open. A `ScheduleStep` is one too, so the steps of a schedule can be handed back as they are. */
export interface FixedStep {
  action: StepAction
  /** The task or station. A charge without one goes to whichever charger suits best. */
  target?: string
  /** The caller's own name for the step, which comes back with it. */
  key?: string
  /** A charge sets off no sooner, nor a park unless the robot is in the way. A charge is also due then, so new tasks do not put it off. */
  notBefore?: number
  /** A charge goes on at least to this level. Without it, for as long as the steps after it need. */
  toBattery?: number
  reason?: ChargeReason
  /** As last planned. With them, robots keep their turns at a charger, and how far they charge. */
  start?: number
  battery?: number
}

export interface ScheduleStep extends FixedStep {
  target: string
  /** The robot sets off. */
  start: number
  /** The pick begins, or the robot docks. */
  arrive: number
  end: number
  /** To the pick-up, charger or parking place; 0 for charging on where it stands. */
  emptyMetres: number
  /** At the step's end. */
  battery: number
  /** By how much a task ends after its `dueAt`; absent if it is in time. */
  lateSeconds?: number
}

export interface RobotSteps<Step = ScheduleStep> {
  robot: string
  steps: Step[]
}

/** Where, when and with what battery a robot will have finished its job. */
export interface BusyRobot {
  robot: string
  freeAt: number
  place: Place
  battery: number
  /** The charger or parking place that it will then stand on. It is the robot's alone from now. */
  at?: string
}

/** The robot is sent nowhere from `from` until `to`. */
export interface KeepFree {
  robot: string
  from: number
  to: number
}

export interface Ban extends Choice {
  /** It rests on where the robot is or on its battery, so it holds only until the robot has been elsewhere. */
  firstOnly?: boolean
}

/** A count of iterations gives the same schedule for the same seed; a time limit, in seconds, does not. */
export type Effort = { iterations: number } | { timeLimit: number }

export interface ScheduleRequest {
  /** With its `operations`. Its `pins` are first steps, and its `bans` hold throughout. */
  scenario: Scenario
  /** Default: the scenario's time limit. */
  effort?: Effort
  seed?: number
  /** A robot that has a job and is not listed is taken to have all of that job before it. */
  busy?: BusyRobot[]
  /** Approved steps, and charges that a person added. They keep their robot and their order; new tasks may go between. */
  fixed?: RobotSteps<FixedStep>[]
  /** The search starts from these steps, and gives a task to another robot only for a clear gain. */
  previous?: RobotSteps<FixedStep>[]
  /** A task goes to no other robot; a robot charges, or parks, only at the stations that are pinned for it. */
  pins?: Choice[]
  bans?: Ban[]
  keepFree?: KeepFree[]
  /** Tasks that are ready later than this wait for a later schedule. */
  horizonMinutes?: number
  /**
   * Work will go on after the known tasks. So a task without `dueAt` is due to be picked up within `waitAlarmMinutes`,
   * and batteries are not run down towards the end.
   */
  ongoing?: boolean
}

export interface UnplannedTask {
  task: string
  /** `explanation` in English. */
  why: string
  explanation: Message
}

/** A rule that a robot's step breaks. */
export interface StepViolation extends Violation {
  step?: FixedStep
}

/** Less is better, and a later level only breaks ties. */
export interface ScheduleScore {
  leftOut: number
  /** In seconds. */
  late: number
  /** In metres. */
  cost: number
}

/** What clingo says about a schedule. */
export interface ScheduleCheck {
  /** False if the check has not run, or could not; `warnings` then says why. */
  checked: boolean
  violations: StepViolation[]
  warnings: Message[]
}

export interface Schedule extends ScheduleCheck {
  /** Every robot, in the scenario's order. */
  robots: RobotSteps[]
  leftOut: UnplannedTask[]
  /** Tasks beyond the horizon, or not created yet. They are no part of the score. */
  waiting: UnplannedTask[]
  /** The fixed steps that are impossible, and so are not among their robot's steps. */
  dropped: (StepViolation & { robot: string; step: FixedStep })[]
  score: ScheduleScore
  emptyMetres: number
  iterations: number
  solveMs: number
}
