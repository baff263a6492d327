import type { JobChoice } from '@shared/api/plant'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Jobs } from '../execution/jobs'
import type { CommandParts } from '../parts'
import type { Robots } from './robots'
import type { Tasks } from './tasks'

/** Taking a robot out of service together with the decision on its job. */
export class Service {
  constructor(
    private readonly parts: CommandParts,
    private readonly commands: { robots: Robots; jobs: Jobs; tasks: Tasks },
  ) {}

  takeOut(robot: string, job?: { order: string; choice: JobChoice }): void {
    const { ledger, caller } = this.parts
    const { robots, jobs, tasks } = this.commands
    const order = ledger.orders.get(ledger.robot(robot).id)
    if (job && order?.id !== job.order) throw new UserError(message('job.over', { robot }), 'conflict')
    if (!job && order?.stage === 'picked') {
      throw new UserError(message('task.loaded', { task: order.target, robot }), 'conflict')
    }
    ledger.commit(caller, () => {
      robots.setService(robot, false)
      if (!job || !order) return
      const { action, target } = order
      if (job.choice === 'finish')
        ledger.log({ event: 'robot', robot, action, target, detail: message('log.finishes-first') })
      else if (job.choice === 'unloaded-cancel' && action === 'task') tasks.cancel(target, 'unloaded')
      else jobs.takeBack(robot, order.id, job.choice === 'unloaded-reopen')
    })
  }

  /** A robot that has been taken off the floor drives nothing more, so its job ends on the person's word. */
  declareRemoved(robot: string, job?: { order: string; choice: JobChoice }): void {
    const { ledger, orders, caller } = this.parts
    if (ledger.robot(robot).removedAt) return
    if (job?.choice === 'finish') throw new UserError(message('traffic.cannot-finish', { robot }), 'conflict')
    ledger.commit(caller, () => {
      this.takeOut(robot, job)
      const order = ledger.orders.get(robot)
      if (order) orders.abandon(order, order.stopping === 'cancel' ? 'cancelled' : 'open')
      const { x, y } = ledger.robot(robot)
      ledger.putRobot({ ...ledger.robot(robot), removedAt: { x, y }, at: undefined })
      ledger.log({ event: 'robot', robot, detail: message('log.declared-removed') })
    })
  }
}
