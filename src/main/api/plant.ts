import type { plantMethods } from '@shared/api/plant'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { same } from '@shared/same'
import { demand } from '../access/caller'
import type { Handlers } from './handlers'

export const plantHandlers: Handlers<typeof plantMethods> = {
  'task.add': (request, { commands }) => {
    const [{ task, isNew }] = commands.tasks.add([request])
    // Another system may repeat itself; a person who types the id of a finished task means a new one.
    if (!isNew && task.endedAt !== undefined)
      throw new UserError(message('task.id-used', { task: task.id }), 'conflict')
    return task
  },
  'task.edit': ({ id, ...change }, { commands }) => commands.tasks.edit(id, change),
  'task.cancel': ({ id, load }, { commands }) => commands.tasks.cancel(id, load),
  'robot.add': (facts, { commands }) => commands.robots.add(facts),
  'robot.edit': (facts, { caller, shift, commands }) => {
    const { type, vda5050 } = shift.ledger.robot(facts.id)
    if (!same([type, vda5050], [facts.type, facts.vda5050])) demand(caller, 'engineer')
    commands.robots.edit(facts)
  },
  'robot.remove': ({ robot }, { commands }) => commands.robots.remove(robot),
  'robot.setService': ({ robot, inService, job }, { commands }) =>
    inService ? commands.robots.setService(robot, true) : commands.service.takeOut(robot, job),
  'robot.declareRemoved': ({ robot, job }, { commands }) => commands.service.declareRemoved(robot, job),
  'job.markPicked': ({ robot, order }, { commands }) => commands.jobs.markPicked(robot, order),
  'job.markDone': ({ robot, order }, { commands }) => commands.jobs.markDone(robot, order),
  'job.takeBack': ({ robot, order, unloaded }, { commands }) => commands.jobs.takeBack(robot, order, unloaded),
  'job.passObstacle': ({ robot, order, how }, { commands }) => commands.jobs.passObstacle(robot, order, how),
  'station.setClosed': ({ id, closed }, { commands }) => commands.configuration.setClosed(id, closed),
}
