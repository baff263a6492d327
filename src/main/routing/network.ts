import Flatbush from 'flatbush'
import { edgeFacts } from '@shared/driving'
import type { Place, RouteEdge, RouteNode, Routes } from '@shared/site'
import { admits, straightCentimetres } from './geometry'
import { ShortestPaths, type Arcs } from './shortest-paths'

/** Bytes of shortest-path lengths that one network keeps between rounds. */
const CACHE_BYTES = 192 * 2 ** 20

/** What `lengthsFrom` gives for no way, and for one that is at least so long. */
const TOO_FAR = 2 ** 30

/** The network as robots of one type may drive it. */
interface Lanes {
  forward: ShortestPaths
  backward: ShortestPaths
  /** Nodes with the same positive number reach each other. Filled in as questions come. */
  component: Int32Array
  key: number
}

/** What speed limits cost robots of one type and speed: for each edge, forward and back, in centimetres at full speed. */
interface Pace {
  lost: Float64Array
  key: number
}

/** The centimetres that a robot would have made at full speed in the time that a limit costs it on this stretch. */
export const lostTo = (maxSpeed: number | undefined, speed: number, centimetres: number): number =>
  maxSpeed === undefined || maxSpeed >= speed ? 0 : centimetres * (speed / maxSpeed - 1)

interface LevelIndex {
  nodes: number[]
  index: Flatbush
}

export interface Path {
  nodes: RouteNode[]
  edges: RouteEdge[]
}

/** Shortest paths over a route network, with nodes named by their position in `routes.nodes`. */
export class Network {
  private readonly nodeIndex: Map<string, number>
  private readonly namedTypes: Set<string>
  private readonly hasLimits: boolean
  private readonly lanes = new Map<string | undefined, Lanes>()
  private readonly paces = new Map<string, Pace | undefined>()
  private readonly levels = new Map<string | undefined, LevelIndex | undefined>()
  /** Of a shortest-path tree only the lengths to these nodes are kept, which makes room for many more trees. */
  private readonly stops: number[] = []
  private readonly stopOfNode = new Map<number, number>()
  private readonly trees = new Map<number, Int32Array>()
  private cachedBytes = 0

  constructor(readonly routes: Routes) {
    this.nodeIndex = new Map(routes.nodes.map(({ id }, index) => [id, index]))
    this.namedTypes = new Set(routes.edges.flatMap(({ robotTypes }) => robotTypes ?? []))
    this.hasLimits = routes.edges.some(({ driving }) => driving?.some(({ maxSpeed }) => maxSpeed !== undefined))
  }

  /** The place's own node, else the nearest on its level and the first of equals; -1 if that level has none. */
  entryOf(place: Place): number {
    const own = place.node === undefined ? undefined : this.nodeIndex.get(place.node)
    if (own !== undefined) return own
    const indexed = this.indexOf(place.level)
    if (!indexed) return -1
    const { x, y } = place
    const away = (node: number): number => Math.hypot(x - this.routes.nodes[node].x, y - this.routes.nodes[node].y)
    const [nearest, next] = indexed.index.neighbors(x, y, 2).map((item) => indexed.nodes[item])
    const radius = away(nearest) + 1e-6
    if (next === undefined || away(next) > radius) return nearest
    return indexed.index
      .neighbors(x, y, Infinity, radius)
      .map((item) => indexed.nodes[item])
      .reduce((best, node) => ((away(node) - away(best) || node - best) < 0 ? node : best))
  }

  /** The position of this node in what `lengthsFrom` returns from now on. */
  stopOf(node: number): number {
    if (!this.stopOfNode.has(node)) this.stopOfNode.set(node, this.stops.push(node) - 1)
    return this.stopOfNode.get(node)!
  }

