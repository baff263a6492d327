import type { RuleFault } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { Limits } from '../../planning/round/limits'
import { readRound, type Round } from '../../planning/round/round'
import { restOf } from '../../planning/round/assignments'
import { checkAssignments } from '../check'
import { compileRules, type SiteRules } from './compile'
import { RulesRefused } from './messages'

/** The rules to plan under, if there are any. Throws `RulesRefused` at faults that can be seen without clingo. */
export function rulesOfRound({ scenario }: Round): SiteRules | undefined {
  const rules = compileRules(scenario)
  if (rules?.faults.length) throw new RulesRefused(rules.faults)
  return rules
}

/** Every fault in the text of the site rules. clingo finds its share by checking a plan in which nobody moves. */
export async function ruleFaults(scenario: Scenario): Promise<RuleFault[]> {
  const rules = compileRules(scenario)
  if (!rules) return []
  const faults = [...rules.faults, ...rules.unknownNames]
  try {
    const round = readRound({ ...scenario, pins: [], bans: [] })
    if (!rules.faults.length)
      await checkAssignments({ round, limits: new Limits(round), rules }, round.free.map(restOf))
  } catch (error) {
    if (!(error instanceof RulesRefused)) throw error
    faults.push(...error.faults)
  }
  return faults.sort((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0))
}
