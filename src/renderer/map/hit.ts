import type { Link, MapItem, Scene } from './scene'
import type { Point } from './view'

function nearest<Item>(items: Item[], reach: number, distanceTo: (item: Item) => number): Item | undefined {
  let best: Item | undefined
  let least = reach
  for (const item of items) {
    const distance = distanceTo(item)
    if (distance <= least) [best, least] = [item, distance]
  }
  return best
}

const length = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy)

function distanceToLink({ from, to }: Link, { x, y }: Point): number {
  const dx = to.x - from.x
  const dy = to.y - from.y
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)))
  return length(from.x + along * dx - x, from.y + along * dy - y)
}

/** The nearest thing within `reach` metres, of the first of `kinds` that has one. */
export function hitTest(
  scene: Scene,
  at: Point,
  reach: number,
  kinds: readonly MapItem['kind'][],
): MapItem | undefined {
  const places = { robot: scene.robots, station: scene.stations, node: scene.network.nodes }
  for (const kind of kinds) {
    if (kind === 'edge') {
      const link = nearest(scene.network.links, reach / 2, (each) => distanceToLink(each, at))
      if (link) return { kind, index: link.index }
    } else {
      const place = nearest<Point & { id: string }>(places[kind], reach, ({ x, y }) => length(x - at.x, y - at.y))
      if (place) return { kind, id: place.id }
    }
  }
  return undefined
}
