import { message } from '@shared/messages'
import type { RouteEdge, Routes, Site } from '@shared/site'
import { nameList, type Warnings } from '../warnings'

/** The neighbours of all nodes in one array: those of node `n` lie from `starts[n]` up to `starts[n + 1]`. */
interface Neighbours {
  starts: Int32Array
  targets: Int32Array
}

function neighboursOf(count: number, sources: number[], ends: number[]): Neighbours {
  const starts = new Int32Array(count + 1)
  for (const source of sources) starts[source + 1]++
  for (let node = 0; node < count; node++) starts[node + 1] += starts[node]
  const next = starts.slice()
  const targets = new Int32Array(ends.length)
  sources.forEach((source, index) => (targets[next[source]++] = ends[index]))
  return { starts, targets }
}

/** A depth-first walk over unseen nodes, without recursion since an aisle may be 100,000 nodes long. */
function walker({ starts, targets }: Neighbours): (start: number, onFinish: (node: number) => void) => void {
  const seen = new Uint8Array(starts.length)
  const next = starts.slice()
  return (start, onFinish) => {
    const stack = seen[start] ? [] : [start]
    while (stack.length) {
      const node = stack.at(-1)!
      seen[node] = 1
      if (next[node] === starts[node + 1]) onFinish(stack.pop()!)
      else {
        const target = targets[next[node]++]
        if (!seen[target]) stack.push(target)
      }
    }
  }
}

/** Which nodes can reach each other over the open edges (Kosaraju's method). */
export class Network {
  private readonly indices: Map<string, number>
  private readonly parts: Int32Array
  private readonly sizes: Int32Array

  constructor({ nodes, edges }: Routes) {
    this.indices = new Map(nodes.map(({ id }, index) => [id, index]))
    const sources: number[] = []
    const ends: number[] = []
    for (const edge of edges) {
      if (edge.closed) continue
      const [from, to] = [this.indices.get(edge.from)!, this.indices.get(edge.to)!]
      sources.push(...(edge.oneWay ? [from] : [from, to]))
      ends.push(...(edge.oneWay ? [to] : [to, from]))
    }
    const finished: number[] = []
    const walkForwards = walker(neighboursOf(nodes.length, sources, ends))
    nodes.forEach((_, start) => walkForwards(start, (node) => finished.push(node)))

    this.parts = new Int32Array(nodes.length)
    this.sizes = new Int32Array(nodes.length)
    const walkBackwards = walker(neighboursOf(nodes.length, ends, sources))
    for (const start of finished.reverse()) {
      walkBackwards(start, (node) => {
        this.parts[node] = start
        this.sizes[start]++
      })
    }
  }

  /** Equal for nodes that have a way to each other and back. */
  partOf(node: string): number {
    return this.parts[this.indices.get(node)!]
  }

  sizeOfPart(node: string): number {
    return this.sizes[this.partOf(node)]
  }

  /** The node in the largest part; the first of equals. */
  bestConnected(nodes: string[]): string {
    return nodes.reduce((best, node) => (this.sizeOfPart(node) > this.sizeOfPart(best) ? node : best))
  }
}

function noteNeededTypes(edges: RouteEdge[], warnings: Warnings): void {
  if (!edges.length || edges.some(({ robotTypes }) => !robotTypes)) return
  const types = new Set(edges.flatMap(({ robotTypes = [] }) => robotTypes))
  if (types.size) warnings.add(message('layout.types-needed', { types: nameList(types) }))
}

/** Names what robots could not reach or leave, and what a plant needs but this layout lacks. */
export function noteGaps({ stations, routes }: Site, network: Network, warnings: Warnings): void {
  if (!stations.length) warnings.add(message('layout.no-stations'))
  else if (!stations.some(({ kind }) => kind === 'charger')) warnings.add(message('layout.no-chargers'))
  if (!routes?.nodes.length) return
  noteNeededTypes(routes.edges, warnings)
  const linked = new Set<string>()
  for (const { from, to } of routes.edges) linked.add(from).add(to)
  const mainPart = network.partOf(network.bestConnected(routes.nodes.map(({ id }) => id)))
  const apart = (node: string): boolean => network.partOf(node) !== mainPart
  for (const { id, node } of stations) {
    if (node !== undefined && (apart(node) || !linked.has(node))) warnings.note('layout.stations-apart', id)
  }
  for (const { id } of routes.nodes) {
    if (!linked.has(id)) warnings.note('layout.isolated-nodes', id)
    else if (apart(id)) warnings.note('layout.nodes-apart', id)
  }
}
