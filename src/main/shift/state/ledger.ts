import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Alarm, Order, RobotRecord, SiteMemory, StepRecord, TaskRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { Place, Station } from '@shared/site'
import type { Caller } from '../../access/caller'
import type { PlantEvent } from '../../store/event-store'
import type { LogEntry } from '../../store/log-store'
import type { SiteStore, StoredSite } from '../../store/site-store'

export interface Surroundings {
  /** Whole milliseconds since 1970 on the site's clock. */
  now(): number
  newOrderId(): string
}

export type Entry = Omit<LogEntry, 'at' | 'operator'>

/** One thing that a commit changed and that a plan may depend on. A record that has ended has no `after`. */
export type Change =
  | { of: 'robot'; before?: RobotRecord; after?: RobotRecord }
  | { of: 'task'; before?: TaskRecord; after?: TaskRecord }
  | { of: 'order'; before?: Order; after?: Order }
  | { of: 'config' | 'rejections' }

export interface Committed {
  caller: Caller
  changes: Change[]
}

interface Transaction {
  /** Of the innermost commit. */
  caller: Caller
  changes: Change[]
  undo: (() => void)[]
  effects: (() => void)[]
}

/** What traffic control expects. It is not stored. */
export interface TrafficForecast {
  readonly isOn: boolean
  /** How much longer than on an empty track robots have lately taken to drive; at least 1. */
  readonly slowdown: number
  /** When the work at each stop that is left begins and ends; undefined if traffic control cannot say. */
  expected(order: Order): { arrive: number; leave: number }[] | undefined
  wayOf(order: Order): Place[] | undefined
}

/** The site's present state, for whoever may read it and not change it. */
export interface LedgerView {
  readonly store: StoredSite
  readonly robots: ReadonlyMap<string, Readonly<RobotRecord>>
  /** Those that have not ended. */
  readonly tasks: ReadonlyMap<string, Readonly<TaskRecord>>
  /** Open orders, by robot. */
  readonly orders: ReadonlyMap<string, Readonly<Order>>
  /** The tasks to whose pick-up a robot is driving ahead of time, with that robot. */
  readonly approached: ReadonlyMap<string, string>
  /** Those without an outcome, by id. */
  readonly steps: ReadonlyMap<string, Readonly<StepRecord>>
  readonly alarms: ReadonlyMap<string, Readonly<Alarm>>
  readonly stations: ReadonlyMap<string, Station>
  readonly memory: Readonly<SiteMemory>
  readonly config: Config
  readonly configVersion: number
  /** Why a write failed, until writes work again. */
  readonly storageFault?: Message
  readonly traffic?: TrafficForecast
  now(): number
  robot(id: string): RobotRecord
  station(id: string): Station
  /** Also finds a task that has ended. */
  task(id: string): TaskRecord
}

/** On a full disk a small write may still fit, so one success right after a failure proves nothing. */
const RECOVERY_MS = 10_000

const stationsOf = (config: Config): Map<string, Station> =>
  new Map(config.site.stations.map((station) => [station.id, station]))

/**
 * A site's present state, in memory for speed and written through to the store.
 * Records are replaced, never changed. Whatever `commit` could not store is taken back in memory too.
 */
export class Ledger implements LedgerView {
  readonly robots: Map<string, RobotRecord>
  readonly tasks: Map<string, TaskRecord>
  readonly orders: Map<string, Order>
  readonly approached: Map<string, string>
  readonly steps: Map<string, StepRecord>
  /** Changes whenever `steps` may have. */
  stepRevision = 0
  readonly alarms: Map<string, Alarm>
  memory: SiteMemory
  config: Config
  configVersion: number
  stations: Map<string, Station>
  storageFault?: Message
  traffic?: TrafficForecast
  keepsEvents = true
  /** Counts every change that a screen could show. */
  revision = 0

  private readonly unsavedRobots = new Set<string>()
  private lastFailureAt = 0
  private transaction?: Transaction
  private readonly listeners: ((committed: Committed) => void)[] = []
  private isClosed = false

  constructor(
    readonly store: SiteStore,
    readonly surroundings: Surroundings,
    private readonly onChange: () => void = () => undefined,
  ) {
    this.robots = new Map(store.robots().map((robot) => [robot.id, robot]))
    this.tasks = new Map(store.unendedTasks().map((task) => [task.id, task]))
    this.orders = new Map(store.openOrders().map((order) => [order.robot, order]))
    this.approached = new Map(
      [...this.orders.values()].flatMap(({ approach, target, robot }) => (approach ? [[target, robot]] : [])),
    )
    this.steps = new Map(store.steps.open().map((step) => [step.id, step]))
    this.alarms = new Map(store.alarms().map((alarm) => [alarm.key, alarm]))
    this.memory = store.memory()
    const { config, version } = store.configs.latest()
    this.config = config
    this.configVersion = version
    this.stations = stationsOf(config)
  }

  now(): number {
    return this.surroundings.now()
  }

  robot(id: string): RobotRecord {
    const robot = this.robots.get(id)
    if (!robot) throw new UserError(message('input.unknown-robot', { id }), 'not-found')
    return robot
  }

  station(id: string): Station {
    const station = this.stations.get(id)
    if (!station) throw new UserError(message('input.unknown-station', { id }), 'not-found')
    return station
  }

  task(id: string): TaskRecord {
    const task = this.tasks.get(id) ?? this.store.task(id)
    if (!task) throw new UserError(message('input.unknown-task', { id }), 'not-found')
    return task
  }

