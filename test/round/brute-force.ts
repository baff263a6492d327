import { compareCosts, costsOf, scoreOf } from '@main/planning/round/levels'
import { Limits } from '@main/planning/round/limits'
import { NONE, readRound } from '@main/planning/round/round'
import { brokenRules, isPinned } from '@main/planning/round/rules'
import { claimOf, measuredAssignment, assignmentOf } from '@main/planning/round/assignments'
import { violationsOf } from '@main/planning/round/violations'

/** Every move that could be asked of a robot, sensible or not. */
export function conceivableAssignments(round, robot) {
  const to = (action, targets) => [...targets.keys()].map((target) => measuredAssignment(round, robot, action, target))
  const toStations = ['charge', 'park', 'stay'].flatMap((action) => to(action, round.stations))
  return [measuredAssignment(round, robot, 'wait', NONE), ...to('task', round.tasks), ...toStations]
}

export const allowedAssignments = (round, robot) =>
  conceivableAssignments(round, robot).filter(
    (assignment) => !brokenRules(round, assignment).length && (!robot.pin || isPinned(round, assignment)),
  )

/** The best score, by trying every plan; undefined if there is none. */
export function bestScore(scenario) {
  const round = readRound(scenario)
  if (round.robots.some(({ pin, free }) => pin && !free)) return undefined
  const limits = new Limits(round)
  const options = round.free.map((robot) => allowedAssignments(round, robot))
  let best
  const extend = (assignments) => {
    if (assignments.length === options.length) {
      const better = !best || compareCosts(costsOf(round, assignments), costsOf(round, best)) < 0
      if (better && !limits.exceeded(assignments).length) best = assignments
      return
    }
    for (const assignment of options[assignments.length]) {
      const taken =
        assignment.action !== 'wait' &&
        assignments.some((other) => claimOf(round, other) === claimOf(round, assignment))
      if (!taken) extend([...assignments, assignment])
    }
  }
  extend([])
  return best && scoreOf(round, best)
}

/** The names of the rules that a plan's moves break. */
export function rulesBroken(scenario, { moves }) {
  const round = readRound(scenario)
  const assignments = round.free.map((robot, row) => assignmentOf(round, robot, moves[row]))
  const unpinned = assignments
    .filter((assignment) => assignment.robot.pin && !isPinned(round, assignment))
    .map(() => 'not_pinned')
  return [...unpinned, ...violationsOf(round, new Limits(round), assignments).map(({ rule }) => rule)]
}

export const scoreOrNone = (plan) => (plan.status === 'infeasible' ? undefined : plan.score)
export const summary = ({ moves }) =>
  moves.map(({ robot, action, target }) => [robot, action, target ?? []].flat().join(' '))
