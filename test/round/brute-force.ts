import { compareCosts, costsOf, scoreOf } from '@main/planning/round/levels'
import { Limits } from '@main/planning/round/limits'
import { NONE, readRound } from '@main/planning/round/round'
import { brokenRules, isPinned } from '@main/planning/round/rules'
import { claimOf, measuredStep, stepOf } from '@main/planning/round/steps'
import { violationsOf } from '@main/planning/round/violations'

/** Every move that could be asked of a robot, sensible or not. */
export function conceivableSteps(round, robot) {
  const to = (action, targets) => [...targets.keys()].map((target) => measuredStep(round, robot, action, target))
  const toStations = ['charge', 'park', 'stay'].flatMap((action) => to(action, round.stations))
  return [measuredStep(round, robot, 'wait', NONE), ...to('task', round.tasks), ...toStations]
}

export const allowedSteps = (round, robot) =>
  conceivableSteps(round, robot).filter(
    (step) => !brokenRules(round, step).length && (!robot.pin || isPinned(round, step)),
  )

/** The best score, by trying every plan; undefined if there is none. */
export function bestScore(scenario) {
  const round = readRound(scenario)
  if (round.robots.some(({ pin, free }) => pin && !free)) return undefined
  const limits = new Limits(round)
  const options = round.free.map((robot) => allowedSteps(round, robot))
  let best
  const extend = (steps) => {
    if (steps.length === options.length) {
      const better = !best || compareCosts(costsOf(round, steps), costsOf(round, best)) < 0
      if (better && !limits.exceeded(steps).length) best = steps
      return
    }
    for (const step of options[steps.length]) {
      const taken = step.action !== 'wait' && steps.some((other) => claimOf(round, other) === claimOf(round, step))
      if (!taken) extend([...steps, step])
    }
  }
  extend([])
  return best && scoreOf(round, best)
}

/** The names of the rules that a plan's moves break. */
export function rulesBroken(scenario, { moves }) {
  const round = readRound(scenario)
  const steps = round.free.map((robot, row) => stepOf(round, robot, moves[row]))
  const unpinned = steps.filter((step) => step.robot.pin && !isPinned(round, step)).map(() => 'not_pinned')
  return [...unpinned, ...violationsOf(round, new Limits(round), steps).map(({ rule }) => rule)]
}

export const scoreOrNone = (plan) => (plan.status === 'infeasible' ? undefined : plan.score)
export const summary = ({ moves }) =>
  moves.map(({ robot, action, target }) => [robot, action, target ?? []].flat().join(' '))
