import { edgePolyline } from '@shared/driving'
import type { Place, RouteEdge, RouteNode, Site, Station } from '@shared/site'
import { waysOf } from '../routing/distances'
import { apart } from '../routing/geometry'
import { lengthOf, type Line } from './lines'
import { Pieces, type Piece, type Section } from './pieces'

/** Where a robot can stop: a node, or a station that lies off its node. */
export interface Spot {
  /** -1 for the place of a robot that stands on none. */
  index: number
  id: string
  place: Place
  node?: RouteNode
  stations: Station[]
  piece: Piece
  out: Link[]
  in: Link[]
}

export interface Shape {
  line: Line
  sections: Section[]
}

/** An edge in one direction, or the stub between a station and its node. */
export interface Link {
  index: number
  from: Spot
  to: Spot
  edge?: RouteEdge
  metres: number
  shape: Shape
  /** For the types that have a trajectory of their own. */
  shapes?: Map<string, Shape>
}

export const shapeOf = (link: Link, type: string | undefined): Shape =>
  (type !== undefined && link.shapes?.get(type)) || link.shape

/** Whether robots stand on a station's node to use it, and not on the station itself. */
export type StopsOnNode = (station: Station, node: RouteNode) => boolean

const backwards = ({ line, sections }: Shape): Shape => ({
  line: line.toReversed(),
  sections: sections.map(({ piece }, index) => ({ piece, share: 1 - (sections[index - 1]?.share ?? 0) })).reverse(),
})

/** Equal for two sites that differ only in what is closed. */
const geometryOf = ({ stations, routes }: Site): string =>
  JSON.stringify([stations, routes], (key, value: unknown) => (key === 'closed' ? undefined : value))

/** A site's route network as spots, links and the pieces of floor under them. */
export class Track {
  readonly pieces: Pieces
  readonly spots: Spot[] = []
  readonly links: Link[] = []
  readonly stationSpots: Spot[]
  private readonly ofNode = new Map<string, Spot>()
  private readonly ofStation = new Map<string, Spot>()

  /** The site must have routes. */
  constructor(
    public site: Site,
    clearance: number,
    stopsOnNode: StopsOnNode,
  ) {
    this.pieces = new Pieces(clearance)
    const { nodes, edges } = site.routes!
    for (const node of nodes) this.ofNode.set(node.id, this.addSpot(node, node))
    for (const edge of edges) this.join(this.ofNode.get(edge.from)!, this.ofNode.get(edge.to)!, edge)
    for (const station of site.stations) {
      const node = waysOf(site).nodeOf(station)
      if (!node) continue
      const entry = this.ofNode.get(node.id)!
      const spot = stopsOnNode(station, node) ? entry : this.addSpot({ ...station, level: station.level ?? node.level })
      if (spot !== entry) this.join(entry, spot)
      spot.place.node = node.id
      spot.stations.push(station)
      this.ofStation.set(station.id, spot)
    }
    this.stationSpots = [...new Set(this.ofStation.values())]
  }

  spotOfNode(id: string): Spot | undefined {
    return this.ofNode.get(id)
  }

  spotOfStation(id: string): Spot | undefined {
    return this.ofStation.get(id)
  }

  /** Takes over what another version of the site closes and opens. False if more than that differs. */
  follow(site: Site): boolean {
    if (site === this.site) return true
    if (geometryOf(site) !== geometryOf(this.site)) return false
    const edges = new Map(this.site.routes!.edges.map((edge, index) => [edge, site.routes!.edges[index]]))
    for (const link of this.links) link.edge &&= edges.get(link.edge)
    for (const spot of this.spots) spot.stations = []
    for (const station of site.stations) this.ofStation.get(station.id)?.stations.push(station)
    this.site = site
    return true
  }

  /** The spot within reach of a place, if there is one. */
  spotAt(place: Place, reach: number): Spot | undefined {
    const node = waysOf(this.site).nodeOf({ ...place, node: undefined })
    const nodes = [place.node, node?.id].flatMap((id) => this.ofNode.get(id ?? '') ?? [])
    return [...nodes, ...this.stationSpots]
      .filter(
        ({ place: own }) => apart(own, place) <= reach && (own.level ?? place.level) === (place.level ?? own.level),
      )
      .sort((a, b) => apart(a.place, place) - apart(b.place, place))[0]
  }

  /** A spot for a robot that stands on none, with a link to each node that it may drive to. Its pieces are passing ones. */
  passingSpot(place: Place, exits: Exit[]): Spot {
    const { pieces } = this
    const piece = pieces.addPassing([place], [place.level])
    const spot: Spot = { index: -1, id: exits[0]?.node ?? '', place, stations: [], piece, out: [], in: [] }
    spot.out = exits.map(({ node, edge, line }) => {
      const to = this.ofNode.get(node)!
      line ??= [place, to.place]
      const sections = [{ piece: pieces.addPassing(line, [place.level, to.place.level]), share: 1 }]
      return { index: -1, from: spot, to, edge, metres: lengthOf(line), shape: { line, sections } }
    })
    return spot
  }

  removePassingSpot({ index, piece, out }: Spot): void {
    if (index >= 0) return
    for (const one of [piece, ...out.map(({ shape }) => shape.sections[0].piece)]) this.pieces.removePassing(one)
  }

  private addSpot({ id, x, y, level }: RouteNode | Station, node?: RouteNode): Spot {
    const place = { x, y, level, node: node?.id }
    const piece = this.pieces.add([place], [level])
    const spot = { index: this.spots.length, id, place, node, stations: [], piece, out: [], in: [] }
    this.spots.push(spot)
    return spot
  }

  private join(a: Spot, b: Spot, edge?: RouteEdge): void {
    const made = new Map<string, Shape>()
    const shapeFor = (from: Spot, to: Spot, type: string | undefined): Shape => {
      const line = edge ? edgePolyline(edge, type, from.node!, to.place) : [from.place, to.place]
      const forward = from === a ? line : line.toReversed()
      const key = line.length > 2 ? forward.map(({ x, y }) => `${x.toFixed(3)} ${y.toFixed(3)}`).join() : ''
      if (!made.has(key)) {
        made.set(key, { line: forward, sections: this.pieces.addSections(forward, [a.place.level, b.place.level]) })
      }
      return from === a ? made.get(key)! : backwards(made.get(key)!)
    }
    const types = edge?.driving?.flatMap(({ robotTypes = [], trajectory }) => (trajectory ? robotTypes : [])) ?? []
    const add = (from: Spot, to: Spot): void => {
      const shape = shapeFor(from, to, undefined)
      const shapes = types.length ? new Map(types.map((type) => [type, shapeFor(from, to, type)])) : undefined
      const link = {
        index: this.links.length,
        from,
        to,
        edge,
        metres: edge?.length ?? lengthOf(shape.line),
        shape,
        shapes,
      }
      this.links.push(link)
      from.out.push(link)
      to.in.push(link)
    }
    add(a, b)
    if (!edge?.oneWay) add(b, a)
  }
}

/** How a robot between spots gets to a node: along this line, or else straight. */
export interface Exit {
  node: string
  edge?: RouteEdge
  line?: Line
}
