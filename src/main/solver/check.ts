import { message, type Message } from '@shared/messages'
import type { Violation } from '@shared/plan'
import type { ClingoResult } from 'clingo-wasm'
import { LEVELS } from '../planning/round/levels'
import type { Limits } from '../planning/round/limits'
import type { Round, Assignment } from '../planning/round/round'
import type { MoveRule } from '../planning/round/rules'
import { claimOf } from '../planning/round/assignments'
import { clashes, limitViolation, moveViolation, sharedViolation } from '../planning/round/violations'
import { runClingo } from './clingo'
import { priorityOfLevel, programFor } from './encodings'
import { factsOfMoves } from './facts'
import type { SiteRules } from './site-rules/compile'
import { faultsInMessages, RulesRefused } from './site-rules/messages'

/** A round with all that constrains it. */
export interface Problem {
  round: Round
  limits: Limits
  rules: SiteRules | undefined
}

/** What clingo says about a plan. */
export interface CheckResult {
  violations: Violation[]
  /** The plan's cost in each level of the policy. */
  costs: number[]
  /** Whether the site's preferences cost or earn the plan anything. */
  preferencesCount: boolean
}

export function siteRuleText({ constraints }: SiteRules, number: number): Message {
  const { name, line } = constraints[number]
  return name ? message('rule.site-named', { name, line }) : message('rule.site', { line })
}

function violationsNamed({ round, limits, rules }: Problem, assignments: Assignment[], atoms: string[]): Violation[] {
  const assignmentOfRobot = new Map(assignments.map((assignment) => [assignment.robot.index, assignment]))
  const counts = limits.counts(assignments.filter(({ robot }) => robot.free))
  const clashing = [...clashes(round, assignments)]

  return atoms.flatMap((atom): Violation | Violation[] => {
    const [, rule, kind, digits] = /^violation\((\w+),(?:(\w+)\()?(\d+)/.exec(atom)!
    const subject = Number(digits)
    if (rule === 'no_move') return []
    if (rule === 'zone_limit') return limitViolation(limits, subject, counts[subject])
    if (rule === 'site_rule') return { rule, soft: false, explanation: siteRuleText(rules!, subject) }
    if (rule !== 'shared') return moveViolation(round, assignmentOfRobot.get(subject)!, rule as MoveRule)
    const claim = claimOf(round, { action: kind === 'task' ? 'task' : 'stay', target: subject })
    return clashing
      .filter(([assignment]) => claimOf(round, assignment) === claim)
      .map(([assignment, other]) => sharedViolation(round, assignment, other))
  })
}

/**
 * Has clingo check and score moves under the encodings. With `partial` they need not be a whole plan.
 * Throws `RulesRefused` where clingo finds fault with the text of the site rules.
 */
export async function checkAssignments(
  problem: Problem,
  assignments: Assignment[],
  { partial = false } = {},
): Promise<CheckResult> {
  const { round, rules } = problem
  const program = programFor('check', factsOfMoves(round, 'move', assignments, rules), rules)
  const { lines, messages, refused } = await runClingo(program, '--outf=2 --single-shot')
  const faults = rules ? faultsInMessages(rules, messages) : []
  if (faults.length) throw new RulesRefused(faults)
  if (refused) throw new Error(`clingo: ${messages}`)

  const [{ Value: atoms, Costs: sums = [] }] = (JSON.parse(lines.join('')) as ClingoResult).Call[0].Witnesses
  if (!partial && atoms.some((atom) => atom.startsWith('violation(no_move'))) throw new Error('A robot has no move.')
  // check.lp reports each level one above its priority.
  const own = LEVELS[round.settings.policy].map((_, nth) => priorityOfLevel(nth) + 1)
  const priorities = [...own, ...(rules?.priorities ?? [])].sort((a, b) => b - a)
  return {
    violations: violationsNamed(problem, assignments, atoms),
    costs: own.map((priority) => sums[priorities.indexOf(priority)]),
    preferencesCount: priorities.some((priority, place) => !own.includes(priority) && sums[place] !== 0),
  }
}
