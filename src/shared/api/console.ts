import { z } from 'zod'
import { id } from '../fields'
import { LANGUAGES, type Language, type Message } from '../messages'
import type { MoveKind } from '../operations'
import type { Patch } from '../patch'
import type { Choice, Move, Plan } from '../plan'
import type { Alarm, FleetKind, Order, RobotRecord, TaskRecord } from '../records'
import type { Role } from '../roles'
import type { RobotTraffic } from '../traffic'
import { nothing, returns } from './method'
import type { ScheduleStatus } from './schedule'

export interface ProposedMove extends Move {
  /** `pending` awaits a decision; `under-way` is an approved trip that goes on; `next` follows a running task. */
  state: 'pending' | 'under-way' | 'next' | 'idle'
  kind?: MoveKind
  pinned?: boolean
  /** Robots that must leave, or give up their trip, for this move: their moves are approved together with it. */
  dependsOn?: string[]
  /** When the veto countdown ends. */
  approvesAt?: number
}

export interface Proposal extends Omit<Plan, 'moves'> {
  /** Changes with each round. */
  round: number
  madeAt: number
  moves: ProposedMove[]
}

export interface RobotView extends RobotRecord {
  order?: Order
  /** Why it is not offered for a move, if it is not. */
  unavailable?: Message
  /** A closed station or edge lies ahead: the job is to be rerouted, cancelled or left to finish. */
  obstacle?: Message
  traffic?: RobotTraffic
}

export interface Preferences {
  language?: Language
  theme?: 'light' | 'dark'
  muted?: boolean
}

/** The part of the state that differs from one screen to the next. */
export interface DeskState {
  operator: string
  /** Absent while there are no accounts, and everybody may do everything. */
  role?: Role
  preferences: Preferences
}

export interface ConsoleState extends DeskState {
  revision: number
  /** The site's clock, which a simulation runs faster than the wall's. */
  now: number
  /** A new `configVersion` or `opening` calls for `config.get`: a restored backup may reuse a version's number. */
  site: { id: number; name: string; timeZone: string; configVersion: number; opening: number }
  fleet: FleetKind
  /** Only for a simulated site; 0 is paused. */
  speed?: number
  /** Only for a live fleet. */
  link?: { connected: boolean; sendsOrders: boolean }
  held: boolean
  /** The console was started to approve every move by itself, whatever the site's settings say. */
  approvesAll: boolean
  /** A round is being solved; `proposal` is the one before it. */
  solving: boolean
  /** The last round was cancelled; `proposal` is the one before it. */
  stopped: boolean
  proposal?: Proposal
  /** Only on a site that plans by schedule. */
  schedule?: ScheduleStatus
  robots: RobotView[]
  /** Those that have not ended. */
  tasks: TaskRecord[]
  /** Rejected moves that are not proposed again before `until`. */
  rejections: (Choice & { until: number })[]
  /** Active ones, and cleared ones that nobody has acknowledged; the most urgent first. */
  alarms: Alarm[]
}

export interface ConsoleUpdate {
  /** Names the state that the screen has once it has applied the patch. */
  picture: string
  patch?: Patch
  /** Goes over what the patched state says. */
  desk: DeskState
}

const alarmKey = z.string().max(1_000)

export const consoleMethods = {
  /** The whole state, as soon as its revision differs from `after`, and after some seconds at the latest. */
  'console.watch': returns<ConsoleState>()(z.strictObject({ after: z.number().optional() })),
  /** Waits likewise, and gives what has changed since `picture`; without a known one, the patch sets everything. */
  'console.changes': returns<ConsoleUpdate>()(z.strictObject({ picture: z.string().max(100).optional() })),
  /** Only while there are no accounts. */
  'console.signOn': returns()(z.strictObject({ operator: z.string().trim().pipe(id) })),
  'console.prefer': returns()(
    z.strictObject({
      language: z.enum(LANGUAGES).optional(),
      theme: z.enum(['light', 'dark']).optional(),
      muted: z.boolean().optional(),
    }),
  ),
  'console.about': returns<{ version: string; dataFolder: string }>()(nothing),
  'alarm.acknowledge': returns()(z.strictObject({ keys: z.array(alarmKey).max(100_000) })),
  /** Zero minutes takes the alarm off the shelf. */
  'alarm.shelve': returns()(
    z.strictObject({ key: alarmKey, minutes: z.number().min(0).max(1_440), reason: z.string().trim().max(500) }),
  ),
}
