import { z } from 'zod'
import { BOUNDS } from '@shared/bounds'
import { parseOrRefuse } from '@shared/faults'
import { robotFactsSchema, SCENARIO_VERSION, taskSchema, type Scenario } from '@shared/scenario'
import { parseScenario, refuseIfAny } from '@shared/validate'
import type { ImportRequest } from './import-request'
import { crossFaults, type Entries } from './lists/read-list'

const robotsSchema = z.object({ robots: z.array(robotFactsSchema).max(BOUNDS.robots) })
const tasksSchema = z.object({ tasks: z.array(taskSchema).max(BOUNDS.tasks) })

/** What `convert` has printed: a site, which lacks little to be a scenario, or the entries of one list. */
export function readConverted(
  json: Record<string, unknown>,
  { now, site }: ImportRequest,
): Entries & { scenario?: Scenario } {
  if ('site' in json) {
    const rest = { version: SCENARIO_VERSION, now: new Date(now).toISOString(), robots: [], tasks: [] }
    return { scenario: parseScenario({ ...rest, ...json }) }
  }
  const entries = parseOrRefuse('robots' in json ? robotsSchema : tasksSchema, json)
  refuseIfAny(entries, crossFaults(entries, site))
  return entries
}
