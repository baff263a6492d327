import { message, type Message } from '@shared/messages'
import type { Choice, Move, Violation } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { moveOf } from './explain-moves'
import { Limits } from './limits'
import { readRound, type Assignment } from './round'
import { restOf, assignmentOf } from './assignments'
import { clashes, limitViolation, moveViolations, sharedViolation } from './violations'

export interface JudgedMove {
  move: Move
  violations: Violation[]
}

function refusal({ robot, action, target }: Choice, rule: string, explanation: Message): JudgedMove {
  return {
    move: { robot, action, ...(target !== undefined && { target }), distance: 0, explanation },
    violations: [{ rule, soft: false, robot, explanation }],
  }
}

/**
 * Each choice as a move in this scenario, with the rules of the model that it breaks if all the choices are made and
 * every other robot stays where it is. Where choices compete for a target or for room in a zone, the earlier wins.
 * Site rules are not looked at. A choice that is refused frees no place, so judge again what is left after refusals.
 */
export function judgeChoices(scenario: Scenario, choices: Choice[]): JudgedMove[] {
  const round = readRound(scenario)
  const robots = new Map(round.robots.map((robot) => [robot.source.id, robot]))
  const chosen = new Set<string>()
  const judgedByAssignment = new Map<Assignment, JudgedMove>()

  const judgedMoves = choices.map((choice) => {
    const robot = robots.get(choice.robot)
    if (!robot) return refusal(choice, 'unknown_robot', message('rule.unknown-robot', { robot: choice.robot }))
    const assignment = assignmentOf(round, robot, choice)
    if (!assignment)
      return refusal(choice, 'unknown_target', message('rule.unknown-target', { target: choice.target ?? '' }))
    if (chosen.has(choice.robot))
      return refusal(choice, 'two_moves', message('rule.two-moves', { robot: choice.robot }))
    chosen.add(choice.robot)
    const judged = { move: moveOf(round, assignment), violations: moveViolations(round, assignment) }
    judgedByAssignment.set(assignment, judged)
    return judged
  })

  const assignments = [...judgedByAssignment.keys()].filter(({ robot }) => robot.free)
  const resting = round.free.filter(({ source }) => !chosen.has(source.id)).map(restOf)
  for (const [assignment, other] of clashes(round, [...resting, ...assignments])) {
    judgedByAssignment.get(assignment)!.violations.push(sharedViolation(round, assignment, other))
  }

  // Robots that are in a zone already have the first right to its room.
  const limits = new Limits(round)
  const counts = limits.counts(resting)
  const wasIn = (assignment: Assignment, limit: number): boolean =>
    limits.counting(restOf(assignment.robot)).includes(limit)
  for (const assignment of assignments)
    for (const limit of limits.counting(assignment)) if (wasIn(assignment, limit)) counts[limit]++
  for (const assignment of assignments) {
    for (const limit of limits.counting(assignment)) {
      if (wasIn(assignment, limit) || ++counts[limit] <= limits.room[limit]) continue
      const violation = { ...limitViolation(limits, limit, counts[limit]), robot: assignment.robot.source.id }
      judgedByAssignment.get(assignment)!.violations.push(violation)
    }
  }
  return judgedMoves
}
