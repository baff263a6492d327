import { message, type Message } from '@shared/messages'
import type { Choice, Move, Violation } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { moveOf } from './explain-moves'
import { Limits } from './limits'
import { readRound, type Step } from './round'
import { restOf, stepOf } from './steps'
import { clashes, limitViolation, moveViolations, sharedViolation } from './violations'

export interface Verdict {
  move: Move
  violations: Violation[]
}

function refusal({ robot, action, target }: Choice, rule: string, explanation: Message): Verdict {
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
export function judgeChoices(scenario: Scenario, choices: Choice[]): Verdict[] {
  const round = readRound(scenario)
  const robots = new Map(round.robots.map((robot) => [robot.source.id, robot]))
  const chosen = new Set<string>()
  const verdictOfStep = new Map<Step, Verdict>()

  const verdicts = choices.map((choice) => {
    const robot = robots.get(choice.robot)
    if (!robot) return refusal(choice, 'unknown_robot', message('rule.unknown-robot', { robot: choice.robot }))
    const step = stepOf(round, robot, choice)
    if (!step) return refusal(choice, 'unknown_target', message('rule.unknown-target', { target: choice.target ?? '' }))
    if (chosen.has(choice.robot))
      return refusal(choice, 'two_moves', message('rule.two-moves', { robot: choice.robot }))
    chosen.add(choice.robot)
    const verdict = { move: moveOf(round, step), violations: moveViolations(round, step) }
    verdictOfStep.set(step, verdict)
    return verdict
  })

  const steps = [...verdictOfStep.keys()].filter(({ robot }) => robot.free)
  const resting = round.free.filter(({ source }) => !chosen.has(source.id)).map(restOf)
  for (const [step, other] of clashes(round, [...resting, ...steps])) {
    verdictOfStep.get(step)!.violations.push(sharedViolation(round, step, other))
  }

  // Robots that are in a zone already have the first right to its room.
  const limits = new Limits(round)
  const counts = limits.counts(resting)
  const wasIn = (step: Step, limit: number): boolean => limits.counting(restOf(step.robot)).includes(limit)
  for (const step of steps) for (const limit of limits.counting(step)) if (wasIn(step, limit)) counts[limit]++
  for (const step of steps) {
    for (const limit of limits.counting(step)) {
      if (wasIn(step, limit) || ++counts[limit] <= limits.room[limit]) continue
      const violation = { ...limitViolation(limits, limit, counts[limit]), robot: step.robot.source.id }
      verdictOfStep.get(step)!.violations.push(violation)
    }
  }
  return verdicts
}
