import type { Place, RouteEdge, RouteNode, Site, Station } from '@shared/site'
import { waysOf } from './distances'
import { metresFromLine } from './geometry'

export interface RoutePoint extends Place {
  /** From the start of its leg, as the distance model counts them. */
  metres: number
}

/** The way to one station. */
export interface Leg {
  station: Station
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

function legOver(from: Place, nodes: RouteNode[], edges: RouteEdge[], station: Station): Leg {
  const points: RoutePoint[] = [{ x: from.x, y: from.y, level: from.level, node: from.node, metres: 0 }]
  const add = ({ x, y, level }: Place, node: string | undefined, length?: number): void => {
    const last = points.at(-1)!
    points.push({ x, y, level, node, metres: last.metres + (length ?? straight(last, { x, y })) })
  }
  nodes.forEach((node, index) => add(node, node.id, edges[index - 1]?.length))
  add(station, nodes.at(-1)?.id)
  return { station, nodes, edges, points, metres: points.at(-1)!.metres }
}

/** The shortest route from a place through these stations. */
export function routeThrough(site: Site, start: Place, stations: Station[], robotType: string | undefined): Route {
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
export function placeAfter({ points }: Leg, metres: number): Place {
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
