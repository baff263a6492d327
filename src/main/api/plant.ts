import type { plantMethods } from '@shared/api/plant'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Handlers } from './handlers'

export const plantHandlers: Handlers<typeof plantMethods> = {
  'task.add': (request, { shift }) => {
    const [{ task, isNew }] = shift.tasks.add([request])
    // Another system may repeat itself; a person who types the id of a finished task means a new one.
    if (!isNew && task.endedAt !== undefined)
      throw new UserError(message('task.id-used', { task: task.id }), 'conflict')
    return task
  },
  'task.edit': ({ id, ...change }, { shift }) => shift.tasks.edit(id, change),
  'task.cancel': ({ id, load }, { shift }) => shift.tasks.cancel(id, load),
  'robot.add': (facts, { shift }) => shift.robots.add(facts),
  'robot.edit': (facts, { shift }) => shift.robots.edit(facts),
  'robot.remove': ({ robot }, { shift }) => shift.robots.remove(robot),
  'robot.setService': ({ robot, inService }, { shift }) => shift.robots.setService(robot, inService),
  'job.markPicked': ({ robot, order }, { shift }) => shift.jobs.markPicked(robot, order),
  'job.markDone': ({ robot, order }, { shift }) => shift.jobs.markDone(robot, order),
  'job.takeBack': ({ robot, order, unloaded }, { shift }) => shift.jobs.takeBack(robot, order, unloaded),
  'job.passObstacle': ({ robot, order, how }, { shift }) => shift.jobs.passObstacle(robot, order, how),
  'station.setClosed': ({ id, closed }, { shift }) => shift.configuration.setClosed(id, closed),
}
