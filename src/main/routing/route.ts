import type { Place, RouteEdge, RouteNode, Site, Station } from '@shared/site'
import { waysOf } from './distances'
import { footingOf, type Entry, type Whereabouts } from './footing'
import { apart, metresFromLine } from './geometry'

/** A robot this near a node stands on it. */
export const ON_NODE_METRES = 0.5

/** Where a route begins. With an `entry` the robot is on that edge, and `node` is the end that it drives to. */
export interface Start extends Place {
  entry?: Entry
}

export interface RoutePoint extends Place {
  /** From the start of its leg, as the distance model counts them. */
  metres: number
}

/** The way to one station. */
export interface Leg {
  station: Station
  /** The edge that the robot stands on, which leads to the first of `nodes`. */
  entry?: Entry
  /** The part on the route network; both are empty on a site without one. */
  nodes: RouteNode[]
  edges: RouteEdge[]
  /** Where the leg starts, each of `nodes`, and the station. */
  points: RoutePoint[]
  metres: number
}

/** The way of one order: a leg to each station at which the robot stops. */
export interface Route {
  legs: Leg[]
  /** The first station to which no way leads. The legs end before it. */
  noWayTo?: Station
}

const straight = (a: Place, b: Place): number => Math.round(100 * Math.hypot(a.x - b.x, a.y - b.y)) / 100

function legOver(from: Start, nodes: RouteNode[], edges: RouteEdge[], station: Station): Leg {
  const points: RoutePoint[] = [{ x: from.x, y: from.y, level: from.level, node: from.node, metres: 0 }]
  const add = ({ x, y, level }: Place, node: string | undefined, length?: number): void => {
    const last = points.at(-1)!
    points.push({ x, y, level, node, metres: last.metres + (length ?? straight(last, { x, y })) })
  }
  nodes.forEach((node, index) => add(node, node.id, edges[index - 1]?.length))
  add(station, nodes.at(-1)?.id)
  return { station, entry: from.entry, nodes, edges, points, metres: points.at(-1)!.metres }
}

/** How a robot sets off for a station: from the node within `reach`, or else along the edge that it stands on. */
export function startFor(
  site: Site,
  where: Whereabouts,
  goal: Station,
  robotType: string | undefined,
  reach = ON_NODE_METRES,
): Start {
  const { x, y, level } = where
  const { node, entries } = footingOf(site.routes, where, robotType)
  const fromNode = { x, y, level, node: node?.id }
  if (!node || !entries.length) return fromNode
  const away = entries.some(({ from, to }) => from === node || to === node) ? apart(where, node) : Infinity
  if (away <= reach) return fromNode
  const metresBy = ({ to }: Entry): number =>
    apart(where, to) + waysOf(site).centimetres({ ...to, node: to.id }, goal, robotType) / 100
  const entry = entries.reduce((best, one) => (metresBy(one) < metresBy(best) ? one : best))
  // Just past a node on a one-way edge that never leads back, a short step back is all that is left.
  if (metresBy(entry) === Infinity && away <= ON_NODE_METRES) return fromNode
  return { x, y, level, node: entry.to.id, entry }
}

/** The shortest route from a place through these stations. */
export function routeThrough(site: Site, start: Start, stations: Station[], robotType: string | undefined): Route {
  const legs: Leg[] = []
  for (const station of stations) {
    const from = legs.at(-1)?.station ?? start
    const path = waysOf(site).path(from, station, robotType)
    if (!path) return { legs, noWayTo: station }
    legs.push(legOver(from, path.nodes, path.edges, station))
  }
  return { legs }
}

/** The length of each leg of that route, without working out its nodes; `Infinity` where there is no way. */
export function legMetres(site: Site, start: Place, stations: Station[], robotType: string | undefined): number[] {
  const ways = waysOf(site)
  return stations.map((to, index) => ways.centimetres(index ? stations[index - 1] : start, to, robotType) / 100)
}

/** Between two nodes a robot belongs to the one ahead, so that it never turns round in a one-way aisle. */
export function placeAfter({ points }: Pick<Leg, 'points'>, metres: number): Place {
  const index = points.findIndex((point) => point.metres > metres)
  const { x, y, level, node, metres: end } = points.at(index)!
  if (index < 0) return { x, y, level, node }
  const last = points[index - 1]
  const left = (end - metres) / (end - last.metres)
  return { x: x + (last.x - x) * left, y: y + (last.y - y) * left, level, node }
}

/** What is left of a leg for a robot that has come this far along it. */
export function restOf({ points, nodes, edges, station }: Leg, place: Place): Leg {
  let [passed, least] = [0, Infinity]
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]]
    const isOtherLevel = place.level !== undefined && ![undefined, place.level].includes(to.level)
    const away = isOtherLevel ? Infinity : metresFromLine(place, from, to)
    if (away < least) [passed, least] = [index - 1, away]
  }
  return legOver(place, nodes.slice(passed), edges.slice(passed), station)
}
