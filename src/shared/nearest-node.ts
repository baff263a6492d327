import type { Place, RouteNode } from './site'

/** The index of the first node whose `x` is not less. */
function firstFrom(nodes: RouteNode[], x: number): number {
  let [low, high] = [0, nodes.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (nodes[middle].x < x) low = middle + 1
    else high = middle
  }
  return low
}

/** Finds the nearest node on a place's level, by searching outwards along x for as long as a nearer one can lie there. */
export function nearestNodeFinder(nodes: RouteNode[]): (place: Place) => RouteNode | undefined {
  const levels = Map.groupBy(
    nodes.toSorted((a, b) => a.x - b.x),
    ({ level }) => level,
  )
  return (place) => {
    const sorted = levels.get(place.level) ?? []
    const middle = firstFrom(sorted, place.x)
    let nearest: RouteNode | undefined
    let least = Infinity
    for (const step of [1, -1]) {
      let index = step > 0 ? middle : middle - 1
      for (; index in sorted && Math.abs(sorted[index].x - place.x) < least; index += step) {
        const metres = Math.hypot(sorted[index].x - place.x, sorted[index].y - place.y)
        if (metres < least) [nearest, least] = [sorted[index], metres]
      }
    }
    return nearest
  }
}
