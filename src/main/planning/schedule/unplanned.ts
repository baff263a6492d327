import { message, say, type Message } from '@shared/messages'
import type { Task } from '@shared/scenario'
import type { UnplannedTask } from '@shared/schedule'
import { waysOf } from '../../routing/distances'
import { admits } from '../../routing/geometry'
import { mayDo, type Item, type Problem } from './problem'

export function unplanned({ id }: Task, explanation: Message): UnplannedTask {
  return { task: id, why: say(explanation), explanation }
}

export function whyLater({ now, request }: Problem, task: Task): Message {
  return Date.parse(task.createdAt) > now
    ? message('rule.not-created', { target: task.id })
    : message('unplanned.beyond-horizon', { minutes: request.horizonMinutes ?? 0 })
}

/** Why a task has no step. Unless the scheduler has `searched`, it may simply have been given to nobody. */
export function whyLeftOut(problem: Problem, item: Item, searched: boolean): Message {
  const { stations, robots, settings, tasks, request } = problem
  const [from, to] = [stations[item.from], stations[item.to]]
  const ends = { from: from.id, to: to.id }
  if (from.closed || to.closed) return message('waiting.closed', { station: (from.closed ? from : to).id })
  if (!robots.length) return message('waiting.no-robots')
  const admitted = robots.filter(({ source }) => [item.task!, from, to].every((one) => admits(one, source.type)))
  if (!admitted.length) return message('waiting.no-type', ends)
  const ways = waysOf(request.scenario.site)
  const suited = admitted.filter(({ source }) => ways.leads(item.from, item.to, source.type))
  if (!suited.length) return message('waiting.no-route', ends)
  if (!suited.some(({ inService }) => inService)) return message('waiting.out-of-service')
  const allowed = suited.filter((robot) => mayDo(robot, item))
  if (!allowed.length) return message('unplanned.banned')
  const reaching = allowed.filter((robot) => robot.ways[item.column] < Infinity)
  if (!reaching.length) return message('waiting.unreachable', { station: from.id })
  if (!searched) return message('unplanned.not-given')

  const isOneWay = reaching.every(({ travel }) => {
    const onward = travel.waysFrom(item.to)
    return onward[item.column] === Infinity && tasks.every(({ column }) => onward[column] === Infinity)
  })
  if (isOneWay) return message('unplanned.dead-end', { station: to.id })
  const isShortOfCharge = settings.drainPerKm || reaching.every(({ battery, leastBattery }) => battery < leastBattery)
  return isShortOfCharge
    ? message('unplanned.battery', { limit: settings.reserveBattery })
    : message('unplanned.no-room')
}
