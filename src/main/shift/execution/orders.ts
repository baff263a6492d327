import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice, type Move } from '@shared/plan'
import { movesLoad, type Order, type OrderOutcome, type OrderStage, type TaskState } from '@shared/records'
import type { Fleet, OrderProgress } from '../../fleet/fleet'
import type { Alarms } from '../alarms/alarms'
import { dockOf, isReady } from '../state/availability'
import { afterLeaving } from '../state/charging-memory'
import type { Ledger } from '../state/ledger'
import { whyNoWayOn } from './obstacles'
import type { Steps } from './steps'

const STAGES: OrderStage[] = ['sent', 'accepted', 'at-pickup', 'picked']

export const choiceOf = ({ robot, action, target }: Choice): Choice => ({ robot, action, target })

/** The life of an order, and what each step means for its task and its robot. Everything here runs inside a commit. */
export class Orders {
  constructor(
    private readonly ledger: Ledger,
    private readonly fleet: Fleet,
    private readonly alarms: Alarms,
    private readonly steps: Steps,
  ) {}

  /**
   * Turns an approved move into an order, in place of the trip that its robot may be on.
   * No pick may start before its task is ready, however fast the robot is, so until then the order is only an approach.
   */
  issue({ robot, action, target, reason, distance }: Move, approvedBy: string, makesWay?: true): void {
    const { ledger } = this
    const trip = ledger.orders.get(robot)
    if (trip) this.end(trip, 'replaced')
    const task = action === 'task' ? ledger.task(target!) : undefined
    const origin = ledger.robot(robot).at
    const isEarly = task !== undefined && !isReady(ledger, task)
    if (task && !isEarly) ledger.putTask({ ...task, state: 'assigned', robot })
    ledger.putRobot(afterLeaving(ledger, ledger.robot(robot)))
    const way = isEarly
      ? { destination: task.from, approach: true }
      : { pickup: task?.from, destination: task?.to ?? target! }
    const order = this.newOrder({
      robot,
      action: action as Order['action'],
      target: target!,
      reason,
      distance,
      origin,
      ...way,
      makesWay,
      stage: 'sent',
    })
    this.send({ ...order, step: this.steps.begin(order, approvedBy) })
  }

  /** Sends the robot on from where it is, under a new order. */
  resend(order: Order, change: Pick<Partial<Order>, 'destination' | 'returning'> = {}): void {
    const { ledger } = this
    const { obstacle, fault, stopping, origin, ...rest } = order
    const carries = order.stage === 'picked'
    if (stopping && !carries) throw new UserError(message('job.over', { robot: order.robot }), 'conflict')
    const next = { ...rest, ...change, pickup: carries ? undefined : order.pickup }
    const why = whyNoWayOn(ledger, next) ?? this.fleet.refusal(ledger.robot(order.robot))
    if (why) throw new UserError(why, 'conflict')
    // The step goes on under the new order.
    this.endOrder(order, 'replaced')
    this.send(this.newOrder({ ...next, stage: carries ? 'picked' : 'sent' }))
  }

  /** The robot stays bound until the fleet reports its stop. */
  stop(order: Order, stopping: NonNullable<Order['stopping']>): void {
    const stopped = { ...order, stopping }
    this.ledger.putOrder(stopped)
    if (!order.stopping) this.ledger.afterCommit(() => this.fleet.stop(stopped))
  }

  /** Ends the order on a person's word, without waiting for the robot. */
  abandon(order: Order, task: TaskState): void {
    this.giveUp(order, 'cancelled', task)
    this.ledger.afterCommit(() => this.fleet.abandon(order))
  }

  /** Keeps a move out of the proposals for a while. */
  ban(choices: Choice[], by?: string): void {
    const { ledger } = this
    const now = ledger.now()
    const until = now + ledger.config.operations.rejectMinutes * 60_000
    const standing = ledger.memory.rejections.filter((rejection) => rejection.until > now)
    ledger.remember({ rejections: [...standing, ...choices.map((choice) => ({ ...choiceOf(choice), until, by }))] })
  }

  advance(order: Order, progress: OrderProgress): void {
    switch (progress.step) {
      case 'done':
        return this.finish(order)
      case 'failed':
        return this.fail(order, progress.cause, progress.mayRetry)
      case 'stopped':
        if (!order.stopping) return
        if (order.stage === 'picked') return this.halt(order, message('job.picked-before-stop'))
        return this.giveUp(order, 'cancelled', order.stopping === 'cancel' ? 'cancelled' : 'open')
      default:
        return this.reach(order, progress.step)
    }
  }

