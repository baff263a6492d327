import { BOUNDS } from '@shared/bounds'
import { message, type Message } from '@shared/messages'
import type { RouteEdge, RouteNode, Site, Station } from '@shared/site'
import { compact } from '../compact'
import { bothWays } from './facts'
import { claimId } from './ids'
import { lengthAlong } from './lif-driving'
import { differences } from './lif-extras'
import { edgeProperties, nodeProperties } from './lif-properties'
import { VENDOR_KEY, VENDOR_VERSION, type Extra } from './lif-schema'
import { nearestNodeFinder } from '@shared/nearest-node'

const STATION_TYPES = { transfer: undefined, charger: 'CHARGING', parking: 'PARKING' }

interface Layout {
  nodes: object[]
  edges: object[]
  stations: object[]
}

type Direction = ReturnType<typeof edgeProperties> & { way: RouteNode[] }

function vendorPart(extra: Extra): { [VENDOR_KEY]?: Extra } {
  const said = compact(extra)
  return Object.keys(said).length ? { [VENDOR_KEY]: said } : {}
}

class LifWriter {
  /** LIF cannot say "every type". Such an entry lists all the site's types, and this one that stands for the rest. */
  readonly anyType: string
  readonly layouts = new Map<string | undefined, Layout>()
  private readonly allTypes: string[]
  private readonly nodes: Map<string, RouteNode>
  private readonly edges: RouteEdge[]
  private readonly manyLevels: boolean

  constructor(
    private readonly site: Site,
    fleetTypes: string[],
  ) {
    this.nodes = new Map(site.routes?.nodes.map((node) => [node.id, node]))
    this.edges = site.routes?.edges ?? []
    const entries = [
      ...[...this.nodes.values(), ...this.edges].flatMap(({ driving = [] }) => driving),
      ...site.stations.flatMap(({ actionsByType = [] }) => actionsByType),
    ]
    const named = [...site.stations, ...this.edges, ...entries].flatMap(({ robotTypes = [] }) => robotTypes)
    const types = new Set([...named, ...fleetTypes])
    this.anyType = claimId('any', types)
    this.allTypes = [...types]
    for (const { level } of [...this.nodes.values(), ...site.stations]) this.addLayout(level)
    if (!this.layouts.size) this.addLayout(undefined)
    this.manyLevels = this.layouts.size > 1
    this.addEdges()
    this.addNodesAndStations()
  }

  private addLayout(level: string | undefined): void {
    if (!this.layouts.has(level)) this.layouts.set(level, { nodes: [], edges: [], stations: [] })
  }

  private order(index: number): number | undefined {
    return this.manyLevels ? index : undefined
  }

  private addNodesAndStations(): void {
    const nearest = nearestNodeFinder([...this.nodes.values()])
    const nodeIds = new Set(this.nodes.keys())
    const auxiliary: RouteNode[] = []
    const stationsAt = new Map<RouteNode, Station[]>()
    for (const [index, station] of this.site.stations.entries()) {
      const { id, kind, x, y, level, name, height } = station
      let node = (station.node === undefined ? undefined : this.nodes.get(station.node)) ?? nearest(station)
      if (!node) auxiliary.push((node = { id: claimId(id, nodeIds), x, y, level }))
      if (!stationsAt.has(node)) stationsAt.set(node, [])
      stationsAt.get(node)!.push(station)
      this.layouts.get(level)!.stations.push({
        stationId: id,
        stationName: name,
        stationType: STATION_TYPES[kind],
        stationHeight: height,
        interactionNodeIds: [node.id],
        stationPosition: { x, y },
        [VENDOR_KEY]: {
          ...differences(station, { id, kind, x, y, level, name, node: node.id, height }),
          index: this.order(index),
        },
      })
    }
    for (const [index, node] of [...this.nodes.values(), ...auxiliary].entries()) {
      const extra = index < this.nodes.size ? { index: this.order(index) } : { auxiliary: true }
      this.addNode(node, stationsAt.get(node) ?? [], extra)
    }
  }

  private addNode(node: RouteNode, stations: Station[], extra: Extra): void {
    const { id, x, y, level, mapId } = node
    const { written, driving } = nodeProperties(node, stations, this.allTypes)
    this.layouts.get(level)!.nodes.push({
      nodeId: id,
      mapId,
      nodePosition: { x, y },
      vehicleTypeNodeProperties: written,
      ...vendorPart({ ...differences(node, { id, x, y, level, mapId, driving }), ...extra }),
    })
  }

  private addEdges(): void {
    // The site's own ids are claimed first, so that no made-up one takes their place.
    const taken = new Set<string>()
    const ids = this.edges.map(({ id }) => (id === undefined || taken.has(id) ? undefined : claimId(id, taken)))
    for (const [index, edge] of this.edges.entries()) {
      const { from, to } = edge
      const id = ids[index] ?? claimId(`e${index + 1}`, taken)
      // A closed edge admits no type, so that no other tool drives it.
      const robotTypes = edge.closed ? [] : edge.robotTypes
      const closed = robotTypes?.length === 0 || undefined
      const ends = [from, to].map((node) => this.nodes.get(node)!)
      const [there, back] = (edge.oneWay ? [ends] : [ends, ends.toReversed()]).map((way) => ({
        way,
        ...edgeProperties(edge, way, robotTypes ?? this.allTypes),
      }))
      const driving = back ? bothWays(there.driving, back.driving) : there.driving
      const length = lengthAlong(driving)
      const standard = { id, from, to, length, oneWay: edge.oneWay || undefined, robotTypes, closed, driving }
      this.addEdge(id, there, { ...differences(edge, standard), index: this.order(index) })
      if (back) this.addEdge(claimId(`${id}-back`, taken), back, { reverseOf: id })
    }
  }

  private addEdge(edgeId: string, { way: [from, to], written, saysRotation }: Direction, extra: Extra): void {
    this.layouts.get(from.level)!.edges.push({
      edgeId,
      startNodeId: from.id,
      endNodeId: to.id,
      vehicleTypeEdgeProperties: written,
      ...vendorPart({ ...extra, saysRotation }),
    })
  }
}

/** A LIF 1.0 file from which `readLif` makes the same site again, and what other tools will miss in it. */
export function writeLif(site: Site, now: number, fleetTypes: string[] = []): { text: string; warnings: Message[] } {
  const { layouts, anyType } = new LifWriter(site, fleetTypes)
  const { name, stations, routes, ...rest } = site
  const layoutIds = new Set<string>()
  const text = JSON.stringify({
    metaInformation: {
      projectIdentification: name,
      creator: 'Yardmaster',
      exportTimestamp: new Date(now).toISOString(),
      lifVersion: '1.0.0',
    },
    [VENDOR_KEY]: {
      version: VENDOR_VERSION,
      anyType,
      set: { ...rest, name: name.trim() ? undefined : name },
      unset: routes ? undefined : ['routes'],
    },
    layouts: Array.from(layouts, ([level, entries]) => {
      return { layoutId: claimId(level ?? 'main', layoutIds), layoutVersion: '1', layoutLevelId: level, ...entries }
    }),
  })
  const warnings: Message[] = []
  if (!routes && stations.length) warnings.push(message('lif.export-no-routes'))
  if (site.limits?.length || site.rules || stations.some(({ zone, closed }) => zone ?? closed)) {
    warnings.push(message('lif.export-vendor-only'))
  }
  if (Buffer.byteLength(text) > BOUNDS.fileBytes) warnings.push(message('lif.export-too-large'))
  return { text, warnings }
}
