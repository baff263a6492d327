import { hash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { DEFAULT_OPERATIONS, type Operations } from '@shared/operations'
import type { RobotFacts, Scenario } from '@shared/scenario'
import type { SiteStore } from '../store/site-store'

/** Those that the first release knew. Its digests are stored, so any later field counts only where it is set. */
const FIRST_OPERATIONS = [
  ...['engine', 'approval', 'countdownSeconds', 'rejectMinutes', 'waitAlarmMinutes', 'stallAlarmSeconds'],
  ...['notChargingAlarmSeconds', 'snapshotDays', 'shifts', 'robotProfiles', 'demand'],
]

function withoutLaterDefaults(operations: Operations): object {
  const counts = ([name, value]: [string, unknown]): boolean =>
    FIRST_OPERATIONS.includes(name) || !isDeepStrictEqual(value, DEFAULT_OPERATIONS[name as keyof Operations])
  return Object.fromEntries(Object.entries(operations).filter(counts))
}

/** What tells one served scenario from another. A site runs on the wall's clock, so `now` does not. */
export function digestOf({ now, ...rest }: Scenario): string {
  const operations = rest.operations && withoutLaterDefaults(rest.operations)
  return hash('sha256', JSON.stringify({ ...rest, operations }))
}

const vehiclesOf = (robots: RobotFacts[]): Set<string> =>
  new Set(robots.flatMap(({ vda5050 }) => (vda5050 ? `${vda5050.manufacturer}/${vda5050.serialNumber}` : [])))

/** Whether driving the scenario's vehicles in place of this site would drop a task, or do one again. */
export function wouldDisturb(scenario: Scenario, site: SiteStore): boolean {
  if (site.simulated || vehiclesOf(scenario.robots).isDisjointFrom(vehiclesOf(site.robots()))) return false
  return site.unendedTasks().length > 0 || scenario.tasks.some(({ id }) => site.task(id))
}
