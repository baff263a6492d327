import type { Message } from '@shared/messages'
import type { AlarmCause, FleetKind, Order, RobotRecord, Telemetry } from '@shared/records'
import type { Config, RobotMode } from '@shared/scenario'
import type { Place } from '@shared/site'
import type { Whereabouts } from '../routing/footing'
import type { Route, Start } from '../routing/route'
import type { Course, Stance } from '../traffic/controller'

/** What changed about a robot; a field that is absent stays as it was, and one that is `undefined` is cleared. */
export interface RobotReport {
  x?: number
  y?: number
  level?: string
  node?: string
  /** The charger or parking place that it stands on. */
  at?: string
  battery?: number
  mode?: RobotMode
  /** Replaces the whole of the earlier telemetry. */
  telemetry?: Telemetry
}

export type OrderProgress =
  | { step: 'accepted' | 'at-pickup' | 'picked' | 'done' }
  /** The robot has stopped after `Fleet.stop`. */
  | { step: 'stopped' }
  /**
   * The robot has given up, which raises an alarm. A task reopens, unless its load is on board: then the order stays
   * open with a `fault`. The robot is not offered the same move for a while, unless `mayRetry` says that it could work.
   */
  | { step: 'failed'; cause: Message; mayRetry?: boolean }

/**
 * Traffic control as a fleet sees it. A robot drives only what its course releases. Until the fleet has `put` a robot,
 * it has no course, and the others keep away from its last known place.
 */
export interface Traffic {
  /** The robot stands here and will not move by itself. It may leave its edge by either end, unless one is named. False if that is no news. */
  put(robot: string, where: Whereabouts, onlyExit?: string): boolean
  /** The robot is here, and may drive anywhere along these lines without a course. */
  hold(robot: string, place: Place, lines: Place[][]): void
  /** Beyond what is released, the robot's course is to serve this order from now on. False if it cannot. */
  begin(order: Order, leadSeconds?: number): boolean
  hasBegun(order: Order): boolean
  /** The robot stands without an order, and will not drive the rest of what was released. */
  halt(robot: string): void
  /** The robot has come this share of the way along a hop of its course. */
  advance(robot: string, hop: number, share: number): void
  courseOf(robot: string): Course | undefined
  /** Call it after telling news, and as time passes. Returns the robots that have been given more. */
  update(looksAtAll?: boolean): string[]
}

/** The shift as a fleet sees it. Calls that must be stored throw if they cannot be; say them again later. */
export interface FleetListener {
  now(): number
  config(): Config
  robots(): ReadonlyMap<string, RobotRecord>
  /** The robot's open order, as stored. */
  orderOf(robot: string): Order | undefined
  /** The route to drive for this order. Only the fleet knows exactly where its robot starts. */
  routeFor(order: Order, start: Start): Route
  /** Undefined while traffic control is off. A new object knows nothing of what the last one was told. */
  traffic(): Traffic | undefined
  /** Cheap enough for every state message: it is kept in memory and saved now and then. */
  report(robot: string, report: RobotReport): void
  /** Committed before it returns. Steps of an order that has ended, and steps said twice, are ignored. */
  progress(order: Pick<Order, 'id' | 'robot'>, progress: OrderProgress): void
  /** The robot has delivered under an order that was ended without it. Committed before it returns. */
  deliveredLate(order: Order): void
  raiseAlarm(cause: AlarmCause): void
  clearAlarm(key: string): void
}

/** Whatever moves the robots: people, the simulator or vehicles on a broker. */
export interface Fleet {
  readonly kind: FleetKind
  /** Absent if traffic control cannot steer its robots. */
  readonly stance?: Stance
  /** Called once. Orders that were open before a restart are found through `orderOf`. */
  connect(listener: FleetListener): void
  /** Why this robot cannot be given an order now, if it cannot. */
  refusal(robot: RobotRecord): Message | undefined
  /** Its robots are only just reporting in, so that the first one heard would get the pick of the work. */
  isGathering?(): boolean
  /** The order is committed. It replaces whatever the robot was doing, which the fleet stops first. */
  start(order: Order): void
  /** Asks the robot to stop. The fleet answers with `stopped`, or with `done` if that came first. */
  stop(order: Order): void
  /** A person ended the order on the robot's behalf. The fleet stops the robot if it can, and owes no answer. */
  abandon(order: Order): void
  /** A person added, corrected or removed this robot. */
  robotEdited(robot: string): void
  close(): Promise<void>
}
