import type { RouteNode } from '@shared/site'
import type { Waypoint } from '../../store/link-store'
import type { Course } from '../../traffic/controller'
import type { Spot } from '../../traffic/track'
import type { Addition } from './pieces'
import type { RouteWriter } from './waypoints'

/** Enough for a vehicle to plan its speed; more would only be replaced. */
const HORIZON_NODES = 5

const nodeOf = (writer: RouteWriter, { node, stations }: Spot): RouteNode => node ?? writer.floor.stopOf(stations[0])

/**
 * What a course adds to the route in `writer`, which holds what has been sent, up to the hop `lastHop`.
 * The horizon has no actions: a vehicle may report one as failed when a new horizon drops it.
 */
export function additionOf(
  writer: RouteWriter,
  { hops, released, done, spot, stops }: Course,
  lastHop: number,
): Pick<Addition, 'base' | 'horizon' | 'isLast'> {
  const { route } = writer
  const sent = route.length
  const drive = (index: number): Waypoint => {
    const { link, to } = hops[index]
    const { edge } = link!
    const from = edge && (to.id === edge.to ? edge.from : edge.to)
    return writer.visit(nodeOf(writer, to), edge, from, link!.index < 0 || (index === 0 && done > 0))
  }

  if (!sent && spot!.index >= 0 && !done) writer.visit(nodeOf(writer, spot!))
  let stopsLeft = stops.length
  for (const [index, { number, link, stop }] of hops.slice(0, released).entries()) {
    if (stop) stopsLeft--
    if (number <= lastHop) continue
    if (link) drive(index).hop = number
    else {
      // A node that has been sent takes no new action, so it is passed a second time.
      if (route.length === sent) writer.visitAgain()
      writer.work(writer.stops.length - 1 - stopsLeft)
    }
    route.at(-1)!.lastHop = number
  }
  const base = route.slice(sent)

  const nextStop = hops.findIndex(({ stop }, index) => stop && index >= released)
  const end = Math.min(nextStop, released + HORIZON_NODES)
  for (let index = released; index < end; index++) drive(index)
  const horizon = route
    .slice(sent + base.length)
    .map((node) => ({ ...node, required: undefined, along: { ...node.along, actions: undefined } }))
  return { base, horizon, isLast: stopsLeft === 0 }
}
