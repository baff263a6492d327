import { detailOf } from '@shared/errors'
import { message, say, type Message } from '@shared/messages'
import { SOFT_RULES, type Choice } from '@shared/plan'
import type { Pin, Scenario } from '@shared/scenario'
import type { Planner } from '../../planning/round/planner'
import { choiceOf } from '../execution/orders'
import { carryingOn, isFree } from '../planning/present-scenario'

export interface SiteRuleFinding {
  faults: Message[]
  /** Why nobody can say that the moves keep the rules. */
  unchecked?: Message
}

/** Asks one solver after the other, until one has judged exactly these choices. */
async function brokenRules(solvers: Planner[], present: Scenario, choices: Choice[]): Promise<SiteRuleFinding> {
  const chosen = new Map(choices.map((choice) => [choice.robot, choiceOf(choice)]))
  const pins = present.robots
    .filter(isFree)
    .map((robot): Pin => ({ ...(chosen.get(robot.id) ?? carryingOn(robot, present)), waive: [...SOFT_RULES] }))
  let unchecked: Message | undefined
  for (const solver of new Set(solvers)) {
    try {
      const { checked, status, violations } = await solver.plan({ ...present, pins, bans: [] }, { engine: 'guided' })
      // With every robot pinned, any other status means that time ran out before the check.
      if (checked && (status === 'optimal' || status === 'infeasible')) {
        return { faults: violations.filter(({ rule }) => rule === 'site_rule').map(({ explanation }) => explanation) }
      }
      unchecked = message('approval.check-too-slow')
    } catch (error) {
      unchecked = detailOf(error)
    }
  }
  return { faults: [], unchecked }
}

/**
 * The site rules that these choices would break if all other robots carried on as they are.
 * A rule may couple robots, so part of a sound plan can break it. One that is broken without them is not their fault,
 * provided that they come from a plan which clingo has checked: a rule does not say how often it is broken.
 */
export async function checkSiteRules(
  solvers: Planner[],
  present: Scenario,
  choices: Choice[],
  planWasChecked: boolean,
): Promise<SiteRuleFinding> {
  const found = await brokenRules(solvers, present, choices)
  if (!found.faults.length) return found
  const anyway = new Set((await brokenRules(solvers, present, [])).faults.map((rule) => say(rule)))
  const faults = found.faults.filter((rule) => !anyway.has(say(rule)))
  if (faults.length || planWasChecked) return { faults }
  return { faults, unchecked: message('approval.broken-already', { faults: found.faults }) }
}
