import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Order } from '@shared/records'
import { choiceOf } from './orders'
import type { CommandParts } from '../parts'

/** What a supervisor can do to an order that is under way. Each call names the order that was on the screen. */
export class Jobs {
  constructor(private readonly parts: CommandParts) {}

  markPicked(robot: string, orderId: string): void {
    this.change(robot, orderId, (order) => {
      if (order.pickup === undefined || order.stage === 'picked') return
      if (this.parts.fleet.kind !== 'manual')
        throw new UserError(message('job.reported-by-fleet', { robot }), 'conflict')
      this.place(robot, order.pickup)
      this.parts.orders.advance(order, { step: 'picked' })
    })
  }

  markDone(robot: string, orderId: string): void {
    const { ledger, orders, fleet } = this.parts
    this.change(robot, orderId, (order) => {
      ledger.log({ event: 'robot', ...choiceOf(order), detail: message('log.marked-done') })
      this.place(robot, order.destination)
      orders.advance(order, { step: 'done' })
      ledger.afterCommit(() => {
        fleet.abandon(order)
        fleet.robotEdited(robot)
      })
    })
  }

  takeBack(robot: string, orderId: string, unloaded = false): void {
    const { ledger, orders } = this.parts
    this.change(robot, orderId, (order) => {
      const carries = order.stage === 'picked'
      if (carries && !unloaded) throw new UserError(message('task.loaded', { task: order.target, robot }), 'conflict')
      ledger.log({ event: 'robot', ...choiceOf(order), detail: message('log.taken-back') })
      orders.ban([order])
      // A robot that is silent, or was asked before, will report no stop.
      const cannotAnswer = order.stopping !== undefined || ledger.robot(robot).telemetry?.silent
      if (carries || cannotAnswer) orders.abandon(order, order.returning ? 'cancelled' : 'open')
      else orders.stop(order, 'reopen')
    })
  }

  passObstacle(robot: string, orderId: string, how: 'reroute' | 'finish'): void {
    const { ledger, orders } = this.parts
    this.change(robot, orderId, (order) => {
      if (!order.obstacle && !order.fault) return
      ledger.log({ event: 'robot', ...choiceOf(order), detail: message(`log.obstacle-${how}`) })
      // A robot that has given up finishes nothing unless it is sent again.
      if (how === 'reroute' || order.fault) orders.resend(order)
      else ledger.putOrder({ ...order, obstacle: undefined })
    })
  }

  private change(robot: string, orderId: string, work: (order: Order) => void): void {
    const { ledger, caller } = this.parts
    const order = ledger.orders.get(ledger.robot(robot).id)
    if (order?.id !== orderId) throw new UserError(message('job.over', { robot }), 'conflict')
    ledger.commit(caller, () => work(order))
  }

  /** A live vehicle says for itself where it is. */
  private place(robot: string, station: string): void {
    const { ledger, fleet } = this.parts
    if (fleet.kind === 'live') return
    const { x, y, level, node } = ledger.station(station)
    ledger.putRobot({ ...ledger.robot(robot), x, y, level, node })
  }
}
