import type { ListField, ListView, Tally } from '@shared/api/imports'
import { same } from '@shared/same'
import type { Config, RobotFacts } from '@shared/scenario'
import type { RouteEdge, Site, Station } from '@shared/site'
import { compact } from '../../files/compact'
import type { Warnings } from '../../files/warnings'

// How what a file holds joins what a site has. A file changes only what it speaks of.

const byId = <Entry extends { id: string }>(entries: Iterable<Entry>): Map<string, Entry> =>
  new Map(Array.from(entries, (entry) => [entry.id, entry]))

export const allAdded = (things: Tally['things'], { length }: unknown[] = []): Tally => ({
  things,
  added: length,
  changed: 0,
  same: 0,
  removed: 0,
})

type Identified = { id: string } | RouteEdge

/** An edge need not have an id. */
const keyOf = (entry: Identified): string =>
  'from' in entry ? JSON.stringify([entry.from, entry.to, entry.id]) : entry.id

export function tallyOf(things: Tally['things'], before: Identified[] = [], entries: Identified[] = []): Tally {
  const known = new Map(before.map((entry) => [keyOf(entry), entry]))
  const tally = allAdded(things)
  for (const entry of entries) {
    const old = known.get(keyOf(entry))
    tally[!old ? 'added' : same(old, entry) ? 'same' : 'changed']++
  }
  return tally
}

/** For entries that take the place of all those before. */
export function tallyOfReplacing(
  things: Tally['things'],
  before: Identified[] = [],
  entries: Identified[] = [],
): Tally {
  const staying = new Set(entries.map(keyOf))
  return { ...tallyOf(things, before, entries), removed: before.filter((entry) => !staying.has(keyOf(entry))).length }
}

/** A known entry keeps each field that the list has no column for. An empty cell clears its field. */
export function withUnlistedFields<Entry extends Station | RobotFacts>(
  entries: Entry[],
  before: Entry[],
  list: ListView | undefined,
): Entry[] {
  if (!list) return entries
  const known = byId(before)
  const listed = new Set<ListField | 'vda5050' | undefined>(list.columns.map(({ field }) => field))
  if (listed.has('serialNumber')) listed.add('vda5050')
  return entries.map((entry) => {
    const old = known.get(entry.id)
    if (!old) return entry
    const kept = Object.entries(old).filter(([field]) => !listed.has(field as ListField))
    const hasMoved = old.x !== entry.x || old.y !== entry.y || (listed.has('level') && old.level !== entry.level)
    return compact({ ...Object.fromEntries(kept), ...(hasMoved && { node: undefined, at: undefined }), ...entry })
  })
}

export function withStations(config: Config, stations: Station[]): Config {
  return { ...config, site: { ...config.site, stations: [...byId([...config.site.stations, ...stations]).values()] } }
}

/** A file knows nothing of the pallet that blocks an aisle today, so only a person reopens what is closed. */
function keepingClosed<Entry extends Station | RouteEdge>(
  entries: Entry[],
  before: Entry[] = [],
  nameOf: (entry: Entry) => string,
  warnings: Warnings,
): Entry[] {
  const closed = new Set(before.filter(({ closed }) => closed).map(nameOf))
  if (!closed.size) return entries
  return entries.map((entry) => {
    if (entry.closed || !closed.has(nameOf(entry))) return entry
    warnings.note('import.kept-closed', nameOf(entry))
    return { ...entry, closed: true }
  })
}

/** The layout's stations and routes replace the site's. Zones, limits and rules stay, which few layouts know of. */
export function withLayout(config: Config, layout: Site, warnings: Warnings): Config {
  const { site, operations } = config
  const known = byId(site.stations)
  const zoned = layout.stations.map((station): Station => compact({ zone: known.get(station.id)?.zone, ...station }))
  const stations = keepingClosed(zoned, site.stations, ({ id }) => id, warnings)
  const routes = layout.routes && {
    ...layout.routes,
    edges: keepingClosed(layout.routes.edges, site.routes?.edges, ({ from, to }) => `${from} → ${to}`, warnings),
  }
  const ids = new Set(stations.map(({ id }) => id))
  const flows = operations.demand.flows.filter(({ from, to }) => {
    const stays = ids.has(from) && ids.has(to)
    if (!stays) warnings.note('import.dropped-flows', `${from} → ${to}`)
    return stays
  })
  const recurringTasks = operations.recurringTasks?.filter(({ id, from, to }) => {
    const stays = ids.has(from) && ids.has(to)
    if (!stays) warnings.note('import.dropped-recurring', id)
    return stays
  })
  return {
    ...config,
    site: compact({ ...site, ...layout, name: site.name, timeZone: site.timeZone, stations, routes }),
    operations: { ...operations, recurringTasks, demand: { ...operations.demand, flows } },
  }
}

/** A layout's vehicles come with guessed places and batteries, which must not overwrite or displace real ones. */
export function unknownVehicles(vehicles: RobotFacts[], fleet: RobotFacts[], warnings: Warnings): RobotFacts[] {
  const known = byId(fleet)
  const taken = new Set(fleet.map(({ at }) => at))
  return vehicles.flatMap((vehicle) => {
    if (!known.has(vehicle.id)) return taken.has(vehicle.at) ? compact({ ...vehicle, at: undefined }) : vehicle
    warnings.note('import.known-robots', vehicle.id)
    return []
  })
}
