import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice, type Move } from '@shared/plan'
import type { Order, OrderOutcome, OrderStage, TaskState } from '@shared/records'
import type { Fleet, OrderProgress } from '../../fleet/fleet'
import type { Alarms } from '../alarms/alarms'
import { afterLeaving } from '../state/charging-memory'
import type { Ledger } from '../state/ledger'
import { whyNoWayOn } from './obstacles'

const STAGES: OrderStage[] = ['sent', 'accepted', 'at-pickup', 'picked']

export const choiceOf = ({ robot, action, target }: Choice): Choice => ({ robot, action, target })

/** The life of an order, and what each step means for its task and its robot. Everything here runs inside a commit. */
export class Orders {
  constructor(
    private readonly ledger: Ledger,
    private readonly fleet: Fleet,
    private readonly alarms: Alarms,
  ) {}

  /** Turns an approved move into an order, in place of the trip that its robot may be on. */
  issue({ robot, action, target, reason, distance }: Move): void {
    const { ledger } = this
    const trip = ledger.orders.get(robot)
    if (trip) this.end(trip, 'replaced')
    const task = action === 'task' ? ledger.task(target!) : undefined
    if (task) ledger.putTask({ ...task, state: 'assigned', robot })
    const origin = ledger.robot(robot).at
    ledger.putRobot(afterLeaving(ledger, ledger.robot(robot)))
    this.send({
      robot,
      action: action as Order['action'],
      target: target!,
      reason,
      distance,
      origin,
      pickup: task?.from,
      destination: task?.to ?? target!,
      stage: 'sent',
    })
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
    this.end(order, 'replaced')
    this.send({ ...next, stage: carries ? 'picked' : 'sent' })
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
  ban(choices: Choice[]): void {
    const { ledger } = this
    const now = ledger.now()
    const until = now + ledger.config.operations.rejectMinutes * 60_000
    const standing = ledger.memory.rejections.filter((rejection) => rejection.until > now)
    ledger.remember({ rejections: [...standing, ...choices.map((choice) => ({ ...choiceOf(choice), until }))] })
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

  private send(parts: Omit<Order, 'id' | 'startedAt'>): void {
    const { ledger } = this
    const order = { ...parts, id: ledger.surroundings.newOrderId(), startedAt: ledger.now() }
    ledger.putOrder(order)
    ledger.afterCommit(() => this.fleet.start(order))
  }

  private reach(order: Order, stage: OrderStage): void {
    const { ledger } = this
    if (STAGES.indexOf(stage) <= STAGES.indexOf(order.stage)) return
    if (stage !== 'accepted' && order.action !== 'task') return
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
    const isTask = order.action === 'task'
    this.end(order, 'done', isTask ? (order.returning ? 'returned' : 'delivered') : 'arrived')
    this.unpin(order)
    if (!isTask) return ledger.putRobot({ ...ledger.robot(order.robot), at: order.destination })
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
    const task = order.action === 'task' ? ledger.tasks.get(order.target) : undefined
    if (!task) return
    if (state === 'open') ledger.putTask({ ...task, state, robot: undefined, reachedAt: undefined })
    else ledger.putTask({ ...task, state, endedAt: ledger.now() })
  }

  private end(order: Order, outcome: OrderOutcome, logged: string = outcome, detail?: Message): void {
    this.ledger.putOrder({ ...order, outcome, endedAt: this.ledger.now() })
    this.ledger.log({ event: 'job', ...choiceOf(order), outcome: logged, detail })
  }

  private unpin(order: Order): void {
    const robot = this.ledger.robot(order.robot)
    if (robot.pin && sameChoice(robot.pin, order)) this.ledger.putRobot({ ...robot, pin: undefined })
  }
}