  /** Centimetres from a node to every stop. */
  lengthsFrom(start: number, robotType: string | undefined): Int32Array {
    const lanes = this.lanesOf(robotType)
    const key = lanes.key * this.routes.nodes.length + start
    const cached = this.trees.get(key)
    if (cached?.length === this.stops.length) return cached
    return this.keepTree(key, lanes.forward.search([[start, 0]]))
  }

  /** Whether any speed limit is below this speed. */
  slows(robotType: string | undefined, speed: number): boolean {
    return this.paceOf(robotType, speed) !== undefined
  }

  /** What speed limits cost on the shortest way from a node to every stop; see `lostTo`. Only where `slows` holds. */
  lossesFrom(start: number, robotType: string | undefined, speed: number): Int32Array {
    const { nodes, edges } = this.routes
    const pace = this.paceOf(robotType, speed)!
    const key = -1 - (pace.key * nodes.length + start)
    const cached = this.trees.get(key)
    if (cached?.length === this.stops.length) return cached

    const { forward } = this.lanesOf(robotType)
    const lengths = forward.search([[start, 0]])
    const losses = new Float64Array(nodes.length).fill(-1)
    losses[start] = 0
    for (const stop of this.stops) {
      if (lengths[stop] === Infinity) continue
      const unknown: [node: number, lost: number][] = []
      let node = stop
      while (losses[node] < 0) {
        const index = forward.arrivedBy[node]
        const isForward = edges[index].to === nodes[node].id
        unknown.push([node, pace.lost[2 * index + (isForward ? 0 : 1)]])
        node = this.nodeIndex.get(isForward ? edges[index].from : edges[index].to)!
      }
      let sum = losses[node]
      for (const [next, lost] of unknown.reverse()) losses[next] = sum += lost
    }
    return this.keepTree(
      key,
      losses.map((lost) => Math.max(0, Math.round(lost))),
    )
  }

  /** Centimetres from every node to the nearest goal, each with a last leg of its own. Valid until the next search. */
  lengthsTo(goals: [node: number, lastLeg: number][], robotType: string | undefined): Float64Array {
    return this.lanesOf(robotType).backward.search(goals)
  }

  /** Whether each of two nodes can be reached from the other. */
  connected(a: number, b: number, robotType: string | undefined): boolean {
    const { forward, backward, component } = this.lanesOf(robotType)
    if (!component[a]) {
      const [outward, back] = [forward, backward].map((paths) => paths.search([[a, 0]]))
      for (let node = 0; node < component.length; node++) {
        if (outward[node] + back[node] < Infinity) component[node] = a + 1
      }
    }
    return component[a] === component[b]
  }

  path(start: number, goal: number, robotType: string | undefined): Path | undefined {
    const { forward } = this.lanesOf(robotType)
    if (forward.search([[start, 0]], goal)[goal] === Infinity) return undefined
    const path: Path = { nodes: [this.routes.nodes[goal]], edges: [] }
    for (let node = goal; node !== start;) {
      const edge = this.routes.edges[forward.arrivedBy[node]]
      node = this.nodeIndex.get(edge.to === this.routes.nodes[node].id ? edge.from : edge.to)!
      path.edges.push(edge)
      path.nodes.push(this.routes.nodes[node])
    }
    return { nodes: path.nodes.reverse(), edges: path.edges.reverse() }
  }

  private keepTree(key: number, ofNodes: Float64Array): Int32Array {
    const { stops } = this
    const tree = new Int32Array(stops.length)
    for (let stop = 0; stop < stops.length; stop++) {
      const value = ofNodes[stops[stop]]
      tree[stop] = value < TOO_FAR ? value : TOO_FAR
    }
    this.cachedBytes += tree.byteLength - (this.trees.get(key)?.byteLength ?? 0)
    this.trees.set(key, tree)
    for (const [oldKey, old] of this.trees) {
      if (this.cachedBytes <= CACHE_BYTES) break
      this.trees.delete(oldKey)
      this.cachedBytes -= old.byteLength
    }
    return tree
  }

