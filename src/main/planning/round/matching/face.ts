import type { Edges } from '../candidates'

/**
 * The plans that are best in the levels solved so far: exactly those in which each row takes one of these edges and
 * each column is taken from `least` to `most` times. Each level narrows the face in place.
 */
export interface Face extends Edges {
  least: Int32Array
  most: Int32Array
}

/** Keeps the edges whose cost, plus the price of their column, equals the value of their row. */
export function keepTight(face: Face, cost: Int32Array, price: Float64Array, value: Float64Array): void {
  const { first, column, centimetres } = face
  let kept = 0
  let edge = 0
  for (let row = 0; row < value.length; row++) {
    const tight = value[row]
    for (const end = first[row + 1]; edge < end; edge++) {
      if (cost[edge] + price[column[edge]] !== tight) continue
      column[kept] = column[edge]
      centimetres[kept++] = centimetres[edge]
    }
    first[row + 1] = kept
  }
}
