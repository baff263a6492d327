import Flatbush from 'flatbush'
import { edgePolyline } from '@shared/driving'
import type { Place, RouteEdge, RouteNode, Routes } from '@shared/site'
import { admits, apart, metresFromLine } from './geometry'

/** A robot further than this from every edge is off the network, and joins it at the nearest node. */
const ON_EDGE_METRES = 2
/** Edges whose distances differ by less than this are equally near. */
const TIE_METRES = 0.05
/** Of some curves only the length is known. One that a robot may be on counts as this near, so a sure hit wins. */
const CURVE_METRES = 0.3

/** A position, with what else tells on which part of the network it lies. */
export interface Whereabouts extends Place {
  mapId?: string
  /** The nodes that the robot last passed or was bound for. They only decide between edges that both fit. */
  near?: string[]
}

/** An edge that a robot stands on, in a direction in which it may drive off it. */
export interface Entry {
  edge: RouteEdge
  from: RouteNode
  to: RouteNode
}

export interface Footing {
  /** The nearest on the robot's level and map. */
  node?: RouteNode
  /** Empty if no edge is nearer than that node. */
  entries: Entry[]
}

function indexOf<Item>(items: Item[], boxOf: (item: Item) => Place[]): Flatbush | undefined {
  if (!items.length) return undefined
  const index = new Flatbush(items.length)
  for (const item of items) {
    const places = boxOf(item)
    const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)]
    index.add(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys))
  }
  index.finish()
  return index
}

/** Those that pass the test, unless none does. */
function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.some(test) ? items.filter(test) : items
}

class Ground {
  private readonly nodes: Map<string, RouteNode>
  private readonly nodeIndex?: Flatbush
  private readonly edgeIndex?: Flatbush

  constructor(private readonly routes: Routes) {
    this.nodes = new Map(routes.nodes.map((node) => [node.id, node]))
    this.nodeIndex = indexOf(routes.nodes, (node) => [node])
    // A curve never leaves the box of its control points.
    this.edgeIndex = indexOf(routes.edges, ({ from, to, driving = [] }) => [
      this.nodes.get(from)!,
      this.nodes.get(to)!,
      ...driving.flatMap(({ trajectory }) => trajectory?.controlPoints ?? []),
    ])
  }

  footingOf(where: Whereabouts, robotType: string | undefined): Footing {
    const { x, y, level, mapId, near = [] } = where
    const fits = (node: RouteNode): boolean =>
      (level === undefined || (node.level ?? level) === level) && (!mapId || (node.mapId ?? mapId) === mapId)
    const [nearest] = this.nodeIndex?.neighbors(x, y, 1, Infinity, (index) => fits(this.routes.nodes[index])) ?? []
    if (nearest === undefined) return { entries: [] }
    const node = this.routes.nodes[nearest]

    const touchesNear = ({ from, to }: Entry): boolean => near.includes(from.id) || near.includes(to.id)
    const offsetOf = (entry: Entry): number => {
      const { edge, from, to } = entry
      const line = edgePolyline(edge, robotType, from, to)
      const metres = Math.min(...line.slice(1).map((end, index) => metresFromLine(where, line[index], end)))
      const isWithinLength = apart(from, where) + apart(where, to) < (edge.length ?? 0) - TIE_METRES
      return line.length === 2 && isWithinLength && touchesNear(entry) ? Math.min(metres, CURVE_METRES) : metres
    }
    const around = [where, ...near.flatMap((id) => this.nodes.get(id) ?? [])]
    const candidates = [...new Set(around.flatMap((place) => this.edgesAround(place)))]
      .map((edge) => ({ edge, from: this.nodes.get(edge.from)!, to: this.nodes.get(edge.to)! }))
      .filter(({ from, to }) => fits(from) || fits(to))
    const offsets = candidates.map(offsetOf)
    const least = offsets.reduce((a, b) => Math.min(a, b), Infinity)
    if (least > ON_EDGE_METRES || apart(where, node) <= least + TIE_METRES) return { node, entries: [] }

    let under = candidates.filter((_, index) => offsets[index] <= least + TIE_METRES)
    under = preferring(under, touchesNear)
    under = preferring(under, ({ edge }) => admits(edge, robotType))
    under = preferring(under, ({ edge }) => !edge.closed)
    const entries = under.flatMap((forward) => {
      const { edge, from, to } = forward
      if (edge.oneWay) return [forward]
      const both = [forward, { edge, from: to, to: from }]
      // Out of a closed aisle, a robot goes the way that it came.
      return edge.closed ? preferring(both, (entry) => entry.to.id === near[0]) : both
    })
    return { node, entries }
  }

  private edgesAround({ x, y }: Place): RouteEdge[] {
    const found = this.edgeIndex?.search(x - ON_EDGE_METRES, y - ON_EDGE_METRES, x + ON_EDGE_METRES, y + ON_EDGE_METRES)
    return found?.map((index) => this.routes.edges[index]) ?? []
  }
}

const grounds = new WeakMap<Routes, Ground>()

/** Where on the network a robot stands. The nearest node alone does not say: it may lie in the next aisle. */
export function footingOf(routes: Routes | undefined, where: Whereabouts, robotType: string | undefined): Footing {
  if (!routes) return { entries: [] }
  if (!grounds.has(routes)) grounds.set(routes, new Ground(routes))
  return grounds.get(routes)!.footingOf(where, robotType)
}
