import type { Level, Plan } from '@shared/plan'
import type { Settings } from '@shared/settings'
import type { Round, RoundRobot, Assignment } from './round'

/** A later level only breaks the ties of the earlier ones. */
export const LEVELS: Record<Settings['policy'], Level[]> = {
  joint: ['need', 'served', 'urgentDistance', 'placed', 'otherDistance'],
  sequential: ['served', 'taskDistance', 'need', 'placed', 'stationDistance'],
}

/** What `placed` adds for going on to the station that a robot is already heading for. */
export const TRIP_BONUS = 10

/** Where a move leaves a robot. */
export const Goal = { task: 0, charger: 1, parking: 2, nowhere: 3 } as const
export type Goal = (typeof Goal)[keyof typeof Goal]

export function goalOf({ action, robot }: Assignment): Goal {
  if (action === 'stay') return robot.onCharger ? Goal.charger : Goal.parking
  return action === 'task'
    ? Goal.task
    : action === 'charge'
      ? Goal.charger
      : action === 'park'
        ? Goal.parking
        : Goal.nowhere
}

export const isDistance = (level: Level): boolean => level !== 'need' && level !== 'served' && level !== 'placed'

function placedValue({ idleBattery, chargedBattery }: Settings, robot: RoundRobot, goal: Goal): number {
  if (goal === Goal.parking) return robot.onCharger && robot.battery < chargedBattery ? 0 : 2
  if (goal !== Goal.charger) return 0
  if (robot.source.toppedUp || robot.battery >= chargedBattery) return 1
  return robot.battery < idleBattery ? 3 : 2
}

/** Whether the way to this kind of goal counts in a level. */
export function countsWay(level: Level, robot: RoundRobot, goal: Goal): boolean {
  if (!isDistance(level)) return false
  if (level === 'taskDistance') return goal === Goal.task
  if (level === 'stationDistance') return goal !== Goal.task
  const urgent = goal === Goal.task || (goal === Goal.charger && robot.need !== undefined)
  return urgent === (level === 'urgentDistance')
}

/** The part of a move's cost that is the same for every target of its kind. What a level maximises costs its negative. */
export function fixedCost(settings: Settings, level: Level, robot: RoundRobot, goal: Goal): number {
  if (level === 'need') return goal === Goal.charger ? 0 - robot.needRank : 0
  if (level === 'placed') return 0 - placedValue(settings, robot, goal)
  return goal === Goal.task && countsWay(level, robot, goal) ? robot.delay : 0
}

export function costOf(round: Round, level: Level, assignment: Assignment): number {
  const { robot, action, target } = assignment
  if (level === 'served') return action === 'task' ? -round.tasks[target].rank : 0
  const goal = goalOf(assignment)
  const goesOn = level === 'placed' && (action === 'charge' || action === 'park') && target === robot.trip
  const way = countsWay(level, robot, goal) ? assignment.centimetres : 0
  return fixedCost(round.settings, level, robot, goal) + way - (goesOn ? TRIP_BONUS : 0)
}

/** A plan's cost in each of the policy's levels, in their order. */
export function costsOf(round: Round, assignments: Assignment[]): number[] {
  return LEVELS[round.settings.policy].map((level) =>
    assignments.reduce((sum, assignment) => sum + costOf(round, level, assignment), 0),
  )
}

/** Negative if the first list of costs is the better one. */
export function compareCosts(a: number[], b: number[]): number {
  const level = a.findIndex((cost, index) => cost !== b[index])
  return level < 0 ? 0 : a[level] - b[level]
}

export function scoreOf(round: Round, assignments: Assignment[]): Plan['score'] {
  const costs = costsOf(round, assignments)
  const score: Plan['score'] = {}
  LEVELS[round.settings.policy].forEach((level, index) => (score[level] = Math.abs(costs[index])))
  return score
}
