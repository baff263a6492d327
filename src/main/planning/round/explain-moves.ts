import { message, type Message } from '@shared/messages'
import type { Move } from '@shared/plan'
import type { Candidates } from './candidates'
import { Goal } from './levels'
import { NONE, type Round, type RoundRobot, type Assignment } from './round'
import { stationOf, targetIdOf } from './assignments'

/** What became of the targets of one kind that a robot was allowed, and did not get. */
type Prospect = 'none' | 'taken' | 'left' | { limit: string }

/** Asked only where a move needs it. Without it, explanations say what the move alone shows. */
export type Prospects = (robot: RoundRobot, goal: Goal) => Prospect

function chargingReason({ settings }: Round, robot: RoundRobot): Message {
  const battery = Math.floor(robot.battery)
  if (robot.need === 'critical') return message('why.critical', { battery, limit: settings.criticalBattery })
  if (robot.need === 'busy') return message('why.busy', { battery, limit: settings.busyBattery })
  return message('why.slot', { battery })
}

function whyNoTask(round: Round, robot: RoundRobot, prospects?: Prospects): Message {
  const { criticalBattery, resumeBattery } = round.settings
  if (!round.open.length) return message('idle.no-tasks')
  if (robot.battery < criticalBattery) return message('idle.too-empty')
  if (robot.onCharger && robot.battery < resumeBattery) return message('idle.below-resume', { limit: resumeBattery })
  const prospect = prospects?.(robot, Goal.task) ?? 'left'
  if (typeof prospect === 'object') return message('idle.limit', prospect)
  if (prospect === 'none') return message(robot.bans ? 'idle.unsuited-or-rejected' : 'idle.unsuited')
  return message(prospect === 'taken' ? 'idle.tasks-taken' : 'idle.not-chosen')
}

function whyNoPlace(robot: RoundRobot, goal: Goal, prospects?: Prospects): Message {
  const kind = goal === Goal.charger ? 'charger' : 'parking'
  const prospect = prospects?.(robot, goal) ?? 'left'
  return typeof prospect === 'object' ? message(`${kind}.limit`, prospect) : message(`${kind}.${prospect}`)
}

/** Why a robot without a need is not charging. */
function whyNoCharge({ settings }: Round, robot: RoundRobot, prospects?: Prospects): Message {
  const battery = Math.floor(robot.battery)
  const limit = Math.max(settings.idleBattery, settings.busyBattery)
  if (robot.battery >= limit) return message('charge.not-due', { battery, limit })
  return message('charge.no-place', { battery, cause: whyNoPlace(robot, Goal.charger, prospects) })
}

function explainMove(round: Round, assignment: Assignment, prospects?: Prospects): Message {
  const { robot, action, target } = assignment
  const { resumeBattery, chargedBattery, idleBattery } = round.settings
  const battery = Math.floor(robot.battery)
  if (robot.pin) return message('move.pinned')

  if (action === 'task') {
    const task = { station: round.stations[stationOf(round, assignment)].id, drop: round.tasks[target].source.to }
    if (robot.finishing)
      return message('move.task-next', { ...task, seconds: Math.round(robot.source.readyInSeconds!) })
    return robot.need ? message('move.task-despite-need', { ...task, battery }) : message('move.task', task)
  }
  if (robot.finishing) return message('move.finishing', { idle: whyNoTask(round, robot, prospects) })

  const charges = action === 'charge' || (action === 'stay' && robot.onCharger)
  if (robot.need) {
    const need = chargingReason(round, robot)
    if (charges) return message(action === 'charge' ? 'move.charge' : 'move.keep-charging', { need })
    if (robot.onCharger) return message('move.yield', { battery })
    return message('move.no-charger', { need, cause: whyNoPlace(robot, Goal.charger, prospects) })
  }
  if (charges && action === 'stay' && robot.battery < resumeBattery) {
    return message('move.until-resume', { battery, limit: resumeBattery })
  }

  const idle = whyNoTask(round, robot, prospects)
  const full = robot.battery >= chargedBattery
  const uncharged = (move: Message): Message =>
    full ? move : message('move.and-charging', { move, charging: whyNoCharge(round, robot, prospects) })
  if (action === 'wait') return message('move.wait', { idle, cause: whyNoPlace(robot, Goal.parking, prospects) })
  if (action === 'stay') {
    if (!charges) return uncharged(message('move.parked', { idle }))
    if (!full) return message('move.charging-on', { idle, battery })
    return message('move.full-on-charger', { idle, cause: whyNoPlace(robot, Goal.parking, prospects) })
  }
  if (target === robot.trip) return message('move.goes-on', { idle })
  if (charges) {
    return robot.battery < idleBattery
      ? message('move.idle-charge', { idle, battery, limit: idleBattery })
      : message('move.charger-as-place', { idle, battery })
  }
  if (!robot.onCharger) return uncharged(message('move.park', { idle }))
  return full ? message('move.park-full', { idle, battery }) : message('move.yield', { battery })
}

export function moveOf(round: Round, assignment: Assignment, prospects?: Prospects): Move {
  const { robot, action, centimetres } = assignment
  const move: Move = {
    robot: robot.source.id,
    action,
    // JSON has no Infinity; a move without a way comes with the violation that says so.
    distance: centimetres < Infinity ? centimetres / 100 : 0,
    explanation: explainMove(round, assignment, prospects),
  }
  if (action !== 'wait') move.target = targetIdOf(round, assignment)
  if (action === 'charge') move.reason = robot.need ?? 'idle'
  if (robot.finishing) move.readyInSeconds = robot.source.readyInSeconds
  return move
}

/** Answers from the very candidates that the plan was chosen from. */
export function prospectsIn(
  { round, columns, first, column }: Candidates,
  assignments: Assignment[],
  limitAgainst: (assignment: Assignment, station: number) => string | undefined,
): Prospects {
  const rowOf = new Map(round.free.map((robot, row) => [robot, row]))
  const tasks = new Set<number>()
  const stations = new Set<number>([NONE])
  for (const { action, target } of assignments) (action === 'task' ? tasks : stations).add(target)
  const taken = columns.map((one) =>
    one.goal === Goal.task ? one.tasks.every(({ index }) => tasks.has(index)) : stations.has(one.station),
  )

  return (robot, goal) => {
    const row = rowOf.get(robot)!
    let prospect: Prospect = 'none'
    for (let edge = first[row]; edge < first[row + 1]; edge++) {
      const index = column[edge]
      if (columns[index].goal !== goal) continue
      if (!taken[index]) {
        const limit = limitAgainst(assignments[row], columns[index].station)
        if (limit === undefined) return 'left'
        prospect = { limit }
      } else if (prospect === 'none') prospect = 'taken'
    }
    return prospect
  }
}
