import Flatbush from 'flatbush'
import type { Place, RouteEdge, RouteNode, Site, Station } from '@shared/site'
import { waysOf } from '../../routing/distances'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES } from './outgoing'
import type { VehicleState } from './state'

/** Further than it takes to arrive, so that a position which jitters does not free and take a station by turns. */
export const LEAVING_METRES = 1.5

/** A site, indexed for placing vehicles on it. */
export class Floor {
  readonly stations: Map<string, Station>
  readonly nodes: Map<string, RouteNode>
  private readonly levels = new Set<string | undefined>()
  private readonly levelsOfMaps = new Map<string | undefined, Set<string | undefined>>()
  private readonly docks: Station[]
  private readonly dockIndex?: Flatbush
  private edges?: Map<string, RouteEdge[]>

  constructor(readonly site: Site) {
    this.stations = new Map(site.stations.map((station) => [station.id, station]))
    this.nodes = new Map(site.routes?.nodes.map((node) => [node.id, node]))
    for (const { level } of site.stations) this.levels.add(level)
    for (const { level, mapId } of this.nodes.values()) {
      this.levels.add(level)
      if (mapId) this.levelsOfMaps.set(mapId, (this.levelsOfMaps.get(mapId) ?? new Set()).add(level))
    }
    this.docks = site.stations.filter(({ kind }) => kind !== 'transfer')
    if (!this.docks.length) return
    this.dockIndex = new Flatbush(this.docks.length)
    for (const { x, y } of this.docks.map((dock) => this.stopOf(dock))) this.dockIndex.add(x, y)
    this.dockIndex.finish()
  }

  /** Where a vehicle stands to use a station: on its node if it names one, or lies on one. */
  stopOf(station: Station): RouteNode {
    const node = waysOf(this.site).nodeOf(station)
    if (node && (node.id === station.node || apart(node, station) <= ON_NODE_METRES)) return node
    return { id: station.id, x: station.x, y: station.y, level: station.level, mapId: node?.mapId }
  }

  /** Undefined if the vehicle does not know, or gives neither a position nor a node of ours. */
  locate({ position, isLost, lastNodeId }: VehicleState, levelBefore?: string): Place | undefined {
    const node = this.nodes.get(lastNodeId)
    const last = node ?? this.stations.get(lastNodeId)
    const point = position ?? last
    if (isLost || !point) return undefined
    const level = this.levelOf(position?.mapId, last ? last.level : levelBefore)
    const isOnNode = node && node.level === level && apart(node, point) <= ON_NODE_METRES
    return { x: point.x, y: point.y, level, node: isOnNode ? node.id : undefined }
  }

  /** The charger or parking place that a vehicle stands on, given the one that it stood on before. */
  dockAt(place: Place, { driving, charging }: VehicleState, before: string | undefined): string | undefined {
    const isWithin = (dock: Station, metres: number): boolean =>
      dock.level === place.level && Math.min(apart(this.stopOf(dock), place), apart(dock, place)) <= metres
    const kept = before === undefined ? undefined : this.stations.get(before)
    if (kept && isWithin(kept, LEAVING_METRES)) return before
    if (driving) return undefined
    const near = this.dockIndex?.neighbors(place.x, place.y, Infinity, LEAVING_METRES) ?? []
    return near
      .map((index) => this.docks[index])
      .find((dock) => isWithin(dock, charging && dock.kind === 'charger' ? LEAVING_METRES : ON_NODE_METRES))?.id
  }

  edgesAt(node: string | undefined): RouteEdge[] {
    if (!this.edges) {
      this.edges = new Map([...this.nodes.keys()].map((id) => [id, []]))
      for (const edge of this.site.routes?.edges ?? []) {
        for (const end of [edge.from, edge.to]) this.edges.get(end)?.push(edge)
      }
    }
    return (node !== undefined && this.edges.get(node)) || []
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
