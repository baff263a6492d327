import FlatQueue from 'flatqueue'
import { edgeFacts } from '@shared/driving'
import { admits } from '../routing/geometry'
import { shapeOf, type Link, type Shape, type Spot, type Track } from './track'

/** How many numbers the tables of one type may hold together. */
const KEPT_NUMBERS = 2 ** 23

/** For each spot, the cost of its cheapest path and that path's link at the spot. */
export interface Paths {
  cost: Float64Array
  via: (Link | undefined)[]
}

/** Cheapest paths `from` some spots or `to` them, each with a cost of its own. */
export function cheapestPaths(
  track: Track,
  direction: 'from' | 'to',
  ends: Iterable<[Spot, number]>,
  costOf: (link: Link) => number,
): Paths {
  const cost = new Float64Array(track.spots.length).fill(Infinity)
  const via = new Array<Link | undefined>(cost.length)
  const queue = new FlatQueue<Spot>()
  for (const [spot, initial] of ends) queue.push(spot, (cost[spot.index] = initial))
  while (queue.length) {
    const reached = queue.peekValue()!
    const spot = queue.pop()!
    if (reached > cost[spot.index]) continue
    for (const link of direction === 'from' ? spot.out : spot.in) {
      const next = direction === 'from' ? link.to : link.from
      const further = reached + costOf(link)
      if (further >= cost[next.index]) continue
      via[next.index] = link
      queue.push(next, (cost[next.index] = further))
    }
  }
  return { cost, via }
}

/** The links between a spot and the nearest end of these paths, starting at the spot. */
export function linksOf({ via }: Paths, spot: Spot): Link[] {
  const links: Link[] = []
  for (let link; (link = via[spot.index]); spot = link.to === spot ? link.from : link.to) links.push(link)
  return links
}

/** The track as robots of one type may drive it, with times in whole milliseconds. */
export class Lanes {
  private readonly times: Float64Array
  private readonly tables = new Map<Spot, Float64Array>()

  constructor(
    readonly track: Track,
    readonly type: string | undefined,
    private readonly metresPerSecond: number,
  ) {
    this.times = Float64Array.from(track.links, (link) =>
      link.edge && (link.edge.closed || !admits(link.edge, type)) ? Infinity : this.driveMs(link),
    )
  }

  /** `Infinity` for a link that is closed or kept for other types. A robot may always leave the one that it is on. */
  readonly ms = (link: Link): number => (link.index < 0 ? this.driveMs(link) : this.times[link.index])

  shapeOf(link: Link): Shape {
    return shapeOf(link, this.type)
  }

  /** From every spot to this one, on an empty track. */
  msTo(goal: Spot): Float64Array {
    const { tables, track } = this
    let table = tables.get(goal)
    if (!table) {
      if (tables.size * track.spots.length > KEPT_NUMBERS) tables.delete(tables.keys().next().value!)
      tables.set(goal, (table = cheapestPaths(track, 'to', [[goal, 0]], this.ms).cost))
    }
    return table
  }

  /** Through these spots, on an empty track. */
  msThrough(start: Spot, goals: Spot[]): number {
    if (start.index < 0) return Math.min(...start.out.map((link) => this.ms(link) + this.msThrough(link.to, goals)))
    return goals.reduce((sum, goal, index) => sum + this.msTo(goal)[(goals[index - 1] ?? start).index], 0)
  }

  speedLimitOf({ edge, to }: Link): number | undefined {
    return edge && edgeFacts(edge, this.type, to.id === edge.to ? edge.from : edge.to).maxSpeed
  }

  private driveMs(link: Link): number {
    const speed = Math.min(this.metresPerSecond, this.speedLimitOf(link) ?? Infinity)
    return Math.max(1, Math.ceil((1_000 * link.metres) / speed))
  }
}
