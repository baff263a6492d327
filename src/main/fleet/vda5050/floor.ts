import Flatbush from 'flatbush'
import { isWithinReach, middleOf } from '@shared/extent'
import { message, type Message } from '@shared/messages'
import type { RobotRecord } from '@shared/records'
import type { Place, RouteNode, Site, Station } from '@shared/site'
import { waysOf } from '../../routing/distances'
import { footingOf, type Whereabouts } from '../../routing/footing'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES } from '../../routing/route'
import type { Waypoint } from '../../store/link-store'
import { ON_SPOT_METRES } from './outgoing'
import { takesOrders, type VehicleState } from './state'

/** Further than it takes to arrive, so that a position which jitters does not free and take a station by turns. */
export const LEAVING_METRES = 1.5

/** A vehicle this far outside a layout does not share its origin or its unit. */
const OUTSIDE_METRES = 100

/** `route` is that of the order in the state. */
export function whereaboutsOf({ x, y, level }: Place, state: VehicleState, route: Waypoint[] = []): Whereabouts {
  const { lastNodeId, lastNodeSequenceId = -2, position } = state
  const passed = lastNodeSequenceId / 2
  const next = route[passed]?.id === lastNodeId ? route[passed + 1] : undefined
  return { x, y, level, mapId: position?.mapId, near: next ? [lastNodeId, next.id] : [lastNodeId] }
}

/** A vehicle uses a station from its node if the station names that node, or lies on it. */
export const stopsOnNode = (station: Station, node: RouteNode): boolean =>
  node.id === station.node || apart(node, station) <= ON_NODE_METRES

/** A site, indexed for placing vehicles on it. */
export class Floor {
  readonly stations: Map<string, Station>
  readonly nodes: Map<string, RouteNode>
  private readonly levels = new Set<string | undefined>()
  private readonly levelsOfMaps = new Map<string | undefined, Set<string | undefined>>()
  private readonly middle: Place
  private readonly docks: Station[]
  private readonly dockIndex?: Flatbush
  private readonly mappedLevels = new Set<string | undefined>()
  private readonly extent = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity }

  constructor(readonly site: Site) {
    this.stations = new Map(site.stations.map((station) => [station.id, station]))
    this.nodes = new Map(site.routes?.nodes.map((node) => [node.id, node]))
    for (const { level } of site.stations) this.levels.add(level)
    for (const { level, mapId } of this.nodes.values()) {
      this.levels.add(level)
      if (!mapId) continue
      this.levelsOfMaps.set(mapId, (this.levelsOfMaps.get(mapId) ?? new Set()).add(level))
      this.mappedLevels.add(level)
    }
    const { extent } = this
    for (const { x, y } of [...site.stations, ...this.nodes.values()]) {
      ;[extent.left, extent.right] = [Math.min(extent.left, x), Math.max(extent.right, x)]
      ;[extent.bottom, extent.top] = [Math.min(extent.bottom, y), Math.max(extent.top, y)]
    }
    this.middle = middleOf(site)
    this.docks = site.stations.filter(({ kind }) => kind !== 'transfer')
    if (!this.docks.length) return
    this.dockIndex = new Flatbush(this.docks.length)
    for (const { x, y } of this.docks.map((dock) => this.stopOf(dock))) this.dockIndex.add(x, y)
    this.dockIndex.finish()
  }

  /** Where a vehicle stands to use a station. */
  stopOf(station: Station): RouteNode {
    const node = waysOf(this.site).nodeOf(station)
    if (node && stopsOnNode(station, node)) return node
    return { id: station.id, x: station.x, y: station.y, level: station.level, mapId: node?.mapId }
  }

  /** Neither if the vehicle does not know where it is. `astray`: it does, and that is no place on this site. */
  locate(
    state: VehicleState,
    robot: Pick<RobotRecord, 'level' | 'type'> = {},
    route?: Waypoint[],
  ): { place?: Place; astray?: Message } {
    const { position, lastFix, isLost, lastNodeId } = state
    const last = this.nodes.get(lastNodeId) ?? this.stations.get(lastNodeId)
    const point = position ?? last
    // A vehicle that was seen to leave its last node is not back on it just because it gives no position.
    if (isLost || !point || (lastFix && apart(lastFix, point) > ON_NODE_METRES)) return {}
    const { x, y } = point
    const map = position?.mapId
    const level = this.levelOf(map, last ? last.level : robot.level)
    const isOnMappedLevel = this.mappedLevels.has(level) || (!this.levels.has(level) && this.mappedLevels.size > 0)
    if (map && !this.levelsOfMaps.has(map) && isOnMappedLevel) return { astray: message('link.other-map', { map }) }
    const { left, right, bottom, top } = this.extent
    const isOutside = this.nodes.size > 0 && Math.max(left - x, x - right, bottom - y, y - top) > OUTSIDE_METRES
    if (isOutside || !isWithinReach(point, this.middle)) {
      return { astray: message('link.off-layout') }
    }
    return { place: { x, y, level, node: this.nodeFor(whereaboutsOf({ x, y, level }, state, route), robot.type) } }
  }

  /** The charger or parking place that a vehicle stands on, given the one that it stood on before. */
  dockAt(place: Place, state: VehicleState, before: string | undefined): string | undefined {
    const { driving, charging, lastNodeId } = state
    const isWithin = (dock: Station, metres: number): boolean =>
      dock.level === place.level && Math.min(apart(this.stopOf(dock), place), apart(dock, place)) <= metres
    // Beside a charger it cannot be told to charge. Not counting it as docked gets it an order that drives onto it.
    const isBeside = (dock: Station): boolean =>
      dock.kind === 'charger' && !charging && takesOrders(state) && !isWithin(dock, ON_SPOT_METRES)
    const kept = before === undefined ? undefined : this.stations.get(before)
    if (kept && isWithin(kept, LEAVING_METRES) && (!isBeside(kept) || lastNodeId === this.stopOf(kept).id))
      return before
    if (driving) return undefined
    const near = this.dockIndex?.neighbors(place.x, place.y, Infinity, LEAVING_METRES) ?? []
    return near
      .map((index) => this.docks[index])
      .find(
        (dock) =>
          isWithin(dock, charging && dock.kind === 'charger' ? LEAVING_METRES : ON_NODE_METRES) && !isBeside(dock),
      )?.id
  }

  /** The node from which its ways are measured: the one that it stands on, or the nearer way off its edge. */
  private nodeFor(where: Whereabouts, robotType: string | undefined): string | undefined {
    const last = this.nodes.get(where.near![0])
    if (last && last.level === where.level && apart(last, where) <= ON_NODE_METRES) return last.id
    const { node, entries } = footingOf(this.site.routes, where, robotType)
    // Without a node the nearest on its level counts, which is right unless that level has several maps.
    if (!node || !entries.length) return this.levelsOfMaps.size > this.mappedLevels.size ? node?.id : undefined
    if (apart(node, where) <= ON_NODE_METRES) return node.id
    return entries.map(({ to }) => to).reduce((a, b) => (apart(b, where) < apart(a, where) ? b : a)).id
  }

  private levelOf(mapId: string | undefined, otherwise: string | undefined): string | undefined {
    const ofMap = this.levelsOfMaps.get(mapId)
    const known = ofMap ?? (mapId !== undefined && this.levels.has(mapId) ? new Set([mapId]) : this.levels)
    return known.size === 1 ? [...known][0] : otherwise
  }
}

const floors = new WeakMap<Site, Floor>()

export function floorOf(site: Site): Floor {
  if (!floors.has(site)) floors.set(site, new Floor(site))
  return floors.get(site)!
}
