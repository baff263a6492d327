import Flatbush from 'flatbush'
import FlatQueue from 'flatqueue'
import type { Place, RouteEdge, RouteNode, Routes } from '@shared/site'
import { admits, straightCentimetres } from './geometry'

/** Bytes of shortest-path lengths that one network keeps between rounds. */
const CACHE_BYTES = 192 * 2 ** 20

/** The arcs that leave node `n` are `first[n]` up to `first[n + 1]`. */
interface Arcs {
  first: Int32Array
  head: Int32Array
  length: Int32Array
  edge: Int32Array
}

/** The network as robots of one type may drive it. */
interface Lanes {
  forward: Arcs
  backward: Arcs
  /** Nodes with the same positive number reach each other. Filled in as questions come. */
  component: Int32Array
  key: number
}

interface Floor {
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
  private readonly lanes = new Map<string | undefined, Lanes>()
  private readonly floors = new Map<string | undefined, Floor | undefined>()
  /** Of a shortest-path tree only the lengths to these nodes are kept, which makes room for many more trees. */
  private readonly stops = new Map<number, number>()
  private readonly trees = new Map<number, Float64Array>()
  private cachedBytes = 0
  private readonly lengths: Float64Array
  private readonly arrivedBy: Int32Array

  constructor(readonly routes: Routes) {
    this.nodeIndex = new Map(routes.nodes.map(({ id }, index) => [id, index]))
    this.namedTypes = new Set(routes.edges.flatMap(({ robotTypes }) => robotTypes ?? []))
    this.lengths = new Float64Array(routes.nodes.length)
    this.arrivedBy = new Int32Array(routes.nodes.length)
  }

  /** The place's own node, else the nearest on its level and the first of equals; -1 if that level has none. */
  entryOf(place: Place): number {
    const own = place.node === undefined ? undefined : this.nodeIndex.get(place.node)
    if (own !== undefined) return own
    const floor = this.floorOf(place.level)
    if (!floor) return -1
    const { x, y } = place
    const away = (node: number): number => Math.hypot(x - this.routes.nodes[node].x, y - this.routes.nodes[node].y)
    const radius = away(floor.nodes[floor.index.neighbors(x, y, 1)[0]]) + 1e-6
    return floor.index
      .neighbors(x, y, Infinity, radius)
      .map((item) => floor.nodes[item])
      .reduce((best, node) => ((away(node) - away(best) || node - best) < 0 ? node : best))
  }

  /** The position of this node in what `lengthsFrom` returns from now on. */
  stopOf(node: number): number {
    if (!this.stops.has(node)) this.stops.set(node, this.stops.size)
    return this.stops.get(node)!
  }

  /** Centimetres from a node to every stop. */
  lengthsFrom(start: number, robotType: string | undefined): Float64Array {
    const lanes = this.lanesOf(robotType)
    const key = lanes.key * this.routes.nodes.length + start
    const cached = this.trees.get(key)
    if (cached?.length === this.stops.size) return cached

    this.search(lanes.forward, [[start, 0]])
    const tree = new Float64Array(this.stops.size)
    for (const [node, stop] of this.stops) tree[stop] = this.lengths[node]
    this.cachedBytes += tree.byteLength - (cached?.byteLength ?? 0)
    this.trees.set(key, tree)
    for (const [oldKey, old] of this.trees) {
      if (this.cachedBytes <= CACHE_BYTES) break
      this.trees.delete(oldKey)
      this.cachedBytes -= old.byteLength
    }
    return tree
  }

  /** Centimetres from every node to the nearest goal, each with a last leg of its own. Valid until the next search. */
  lengthsTo(goals: [node: number, lastLeg: number][], robotType: string | undefined): Float64Array {
    this.search(this.lanesOf(robotType).backward, goals)
    return this.lengths
  }

