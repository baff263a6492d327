import { edgeFacts } from '@shared/driving'
import type { Place, RouteNode, Routes, Site, Station } from '@shared/site'
import { footingOf } from './footing'
import { admits, straightCentimetres } from './geometry'
import { lostTo, Network, type Path } from './network'

/** A longer way (over 5,000 km) counts as none, so that three ways add up within clingo's 32-bit integers. */
const LONGEST_WAY = 2 ** 29

/** The distances of one site, in whole centimetres; `Infinity` where there is no way. */
export interface Ways {
  centimetres(place: Place, station: Station, robotType?: string): number
  /** The route nodes passed and the edges between them: none on a site without routes, undefined without a way. */
  path(place: Place, station: Station, robotType?: string): Path | undefined
  nodeOf(place: Place): RouteNode | undefined
  /** `centimetres` to many stations at once. Here and below, stations are positions in `site.stations`. */
  measure(place: Place, stations: Int32Array, robotType: string | undefined, into: Float64Array): void
  /**
   * What speed limits cost a robot of this speed on its way from the place to a station, as the centimetres that it
   * would have made in that time. Undefined where no limit slows it.
   */
  losses(place: Place, robotType: string | undefined, speed: number): ((station: Station) => number) | undefined
  /** Whether there is a way at all, which is often known without measuring it. */
  leads(from: number, to: number, robotType: string | undefined): boolean
  /** To the nearest open charger that admits the type. */
  toCharger(from: number, robotType: string | undefined): number
}

const between = (a: Place, b: Place): number => straightCentimetres(a.x - b.x, a.y - b.y)
const bounded = (centimetres: number): number => (centimetres > LONGEST_WAY ? Infinity : centimetres)

function chargersFor(stations: Station[], robotType: string | undefined): number[] {
  return [...stations.keys()].filter((index) => {
    const station = stations[index]
    return station.kind === 'charger' && !station.closed && admits(station, robotType)
  })
}

function straightWays({ stations }: Site): Ways {
  const xs = Float64Array.from(stations, ({ x }) => x)
  const ys = Float64Array.from(stations, ({ y }) => y)
  const homes = new Map<string | undefined, { chargers: number[]; known: (number | undefined)[] }>()
  return {
    centimetres: between,
    path: () => ({ nodes: [], edges: [] }),
    nodeOf: () => undefined,
    losses: () => undefined,
    leads: () => true,
    measure({ x, y }, targets, _, into) {
      for (let i = 0; i < targets.length; i++) into[i] = straightCentimetres(x - xs[targets[i]], y - ys[targets[i]])
    },
    toCharger(from, robotType) {
      if (!homes.has(robotType)) {
        homes.set(robotType, { chargers: chargersFor(stations, robotType), known: new Array(stations.length) })
      }
      const { chargers, known } = homes.get(robotType)!
      return (known[from] ??= chargers.reduce(
        (least, to) => Math.min(least, straightCentimetres(xs[from] - xs[to], ys[from] - ys[to])),
        Infinity,
      ))
    },
  }
}

function routedWays({ stations }: Site, network: Network): Ways {
  const { nodes } = network.routes
  const legOf = (place: Place, node: number): number => (node < 0 ? Infinity : between(place, nodes[node]))
  const entries = Int32Array.from(stations, (station) => network.entryOf(station))
  const legs = Float64Array.from(stations, (station, index) => legOf(station, entries[index]))
  // A station off the network has an endless leg, so any stop will do for it.
  const stops = entries.map((node) => network.stopOf(Math.max(node, 0)))
  const entryOfStation = new Map<Place, number>(stations.map((station, index) => [station, entries[index]]))
  const entryOf = (place: Place): number => entryOfStation.get(place) ?? network.entryOf(place)
  const homes = new Map<string | undefined, Float64Array>()

  function centimetres(place: Place, station: Station, robotType?: string): number {
    const [from, to] = [entryOf(place), entryOf(station)]
    if (from < 0 || to < 0) return Infinity
    const stop = network.stopOf(to)
    return bounded(legOf(place, from) + network.lengthsFrom(from, robotType)[stop] + legOf(station, to))
  }

  return {
    centimetres,
    nodeOf: (place) => nodes[entryOf(place)],
    path(place, station, robotType) {
      const [from, to] = [entryOf(place), entryOf(station)]
      return from < 0 || to < 0 ? undefined : network.path(from, to, robotType)
    },
    measure(place, targets, robotType, into) {
      const from = entryOf(place)
      if (from < 0) return void into.fill(Infinity)
      const leg = legOf(place, from)
      const lengths = network.lengthsFrom(from, robotType)
      for (let i = 0; i < targets.length; i++) into[i] = bounded(leg + lengths[stops[targets[i]]] + legs[targets[i]])
    },
    losses(place, robotType, speed) {
      if (!network.slows(robotType, speed)) return undefined
      const from = entryOf(place)
      if (from < 0) return () => 0
      const under = footingOf(network.routes, place, robotType).entries.find(({ to }) => to === nodes[from])
      const first = under
        ? lostTo(edgeFacts(under.edge, robotType, under.from.id).maxSpeed, speed, legOf(place, from))
        : 0
      return (station) => {
        const stop = network.stopOf(Math.max(entryOf(station), 0))
        return Math.round(first) + network.lossesFrom(from, robotType, speed)[stop]
      }
    },
    leads(from, to, robotType) {
      if (entries[from] < 0 || entries[to] < 0) return false
      if (network.connected(entries[from], entries[to], robotType)) return true
      return centimetres(stations[from], stations[to], robotType) < Infinity
    },
    toCharger(from, robotType) {
      if (!homes.has(robotType)) {
        const chargers = chargersFor(stations, robotType).filter((index) => entries[index] >= 0)
        const lengths = network.lengthsTo(
          chargers.map((index) => [entries[index], legs[index]]),
          robotType,
        )
        homes.set(
          robotType,
          legs.map((leg, index) => (entries[index] < 0 ? Infinity : bounded(leg + lengths[entries[index]]))),
        )
      }
      return homes.get(robotType)![from]
    },
  }
}

const networks = new WeakMap<Routes, Network>()
const waysOfSites = new WeakMap<Site, Ways>()

function networkOf(routes: Routes): Network {
  if (!networks.has(routes)) networks.set(routes, new Network(routes))
  return networks.get(routes)!
}

/** Kept for as long as the site lives; shortest paths for as long as its `routes` do. */
export function waysOf(site: Site): Ways {
  if (!waysOfSites.has(site)) {
    waysOfSites.set(site, site.routes?.nodes.length ? routedWays(site, networkOf(site.routes)) : straightWays(site))
  }
  return waysOfSites.get(site)!
}
