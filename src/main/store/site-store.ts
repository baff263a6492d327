import type { Alarm, Order, RobotRecord, SiteMemory, TaskRecord, TaskState } from '@shared/records'
import type { Period } from '@shared/site-time'
import { ConfigStore } from './config-store'
import { EventStore } from './event-store'
import { HistoryStore } from './history-store'
import { LogStore } from './log-store'
import type { Sql } from './sql'
import { StepStore } from './step-store'

export interface TaskPage {
  tasks: TaskRecord[]
  /** What to pass as `after` for the next page, if there is one. */
  next?: number
}

/** What can be read of a site, without the means to change it. */
export interface StoredSite extends Pick<
  SiteStore,
  | 'id'
  | 'simulated'
  | 'alarms'
  | 'task'
  | 'taskPage'
  | 'tasksAddedDuring'
  | 'ordersDuring'
  | 'ordersAround'
  | 'ordersWithoutStep'
  | 'memory'
  | 'robots'
  | 'unendedTasks'
> {
  readonly configs: Pick<ConfigStore, 'latest' | 'version' | 'versions'>
  readonly log: Omit<LogStore, 'append'>
  readonly history: Pick<HistoryStore, 'snapshot' | 'samples'>
  readonly steps: Pick<StepStore, 'during'>
  readonly events: Pick<EventStore, 'after' | 'lastId' | 'reachesBackTo'>
}

/** One site's robots, tasks, orders and alarms, and the stores of its other tables. */
export class SiteStore {
  readonly configs: ConfigStore
  readonly log: LogStore
  readonly history: HistoryStore
  readonly steps: StepStore
  readonly events: EventStore

  constructor(
    readonly sql: Sql,
    readonly id: number,
    readonly simulated: boolean,
  ) {
    this.configs = new ConfigStore(sql, id)
    this.steps = new StepStore(sql, id)
    this.events = new EventStore(sql, id)
    this.log = new LogStore(sql, id)
    this.history = new HistoryStore(sql, id, this.configs)
  }

  memory(): SiteMemory {
    return this.sql.records<SiteMemory>('SELECT record FROM sites WHERE id = ?', this.id)[0]
  }

  putMemory(memory: SiteMemory): void {
    this.sql.run('UPDATE sites SET record = ? WHERE id = ?', JSON.stringify(memory), this.id)
  }

  robots(): RobotRecord[] {
    return this.sql.records('SELECT record FROM robots WHERE site = ? ORDER BY rowid', this.id)
  }

  putRobot(robot: RobotRecord): void {
    const upsert = 'INSERT INTO robots VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET record = excluded.record'
    this.sql.run(upsert, this.id, robot.id, JSON.stringify(robot))
  }

  removeRobot(id: string): void {
    this.sql.run('DELETE FROM robots WHERE site = ? AND id = ?', this.id, id)
  }

  unendedTasks(): TaskRecord[] {
    return this.sql.records(
      `SELECT record FROM tasks INDEXED BY tasks_by_state
       WHERE site = ? AND state IN ('open', 'assigned', 'picked') ORDER BY number`,
      this.id,
    )
  }

  task(id: string): TaskRecord | undefined {
    return this.sql.records<TaskRecord>('SELECT record FROM tasks WHERE site = ? AND id = ?', this.id, id)[0]
  }

  /** Tasks in the order in which they were added, ended ones too. */
  taskPage(after: number, limit: number, state?: TaskState): TaskPage {
    const rows = this.sql.rows<{ number: number; record: string }>(
      `SELECT number, record FROM tasks
       WHERE number > @after AND ${state ? 'site = @site AND state = @state' : '+site = @site'}
       ORDER BY number LIMIT @limit + 1`,
      { site: this.id, after, limit, state },
    )
    const tasks = rows.slice(0, limit).map(({ record }) => JSON.parse(record) as TaskRecord)
    return { tasks, next: rows.length > limit ? rows[limit - 1].number : undefined }
  }

  /** The tasks whose adding was logged in this period. */
  tasksAddedDuring({ from, to }: Period): TaskRecord[] {
    return this.sql.records(
      `SELECT record FROM log CROSS JOIN tasks ON tasks.site = log.site AND tasks.id = log.target
       WHERE log.site = ? AND at >= ? AND at < ? AND event = 'task' AND outcome = 'added' ORDER BY at`,
      this.id,
      from,
      to,
    )
  }

  putTask(task: TaskRecord): void {
    this.sql.run(
      `INSERT INTO tasks (site, id, state, record) VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET state = excluded.state, record = excluded.record`,
      this.id,
      task.id,
      task.state,
      JSON.stringify(task),
    )
  }

  openOrders(): Order[] {
    return this.sql.records(
      'SELECT record FROM orders INDEXED BY one_open_order_per_robot WHERE site = ? AND ended_at IS NULL',
      this.id,
    )
  }

  ordersDuring(robot: string, { from, to }: Period): Order[] {
    return this.sql.records(
      `SELECT record FROM orders
       WHERE site = ? AND robot = ? AND (ended_at IS NULL OR ended_at >= ?) AND started_at < ? ORDER BY number`,
      this.id,
      robot,
      from,
      to,
    )
  }

  /** Those that began in the period under a release that kept no steps. */
  ordersWithoutStep(robot: string, { from, to }: Period): Order[] {
    return this.sql.records(
      `SELECT record FROM orders
       WHERE site = @site AND robot = @robot AND (ended_at IS NULL OR ended_at >= @from)
         AND started_at >= @from AND started_at < @to AND record ->> 'step' IS NULL ORDER BY number`,
      { site: this.id, robot, from, to },
    )
  }

  /** The robot's last order that ended before the period, and its first that began after it. */
  ordersAround(robot: string, { from, to }: Period): { before?: Order; after?: Order } {
    const first = (rest: string, ...times: number[]): Order | undefined =>
      this.sql.records<Order>(
        `SELECT record FROM orders WHERE site = ? AND robot = ? AND ${rest} LIMIT 1`,
        this.id,
        robot,
        ...times,
      )[0]
    return {
      before: first('ended_at < ? ORDER BY ended_at DESC, number DESC', from),
      after:
        first('ended_at >= ? AND started_at >= ? ORDER BY ended_at', to, to) ??
        first('ended_at IS NULL AND started_at >= ?', to),
    }
  }

  putOrder(order: Order): void {
    this.sql.run(
      `INSERT INTO orders (id, site, robot, started_at, ended_at, record) VALUES (?, ?, ?, ?, ?, ?)
       ON CONFLICT (id) DO UPDATE SET ended_at = excluded.ended_at, record = excluded.record`,
      order.id,
      this.id,
      order.robot,
      order.startedAt,
      order.endedAt,
      JSON.stringify(order),
    )
  }

  alarms(): Alarm[] {
    return this.sql.records('SELECT record FROM alarms WHERE site = ?', this.id)
  }

  putAlarm(alarm: Alarm): void {
    this.sql.run('REPLACE INTO alarms VALUES (?, ?, ?)', this.id, alarm.key, JSON.stringify(alarm))
  }

  removeAlarm(key: string): void {
    this.sql.run('DELETE FROM alarms WHERE site = ? AND key = ?', this.id, key)
  }
}
