import type { Place, Site, Station } from '@shared/site'
import { waysOf } from '../../routing/distances'

interface Waypoint extends Place {
  /** From the start of the course. */
  metres: number
}

const straight = (a: Place, b: Place): number => Math.round(100 * Math.hypot(a.x - b.x, a.y - b.y)) / 100

/** The way from a place to a station, as long as the model says that it is. */
export class Course {
  private constructor(private readonly waypoints: Waypoint[]) {}

  static between(site: Site, from: Place, to: Station, robotType: string | undefined): Course | undefined {
    const path = waysOf(site).path(from, to, robotType)
    if (!path) return undefined
    const waypoints: Waypoint[] = [{ x: from.x, y: from.y, level: from.level, node: from.node, metres: 0 }]
    const add = ({ x, y, level }: Place, node: string | undefined, length?: number): void => {
      const last = waypoints.at(-1)!
      waypoints.push({ x, y, level, node, metres: last.metres + (length ?? straight(last, { x, y })) })
    }
    path.nodes.forEach((node, index) => add(node, node.id, path.edges[index - 1]?.length))
    add(to, path.nodes.at(-1)?.id)
    return new Course(waypoints)
  }

  get metres(): number {
    return this.waypoints.at(-1)!.metres
  }

  /** Between two nodes a robot belongs to the one ahead, so that it never turns round in a one-way aisle. */
  placeAfter(metres: number): Place {
    const index = this.waypoints.findIndex((waypoint) => waypoint.metres > metres)
    const { x, y, level, node, metres: end } = this.waypoints.at(index)!
    if (index < 0) return { x, y, level, node }
    const last = this.waypoints[index - 1]
    const left = (end - metres) / (end - last.metres)
    return { x: x + (last.x - x) * left, y: y + (last.y - y) * left, level, node }
  }
}
