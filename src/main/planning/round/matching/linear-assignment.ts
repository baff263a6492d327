import FlatQueue from 'flatqueue'
import { NONE } from '../round'
import { keepTight, type Face } from './face'

/** How many of its cheapest edges a row keeps at hand. */
const NEAR = 16

/**
 * A cheapest assignment within a face, by shortest augmenting paths: rows come in one by one, and each pushes others
 * aside along the cheapest chain that ends in a column with room. Columns carry prices, which only ever rise.
 *
 * A search seldom needs more than a row's few cheapest edges. Each row keeps those, and a bound on the rest that
 * rising prices cannot break; the rest are looked at only when a search gets as far as that bound.
 */
export class LinearAssignment {
  /** The edge and the column that each row takes. */
  readonly edgeOf: Int32Array
  readonly columnOf: Int32Array
  private readonly price: Float64Array
  /** What one more row in each column would cost beyond its price; `Infinity` when it is full. */
  private readonly slack: Float64Array
  private readonly taken: Int32Array
  /** The rows of a column, as a linked list. */
  private readonly firstRow: Int32Array
  private readonly nextRow: Int32Array

  private readonly near: Int32Array
  /** No edge outside `near` costs less, with its price. */
  private readonly farBound: Float64Array
  private readonly nearCosts = new Float64Array(NEAR + 1)
  private readonly nearEdges = new Int32Array(NEAR + 1)
  private readonly renewedIn: Int32Array

  // The state of one search. The queue holds columns, and `~row` for a row's far edges.
  private readonly queue = new FlatQueue<number>()
  private readonly distance: Float64Array
  private readonly viaRow: Int32Array
  private readonly viaEdge: Int32Array
  /** Added to an edge's cost and price, gives the length of the chain that ends with this edge. */
  private readonly offset: Float64Array
  private readonly touched: Int32Array
  private touchedCount = 0
  private search = 0
  private shortest = Infinity
  private end = NONE

  constructor(
    private readonly face: Face,
    private readonly cost: Int32Array,
    /** For each column, what filling one of its required places earns. */
    private readonly rewards: Float64Array,
  ) {
    const rows = face.first.length - 1
    const columns = face.least.length
    // One allocation for each element type: in a small round, allocating is most of the work.
    const integers = slicer(new Int32Array((4 + NEAR) * rows + 5 * columns))
    const floats = slicer(new Float64Array(2 * rows + 3 * columns))
    this.edgeOf = integers(rows)
    this.columnOf = integers(rows)
    this.nextRow = integers(rows)
    this.renewedIn = integers(rows)
    this.near = integers(NEAR * rows)
    this.taken = integers(columns)
    this.firstRow = integers(columns).fill(NONE)
    this.viaRow = integers(columns)
    this.viaEdge = integers(columns)
    this.touched = integers(columns)
    this.farBound = floats(rows)
    this.offset = floats(rows)
    this.price = floats(columns)
    this.slack = floats(columns)
    this.distance = floats(columns).fill(Infinity)
    for (let column = 0; column < columns; column++) {
      if (face.least[column]) this.price[column] = -this.rewards[column]
      this.updateSlack(column)
    }
  }

  /** Gives a row a column. False if no chain of changes makes room for it. */
  add(row: number): boolean {
    const { queue, distance } = this
    this.search++
    this.shortest = Infinity
    this.offset[row] = 0
    this.start(row)

    while (queue.length && queue.peekValue()! < this.shortest) {
      const reached = queue.peekValue()!
      const item = queue.pop()!
      if (item < 0) this.relaxFar(~item)
      else if (reached === distance[item]) {
        for (let other = this.firstRow[item]; other !== NONE; other = this.nextRow[other]) {
          this.offset[other] = reached - this.cost[this.edgeOf[other]] - this.price[item]
          this.relaxNear(other)
        }
      }
    }

    const found = this.shortest < Infinity
    for (let i = 0; i < this.touchedCount; i++) {
      const column = this.touched[i]
      if (found && distance[column] < this.shortest) {
        this.price[column] += this.shortest - distance[column]
        this.updateSlack(column)
      }
      distance[column] = Infinity
    }
    this.touchedCount = 0
    queue.clear()
    if (found) this.shift(row)
    return found
  }

  /** Whether the rewards were high enough. If so, they have had no other effect on the result. */
  fillsRequired(): boolean {
    return this.taken.every((taken, column) => taken >= this.face.least[column])
  }

  /** Once every row is in: narrows the face to the assignments that are as cheap as this one. */
  narrow(): void {
    const { face, price, cost } = this
    const value = this.offset
    for (let row = 0; row < value.length; row++) value[row] = cost[this.edgeOf[row]] + price[this.columnOf[row]]
    for (let column = 0; column < price.length; column++) {
      if (price[column] > 0) face.least[column] = face.most[column]
      else if (price[column] < 0) face.most[column] = face.least[column]
    }
    keepTight(face, cost, price, value)
  }

