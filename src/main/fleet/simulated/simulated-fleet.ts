import { message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import type { Order, RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { Station } from '@shared/site'
import type { Fleet, FleetListener, OrderProgress } from '../fleet'
import { Course } from './course'
import { SimulatedRobot, type Physics } from './simulated-robot'

/** For a site that states no drain: some 16 km, or five hours of driving, on a full battery. */
export const USUAL_DRAIN_PER_KM = 6

type Leg = 'to-pickup' | 'picking' | 'to-destination' | 'dropping'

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
  private readonly running = new Map<string, { order: Order; leg: Leg }>()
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
    this.setOff(robot, order, robot.loaded || order.pickup === undefined ? 'to-destination' : 'to-pickup')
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
    const leg = this.running.get(id)?.leg
    robot.loaded = order?.stage === 'picked'
    if (order?.stopping) this.stop(order)
    else if (order && !order.fault && leg !== 'picking' && leg !== 'dropping') this.start(order)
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

  private setOff(robot: SimulatedRobot, order: Order, leg: 'to-pickup' | 'to-destination'): void {
    const station = this.stations().get(leg === 'to-pickup' ? order.pickup! : order.destination)!
    const { type } = this.listener.robots().get(robot.id)!
    const course = Course.between(this.listener.config().site, robot.place, station, type)
    if (!course)
      return this.end(robot, order, { step: 'failed', cause: message('job.no-way', { station: station.id }) })
    robot.drive(course)
    this.running.set(robot.id, { order, leg })
  }

  private moveOn(robot: SimulatedRobot): void {
    const { order, leg } = this.running.get(robot.id)!
    if (!robot.hasFinished) {
      const isDriving = leg === 'to-pickup' || leg === 'to-destination'
      if (!isDriving || !robot.isFlat || robot.isDown) return
      this.stranded.add(robot.id)
      return this.end(robot, order, { step: 'failed', cause: message('simulation.flat'), mayRetry: true })
    }
    if (leg === 'to-pickup') {
      this.listener.progress(order, { step: 'at-pickup' })
      this.handle(robot, order, 'picking')
    } else if (leg === 'picking') {
      this.listener.progress(order, { step: 'picked' })
      robot.loaded = true
      this.setOff(robot, order, 'to-destination')
    } else if (leg === 'to-destination' && order.action === 'task') this.handle(robot, order, 'dropping')
    else {
      robot.loaded = false
      robot.at = order.action === 'task' ? undefined : order.destination
      this.plugIn(robot)
      if (robot.isFlat) this.stranded.add(robot.id)
      this.end(robot, order, { step: 'done' })
    }
  }

  private handle(robot: SimulatedRobot, order: Order, leg: Leg): void {
    robot.handle()
    this.running.set(robot.id, { order, leg })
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
