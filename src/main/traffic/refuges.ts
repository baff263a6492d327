import type { Station } from '@shared/site'
import { admits } from '../routing/geometry'
import { cheapestPaths, linksOf, type Lanes, type Paths } from './lanes'
import type { Piece } from './pieces'
import type { Link, Spot, Track } from './track'

/** The parking places and chargers on which a robot may stand for ever, because it blocks nobody there. */
export interface Refuges {
  byType: Map<string | undefined, Set<Spot>>
  /** Those that are none, each with a station that a robot on it would cut off. */
  blocking: Map<Spot, Spot>
  /** Those that are none because other refuges would cut them off. */
  enclosed: Set<Spot>
}

const usable = (spot: Spot, type: string | undefined): Station[] =>
  spot.stations.filter((station) => !station.closed && admits(station, type))

export const dockAt = (spot: Spot, type: string | undefined): Station | undefined =>
  usable(spot, type).find(({ kind }) => kind !== 'transfer')

export const stationAt = (spot: Spot, type: string | undefined): Station | undefined =>
  dockAt(spot, type) ?? usable(spot, type)[0]

export const isTransfer = (spot: Spot, type: string | undefined): boolean =>
  usable(spot, type).some(({ kind }) => kind === 'transfer')

/** For each spot, a number that it shares with those that it can reach and return from (Kosaraju's method). */
export function componentsOf({ track, ms }: Lanes): Int32Array {
  const component = new Int32Array(track.spots.length)
  const finished: Spot[] = []
  const tried = new Int32Array(track.spots.length).fill(-1)
  for (const root of track.spots) {
    if (tried[root.index] >= 0) continue
    tried[root.index] = 0
    for (const stack = [root]; stack.length;) {
      const spot = stack.at(-1)!
      const link = spot.out[tried[spot.index]++]
      if (!link) finished.push(stack.pop()!)
      else if (ms(link) < Infinity && tried[link.to.index] < 0) {
        tried[link.to.index] = 0
        stack.push(link.to)
      }
    }
  }
  for (const root of finished.reverse()) {
    if (component[root.index]) continue
    component[root.index] = root.index + 1
    for (const stack = [root]; stack.length;) {
      for (const link of stack.pop()!.in) {
        if (ms(link) === Infinity || component[link.from.index]) continue
        component[link.from.index] = root.index + 1
        stack.push(link.from)
      }
    }
  }
  return component
}

/**
 * Starts with a robot on every parking place and charger, and gives up as few as it can, until all stations that could
 * reach each other on an empty track still can.
 */
export function chooseRefuges(track: Track, allLanes: Lanes[]): Refuges {
  const chosen = new Set(track.stationSpots.filter((spot) => allLanes.some(({ type }) => dockAt(spot, type))))
  const docksNear = new Map<Piece, Spot[]>()
  for (const dock of chosen) {
    for (const piece of track.pieces.near(dock.piece)) docksNear.set(piece, [...(docksNear.get(piece) ?? []), dock])
  }
  const refuges: Refuges = { byType: new Map(), blocking: new Map(), enclosed: new Set() }
  const giveUp = (docks: Spot[], behind: Spot): void => {
    for (const dock of docks) if (chosen.delete(dock)) refuges.blocking.set(dock, behind)
  }

  const views = allLanes.map((lanes) => {
    const component = componentsOf(lanes)
    const transfers = track.stationSpots.filter((spot) => isTransfer(spot, lanes.type))
    const hubs = [...new Map(transfers.map((spot) => [component[spot.index], spot])).values()]
    const blockers = (link: Link): Spot[] =>
      lanes
        .shapeOf(link)
        .sections.flatMap(({ piece }) => docksNear.get(piece)?.filter((dock) => chosen.has(dock)) ?? [])
    const costOf = (link: Link): number =>
      component[link.from.index] === component[link.to.index] && lanes.ms(link) < Infinity
        ? new Set(blockers(link)).size + 1e-9 * lanes.ms(link)
        : Infinity
    const pathsNow = (): Paths[] =>
      (['from', 'to'] as const).map((direction) =>
        cheapestPaths(
          track,
          direction,
          hubs.map((hub) => [hub, 0]),
          costOf,
        ),
      )
    const blockersOf = (paths: Paths[], spot: Spot): Spot[] => [
      ...new Set(paths.flatMap((one) => linksOf(one, spot).flatMap(blockers))),
    ]
    return { type: lanes.type, transfers, pathsNow, blockersOf }
  })

  for (const { transfers, pathsNow, blockersOf } of views) {
    for (const spot of transfers) giveUp(docksNear.get(spot.piece) ?? [], spot)
    const paths = pathsNow()
    for (const spot of transfers)
      if (paths.some(({ cost }) => cost[spot.index] >= 1)) giveUp(blockersOf(paths, spot), spot)
  }
  for (const { type, pathsNow, blockersOf } of views) {
    const paths = pathsNow()
    const [{ cost }] = paths
    const docks = [...chosen].filter((spot) => dockAt(spot, type) && cost[spot.index] < Infinity)
    for (const dock of docks.sort((a, b) => cost[a.index] - cost[b.index])) {
      const others = chosen.has(dock) ? blockersOf(paths, dock).filter((other) => other !== dock) : []
      if (others.length <= 1) giveUp(others, dock)
      else if (chosen.delete(dock)) refuges.enclosed.add(dock)
    }
    refuges.byType.set(type, new Set(docks))
  }
  for (const docks of refuges.byType.values()) for (const dock of docks) if (!chosen.has(dock)) docks.delete(dock)
  return refuges
}
