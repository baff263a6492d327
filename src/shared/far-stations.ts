import { message, type Message } from './messages'
import { nearestNodeFinder } from './nearest-node'
import type { Place, RouteNode, Site } from './site'

/** Robots drive straight from a station to its node. Beyond this, that line is likely to cross something. */
const FAR_METRES = 15
const MOST_NAMED = 5

type Joint = (place: Place) => RouteNode | undefined
/** Kept, since the editor asks at each step of a drag. */
const joints = new WeakMap<RouteNode[], Joint>()

function jointsOn(nodes: RouteNode[]): Joint {
  if (!joints.has(nodes)) {
    const [byId, nearest] = [new Map(nodes.map((node) => [node.id, node])), nearestNodeFinder(nodes)]
    joints.set(nodes, (place) => (place.node === undefined ? nearest(place) : byId.get(place.node)))
  }
  return joints.get(nodes)!
}

/** Warns of the stations that lie far from the node at which they join the routes, the farthest first. */
export function farStationWarnings({ stations, routes }: Pick<Site, 'stations' | 'routes'>): Message[] {
  if (!routes?.nodes.length) return []
  const joint = jointsOn(routes.nodes)
  const far = stations
    .flatMap((station) => {
      const node = joint(station)
      const metres = node ? Math.round(Math.hypot(node.x - station.x, node.y - station.y)) : 0
      return node && metres > FAR_METRES ? { station: station.id, node: node.id, metres } : []
    })
    .sort((a, b) => b.metres - a.metres)
  const named = far.slice(0, MOST_NAMED).map((each) => message('layout.far-station', each))
  const count = far.length - named.length
  return count ? [...named, message('layout.more-far-stations', { count, limit: FAR_METRES })] : named
}
