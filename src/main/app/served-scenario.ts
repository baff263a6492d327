import { hash } from 'node:crypto'
import type { RobotFacts, Scenario } from '@shared/scenario'
import type { SiteStore } from '../store/site-store'

/** What tells one served scenario from another. A site runs on the wall's clock, so `now` does not. */
export const digestOf = ({ now, ...rest }: Scenario): string => hash('sha256', JSON.stringify(rest))

const vehiclesOf = (robots: RobotFacts[]): Set<string> =>
  new Set(robots.flatMap(({ vda5050 }) => (vda5050 ? `${vda5050.manufacturer}/${vda5050.serialNumber}` : [])))

/** Whether driving the scenario's vehicles in place of this site would drop a task, or do one again. */
export function wouldDisturb(scenario: Scenario, site: SiteStore): boolean {
  if (site.simulated || vehiclesOf(scenario.robots).isDisjointFrom(vehiclesOf(site.robots()))) return false
  return site.unendedTasks().length > 0 || scenario.tasks.some(({ id }) => site.task(id))
}
