import { sameChoice, type Choice } from '@shared/plan'
import type { Order } from '@shared/records'
import type { Place, Site, Station } from '@shared/site'
import { restOf, routeThrough, type Route, type Start } from '../../routing/route'
import type { LedgerView } from '../state/ledger'

export type Journey = Pick<Order, 'robot' | 'pickup' | 'destination' | 'stage'>

export const stationsAhead = ({ pickup, destination, stage }: Journey): string[] =>
  pickup === undefined || stage === 'picked' ? [destination] : [pickup, destination]

/** Makes the route of every order, whichever fleet drives it, and knows what is left of it. */
export class Routes {
  private readonly given = new Map<string, { order: string; route: Route }>()

  constructor(private readonly ledger: LedgerView) {}

  /** The route that the fleet is to drive from `start`. It stays the order's until the fleet asks again. */
  give(order: Order, start: Start): Route {
    const route = this.through(this.ledger.config.site, order.robot, start, stationsAhead(order))
    this.given.set(order.robot, { order: order.id, route })
    return route
  }

  /** What the robot still has to drive. Where no fleet has been given a route, it is the shortest one on `site`. */
  ahead(order: Order, site: Site = this.ledger.config.site): Route {
    const robot = this.ledger.robot(order.robot)
    const stations = stationsAhead(order)
    const given = this.given.get(order.robot)
    if (given?.order !== order.id || given.route.noWayTo) return this.through(site, robot.id, robot, stations)
    const [present, ...later] = given.route.legs.slice(-stations.length)
    return { legs: [restOf(present, robot), ...later] }
  }

  /** For the map: a move's way from its robot, or the station `from`, to its end, or nothing where there is none. */
  pointsOf(choice: Choice, from?: string): Place[] {
    const order = from === undefined ? this.ledger.orders.get(choice.robot) : undefined
    const planned = order && sameChoice(order, choice) ? this.ledger.traffic?.wayOf(order) : undefined
    if (planned) return planned
    const route = this.routeOf(choice, from)
    if (!route || route.noWayTo) return []
    const points = route.legs.flatMap(({ points }, index) => points.slice(index ? 1 : 0))
    return points.map(({ x, y, level }) => ({ x, y, level }))
  }

  private routeOf(choice: Choice, from?: string): Route | undefined {
    const { ledger } = this
    const robot = ledger.robots.get(choice.robot)
    if (!robot || choice.target === undefined || choice.action === 'stay') return undefined
    const order = ledger.orders.get(robot.id)
    if (from === undefined && order && sameChoice(order, choice)) return this.ahead(order)
    const task = choice.action === 'task' ? ledger.tasks.get(choice.target) : undefined
    if (choice.action === 'task' && !task) return undefined
    // A robot's next move begins where its present task ends.
    const free = order?.action === 'task' ? ledger.station(order.destination) : robot
    const start = ledger.stations.get(from ?? '') ?? free
    return this.through(ledger.config.site, robot.id, start, task ? [task.from, task.to] : [choice.target])
  }

  private through(site: Site, robot: string, start: Start, ids: string[]): Route {
    const { ledger } = this
    const find = (id: string): Station | undefined =>
      site === ledger.config.site ? ledger.stations.get(id) : site.stations.find((station) => station.id === id)
    const stations = ids.flatMap((id) => find(id) ?? [])
    return routeThrough(site, start, stations, ledger.robot(robot).type)
  }
}
