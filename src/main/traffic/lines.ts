import type { Point } from '@shared/trajectory'
import { apart, metresFromLine } from '../routing/geometry'

/** Points joined by straight stretches. One point alone is a line too. */
export type Line = readonly Point[]

export const lengthOf = (line: Line): number =>
  line.reduce((sum, point, index) => sum + (index ? apart(line[index - 1], point) : 0), 0)

/** The part of a line between two shares of its length. */
export function partOf(line: Line, from: number, to: number): Point[] {
  const length = lengthOf(line)
  if (!length) return [line[0]]
  const part: Point[] = []
  let start = 0
  for (let index = 1; index < line.length; index++) {
    const [a, b] = [line[index - 1], line[index]]
    const end = index === line.length - 1 ? 1 : start + apart(a, b) / length
    const at = (share: number): Point => {
      const along = (share - start) / (end - start || 1)
      return { x: a.x + along * (b.x - a.x), y: a.y + along * (b.y - a.y) }
    }
    if (!part.length && from <= end) part.push(at(from))
    if (part.length) part.push(to < end ? at(to) : b)
    if (to <= end) break
    start = end
  }
  return part
}

/** How far along a line, as a share of its length, lies the point that is nearest to a place. */
export function shareAt(line: Line, place: Point): number {
  let [least, best, passed] = [Infinity, 0, 0]
  for (let index = 1; index < line.length; index++) {
    const [a, b] = [line[index - 1], line[index]]
    const [away, length] = [metresFromLine(place, a, b), apart(a, b)]
    const along = ((place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y)) / (length || 1)
    if (away < least) [least, best] = [away, passed + Math.min(length, Math.max(0, along))]
    passed += length
  }
  return passed ? best / passed : 1
}

const side = (a: Point, b: Point, c: Point): number => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x))

function metresBetweenStretches(a: Point, b: Point, c: Point, d: Point): number {
  if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) return 0
  return Math.min(metresFromLine(a, c, d), metresFromLine(b, c, d), metresFromLine(c, a, b), metresFromLine(d, a, b))
}

export function metresBetween(one: Line, other: Line): number {
  let least = Infinity
  for (let i = 0; i === 0 || i < one.length - 1; i++) {
    for (let j = 0; j === 0 || j < other.length - 1; j++) {
      least = Math.min(least, metresBetweenStretches(one[i], one[i + 1] ?? one[i], other[j], other[j + 1] ?? other[j]))
    }
  }
  return least
}