  /** Stores all of the work or none of it. Within another commit, it becomes part of that one. */
  commit<Result>(caller: Caller, work: () => Result): Result {
    if (this.transaction) return this.within(this.transaction, caller, work)
    if (this.isClosed) throw new UserError(message('site.closed'), 'conflict')
    this.transaction = { caller, changes: [], undo: [], effects: [] }
    const { changes, undo, effects } = this.transaction
    let result: Result
    try {
      result = this.store.sql.transaction(work)
      if (undo.length && Math.abs(this.now() - this.lastFailureAt) >= RECOVERY_MS) this.storageFault = undefined
    } catch (error) {
      for (const step of undo.reverse()) step()
      this.stepRevision++
      if (error instanceof UserError && error.kind === 'unavailable') {
        this.storageFault = error.detail
        this.lastFailureAt = this.now()
      }
      throw error
    } finally {
      this.transaction = undefined
      this.changed()
    }
    for (const listener of this.listeners) listener({ caller, changes })
    for (const effect of effects) effect()
    return result
  }

  /** The listener hears of each commit once it is stored, and before anything is sent. */
  onCommit(listener: (committed: Committed) => void): void {
    this.listeners.push(listener)
  }

  /** From now on every commit is refused: another ledger may have taken over the site. */
  close(): void {
    this.isClosed = true
  }

  get isCommitting(): boolean {
    return this.transaction !== undefined
  }

  /** A commit that nobody waits for: a disk that fails shows as `storageFault` and as `false`. */
  tryCommit(caller: Caller, work: () => void): boolean {
    if (this.isClosed) return false
    try {
      this.commit(caller, work)
      return true
    } catch (error) {
      if (error instanceof UserError && error.kind === 'unavailable') return false
      throw error
    }
  }

  /** For what must not happen unless the commit does, such as sending an order. */
  afterCommit(effect: () => void): void {
    this.open().effects.push(effect)
  }

  changed(): void {
    this.revision++
    this.onChange()
  }

  log(entry: Entry): void {
    this.store.log.append({ ...entry, at: this.now(), operator: this.open().caller.name })
  }

  /** Stored with the commit that it tells of, so that a reader misses nothing and hears of nothing that was taken back. */
  publish(event: PlantEvent): void {
    if (this.keepsEvents) this.store.events.append(event)
  }

  putRobot(robot: RobotRecord): void {
    this.note({ of: 'robot', ...this.replace(this.robots, robot.id, robot) })
    this.store.putRobot(robot)
  }

  removeRobot(id: string): void {
    this.note({ of: 'robot', ...this.replace(this.robots, id, undefined) })
    this.store.removeRobot(id)
  }

  /** For what a fleet reports many times a second, and will report again after a crash. */
  noteRobot(robot: RobotRecord): void {
    this.robots.set(robot.id, robot)
    this.unsavedRobots.add(robot.id)
    this.changed()
  }

  /** Moves the clock's high-water mark, which is stored with the next change of the memory. */
  noteTime(): void {
    if (this.now() > this.memory.clock) this.memory = { ...this.memory, clock: this.now() }
  }

  saveNotedRobots(): void {
    for (const id of this.unsavedRobots) {
      const robot = this.robots.get(id)
      if (robot) this.store.putRobot(robot)
    }
    this.afterCommit(() => this.unsavedRobots.clear())
  }

  putTask(task: TaskRecord): void {
    this.note({ of: 'task', ...this.replace(this.tasks, task.id, task.endedAt === undefined ? task : undefined) })
    this.store.putTask(task)
    this.publish({ kind: 'task', task })
  }

  putOrder(order: Order): void {
    const open = order.endedAt === undefined ? order : undefined
    this.note({ of: 'order', ...this.replace(this.orders, order.robot, open) })
    if (order.approach) this.replace(this.approached, order.target, open?.robot)
    this.store.putOrder(order)
  }

  putStep(step: StepRecord): void {
    this.replace(this.steps, step.id, step.outcome === undefined ? step : undefined)
    this.stepRevision++
    this.store.steps.put(step)
  }

  removeStep(id: string): void {
    this.replace(this.steps, id, undefined)
    this.stepRevision++
    this.store.steps.remove(id)
  }

  putAlarm(alarm: Alarm): void {
    this.replace(this.alarms, alarm.key, alarm)
    this.store.putAlarm(alarm)
  }

  removeAlarm(key: string): void {
    this.replace(this.alarms, key, undefined)
    this.store.removeAlarm(key)
  }

  remember(change: Partial<SiteMemory>): void {
    const before = this.memory
    this.open().undo.push(() => (this.memory = before))
    this.memory = { ...before, ...change }
    if (change.rejections) this.note({ of: 'rejections' })
    this.store.putMemory(this.memory)
  }

  putConfig(config: Config, changes: Message[]): void {
    const before = { config: this.config, configVersion: this.configVersion, stations: this.stations }
    this.open().undo.push(() => Object.assign(this, before))
    this.note({ of: 'config' })
    const operator = this.open().caller.name
    this.configVersion = this.store.configs.add(config, { savedAt: this.now(), operator, changes })
    this.config = config
    this.stations = stationsOf(config)
  }

  private within<Result>(transaction: Transaction, caller: Caller, work: () => Result): Result {
    const outer = transaction.caller
    transaction.caller = caller
    try {
      return work()
    } finally {
      transaction.caller = outer
    }
  }

  private note(change: Change): void {
    this.open().changes.push(change)
  }

  private open(): Transaction {
    if (!this.transaction) throw new Error('The ledger changes only inside a commit.')
    return this.transaction
  }

  private replace<Value>(
    map: Map<string, Value>,
    key: string,
    value: Value | undefined,
  ): { before?: Value; after?: Value } {
    const set = (next: Value | undefined): unknown => (next === undefined ? map.delete(key) : map.set(key, next))
    const before = map.get(key)
    this.open().undo.push(() => set(before))
    set(value)
    return { before, after: value }
  }
}
