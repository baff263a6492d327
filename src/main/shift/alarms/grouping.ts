import { message, type Message } from '@shared/messages'
import type { AlarmCause, AlarmPriority, Remedy } from '@shared/records'

/** Something that is wrong with one robot or task, or with the plant as a whole. */
export interface Finding extends AlarmCause {
  kind: string
  /** The closed station or edge that it comes from. */
  closure?: { station: string } | { from: string; to: string }
}

export interface Group {
  cause: AlarmCause
  members: Finding[]
}

/** Each of these robots needs a visit, so each has an alarm, until they are so many that one cause is likely. */
const OF_ONE_ROBOT = [
  'silent',
  'blocked',
  'stalled',
  'not-charging',
  'pin',
  'shared',
  'obstacle',
  'job',
  'doubt',
  'standstill',
]
const MOST_APART = 5
const MOST_NAMED = 5
const PRIORITIES: AlarmPriority[] = ['high', 'medium', 'low']

function names(ids: string[]): string {
  return ids.slice(0, MOST_NAMED).join(', ') + (ids.length > MOST_NAMED ? ', …' : '')
}

const subjects = (members: Finding[], of: 'robot' | 'task'): string[] => [
  ...new Set(members.flatMap((member) => member[of] ?? [])),
]

function wordsFor(members: Finding[]): Message {
  const [{ kind, closure, message: first }] = members
  const [robots, tasks] = [subjects(members, 'robot'), subjects(members, 'task')]
  const all = { count: members.length, names: names([...robots, ...tasks]) }
  if (closure) {
    const what = 'station' in closure ? message('job.station-closed', closure) : message('job.edge-closed', closure)
    const each = {
      tasks: message('alarm.held-tasks', { count: tasks.length, names: names(tasks) }),
      robots: message('alarm.held-robots', { count: robots.length, names: names(robots) }),
    }
    const held = !robots.length ? each.tasks : !tasks.length ? each.robots : message('alarm.held-both', each)
    return message('alarm.closure', { what, held })
  }
  if (kind === 'no-charger') return message('alarm.no-chargers', all)
  if (kind === 'late') return message('alarm.many-late', all)
  return message(robots.length ? 'alarm.many-robots' : 'alarm.many-tasks', { ...all, first })
}

function causeOf(key: string, members: Finding[]): AlarmCause {
  const [{ kind, closure, ...first }] = members
  const station = closure && 'station' in closure ? closure.station : undefined
  const robots = subjects(members, 'robot').slice(0, 50)
  const remedy: Remedy | undefined =
    first.remedy ??
    (robots.length || first.task ? { screen: 'dispatch', station, robots, task: first.task } : undefined)
  if (members.length === 1) return { ...first, key, remedy }
  const priority = PRIORITIES.find((level) => members.some((member) => member.priority === level))!
  return { key, priority, message: wordsFor(members), remedy }
}

/** One alarm for each cause, however many robots and tasks it affects. */
export function groupByCause(findings: Finding[]): Group[] {
  const counts = Map.groupBy(findings, ({ kind, closure }) => (closure ? '' : kind))
  const keyOf = ({ key, kind, closure }: Finding): string => {
    if (closure) return `closure:${JSON.stringify(Object.values(closure))}`
    return OF_ONE_ROBOT.includes(kind) && counts.get(kind)!.length <= MOST_APART ? key : `${kind}:`
  }
  return [...Map.groupBy(findings, keyOf)].map(([key, members]) => ({ cause: causeOf(key, members), members }))
}
