import { isDeepStrictEqual } from 'node:util'
import type { LoadChoice, TaskChange, TaskRequest } from '@shared/api/plant'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { refusal, type Fault } from '@shared/faults'
import { message } from '@shared/messages'
import type { Order, TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { whyNotRedirected } from '../execution/redirection'
import type { Overrides } from '../planning/overrides'
import type { CommandParts } from '../parts'

export interface AddedTask {
  task: TaskRecord
  /** False if the same task was there already. */
  isNew: boolean
}

function contentOf({ from, to, priority = 0, notBefore, dueAt, robotTypes }: TaskRequest): unknown {
  return {
    from,
    to,
    priority,
    times: [notBefore, dueAt].map((time) => time && Date.parse(time)),
    types: robotTypes?.toSorted(),
  }
}

/** Adding, changing and cancelling tasks. */
export class Tasks {
  constructor(
    private readonly parts: CommandParts,
    private readonly overrides: Overrides,
  ) {}

  /**
   * Adds all of them or none. The same task again changes nothing, even after it was edited or has ended;
   * the same id with other content is a conflict.
   */
  add(requests: TaskRequest[]): AddedTask[] {
    const { ledger, caller } = this.parts
    const faults = requests.flatMap((request, index) => this.faultsOf(request, requests.length > 1 ? [index] : []))
    if (faults.length) throw refusal(faults, requests)
    return ledger.commit(caller, () => {
      const results = requests.map((request) => this.addOne(request))
      if (ledger.tasks.size > BOUNDS.tasks) {
        throw new UserError(message('task.too-many', { limit: BOUNDS.tasks }), 'conflict')
      }
      return results
    })
  }

  /** Those that `add` would add. Like `add`, it refuses a known id with other content. */
  newAmong<Request extends TaskRequest>(requests: Request[]): Request[] {
    return requests.filter((request) => !this.repeated(request))
  }

  edit(id: string, change: TaskChange): void {
    const { ledger, caller } = this.parts
    const task = this.unended(id)
    const to = change.to === undefined ? task.to : ledger.station(change.to).id
    const priority = change.priority ?? task.priority
    const dueAt = change.dueAt === undefined ? task.dueAt : (change.dueAt ?? undefined)
    const urgencyChanges = priority !== task.priority || dueAt !== task.dueAt
    const notBefore = change.notBefore === undefined ? task.notBefore : (change.notBefore ?? undefined)
    if (to === task.to && !urgencyChanges && notBefore === task.notBefore) return
    ledger.commit(caller, () => {
      const asked = {
        to: task.to,
        ...(task.asked ?? { priority: task.priority, dueAt: task.dueAt, notBefore: task.notBefore }),
      }
      ledger.putTask({ ...task, to, priority, dueAt, notBefore, asked })
      const entry = { event: 'task', target: id, outcome: 'edited' } as const
      if (urgencyChanges) {
        const detail = message('log.task-edited', { priority: priority ?? 0, due: dueAt ?? message('log.none') })
        ledger.log({ ...entry, detail })
      }
      let isCalledBack = false
      if (notBefore !== task.notBefore) {
        ledger.log({ ...entry, detail: message('log.task-not-before', { time: notBefore ?? message('log.none') }) })
        isCalledBack = this.callBackIfEarly(task, readyAt({ ...task, notBefore }))
      }
      if (to === task.to) return
      ledger.log({ ...entry, robot: task.robot, detail: message('log.task-redirected', { before: task.to, to }) })
      if (!isCalledBack) this.redirect(task, to)
    })
  }

  /** A robot that has been told to pick up must not do so before the task's new time. */
  private callBackIfEarly(task: TaskRecord, ready: number): boolean {
    const { ledger, orders } = this.parts
    const order = task.robot === undefined ? undefined : ledger.orders.get(task.robot)
    if (!order || order.approach || ready <= ledger.now()) return false
    if (order.stage === 'at-pickup' || order.stage === 'picked') {
      throw new UserError(message('task.pick-begun', { task: task.id, robot: order.robot }), 'conflict')
    }
    if (!order.stopping) orders.stop(order, 'reopen')
    return true
  }

  private redirect(task: TaskRecord, to: string): void {
    const { ledger, orders } = this.parts
    const order = task.robot === undefined ? undefined : ledger.orders.get(task.robot)
    if (!order) return
    const why = whyNotRedirected(ledger, order, to)
    if (why) throw new UserError(why, 'conflict')
    orders.resend(order, { destination: to })
  }

  cancel(id: string, load?: LoadChoice): void {
    const { ledger, orders, caller } = this.parts
    if (ledger.task(id).state === 'cancelled') return
    const task = this.unended(id)
    const order = task.robot === undefined ? undefined : ledger.orders.get(task.robot)
    if (order?.returning && !load) return
    if (order?.stage === 'picked' && !load) {
      throw new UserError(message('task.loaded', { task: id, robot: order.robot }), 'conflict')
    }
    ledger.commit(caller, () => {
      const entry = { event: 'task', robot: task.robot, target: id } as const
      if (order?.stage === 'picked') {
        ledger.log({
          ...entry,
          outcome: load === 'deliver' ? 'kept' : 'cancelled',
          detail: message(`log.load-${load!}`),
        })
        this.dealWithLoad(task, order, load!)
      } else {
        ledger.log({ ...entry, outcome: 'cancelled', detail: message('log.task-cancelled') })
        ledger.putTask({ ...task, state: 'cancelled', endedAt: ledger.now() })
        if (order) orders.stop(order, 'cancel')
      }
      this.overrides.releaseOrphans()
    })
  }

  private dealWithLoad(task: TaskRecord, order: Order, load: LoadChoice): void {
    const { ledger, orders } = this.parts
    if (load === 'unloaded') return orders.abandon(order, order.fault ? 'failed' : 'cancelled')
    const returning = load === 'return'
    if (returning === Boolean(order.returning) && !order.fault && !order.stopping) return
    orders.resend(order, { destination: ledger.station(returning ? task.from : task.to).id, returning })
  }

  private unended(id: string): TaskRecord {
    const task = this.parts.ledger.task(id)
    if (task.endedAt !== undefined) throw new UserError(message('approval.task-ended', { task: id }), 'conflict')
    return task
  }

  private known(id: string | undefined): TaskRecord | undefined {
    const { ledger } = this.parts
    return id === undefined ? undefined : (ledger.tasks.get(id) ?? ledger.store.task(id))
  }

  private faultsOf(request: TaskRequest, path: number[]): Fault[] {
    const unknown = (['from', 'to'] as const).filter((end) => !this.parts.ledger.stations.has(request[end]))
    if (!unknown.length || this.known(request.id)) return []
    return unknown.map((end) => ({
      path: [...path, end],
      cause: message('input.unknown-station', { id: request[end] }),
    }))
  }

  /** The task that this request repeats, if its id is known. */
  private repeated(request: TaskRequest): TaskRecord | undefined {
    const known = this.known(request.id)
    if (!known) return undefined
    const asked = known.asked && {
      ...known,
      priority: undefined,
      dueAt: undefined,
      notBefore: undefined,
      ...known.asked,
    }
    if ([known, asked].some((form) => form && isDeepStrictEqual(contentOf(form), contentOf(request)))) return known
    throw new UserError(message('task.conflict', { task: known.id }), 'conflict')
  }

  private addOne(request: TaskRequest): AddedTask {
    const { ledger } = this.parts
    const known = this.repeated(request)
    if (known) return { task: known, isNew: false }
    const createdAt = request.createdAt ?? new Date(ledger.now()).toISOString()
    const task: TaskRecord = { ...request, id: request.id ?? this.nextId(), createdAt, state: 'open' }
    ledger.putTask(task)
    const detail = message('log.task-added', { from: task.from, to: task.to })
    ledger.log({ event: 'task', target: task.id, outcome: 'added', detail })
    return { task, isNew: true }
  }

  private nextId(): string {
    const { ledger } = this.parts
    let number = ledger.memory.lastTaskNumber + 1
    while (this.known(`T${number}`)) number++
    ledger.remember({ lastTaskNumber: number })
    return `T${number}`
  }
}