  /** Whether each of two nodes can be reached from the other. */
  connected(a: number, b: number, robotType: string | undefined): boolean {
    const { forward, backward, component } = this.lanesOf(robotType)
    if (!component[a]) {
      this.search(forward, [[a, 0]])
      const outward = this.lengths.slice()
      this.search(backward, [[a, 0]])
      for (let node = 0; node < component.length; node++) {
        if (outward[node] + this.lengths[node] < Infinity) component[node] = a + 1
      }
    }
    return component[a] === component[b]
  }

  path(start: number, goal: number, robotType: string | undefined): Path | undefined {
    this.search(this.lanesOf(robotType).forward, [[start, 0]], goal)
    if (this.lengths[goal] === Infinity) return undefined
    const path: Path = { nodes: [this.routes.nodes[goal]], edges: [] }
    for (let node = goal; node !== start;) {
      const edge = this.routes.edges[this.arrivedBy[node]]
      node = this.nodeIndex.get(edge.to === this.routes.nodes[node].id ? edge.from : edge.to)!
      path.edges.push(edge)
      path.nodes.push(this.routes.nodes[node])
    }
    return { nodes: path.nodes.reverse(), edges: path.edges.reverse() }
  }

  /** Dijkstra's algorithm, into `lengths` and `arrivedBy`. */
  private search({ first, head, length, edge }: Arcs, starts: [number, number][], goal = -1): void {
    const { lengths, arrivedBy } = this
    const queue = new FlatQueue<number>()
    lengths.fill(Infinity)
    for (const [node, initial] of starts) {
      lengths[node] = Math.min(lengths[node], initial)
      queue.push(node, initial)
    }
    while (queue.length) {
      const reached = queue.peekValue()!
      const node = queue.pop()!
      if (node === goal) return
      if (reached > lengths[node]) continue
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        const further = reached + length[arc]
        if (further >= lengths[head[arc]]) continue
        lengths[head[arc]] = further
        arrivedBy[head[arc]] = edge[arc]
        queue.push(head[arc], further)
      }
    }
  }

  private lanesOf(robotType: string | undefined): Lanes {
    // Types that no edge names all drive the same network.
    const type = robotType !== undefined && this.namedTypes.has(robotType) ? robotType : undefined
    let lanes = this.lanes.get(type)
    if (!lanes) {
      lanes = { ...this.arcsOf(type), component: new Int32Array(this.lengths.length), key: this.lanes.size }
      this.lanes.set(type, lanes)
    }
    return lanes
  }

  private arcsOf(robotType: string | undefined): { forward: Arcs; backward: Arcs } {
    const { nodes, edges } = this.routes
    const tails: number[] = []
    const heads: number[] = []
    const edgeOfArc: number[] = []
    const edgeLengths = new Int32Array(edges.length)
    edges.forEach((edge, index) => {
      if (edge.closed || !admits(edge, robotType)) return
      const from = this.nodeIndex.get(edge.from)!
      const to = this.nodeIndex.get(edge.to)!
      edgeLengths[index] =
        edge.length === undefined
          ? straightCentimetres(nodes[from].x - nodes[to].x, nodes[from].y - nodes[to].y)
          : Math.round(100 * edge.length)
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
    return { forward: sortedBy(tails, heads), backward: sortedBy(heads, tails) }
  }

  /** The nodes of a level or, where it has none, those that name no level. Without a level, all nodes. */
  private floorOf(level: string | undefined): Floor | undefined {
    if (this.floors.has(level)) return this.floors.get(level)
    const all = this.routes.nodes
    const nodesOn = (name: string | undefined): number[] => [...all.keys()].filter((node) => all[node].level === name)
    let nodes = level === undefined ? [...all.keys()] : nodesOn(level)
    if (!nodes.length) nodes = nodesOn(undefined)
    let floor: Floor | undefined
    if (nodes.length) {
      floor = { nodes, index: new Flatbush(nodes.length) }
      for (const node of nodes) floor.index.add(all[node].x, all[node].y)
      floor.index.finish()
    }
    this.floors.set(level, floor)
    return floor
  }
}
