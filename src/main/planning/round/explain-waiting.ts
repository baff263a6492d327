import { message, say, type Message } from '@shared/messages'
import type { WaitingTask } from '@shared/plan'
import type { Candidates } from './candidates'
import { admits } from '../../routing/geometry'
import { Goal, goalOf } from './levels'
import type { Round, RoundRobot, RoundTask, Assignment } from './round'
import { brokenRules, robotRules } from './rules'
import { measuredAssignment } from './assignments'

interface Cause {
  explanation: Message
  impossible?: true
}

export function waitingTask(task: RoundTask, { explanation, impossible }: Cause, why = say(explanation)): WaitingTask {
  return { task: task.source.id, why, explanation, ...(impossible && { impossible }) }
}

export function unservedTasks(round: Round, assignments: Assignment[]): RoundTask[] {
  const served = new Set(assignments.flatMap(({ action, target }) => (action === 'task' ? target : [])))
  return round.open.filter(({ index }) => !served.has(index))
}

/** Why no free robot is allowed this task. */
function whyNoCandidate(round: Round, task: RoundTask, fleet: Map<string | undefined, RoundRobot[]>): Cause {
  const [from, to] = [round.stations[task.from], round.stations[task.to]]
  const never = (explanation: Message): Cause => ({ explanation, impossible: true })
  if (from.closed || to.closed) return never(message('waiting.closed', { station: (from.closed ? from : to).id }))
  if (!fleet.size) return never(message('waiting.no-robots'))
  const admitted = [...fleet.keys()].filter((type) => [task.source, from, to].every((one) => admits(one, type)))
  if (!admitted.length) return never(message('waiting.no-type', { from: from.id, to: to.id }))
  const types = admitted.filter((type) => round.ways.leads(task.from, task.to, type))
  if (!types.length) return never(message('waiting.no-route', { from: from.id, to: to.id }))

  const suited = types.flatMap((type) => fleet.get(type)!)
  const free = suited.filter((robot) => robot.free)
  if (!free.length) {
    return {
      explanation: message(suited.some(({ source }) => source.job) ? 'waiting.all-busy' : 'waiting.out-of-service'),
    }
  }

  const able = free.filter((robot) => !robotRules(round, robot, 'task').length)
  if (!able.length) return { explanation: message('waiting.too-empty') }
  let reachable = false
  for (const robot of able) {
    const broken = brokenRules(round, measuredAssignment(round, robot, 'task', task.index))
    const params = { robot: robot.source.id }
    if (!broken.length) return { explanation: message('waiting.pinned-elsewhere', params) }
    if (broken[0] === 'banned') return { explanation: message('waiting.rejected', params) }
    reachable ||= broken[0] !== 'no_route'
  }
  if (reachable) return { explanation: message('waiting.reserve', { limit: round.settings.reserveBattery }) }
  const explanation = message('waiting.unreachable', { station: from.id })
  return able.length === suited.length ? never(explanation) : { explanation }
}

/** What the robots that were allowed a task do instead. A later one in this list says more, and hides those before. */
const Rival = { none: 0, working: 1, charging: 2, idle: 3 } as const

/** Why each open task that the plan leaves out has to wait, in task order. */
export function explainWaiting(
  { round, columns, first, column }: Candidates,
  assignments: Assignment[],
  limitAgainst: (assignment: Assignment, station: number) => string | undefined,
): WaitingTask[] {
  const unserved = unservedTasks(round, assignments)
  if (!unserved.length) return []

  const rival = new Uint8Array(columns.length)
  const rivalRow = new Int32Array(columns.length)
  const leastRank = new Int32Array(columns.length).fill(round.open.length)
  assignments.forEach((assignment, row) => {
    const charging = assignment.robot.need && goalOf(assignment) === Goal.charger && round.settings.policy === 'joint'
    const doing = assignment.action === 'task' ? Rival.working : charging ? Rival.charging : Rival.idle
    const rank = assignment.action === 'task' ? round.tasks[assignment.target].rank : round.open.length
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      const index = column[edge]
      if (rank < leastRank[index]) leastRank[index] = rank
      if (doing <= rival[index]) continue
      rival[index] = doing
      rivalRow[index] = row
    }
  })

  function whyOutbid(task: RoundTask, index: number): Message {
    const assignment = assignments[rivalRow[index]]
    const robot = assignment.robot.source.id
    const limit = limitAgainst(assignment, task.from)
    if (limit !== undefined && (rival[index] === Rival.idle || leastRank[index] < task.rank)) {
      return message('waiting.limit', { limit, station: task.source.from })
    }
    if (rival[index] === Rival.charging) return message('waiting.charging', { robot })
    if (rival[index] === Rival.idle) {
      return message(round.scenario.site.rules?.trim() ? 'waiting.site-rules' : 'waiting.not-chosen', { robot })
    }
    if (leastRank[index] > task.rank) return message('waiting.earlier-tasks')
    return message(leastRank[index] === task.rank ? 'waiting.equal-tasks' : 'waiting.other-tasks')
  }

  const columnOf = new Int32Array(round.tasks.length)
  columns.forEach(({ tasks }, index) => tasks.forEach((task) => (columnOf[task.index] = index)))
  const fleet = Map.groupBy(round.robots, ({ type }) => type)
  return unserved.map((task) => {
    const index = columnOf[task.index]
    return waitingTask(
      task,
      rival[index] ? { explanation: whyOutbid(task, index) } : whyNoCandidate(round, task, fleet),
    )
  })
}