  private updateSlack(column: number): void {
    const taken = this.taken[column]
    const next = taken < this.face.least[column] ? -this.rewards[column] : taken < this.face.most[column] ? 0 : Infinity
    this.slack[column] = next - this.price[column]
  }

  /** Most rows find room in one of their cheapest columns, and need no search. */
  private start(row: number): void {
    const { cost, price, slack } = this
    const { first, column } = this.face
    let cheapest = Infinity
    let cheapestEnd = Infinity
    let best = NONE
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      const length = cost[edge] + price[column[edge]]
      if (length >= cheapestEnd) continue
      if (length < cheapest) cheapest = length
      if (length + slack[column[edge]] < cheapestEnd) {
        cheapestEnd = length + slack[column[edge]]
        best = edge
      }
    }
    if (best !== NONE) this.reach(row, best, cost[best] + price[column[best]])
    if (cheapest < cheapestEnd) this.relaxNear(row)
  }

  private reach(row: number, edge: number, length: number): void {
    const column = this.face.column[edge]
    if (this.distance[column] === Infinity) this.touched[this.touchedCount++] = column
    this.distance[column] = length
    this.viaRow[column] = row
    this.viaEdge[column] = edge
    if (length + this.slack[column] < this.shortest) {
      this.shortest = length + this.slack[column]
      this.end = column
    }
    if (length < this.shortest) this.queue.push(column, length)
  }

  private relaxAll(row: number): void {
    const { cost, price, distance } = this
    const { first, column } = this.face
    const offset = this.offset[row]
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      const length = offset + cost[edge] + price[column[edge]]
      if (length < distance[column[edge]] && length < this.shortest) this.reach(row, edge, length)
    }
  }

  private relaxNear(row: number): void {
    const { cost, price, distance, near } = this
    const { first, column } = this.face
    if (first[row + 1] - first[row] <= 4 * NEAR) return this.relaxAll(row)
    if (!this.renewedIn[row]) this.renewNear(row)
    const offset = this.offset[row]
    for (let i = NEAR * row; i < NEAR * (row + 1); i++) {
      const edge = near[i]
      const length = offset + cost[edge] + price[column[edge]]
      if (length < distance[column[edge]] && length < this.shortest) this.reach(row, edge, length)
    }
    if (offset + this.farBound[row] < this.shortest) this.queue.push(~row, offset + this.farBound[row])
  }

  /** Prices stand still during a search, so choosing the near edges anew helps only once in each. */
  private relaxFar(row: number): void {
    if (this.renewedIn[row] === this.search) return this.relaxAll(row)
    this.renewNear(row)
    this.relaxNear(row)
  }

  private renewNear(row: number): void {
    const { cost, price, nearCosts, nearEdges } = this
    const { first, column } = this.face
    nearCosts.fill(Infinity)
    let bound = Infinity
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      const priced = cost[edge] + price[column[edge]]
      if (priced >= bound) continue
      let place = NEAR
      for (; place > 0 && nearCosts[place - 1] > priced; place--) {
        nearCosts[place] = nearCosts[place - 1]
        nearEdges[place] = nearEdges[place - 1]
      }
      nearCosts[place] = priced
      nearEdges[place] = edge
      bound = nearCosts[NEAR]
    }
    for (let place = 0; place < NEAR; place++) this.near[NEAR * row + place] = nearEdges[place]
    this.farBound[row] = bound
    this.renewedIn[row] = this.search
  }

  /** Moves each row of the chain on by one column, from its end back to the new row. */
  private shift(newRow: number): void {
    this.taken[this.end]++
    this.updateSlack(this.end)
    for (let column = this.end; ;) {
      const row = this.viaRow[column]
      const left = this.columnOf[row]
      if (row !== newRow) this.unlink(row, left)
      this.edgeOf[row] = this.viaEdge[column]
      this.columnOf[row] = column
      this.nextRow[row] = this.firstRow[column]
      this.firstRow[column] = row
      if (row === newRow) return
      column = left
    }
  }

  private unlink(row: number, column: number): void {
    let before = this.firstRow[column]
    if (before === row) this.firstRow[column] = this.nextRow[row]
    else {
      while (this.nextRow[before] !== row) before = this.nextRow[before]
      this.nextRow[before] = this.nextRow[row]
    }
  }
}

function slicer<Slice>(whole: { subarray(from: number, to: number): Slice }): (length: number) => Slice {
  let used = 0
  return (length) => whole.subarray(used, (used += length))
}
