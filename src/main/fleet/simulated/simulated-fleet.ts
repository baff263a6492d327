import { message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import { movesLoad, type Order, type RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { Station } from '@shared/site'
import type { Route } from '../../routing/route'
import type { Fleet, FleetListener, OrderProgress } from '../fleet'
import { SimulatedRobot, type Physics } from './simulated-robot'

/** For a site that states no drain: some 16 km, or five hours of driving, on a full battery. */
export const USUAL_DRAIN_PER_KM = 6

type Phase = 'to-pickup' | 'picking' | 'to-destination' | 'dropping'

function physicsOf({ operations, settings }: Config, type: string | undefined): Physics {
  const profile = profileOf(operations, type)
  return { ...profile, drainPerKm: profile.drainPerKm ?? (settings.drainPerKm || USUAL_DRAIN_PER_KM) }
}

/** A fleet that exists only as events in time. Its robots pass through each other: there is no congestion. */
export class SimulatedFleet implements Fleet {
  readonly kind = 'simulated'
  readonly robots = new Map<string, SimulatedRobot>()
  /** Those that have run flat. */
  readonly stranded = new Set<string>()
  private readonly running = new Map<string, { order: Order; route: Route; phase: Phase }>()
  private readonly deadChargers = new Set<string>()
  private known?: { config: Config; stations: Map<string, Station> }
  private listener!: FleetListener

  constructor(public now: number) {}

  connect(listener: FleetListener): void {
    this.listener = listener
    for (const id of [...listener.robots().keys()]) this.robotEdited(id)
  }

  refusal(): undefined {}

  start(order: Order): void {
    const robot = this.robots.get(order.robot)!
    robot.loaded = order.stage === 'picked'
    this.listener.progress(order, { step: 'accepted' })
    const route = this.listener.routeFor(order, robot.place)
    if (route.noWayTo) {
      return this.end(robot, order, { step: 'failed', cause: message('job.no-way', { station: route.noWayTo.id }) })
    }
    this.running.set(robot.id, { order, route, phase: 'to-pickup' })
    this.enter(robot, route.legs.length > 1 ? 'to-pickup' : 'to-destination')
  }

  stop(order: Order): void {
    this.end(this.robots.get(order.robot)!, order, { step: 'stopped' })
  }

  abandon(order: Order): void {
    const robot = this.robots.get(order.robot)!
    robot.halt()
    robot.loaded = false
    this.running.delete(robot.id)
  }

  robotEdited(id: string): void {
    const record = this.listener.robots().get(id)
    if (!record) return void this.robots.delete(id)
    const robot = this.embody(record)
    const order = this.listener.orderOf(id)
    const phase = this.running.get(id)?.phase
    robot.loaded = order?.stage === 'picked'
    if (order?.stopping) this.stop(order)
    else if (order && !order.fault && phase !== 'picking' && phase !== 'dropping') this.start(order)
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

  nextEventAt(): number {
    let next = Infinity
    for (const robot of this.robots.values()) next = Math.min(next, robot.nextEventAt())
    return next
  }

  /** Plays every event up to this time, in order. */
  advanceTo(time: number): void {
    this.stations()
    do {
      this.now = Math.min(time, this.nextEventAt())
      for (const robot of this.robots.values()) robot.advanceTo(this.now)
      for (const robot of this.robots.values()) if (robot.isBusy) this.moveOn(robot)
    } while (this.now < time || this.nextEventAt() <= time)
  }

  reportAll(): void {
    for (const robot of this.robots.values()) this.report(robot)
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
    const robot = this.robots.get(id) ?? new SimulatedRobot(id, place, battery, physics, this.now)
    this.robots.set(id, Object.assign(robot, { place, battery, physics, at }))
    this.plugIn(robot)
    return robot
  }

  private plugIn(robot: SimulatedRobot): void {
    const station = robot.at === undefined ? undefined : this.stations().get(robot.at)
    robot.hasPower = station?.kind === 'charger' && !this.deadChargers.has(station.id)
  }

  private enter(robot: SimulatedRobot, phase: Phase): void {
    const running = this.running.get(robot.id)!
    running.phase = phase
    if (phase === 'picking' || phase === 'dropping') robot.handle()
    else robot.drive(running.route.legs.at(phase === 'to-pickup' ? 0 : -1)!)
  }

  private moveOn(robot: SimulatedRobot): void {
    const { order, phase } = this.running.get(robot.id)!
    if (!robot.hasFinished) {
      const isDriving = phase === 'to-pickup' || phase === 'to-destination'
      if (!isDriving || !robot.isFlat || robot.isDown) return
      this.stranded.add(robot.id)
      return this.end(robot, order, { step: 'failed', cause: message('simulation.flat'), mayRetry: true })
    }
    if (phase === 'to-pickup') {
      this.listener.progress(order, { step: 'at-pickup' })
      this.enter(robot, 'picking')
    } else if (phase === 'picking') {
      this.listener.progress(order, { step: 'picked' })
      robot.loaded = true
      this.enter(robot, 'to-destination')
    } else if (phase === 'to-destination' && movesLoad(order)) this.enter(robot, 'dropping')
    else {
      robot.loaded = false
      robot.at = order.action === 'task' ? undefined : order.destination
      this.plugIn(robot)
      if (robot.isFlat) this.stranded.add(robot.id)
      this.end(robot, order, { step: 'done' })
    }
  }

  /** The shift hears of it first: if it cannot store the step, the robot tries again with the next advance. */
  private end(robot: SimulatedRobot, order: Order, progress: OrderProgress): void {
    this.report(robot)
    this.listener.progress(order, progress)
    robot.halt()
    this.running.delete(robot.id)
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
