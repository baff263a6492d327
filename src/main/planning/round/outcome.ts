import { message } from '@shared/messages'
import type { Plan, Violation } from '@shared/plan'
import type { Candidates } from './candidates'
import { moveOf, prospectsIn } from './explain-moves'
import { explainWaiting, unservedTasks, waitingTask } from './explain-waiting'
import { scoreOf } from './levels'
import type { Limits } from './limits'
import type { Round, Assignment } from './round'
import { restOf, assignmentOf } from './assignments'

/** The part of a plan that follows from its moves. */
export type Outcome = Pick<Plan, 'moves' | 'waiting' | 'score' | 'violations'>

export function outcomeOf(candidates: Candidates, limits: Limits, assignments: Assignment[]): Outcome {
  const { round } = candidates
  const counts = limits.counts(assignments)
  const limitAgainst = (assignment: Assignment, station: number): string | undefined => {
    const limit = limits.blocking(counts, assignment, station)
    return limit === undefined ? undefined : limits.all[limit].id
  }
  const prospects = prospectsIn(candidates, assignments, limitAgainst)
  return {
    moves: assignments.map((assignment) => moveOf(round, assignment, prospects)),
    waiting: explainWaiting(candidates, assignments, limitAgainst),
    score: scoreOf(round, assignments),
    violations: [],
  }
}

export function noOutcome({ open }: Round, violations: Violation[]): Outcome {
  const explanation = message('waiting.no-plan')
  return { moves: [], waiting: open.map((task) => waitingTask(task, { explanation })), score: {}, violations }
}

/** Each free robot follows its pin, or else stays where it is. */
export function standstill(round: Round): Assignment[] {
  return round.free.map((robot) => (robot.pin && assignmentOf(round, robot, robot.pin)) ?? restOf(robot))
}

/** For when time ran out before the candidates were known. */
export function standstillOutcome(round: Round, assignments: Assignment[]): Outcome {
  const explanation = message('move.no-time')
  return {
    moves: assignments.map((assignment) => ({
      ...moveOf(round, assignment),
      ...(!assignment.robot.pin && { explanation }),
    })),
    waiting: unservedTasks(round, assignments).map((task) => waitingTask(task, { explanation })),
    score: scoreOf(round, assignments),
    violations: [],
  }
}
