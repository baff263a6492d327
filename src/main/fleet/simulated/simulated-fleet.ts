import FlatQueue from 'flatqueue'
import { message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import { movesLoad, type Order, type RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { Place, Station } from '@shared/site'
import { waysOf } from '../../routing/distances'
import { apart } from '../../routing/geometry'
import type { Stance } from '../../traffic/controller'
import type { Fleet, FleetListener, OrderProgress, Traffic } from '../fleet'
import { pilotAlong, pilotUnder, type Pilot } from './pilots'
import { SimulatedRobot, type Physics, type Stall, type Stretch } from './simulated-robot'

/** For a site that states no drain: some 16 km, or five hours of driving, on a full battery. */
export const USUAL_DRAIN_PER_KM = 6

function physicsOf({ operations, settings }: Config, type: string | undefined): Physics {
  const profile = profileOf(operations, type)
  return { ...profile, drainPerKm: profile.drainPerKm ?? (settings.drainPerKm || USUAL_DRAIN_PER_KM) }
}

/** Simulated robots stand exactly where the layout says. */
const ON_SPOT_METRES = 0.01

interface Running {
  order: Order
  pilot: Pilot
  work?: 'picking' | 'dropping'
}

export interface SimulationOptions {
  /** Its robots stand where a scenario has put them, and so join the network at their own or the nearest node. */
  startsAfresh?: boolean
  /** Draws a robot's next stall. */
  stallsOf?(robot: string): () => Stall
  /** Hears where each robot is whenever it starts, stops, turns, picks or delivers. */
  trace?(time: number, robot: string, place: Place, handled?: { event: 'picked' | 'delivered'; task: string }): void
}

/** A fleet that exists only as events in time. Without traffic control, its robots pass through each other. */
export class SimulatedFleet implements Fleet {
  readonly kind = 'simulated'
  readonly stance: Stance = { reach: ON_SPOT_METRES, stopsOnNode: (station, node) => apart(station, node) <= 0.001 }
  readonly robots = new Map<string, SimulatedRobot>()
  /** Those that have run flat. */
  readonly stranded = new Set<string>()
  private readonly running = new Map<string, Running>()
  private readonly deadChargers = new Set<string>()
  private known?: { config: Config; stations: Map<string, Station> }
  private listener!: FleetListener
  private traffic?: Traffic
  private readonly events = new FlatQueue<SimulatedRobot>()
  private readonly booked = new Map<SimulatedRobot, number>()
  /** Something has happened that a round may have to answer. */
  private hasNews = false
  private isFresh: boolean

  constructor(
    public now: number,
    private readonly options: SimulationOptions = {},
  ) {
    this.isFresh = options.startsAfresh ?? false
  }

  connect(listener: FleetListener): void {
    this.listener = listener
    this.traffic = listener.traffic()
    for (const id of [...listener.robots().keys()]) this.robotEdited(id)
    this.isFresh = false
  }

  refusal(): undefined {}

  start(order: Order): void {
    this.followTraffic()
    const { listener, traffic } = this
    const robot = this.halted(order.robot)
    robot.loaded = order.stage === 'picked'
    listener.progress(order, { step: 'accepted' })
    const route = listener.routeFor(order, robot.place)
    const noWayTo = route.noWayTo?.id ?? (traffic?.begin(order) === false ? order.destination : undefined)
    if (noWayTo !== undefined) {
      return this.end(robot, order, { step: 'failed', cause: message('job.no-way', { station: noWayTo }) })
    }
    const pilot = traffic ? pilotUnder(traffic, robot.id) : pilotAlong(route, listener.robots().get(robot.id)!.type)
    this.running.set(robot.id, { order, pilot })
    if (!traffic) robot.drive(pilot.next() as Stretch)
    this.events.push(robot, this.now)
  }

  stop(order: Order): void {
    this.end(this.robots.get(order.robot)!, order, { step: 'stopped' })
  }

  abandon(order: Order): void {
    this.halted(order.robot).loaded = false
  }

  robotEdited(id: string): void {
    const record = this.listener.robots().get(id)
    if (!record) return void this.robots.delete(id)
    const robot = this.embody(record)
    robot.loaded = this.listener.orderOf(id)?.stage === 'picked'
    this.resume(robot)
    this.report(robot)
  }

  async close(): Promise<void> {
    this.reportAll()
  }

  /** The robot stands still until then. One that does not report it looks merely stalled. */
  breakDown(id: string, until: number, { isReported = true } = {}): void {
    const robot = this.robots.get(id)
    if (!robot) return
    robot.downUntil = Math.max(robot.downUntil, until)
    robot.reportsBreakdown = isReported
    this.report(robot)
  }

  setPower(charger: string, isOn: boolean): void {
    if (isOn) this.deadChargers.delete(charger)
    else this.deadChargers.add(charger)
    for (const robot of this.robots.values()) this.plugIn(robot)
  }

  /** Plays every event up to this time, in order. With `untilNews` it stops at the first that a round may have to answer. */
  advanceTo(time: number, { untilNews = false } = {}): void {
    const { events } = this
    this.stations()
    this.followTraffic()
    this.hasNews = false
    events.clear()
    this.booked.clear()
    for (const robot of this.robots.values())
      if (this.running.has(robot.id) || robot.isDown) events.push(robot, this.now)
    try {
      for (;;) {
        while (events.peekValue()! <= this.now) this.play(events.pop()!)
        if (untilNews && this.hasNews) return
        for (const id of this.traffic?.update() ?? []) events.push(this.robots.get(id)!, this.now)
        if (this.now >= time && !(events.peekValue()! <= time)) return
        this.now = Math.min(time, events.peekValue() ?? time)
      }
    } finally {
      for (const robot of this.robots.values()) robot.advanceTo(this.now)
    }
  }

  reportAll(): void {
    for (const robot of this.robots.values()) {
      if (robot.metres !== undefined) this.running.get(robot.id)?.pilot.report(robot.metres)
      this.report(robot)
    }
  }

  /** A new traffic control knows nothing of the robots, and without one they drive on alone. */
  private followTraffic(): void {
    if (this.traffic === this.listener.traffic()) return
    for (const [id, { work }] of [...this.running]) if (!work || this.listener.traffic()) this.halted(id)
    this.traffic = this.listener.traffic()
    for (const robot of this.robots.values()) this.resume(robot)
  }

  private resume(robot: SimulatedRobot): void {
    const { id, place } = robot
    const order = this.listener.orderOf(id)
    if (this.traffic) {
      this.halted(id)
      this.traffic.put(id, place, this.isFresh ? waysOf(this.listener.config().site).nodeOf(place)?.id : undefined)
    }
    if (order?.stopping) this.stop(order)
    else if (order && !order.fault && !this.running.get(id)?.work) this.start(order)
  }

  private halted(id: string): SimulatedRobot {
    const robot = this.robots.get(id)!
    if (robot.time < this.now) robot.advanceTo(this.now)
    if (robot.metres !== undefined) this.running.get(id)?.pilot.report(robot.metres)
    robot.halt()
    this.running.delete(id)
    this.traffic?.halt(id)
    return robot
  }

  /** The stations of the present configuration. A new one also reaches the robots here. */
  private stations(): Map<string, Station> {
    const config = this.listener.config()
    if (this.known?.config !== config) {
      this.known = { config, stations: new Map(config.site.stations.map((station) => [station.id, station])) }
      for (const robot of this.robots.values()) {
        const { type, node, at } = this.listener.robots().get(robot.id)!
        robot.physics = physicsOf(config, type)
        robot.place = { ...robot.place, node }
        robot.at = at
        this.plugIn(robot)
      }
    }
    return this.known.stations
  }

  private embody({ id, x, y, level, node, battery, type, at }: RobotRecord): SimulatedRobot {
    this.stations()
    const [place, physics] = [{ x, y, level, node }, physicsOf(this.listener.config(), type)]
    const robot = this.robots.get(id) ?? this.equipped(new SimulatedRobot(id, place, battery, physics, this.now))
    this.robots.set(id, Object.assign(robot, { place, battery, physics, at }))
    this.plugIn(robot)
    return robot
  }

  private equipped(robot: SimulatedRobot): SimulatedRobot {
    const { stallsOf, trace } = this.options
    if (stallsOf) robot.stallBy(stallsOf(robot.id))
    if (trace) (robot.onTurn = (time, place) => trace(time, robot.id, place))(this.now, robot.place)
    return robot
  }

  private plugIn(robot: SimulatedRobot): void {
    const station = robot.at === undefined ? undefined : this.stations().get(robot.at)
    robot.hasPower = station?.kind === 'charger' && !this.deadChargers.has(station.id)
  }

  /** Does for one robot all that is due now, and books its next event. */
  private play(robot: SimulatedRobot): void {
    const wasDown = robot.isDown
    robot.advanceTo(this.now)
    this.hasNews ||= wasDown && !robot.isDown && robot.reportsBreakdown
    while (this.running.has(robot.id) && !robot.isDown && this.moveOn(robot));
    const next = robot.nextEventAt()
    if (next < Infinity && this.booked.get(robot) !== next) this.events.push(robot, next)
    this.booked.set(robot, next)
  }

  /** False if there is nothing to do just now. */
  private moveOn(robot: SimulatedRobot): boolean {
    const running = this.running.get(robot.id)!
    const { order, pilot, work } = running
    if (robot.isBusy && !robot.hasFinished) {
      if (work || !robot.isFlat) return false
      this.stranded.add(robot.id)
      this.end(robot, order, { step: 'failed', cause: message('simulation.flat'), mayRetry: true })
    } else if (work === 'dropping') this.arrive(robot, running)
    else if (robot.isBusy) {
      if (work) this.pick(robot, running)
      pilot.finished()
      robot.halt()
    } else {
      const next = pilot.next()
      if (!next) return false
      if (next !== 'stop') {
        robot.drive(next)
        robot.advanceTo(this.now)
      } else if (!movesLoad(order)) this.arrive(robot, running)
      else {
        if (!robot.loaded) this.listener.progress(order, { step: 'at-pickup' })
        running.work = robot.loaded ? 'dropping' : 'picking'
        robot.handle()
        this.hasNews = true
      }
    }
    return true
  }

  private pick(robot: SimulatedRobot, running: Running): void {
    this.listener.progress(running.order, { step: 'picked' })
    this.options.trace?.(this.now, robot.id, robot.place, { event: 'picked', task: running.order.target })
    robot.loaded = true
    running.work = undefined
    this.hasNews = true
  }

  private arrive(robot: SimulatedRobot, { order, pilot }: Running): void {
    const isDock = order.action !== 'task' && this.stations().get(order.destination)?.kind !== 'transfer'
    robot.loaded = false
    robot.at = isDock ? order.destination : undefined
    this.plugIn(robot)
    if (robot.isFlat) this.stranded.add(robot.id)
    pilot.finished()
    this.end(robot, order, { step: 'done' })
    if (!movesLoad(order) || order.returning) return
    this.options.trace?.(this.now, robot.id, robot.place, { event: 'delivered', task: order.target })
  }

  /** The shift hears of it first: if it cannot store the step, the robot tries again with the next advance. */
  private end(robot: SimulatedRobot, order: Order, progress: OrderProgress): void {
    this.report(robot)
    this.listener.progress(order, progress)
    this.halted(robot.id)
    this.hasNews = true
    this.report(robot)
  }

  private report(robot: SimulatedRobot): void {
    const { x, y, level, node } = robot.place
    const isBroken = robot.isDown && robot.reportsBreakdown
    const errors = robot.isFlat ? ['battery flat'] : isBroken ? ['breakdown'] : undefined
    const telemetry = { charging: robot.isCharging, loaded: robot.loaded, blocked: errors !== undefined, errors }
    this.listener.report(robot.id, { x, y, level, node, at: robot.at, battery: robot.battery, telemetry })
  }
}
