import { BOUNDS } from '@shared/bounds'
import { message } from '@shared/messages'
import type { TaskRecord } from '@shared/records'
import { occurrences, type RecurringTask } from '@shared/recurrence'
import { same } from '@shared/same'
import { readyAt, type Config, type Task } from '@shared/scenario'
import type { Period } from '@shared/site-time'
import { YARDMASTER } from '../../access/caller'
import type { Ledger } from '../state/ledger'
import type { Tasks } from './tasks'

const MINUTE = 60_000

/** A recurring task is known this long before it is ready. */
const NOTICE_MS = 60 * MINUTE

type Wanted = Omit<Task, 'createdAt'>

const isoOf = (at: number): string => new Date(at).toISOString()

function tasksDuring({ site }: Config, recurringTasks: RecurringTask[], period: Period): Wanted[] {
  return recurringTasks.flatMap((recurring) => {
    const { from, to, priority, robotTypes, dueMinutes } = recurring
    return [...occurrences(recurring, site.timeZone, period)].map(({ id, at }) => {
      const dueAt = dueMinutes === undefined ? undefined : isoOf(at + dueMinutes * MINUTE)
      return { id, from, to, priority, notBefore: isoOf(at), dueAt, robotTypes }
    })
  })
}

/**
 * Keeps the coming hour's recurring tasks among the site's tasks. It remembers nothing: a task's id says which one it
 * is, and an id that the store knows is not used again. Times that pass while Yardmaster is not running give no task.
 */
export class RecurringTasks {
  private done?: { minute: number; config: Config }

  constructor(
    private readonly ledger: Ledger,
    private readonly tasks: Tasks,
  ) {}

  /** Cheap to call often. */
  announce(): void {
    const { ledger } = this
    const { config } = ledger
    const minute = ledger.now() - (ledger.now() % MINUTE)
    if (this.done?.config === config && (this.done.minute === minute || !config.operations.recurringTasks)) return
    const period = { from: minute, to: minute + NOTICE_MS + 1 }
    const wanted = tasksDuring(config, config.operations.recurringTasks ?? [], period)
    wanted.sort((a, b) => a.notBefore!.localeCompare(b.notBefore!))
    const outdated =
      this.done?.config === config ? [] : [...ledger.tasks.values()].filter((task) => this.isOutdated(task))
    const missing = wanted.filter(({ id }) => {
      const known = ledger.tasks.get(id) ?? ledger.store.task(id)
      return !known || known.recurring === 'withdrawn' || outdated.includes(known)
    })
    const change = (): void => {
      for (const task of outdated) this.withdraw(task)
      for (const task of missing.slice(0, Math.max(0, BOUNDS.tasks - ledger.tasks.size))) this.add(task)
    }
    if ((!outdated.length && !missing.length) || ledger.tryCommit(YARDMASTER, change)) this.done = { minute, config }
  }

  /** Whether the configuration no longer asks for it. One that is ready, under way or changed by a person stays. */
  private isOutdated(task: TaskRecord): boolean {
    const { ledger } = this
    if (!task.recurring || task.state !== 'open' || task.asked || readyAt(task) <= ledger.now()) return false
    const { id, from, to, priority, notBefore, dueAt, robotTypes } = task
    const named = ledger.config.operations.recurringTasks?.filter((recurring) => id.startsWith(recurring.id)) ?? []
    const wanted = tasksDuring(ledger.config, named, { from: readyAt(task), to: readyAt(task) + 1 })
    return !wanted.some((one) => same(one, { id, from, to, priority, notBefore, dueAt, robotTypes }))
  }

  private withdraw({ id }: TaskRecord): void {
    this.tasks.cancel(id)
    this.ledger.putTask({ ...this.ledger.task(id), recurring: 'withdrawn' })
  }

  private add(task: Wanted): void {
    const { ledger } = this
    ledger.putTask({ ...task, createdAt: isoOf(ledger.now()), state: 'open', recurring: 'announced' })
    const detail = message('log.task-added', { from: task.from, to: task.to })
    ledger.log({ event: 'task', target: task.id, outcome: 'added', detail })
  }
}
