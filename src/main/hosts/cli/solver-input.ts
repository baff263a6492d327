import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import { withPreset, type PresetName } from '@shared/settings'
import { readScenarioFile, readTextFile } from '../../files/scenario-file'
import type { Solver } from '../../solver/supervisor'
import { warn } from './warn'

/** The options that take the place of what a scenario file says. */
export interface InputOptions {
  timeLimit?: number
  rules?: string
  preset?: PresetName
}

function readRules(path: string): string {
  const rules = readTextFile(path)
  if (rules.length <= BOUNDS.rulesLength) return rules
  throw new UserError(
    message('input.at', { place: path, cause: message('input.too-long', { limit: BOUNDS.rulesLength }) }),
  )
}

export function readInput(file: string, { preset, timeLimit, rules }: InputOptions): Scenario {
  const scenario = readScenarioFile(file, warn)
  const settings = preset ? withPreset(preset, scenario.settings) : scenario.settings
  return {
    ...scenario,
    settings: { ...settings, timeLimitSeconds: timeLimit ?? settings.timeLimitSeconds },
    site: rules === undefined ? scenario.site : { ...scenario.site, rules: readRules(rules) },
  }
}

export async function refuseFaultyRules(solver: Solver, scenario: Scenario, path: string): Promise<void> {
  const faults = (await solver.checkRules(scenario)).map(({ line, column, message: cause }) =>
    message('input.at', { place: `${path}, line ${line}${column ? `, column ${column}` : ''}`, cause }),
  )
  if (faults.length) throw new UserError(message('input.several', { faults }))
}
