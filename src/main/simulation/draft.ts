import type { Draft } from '@shared/api/what-if'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Config, Robot, Scenario } from '@shared/scenario'
import { refuseIfAny, settingsFaults } from '@shared/validate'

/** The configuration with the draft's settings, engine and closed chargers. */
export function configWith<Parts extends Pick<Config, 'site' | 'settings'> & Partial<Config>>(
  parts: Parts,
  draft: Draft,
): Parts {
  const { site, operations = DEFAULT_OPERATIONS } = parts
  refuseIfAny(draft, settingsFaults(draft.settings))
  const chargers = new Set(site.stations.filter(({ kind }) => kind === 'charger').map(({ id }) => id))
  const stranger = draft.closedChargers.find((id) => !chargers.has(id))
  if (stranger !== undefined) throw new UserError(message('input.not-a-charger', { id: stranger }))
  const closed = new Set(draft.closedChargers)
  const stations = site.stations.map((station) => (closed.has(station.id) ? { ...station, closed: true } : station))
  return {
    ...parts,
    site: { ...site, stations },
    settings: draft.settings,
    operations: { ...operations, engine: draft.engine },
  }
}

/** Extra robots copy the type, place and battery of the present ones in turn. Robots are left out from the end. */
function robotsWith(robots: Robot[], extra: number): Robot[] {
  const count = robots.length + extra
  if (count < 1) throw new UserError(message('simulation.no-robots'))
  if (count > BOUNDS.robots) throw new UserError(message('input.too-many', { count, limit: BOUNDS.robots }))
  const result = robots.slice(0, count)
  const taken = new Set(robots.map(({ id }) => id))
  for (let number = 1; result.length < count; number++) {
    const { type, x, y, level, node, battery } = robots[result.length % robots.length]
    if (!taken.has(`extra-${number}`)) result.push({ id: `extra-${number}`, type, x, y, level, node, battery })
  }
  return result
}

export function scenarioWith(scenario: Scenario, draft: Draft): Scenario {
  return { ...configWith(scenario, draft), robots: robotsWith(scenario.robots, draft.extraRobots) }
}
