const NO_GOAL = -1

/** The arcs that leave node `n` are `first[n]` up to `first[n + 1]`. */
export interface Arcs {
  first: Int32Array
  head: Int32Array
  length: Int32Array
  edge: Int32Array
}

/**
 * Dijkstra's algorithm with a ring of buckets in place of a heap, which is several times faster on a plant's aisles.
 * A bucket holds the nodes of a band of lengths in no order; one that gets nearer after its turn simply has another.
 */
export class ShortestPaths {
  /** After a search: each node's centimetres, and the edge by which they are reached. */
  readonly lengths: Float64Array
  readonly arrivedBy: Int32Array
  /** The length with which each node was last passed on to its neighbours. */
  private readonly passedOn: Float64Array
  /** Bands per centimetre. A power of two, so that multiplying by it is exact. */
  private readonly scale: number
  private readonly buckets: number[][]

  constructor(private readonly arcs: Arcs) {
    const nodes = arcs.first.length - 1
    this.lengths = new Float64Array(nodes)
    this.arrivedBy = new Int32Array(nodes)
    this.passedOn = new Float64Array(nodes)
    // A band is about as wide as the mean arc: few nodes have a second turn, and no way crosses many empty bands.
    const mean = arcs.length.reduce((sum, length) => sum + length, 0) / arcs.length.length || 1
    this.scale = 2 ** -Math.floor(Math.log2(mean))
    const longest = arcs.length.reduce((most, length) => Math.max(most, length), 0)
    this.buckets = Array.from({ length: 2 ** Math.ceil(Math.log2(longest * this.scale + 2)) }, () => [])
  }

  /** From the nearest of some starts, each with a length of its own. With a goal, only its length is final. */
  search(starts: [node: number, length: number][], goal = NO_GOAL): Float64Array {
    const { lengths, arrivedBy, passedOn, scale, buckets } = this
    const { first, head, length, edge } = this.arcs
    const ring = buckets.length - 1
    const later = starts.toSorted((a, b) => b[1] - a[1])
    lengths.fill(Infinity)
    passedOn.fill(Infinity)

    for (let band = 0, waiting = 0; waiting || later.length; band++) {
      if (!waiting) band = Math.floor(later.at(-1)![1] * scale)
      const bucket = buckets[band & ring]
      while (later.length && later.at(-1)![1] * scale < band + 1) {
        const [node, initial] = later.pop()!
        lengths[node] = Math.min(lengths[node], initial)
        waiting++
        bucket.push(node)
      }
      for (let nth = 0; nth < bucket.length; nth++) {
        const node = bucket[nth]
        const reached = lengths[node]
        if (passedOn[node] === reached || (goal !== NO_GOAL && reached >= lengths[goal])) continue
        passedOn[node] = reached
        for (let arc = first[node], last = first[node + 1]; arc < last; arc++) {
          const further = reached + length[arc]
          if (further >= lengths[head[arc]]) continue
          lengths[head[arc]] = further
          arrivedBy[head[arc]] = edge[arc]
          buckets[(further * scale) & ring].push(head[arc])
          waiting++
        }
      }
      waiting -= bucket.length
      // Setting the length to 0 would give the bucket's memory back, only to ask for it again.
      while (bucket.length) bucket.pop()
    }
    return lengths
  }
}
