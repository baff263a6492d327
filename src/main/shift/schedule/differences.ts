import type { ScheduleChange, TaskNote } from '@shared/api/schedule'
import { message, type Message } from '@shared/messages'
import type { Order } from '@shared/records'
import { stepIdOfTask, type LaneStep } from './timetable'

type Placed = Pick<Order, 'id' | 'robot' | 'action' | 'target'>

const GRAVITY: ScheduleChange['kind'][] = ['left-out', 'late', 'removed', 'moved', 'reordered', 'added']

export const gravestFirst = (changes: ScheduleChange[]): ScheduleChange[] =>
  changes.toSorted((a, b) => GRAVITY.indexOf(a.kind) - GRAVITY.indexOf(b.kind))

export const describeStep = ({ action, target }: Pick<Placed, 'action' | 'target'>): Message =>
  message(`schedule.step-${action}`, { target })

export function changeOf(
  kind: ScheduleChange['kind'],
  { id, robot, action, target }: Placed,
  text: Message,
): ScheduleChange {
  const task = action === 'task' ? target : undefined
  return { kind, step: task === undefined ? id : stepIdOfTask(task), robot, task, message: text }
}

export function lateChange(step: LaneStep): ScheduleChange {
  const minutes = Math.ceil((step.lateSeconds ?? 0) / 60)
  return changeOf('late', step, message('schedule.late', { task: step.target, robot: step.robot, minutes }))
}

export function leftOutChange({ task, explanation: why }: TaskNote): ScheduleChange {
  return { kind: 'left-out', step: stepIdOfTask(task), task, message: message('schedule.left-out', { task, why }) }
}

/** A task is the same step on any robot; a charge or park is the robot's first, second… at that station. */
function byIdentity(steps: Placed[]): Map<string, Placed> {
  const known = new Map<string, Placed>()
  for (const step of steps) {
    let key = step.action === 'task' ? stepIdOfTask(step.target) : JSON.stringify([step.robot, step.target])
    while (known.has(key)) key += '+'
    known.set(key, step)
  }
  return known
}

/** What differs in substance between two lists of steps, each in its robots' order. Times are no part of that. */
export function changesBetween(before: Placed[], after: Placed[]): ScheduleChange[] {
  const [was, is] = [byIdentity(before), byIdentity(after)]
  const ranks = new Map(Array.from(was.keys(), (key, index) => [key, index]))
  const changes: ScheduleChange[] = []
  for (const [key, step] of was) {
    if (!is.has(key))
      changes.push(
        changeOf('removed', step, message('schedule.removed', { robot: step.robot, step: describeStep(step) })),
      )
  }
  // From the back, so that the step which was brought forward is named, and not all that it has passed.
  const following = new Map<string, Placed & { rank: number }>()
  const found: ScheduleChange[] = []
  for (const [key, step] of [...is].reverse()) {
    const [earlier, next] = [was.get(key), following.get(step.robot)]
    const names = { robot: step.robot, step: describeStep(step) }
    if (!earlier) found.push(changeOf('added', step, message('schedule.added', names)))
    else if (earlier.robot !== step.robot)
      found.push(changeOf('moved', step, message('schedule.moved', { ...names, before: earlier.robot })))
    else if (next && next.rank < ranks.get(key)!) {
      found.push(changeOf('reordered', step, message('schedule.reordered', { ...names, other: describeStep(next) })))
    } else following.set(step.robot, { ...step, rank: ranks.get(key)! })
  }
  return [...changes, ...found.reverse()]
}
