import { edgeFacts } from '@shared/driving'
import type { Leg, Route, RoutePoint } from '../../routing/route'
import type { Hop } from '../../traffic/itinerary'
import { lengthOf } from '../../traffic/lines'
import type { Traffic } from '../fleet'
import type { Stretch } from './simulated-robot'

/** Tells a simulated robot what to do next under its order. */
export interface Pilot {
  /** Undefined while the robot has to wait. */
  next(): Stretch | 'stop' | undefined
  /** The robot has done what `next` last said. */
  finished(): void
  /** It has come so far along the points of the stretch that it is on. */
  report(metres: number): void
}

/** One stretch for each run of edges with the same speed limit. */
function stretchesOf({ points, nodes, edges, metres }: Leg, type: string | undefined): Stretch[] {
  const stretches: Stretch[] = [{ points, from: 0, to: metres }]
  // The first and the last point lie off the network.
  for (let index = 0; index <= edges.length; index++) {
    const limit = edges[index] && edgeFacts(edges[index], type, nodes[index].id).maxSpeed
    if (limit === stretches.at(-1)!.limit) continue
    const from = (stretches.at(-1)!.to = points[index + 1].metres)
    stretches.push({ points, from, to: metres, limit })
  }
  return stretches
}

/** Without traffic control, a robot drives its whole route as if it were alone. */
export function pilotAlong({ legs }: Route, type: string | undefined): Pilot {
  const left = legs.flatMap((leg) => [...stretchesOf(leg, type), 'stop' as const])
  return { next: () => left[0], finished: () => void left.shift(), report: () => undefined }
}

function pointsOf({ line, link, to }: Hop): RoutePoint[] {
  const scale = link!.metres / (lengthOf(line) || 1)
  return line.map(({ x, y }, index) => {
    const metres = index === line.length - 1 ? link!.metres : scale * lengthOf(line.slice(0, index + 1))
    return { x, y, level: (index ? to : link!.from).place.level, node: to.place.node, metres }
  })
}

/** Drives what has been released, and reports each piece of floor that it leaves. */
export function pilotUnder(traffic: Traffic, robot: string): Pilot {
  let present: { hop: Hop; points: RoutePoint[]; share: number } | undefined
  return {
    next() {
      const course = traffic.courseOf(robot)
      if (!course?.released) return undefined
      const [hop] = course.hops
      const { link, claims } = hop
      const points = present?.hop === hop ? present.points : link ? pointsOf(hop) : []
      present = { hop, points, share: claims[0].share }
      if (!link) return 'stop'
      return { points, from: course.done * link.metres, to: present.share * link.metres, limit: hop.limit }
    },
    finished: () => traffic.advance(robot, present!.hop.number, present!.share),
    report(metres) {
      const { hop, share } = present!
      if (hop.link!.metres) traffic.advance(robot, hop.number, Math.min(share, metres / hop.link!.metres))
    },
  }
}
