import { message } from '@shared/messages'
import type { Plan, Violation } from '@shared/plan'
import type { Candidates } from './candidates'
import { moveOf, prospectsIn } from './explain-moves'
import { explainWaiting, unservedTasks, waitingTask } from './explain-waiting'
import { scoreOf } from './levels'
import type { Limits } from './limits'
import type { Round, Step } from './round'
import { restOf, stepOf } from './steps'

/** The part of a plan that follows from its moves. */
export type Outcome = Pick<Plan, 'moves' | 'waiting' | 'score' | 'violations'>

export function outcomeOf(candidates: Candidates, limits: Limits, steps: Step[]): Outcome {
  const { round } = candidates
  const counts = limits.counts(steps)
  const limitAgainst = (step: Step, station: number): string | undefined => {
    const limit = limits.blocking(counts, step, station)
    return limit === undefined ? undefined : limits.all[limit].id
  }
  const prospects = prospectsIn(candidates, steps, limitAgainst)
  return {
    moves: steps.map((step) => moveOf(round, step, prospects)),
    waiting: explainWaiting(candidates, steps, limitAgainst),
    score: scoreOf(round, steps),
    violations: [],
  }
}

export function noOutcome({ open }: Round, violations: Violation[]): Outcome {
  const explanation = message('waiting.no-plan')
  return { moves: [], waiting: open.map((task) => waitingTask(task, { explanation })), score: {}, violations }
}

/** Each free robot follows its pin, or else stays where it is. */
export function standstill(round: Round): Step[] {
  return round.free.map((robot) => (robot.pin && stepOf(round, robot, robot.pin)) ?? restOf(robot))
}

/** For when time ran out before the candidates were known. */
export function standstillOutcome(round: Round, steps: Step[]): Outcome {
  const explanation = message('move.no-time')
  return {
    moves: steps.map((step) => ({ ...moveOf(round, step), ...(!step.robot.pin && { explanation }) })),
    waiting: unservedTasks(round, steps).map((task) => waitingTask(task, { explanation })),
    score: scoreOf(round, steps),
    violations: [],
  }
}
