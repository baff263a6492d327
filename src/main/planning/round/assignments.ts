import type { Action, Choice } from '@shared/plan'
import { NONE, type Round, type RoundRobot, type Assignment } from './round'

/** The move that changes nothing: stay where it stands, or wait. */
export function restOf(robot: RoundRobot): Assignment {
  return { robot, action: robot.here === NONE ? 'wait' : 'stay', target: robot.here, centimetres: 0 }
}

/** The station that a move leads to; for a task, its pick-up. */
export function stationOf(round: Round, { action, target }: Pick<Assignment, 'action' | 'target'>): number {
  return action === 'task' ? round.tasks[target].from : target
}

export function measuredAssignment(round: Round, robot: RoundRobot, action: Action, target: number): Assignment {
  if (action === 'stay' || action === 'wait') return { robot, action, target, centimetres: 0 }
  const station = round.stations[stationOf(round, { action, target })]
  return { robot, action, target, centimetres: round.ways.centimetres(robot.source, station, robot.type) }
}

/** Undefined if the scenario has no such target. */
export function assignmentOf(round: Round, robot: RoundRobot, { action, target }: Choice): Assignment | undefined {
  if (action === 'wait') return measuredAssignment(round, robot, action, NONE)
  const index = (action === 'task' ? round.taskIndex : round.stationIndex).get(target ?? '')
  return index === undefined ? undefined : measuredAssignment(round, robot, action, index)
}

export function targetIdOf(
  round: Round,
  { action, target }: Pick<Assignment, 'action' | 'target'>,
): string | undefined {
  if (action === 'wait') return undefined
  return action === 'task' ? round.tasks[target].source.id : round.stations[target].id
}

/** One number for each task and each station, which no two robots may share; NONE for `wait`. */
export function claimOf(round: Round, { action, target }: Pick<Assignment, 'action' | 'target'>): number {
  return action === 'task' ? round.stations.length + target : target
}

/** The moves that the scenario's pins ask for, free robot or not. */
export function pinnedAssignments(round: Round): Assignment[] {
  return round.robots.flatMap((robot) => (robot.pin && assignmentOf(round, robot, robot.pin)) ?? [])
}