  /** The load has moved, so its task must not be done again. Where a person has settled the load, they are only told. */
  deliverLate(order: Order): void {
    const { ledger } = this
    const { robot, target } = order
    const task = ledger.task(target)
    // Past the ledger, whose place for this robot may hold a newer order.
    ledger.store.putOrder({ ...order, outcome: 'done' })
    if (order.stage !== 'picked' && (task.state === 'open' || task.state === 'assigned')) {
      const successor = task.robot === undefined ? undefined : ledger.orders.get(task.robot)
      if (successor) this.stop(successor, 'cancel')
      ledger.putTask({ ...task, state: 'delivered', robot, endedAt: ledger.now() })
      ledger.log({ event: 'job', ...choiceOf(order), outcome: 'delivered' })
    }
    this.tellOfDelivery('alarm.delivered-late', order)
  }

  private tellOfDelivery(
    code: 'alarm.delivered-late' | 'alarm.delivered-anyway',
    { robot, target: task }: Order,
  ): void {
    const text = message(code, { robot, task })
    this.alarms.notify({ key: `delivered-late:${task}`, priority: 'medium', message: text, robot, task })
  }

  private newOrder(parts: Omit<Order, 'id' | 'startedAt'>): Order {
    return { ...parts, id: this.ledger.surroundings.newOrderId(), startedAt: this.ledger.now() }
  }

  private send(order: Order): void {
    const { ledger } = this
    ledger.putOrder(order)
    ledger.afterCommit(() => this.fleet.start(order))
  }

  private reach(order: Order, stage: OrderStage): void {
    const { ledger } = this
    if (STAGES.indexOf(stage) <= STAGES.indexOf(order.stage)) return
    if (stage !== 'accepted' && !movesLoad(order)) return
    const now = ledger.now()
    ledger.putOrder({ ...order, stage, pickedAt: stage === 'picked' ? now : undefined })
    if (stage === 'accepted') return
    const task = ledger.task(order.target)
    const reached = { ...task, reachedAt: task.reachedAt ?? now }
    // A load that is on board is real, even if its task was cancelled a moment before.
    ledger.putTask(stage === 'picked' ? { ...reached, state: 'picked', endedAt: undefined } : reached)
  }

  private finish(order: Order): void {
    const { ledger } = this
    if (order.approach) return this.end(order, 'done', 'arrived')
    const isTask = order.action === 'task'
    this.end(order, 'done', isTask ? (order.returning ? 'returned' : 'delivered') : 'arrived')
    this.unpin(order)
    if (!isTask) return ledger.putRobot({ ...ledger.robot(order.robot), at: dockOf(ledger, order) })
    const state = order.returning ? 'cancelled' : 'delivered'
    ledger.putTask({ ...ledger.task(order.target), state, endedAt: ledger.now() })
    if (order.stopping === 'cancel' && !order.returning) this.tellOfDelivery('alarm.delivered-anyway', order)
  }

  private fail(order: Order, cause: Message, mayRetry = false): void {
    if (order.stage === 'picked') return this.halt(order, cause)
    const { robot, target } = order
    this.giveUp(order, 'failed', order.stopping === 'cancel' ? 'cancelled' : 'open', cause)
    if (!mayRetry) this.ban([order])
    this.alarms.notify({
      key: `order-failed:${robot}`,
      priority: 'medium',
      message: message('alarm.order-failed', { robot, target, cause }),
      robot,
      task: order.action === 'task' ? target : undefined,
    })
  }

  private halt(order: Order, fault: Message): void {
    if (order.fault) return
    this.ledger.putOrder({ ...order, fault, stopping: undefined })
    this.ledger.log({ event: 'job', ...choiceOf(order), outcome: 'halted', detail: fault })
  }

  private giveUp(order: Order, outcome: OrderOutcome, state: TaskState, detail?: Message): void {
    const { ledger } = this
    this.end(order, outcome, outcome, detail)
    this.unpin(order)
    const task = movesLoad(order) ? ledger.tasks.get(order.target) : undefined
    if (!task) return
    if (state === 'open') ledger.putTask({ ...task, state, robot: undefined, reachedAt: undefined })
    else ledger.putTask({ ...task, state, endedAt: ledger.now() })
  }

  private end(order: Order, outcome: OrderOutcome, logged: string = outcome, detail?: Message): void {
    this.endOrder(order, outcome, logged, detail)
    this.steps.end(order, outcome, detail)
  }

  private endOrder(order: Order, outcome: OrderOutcome, logged: string = outcome, detail?: Message): void {
    this.ledger.putOrder({ ...order, outcome, endedAt: this.ledger.now() })
    this.ledger.log({ event: 'job', ...choiceOf(order), outcome: logged, detail })
  }

  private unpin(order: Order): void {
    const robot = this.ledger.robot(order.robot)
    if (robot.pin && sameChoice(robot.pin, order)) this.ledger.putRobot({ ...robot, pin: undefined })
  }
}