  private paceOf(robotType: string | undefined, speed: number): Pace | undefined {
    if (!this.hasLimits) return undefined
    const name = `${speed} ${robotType ?? ''}`
    if (!this.paces.has(name)) {
      const lost = new Float64Array(2 * this.routes.edges.length)
      this.routes.edges.forEach((edge, index) => {
        for (const [way, start] of [edge.from, edge.to].entries()) {
          lost[2 * index + way] = lostTo(edgeFacts(edge, robotType, start).maxSpeed, speed, this.centimetresOf(edge))
        }
      })
      this.paces.set(name, lost.some(Boolean) ? { lost, key: this.paces.size } : undefined)
    }
    return this.paces.get(name)
  }

  private centimetresOf(
    edge: RouteEdge,
    from = this.nodeIndex.get(edge.from)!,
    to = this.nodeIndex.get(edge.to)!,
  ): number {
    if (edge.length !== undefined) return Math.round(100 * edge.length)
    const [a, b] = [this.routes.nodes[from], this.routes.nodes[to]]
    return straightCentimetres(a.x - b.x, a.y - b.y)
  }

  private lanesOf(robotType: string | undefined): Lanes {
    // Types that no edge names all drive the same network.
    const type = robotType !== undefined && this.namedTypes.has(robotType) ? robotType : undefined
    let lanes = this.lanes.get(type)
    if (!lanes) {
      lanes = { ...this.arcsOf(type), component: new Int32Array(this.routes.nodes.length), key: this.lanes.size }
      this.lanes.set(type, lanes)
    }
    return lanes
  }

  private arcsOf(robotType: string | undefined): Pick<Lanes, 'forward' | 'backward'> {
    const { nodes, edges } = this.routes
    const tails: number[] = []
    const heads: number[] = []
    const edgeOfArc: number[] = []
    const edgeLengths = new Int32Array(edges.length)
    edges.forEach((edge, index) => {
      if (edge.closed || !admits(edge, robotType)) return
      const from = this.nodeIndex.get(edge.from)!
      const to = this.nodeIndex.get(edge.to)!
      edgeLengths[index] = this.centimetresOf(edge, from, to)
      tails.push(from)
      heads.push(to)
      edgeOfArc.push(index)
      if (edge.oneWay) return
      tails.push(to)
      heads.push(from)
      edgeOfArc.push(index)
    })

    const sortedBy = (starts: number[], ends: number[]): Arcs => {
      const first = new Int32Array(nodes.length + 1)
      for (const node of starts) first[node + 1]++
      for (let node = 0; node < nodes.length; node++) first[node + 1] += first[node]
      const next = first.slice()
      const head = new Int32Array(starts.length)
      const edge = new Int32Array(starts.length)
      starts.forEach((node, arc) => {
        head[next[node]] = ends[arc]
        edge[next[node]++] = edgeOfArc[arc]
      })
      return { first, head, edge, length: edge.map((index) => edgeLengths[index]) }
    }
    return { forward: new ShortestPaths(sortedBy(tails, heads)), backward: new ShortestPaths(sortedBy(heads, tails)) }
  }

  /** The nodes of a level or, where it has none, those that name no level. Without a level, all nodes. */
  private indexOf(level: string | undefined): LevelIndex | undefined {
    if (this.levels.has(level)) return this.levels.get(level)
    const all = this.routes.nodes
    const nodesOn = (name: string | undefined): number[] => [...all.keys()].filter((node) => all[node].level === name)
    let nodes = level === undefined ? [...all.keys()] : nodesOn(level)
    if (!nodes.length) nodes = nodesOn(undefined)
    let indexed: LevelIndex | undefined
    if (nodes.length) {
      indexed = { nodes, index: new Flatbush(nodes.length) }
      for (const node of nodes) indexed.index.add(all[node].x, all[node].y)
      indexed.index.finish()
    }
    this.levels.set(level, indexed)
    return indexed
  }
}
