import { hash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { RobotFacts, Scenario } from '@shared/scenario'
import { DEFAULT_SETTINGS } from '@shared/settings'
import type { SiteStore } from '../store/site-store'

/** The fields that the first release filled in. Its digests are stored, so a later one counts only where it is set. */
const FIRST_FIELDS = new Set(
  `policy taskOrder graceSeconds reserveBattery criticalBattery busyBattery resumeBattery idleBattery chargedBattery
   drainPerKm yieldCharger chargingSlots timeLimitSeconds lookAheadSeconds delayMetresPerSecond engine approval
   countdownSeconds rejectMinutes waitAlarmMinutes stallAlarmSeconds notChargingAlarmSeconds snapshotDays shifts
   robotProfiles demand`.split(/\s+/),
)

function withoutLaterDefaults<Fields extends object>(fields: Fields, defaults: Fields): object {
  const counts = ([name, value]: [string, unknown]): boolean =>
    FIRST_FIELDS.has(name) || !isDeepStrictEqual(value, defaults[name as keyof Fields])
  return Object.fromEntries(Object.entries(fields).filter(counts))
}

/** What tells one served scenario from another. A site runs on the wall's clock, so `now` does not. */
export function digestOf({ now, ...rest }: Scenario): string {
  const settings = withoutLaterDefaults(rest.settings, DEFAULT_SETTINGS)
  const operations = rest.operations && withoutLaterDefaults(rest.operations, DEFAULT_OPERATIONS)
  return hash('sha256', JSON.stringify({ ...rest, settings, operations }))
}

const vehiclesOf = (robots: RobotFacts[]): Set<string> =>
  new Set(robots.flatMap(({ vda5050 }) => (vda5050 ? `${vda5050.manufacturer}/${vda5050.serialNumber}` : [])))

/** Whether driving the scenario's vehicles in place of this site would drop a task, or do one again. */
export function wouldDisturb(scenario: Scenario, site: SiteStore): boolean {
  if (site.simulated || vehiclesOf(scenario.robots).isDisjointFrom(vehiclesOf(site.robots()))) return false
  return site.unendedTasks().length > 0 || scenario.tasks.some(({ id }) => site.task(id))
}
