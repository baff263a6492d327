import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import type { Solver } from '../../solver/supervisor'

const UNKNOWN_NAME = /^rules\.unknown-(name|robot|task|station|zone|type)$/

/**
 * Refuses a scenario whose site rules are faulty. A site that was exported may have rules that name what has since
 * gone; rounds bear those, so they only come back as warnings.
 */
export async function checkRulesOfScenario(solver: Solver, scenario: Scenario): Promise<Message[]> {
  if (!scenario.site.rules?.trim()) return []
  const warnings: Message[] = []
  const faults: Message[] = []
  for (const { line, message: cause } of await solver.checkRules(scenario)) {
    const list = UNKNOWN_NAME.test(cause.code) ? warnings : faults
    list.push(message('config.rule-fault', { line, cause }))
  }
  if (faults.length) throw new UserError(message('input.several', { faults: faults.slice(0, 5) }))
  return warnings
}
