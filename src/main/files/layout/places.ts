import type { Station } from '@shared/site'
import type { Warnings } from '../warnings'

/** One robot fits on a node. Of the chargers and parking places that share one, the first charger stays. */
export function onePlacePerNode(stations: Station[], warnings: Warnings, keepAnyway?: Set<Station>): Station[] {
  const holders = new Map<string | undefined, Station>()
  for (const kind of ['charger', 'parking']) {
    for (const station of stations) {
      if (station.kind === kind && !holders.has(station.node)) holders.set(station.node, station)
    }
  }
  return stations.filter((station) => {
    const holder = holders.get(station.node)
    if (station.kind === 'transfer' || station.node === undefined || holder === station || keepAnyway?.has(station)) {
      return true
    }
    warnings.note('layout.shared-places', `${station.id} → ${holder!.id}`)
    return false
  })
}
