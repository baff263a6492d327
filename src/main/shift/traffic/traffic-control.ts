import { edgePolyline } from '@shared/driving'
import type { Order, RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { Place } from '@shared/site'
import {
  controlsTraffic,
  DEFAULT_TRAFFIC,
  NO_LOSS,
  sumOfLosses,
  type LayoutCheck,
  type RobotTraffic,
  type TrafficLoss,
} from '@shared/traffic'
import type { Fleet, Traffic } from '../../fleet/fleet'
import { waysOf } from '../../routing/distances'
import { Estimate } from '../../routing/estimate'
import { footingOf, type Whereabouts } from '../../routing/footing'
import { apart } from '../../routing/geometry'
import { Controller, type Course, type Wait } from '../../traffic/controller'
import type { Hop } from '../../traffic/itinerary'
import { checkLayout } from '../../traffic/layout-check'
import { partOf, shareAt } from '../../traffic/lines'
import type { Exit } from '../../traffic/track'
import { stationsAhead } from '../execution/routes'
import { whyUnavailable } from '../state/availability'
import type { Committed, Ledger, TrafficForecast } from '../state/ledger'
import type { MakingWay } from './making-way'

const UNMOVED_METRES = 0.01

/** It cannot be counted on to drive. One that is out of service still finishes its order. */
const isFrozen = (robot: RobotRecord, order: Order | undefined): boolean =>
  order?.fault !== undefined ||
  whyUnavailable(order ? { ...robot, outOfService: false } : robot, order && { ...order, stopping: undefined }) !==
    undefined

const hundredths = (value: number): number => Math.round(100 * value) / 100

function pointsOf(hops: readonly Hop[], done: number): Place[] {
  const points = hops.flatMap(({ line, link, to }, index) =>
    (link ? (index ? line.slice(1) : partOf(line, done, 1)) : index ? [] : line).map(({ x, y }) => ({
      x: hundredths(x),
      y: hundredths(y),
      level: to.place.level,
    })),
  )
  return points.length > 1 ? points : []
}

/** Keeps the traffic controller in step with the ledger, and lends it to the fleet. */
export class TrafficControl implements TrafficForecast {
  /** Absent while traffic control is off. */
  controller?: Controller
  /** Another object with each new controller, so that the fleet knows to say again where its robots are. */
  forFleet?: Traffic
  /** By robot, the order that the controller is carrying out. */
  private begun = new Map<string, string>()
  private checked?: LayoutCheck
  private lost = { unsampled: NO_LOSS, total: NO_LOSS }

  constructor(
    private readonly ledger: Ledger,
    private readonly fleet: Pick<Fleet, 'stance'>,
    private readonly makingWay: MakingWay,
  ) {
    ledger.traffic = this
    ledger.onCommit((committed) => this.follow(committed))
    this.configure()
  }

  get isOn(): boolean {
    return this.controller !== undefined
  }

  get slowdown(): number {
    return this.controller?.losses.slowdown ?? 1
  }

  expected({ id, robot }: Order): ReturnType<Controller['expected']> {
    return this.begun.get(robot) === id ? this.controller?.expected(robot, this.ledger.now()) : undefined
  }

  noteRobot(id: string): void {
    const { controller, ledger } = this
    if (!controller) return
    const robot = ledger.robots.get(id)
    if (!robot || robot.removedAt) {
      this.begun.delete(id)
      return controller.remove(id, ledger.now())
    }
    if (!controller.itineraryOf(id)) controller.hold(id, robot.type, robot, [])
    controller.setFrozen(id, isFrozen(robot, ledger.orders.get(id)), ledger.now())
  }

  /** For the present robots, whether or not traffic control is on. */
  check({ site, operations }: Config): LayoutCheck {
    if (!site.routes?.nodes.length) return { refuges: [], findings: [] }
    const types = Array.from(this.ledger.robots.values(), ({ type }) => type)
    const { clearanceMetres } = operations.traffic ?? DEFAULT_TRAFFIC
    return checkLayout(site, clearanceMetres, this.fleet.stance?.stopsOnNode ?? (() => false), types)
  }

  get layoutCheck(): LayoutCheck {
    return (this.checked ??= this.check(this.ledger.config))
  }

  waitOf(robot: string): Wait | undefined {
    return this.controller?.waitOf(robot, this.ledger.now())
  }

  viewOf(robot: string): RobotTraffic | undefined {
    const course = this.controller?.courseOf(robot)
    const given = course?.released ? pointsOf(course.hops.slice(0, course.released), course.done) : []
    const waits = this.waitOf(robot)
    return given.length ? { given } : waits && { waits }
  }

  /** The way that is planned for an order at present; undefined if there is none. */
  wayOf({ id, robot }: Order): Place[] | undefined {
    const course = this.begun.get(robot) === id ? this.controller?.courseOf(robot) : undefined
    const last = course?.hops.findLastIndex(({ stop }) => stop) ?? -1
    return last < 0 ? undefined : pointsOf(course!.hops.slice(0, last), course!.done)
  }

  /** What has been lost since the last sample. */
  takeSample(): TrafficLoss | undefined {
    this.collect()
    const loss = this.lost.unsampled
    this.lost.unsampled = NO_LOSS
    return loss.waits.length || loss.detourSeconds ? loss : undefined
  }

  /** Since the shift was opened. Undefined while traffic control is off. */
  totalLoss(): TrafficLoss | undefined {
    this.collect()
    return this.controller && this.lost.total
  }

  private collect(): void {
    const loss = this.controller?.losses.take(this.ledger.now())
    if (!loss) return
    this.lost = { unsampled: sumOfLosses([this.lost.unsampled, loss]), total: sumOfLosses([this.lost.total, loss]) }
  }

  private follow({ changes }: Committed): void {
    const { ledger } = this
    if (changes.some(({ of }) => of === 'config')) this.configure()
    for (const change of this.controller ? changes : []) {
      if (change.of === 'robot') {
        const { before, after } = change
        if (!before || !after || before.type !== after.type) this.checked = undefined
        this.noteRobot((before ?? after)!.id)
      }
      const robot = change.of === 'order' ? (change.before ?? change.after)?.robot : undefined
      if (robot === undefined) continue
      const order = ledger.orders.get(robot)
      if (this.begun.has(robot) && (order?.id !== this.begun.get(robot) || order!.stopping || order!.fault)) {
        this.begun.delete(robot)
        this.controller!.finish(robot, ledger.now())
      }
      this.noteRobot(robot)
    }
  }

  private configure(): void {
    const { ledger, fleet, makingWay } = this
    const { config } = ledger
    this.checked = undefined
    const clearance = controlsTraffic(config) && fleet.stance && config.operations.traffic!.clearanceMetres
    if (clearance && this.controller?.follow(config, clearance)) return
    this.collect()
    this.begun = new Map()
    this.controller = clearance ? new Controller(config, clearance, fleet.stance!, makingWay.isUnwelcome) : undefined
    this.forFleet = this.controller && this.lend(this.controller)
    for (const id of ledger.robots.keys()) this.noteRobot(id)
  }

  private lend(controller: Controller): Traffic {
    const { ledger, makingWay } = this
    const knows = (robot: string): boolean => controller.itineraryOf(robot) !== undefined
    /** A vehicle says the same with every state. Whoever loses its course must begin its order again. */
    const isNews = (robot: string, place: Place, lines: number | 'put'): boolean => {
      if (!knows(robot)) return false
      const { adrift, holds } = controller.itineraryOf(robot)!
      const known = adrift?.exits ? 'put' : holds.length - 1
      if (
        adrift &&
        known === lines &&
        adrift.place.level === place.level &&
        apart(adrift.place, place) < UNMOVED_METRES
      )
        return false
      this.begun.delete(robot)
      controller.finish(robot, ledger.now())
      return true
    }
    return {
      put: (robot, where, onlyExit) => {
        if (!isNews(robot, where, 'put')) return false
        const { type } = ledger.robot(robot)
        const { x, y, level, node } = where
        controller.put(
          robot,
          type,
          { x, y, level, node },
          onlyExit === undefined ? this.exitsOf(where, type) : [{ node: onlyExit }],
        )
        return true
      },
      hold(robot, { x, y, level }, lines) {
        if (isNews(robot, { x, y, level }, lines.length))
          controller.hold(robot, ledger.robot(robot).type, { x, y, level }, lines)
      },
      begin: (order, leadSeconds) => {
        const { id, robot, makesWay } = order
        // The pick that follows an approach needs its time at the station too.
        const seconds =
          order.action === 'task' ? new Estimate(ledger.config, ledger.robot(robot).type).handlingSeconds : 0
        const stops = stationsAhead(order).map((station) => ({ station: ledger.station(station), seconds }))
        if (!knows(robot) || !controller.begin(robot, stops, { makesWay, leadSeconds }, ledger.now())) return false
        this.begun.set(robot, id)
        return true
      },
      hasBegun: ({ id, robot }) => this.begun.get(robot) === id,
      halt: (robot) => knows(robot) && controller.halt(robot),
      advance: (robot, hop, share) => knows(robot) && controller.advance(robot, hop, share, ledger.now()),
      courseOf: (robot): Course | undefined => controller.courseOf(robot),
      update(looksAtAll) {
        const given = controller.update(ledger.now(), looksAtAll)
        return makingWay.send(controller) ? [...given, ...controller.update(ledger.now())] : given
      },
    }
  }

  private exitsOf(where: Whereabouts, type: string | undefined): Exit[] {
    const { site } = this.ledger.config
    const { node, entries } = footingOf(site.routes, where, type)
    const exits = entries.map(({ edge, from, to }): Exit => {
      const line = edgePolyline(edge, type, from, to)
      return { node: to.id, edge, line: [where, ...partOf(line, shareAt(line, where), 1).slice(1)] }
    })
    // On a station's stub, the way out is the station's node.
    const own = where.node === undefined ? node : waysOf(site).nodeOf(where)
    return exits.length ? exits : own ? [{ node: own.id }] : []
  }
}
