import { detailOf, UserError } from '@shared/errors'
import type { Scenario } from '@shared/scenario'
import { checkRulesOfScenario } from '../../api/imports/rules'
import { at } from '../../files/refusals'
import { readScenarioFile } from '../../files/scenario-file'
import { childrenIn } from './children'
import { Solver } from '../../solver/supervisor'
import { warn } from './warn'

/** For the commands that go on to store or run a whole site: its rules are checked first too, if it has any. */
export async function readCheckedScenario(path: string, builtFolder: string): Promise<Scenario> {
  const scenario = readScenarioFile(path, warn)
  const solver = new Solver(childrenIn(builtFolder))
  try {
    for (const warning of await checkRulesOfScenario(solver, scenario)) warn(at(path, warning))
    return scenario
  } catch (error) {
    throw new UserError(at(path, detailOf(error)))
  } finally {
    solver.close()
  }
}
