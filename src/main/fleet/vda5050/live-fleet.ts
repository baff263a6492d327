import type { ConsoleState } from '@shared/api/console'
import type { LinkTraffic, VehicleView } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import type { RobotFacts, Vehicle } from '@shared/scenario'
import { ON_NODE_METRES } from '../../routing/route'
import type { Link, LinkStore } from '../../store/link-store'
import type { Stance } from '../../traffic/controller'
import type { Fleet, FleetListener, Traffic } from '../fleet'
import type { Broker, OpenBroker } from './broker'
import { floorOf, stopsOnNode } from './floor'
import { versionOf } from './dialects'
import { ALARM_PREFIX, VehicleDriver, type DriverContext } from './driver'
import { errorTexts } from './report'
import { keyOf, Roster } from './roster'

/** A connection that is back sooner was no outage. */
const OUTAGE_MS = 5_000
/** Most vehicles report about once a second. */
const GATHERING_MS = 1_500
const BROKER_ALARM = `${ALARM_PREFIX}broker`
const TOPICS_ALARM = `${ALARM_PREFIX}topics`

export interface LiveFleetOptions {
  link: Link
  store: LinkStore
  openBroker: OpenBroker
  /** The connection came or went. */
  onChange(): void
  onDefect(error: unknown): void
}

/** Vehicles that speak VDA 5050 on a broker. Like a shift it has no timer: whoever drives it calls `tick`. */
export class LiveFleet implements Fleet {
  readonly kind = 'live'
  readonly stance: Stance = { reach: ON_NODE_METRES, stopsOnNode }
  /** `sendsOrders` may be switched while it runs. */
  readonly link: Link
  private isConnected = false
  private fault?: Message
  /** The broker lets us in, but not read all that we asked for. */
  private warning?: Message
  /** When the connection last came or went. */
  private since = 0
  private firstHeardAt?: number
  private isClosed = false
  private listener!: FleetListener
  private context!: DriverContext
  private broker!: Broker
  private readonly drivers = new Map<string, VehicleDriver>()
  /** Drivers by their vehicle's key, and the other way round. */
  private readonly ties = new Map<string, VehicleDriver>()
  private readonly keys = new Map<VehicleDriver, string>()
  private readonly roster = new Roster((key) => this.ties.has(key))
  private trafficControl?: Traffic
  private readonly due = new Set<VehicleDriver>()

  constructor(private readonly options: LiveFleetOptions) {
    this.link = options.link
  }

  connect(listener: FleetListener): void {
    const { link, store } = this.options
    this.listener = listener
    this.since = listener.now()
    this.context = {
      listener,
      now: () => listener.now(),
      answerMs: link.settings.answerSeconds * 1_000,
      sendsOrders: () => link.sendsOrders,
      isConnected: () => this.isConnected,
      publish: (topic, payload) => this.broker.publish(topic, payload),
      isWaiting: () => !this.isConnected || Math.abs(listener.now() - this.since) < link.settings.silentSeconds * 1_000,
      findOrder: (id) => store.order(id),
      unstored: new Map(),
    }
    const sent = new Map(store.sentOrders().map((order) => [order.robot, order]))
    for (const { id, vda5050 } of listener.robots().values()) {
      const heardOn = sent.get(id)?.heardOn
      if (vda5050 && heardOn && link.settings.prefixes.includes(heardOn.prefix))
        this.roster.expect(vda5050, heardOn, this.since)
      this.drivers.set(id, new VehicleDriver(id, this.context, sent.get(id)))
      this.tie(id)
    }
    this.run(this.drivers.values())
    this.openBroker()
  }

  /** Forgets what the vehicles have said. A new connection holds nothing that was sent while we did not listen. */
  reconnect(): void {
    void this.broker.close()
    this.openBroker()
    this.setConnection(message('link.slept'))
  }

  /** Notices silence, and repeats what went unanswered. */
  tick(): void {
    const now = this.listener.now()
    const { address, silentSeconds } = this.link.settings
    this.roster.age(now, silentSeconds * 1_000)
    this.run(this.drivers.values(), true)
    if (this.warning) {
      const text = message('alarm.topics', { address, cause: this.warning })
      this.listener.raiseAlarm({ key: TOPICS_ALARM, priority: 'medium', message: text, remedy: { screen: 'link' } })
    } else if (this.isConnected) this.listener.clearAlarm(TOPICS_ALARM)
    if (this.isConnected) this.listener.clearAlarm(BROKER_ALARM)
    else if (Math.abs(now - this.since) >= OUTAGE_MS) {
      const text = message('alarm.broker', { address, cause: this.fault ?? message('link.no-answer') })
      this.listener.raiseAlarm({ key: BROKER_ALARM, priority: 'high', message: text })
    }
  }

  refusal({ id, vda5050 }: RobotRecord): Message | undefined {
    if (!this.link.sendsOrders) return message('link.watching')
    if (!vda5050) return message('link.untied', { robot: id })
    return this.drivers.get(id)?.isInTouch ? undefined : message('link.out-of-touch', { robot: id })
  }

  /** Why this robot can be told neither to pause nor to resume. That takes no fresh state. */
  whyNotTold(robot: RobotRecord): Message | undefined {
    if (this.drivers.get(robot.id)?.mayBeTold) return undefined
    return this.refusal(robot) ?? message('link.in-hand', { robot: robot.id })
  }

  isGathering(): boolean {
    const { firstHeardAt = this.listener.now() } = this
    return this.ties.size > 1 && Math.abs(this.listener.now() - firstHeardAt) < GATHERING_MS
  }

  start({ robot }: Order): void {
    this.soon(robot)
  }

  stop({ robot }: Order): void {
    this.soon(robot)
  }

  abandon({ robot }: Order): void {
    this.soon(robot)
  }

  robotEdited(id: string): void {
    if (!this.drivers.has(id)) this.drivers.set(id, new VehicleDriver(id, this.context))
    this.tie(id)
    if (this.listener.robots().has(id)) return this.soon(id)
    this.drivers.get(id)!.retire()
    this.drivers.delete(id)
  }

  /** Returns the robots that could not be told. */
  setPaused(robots: RobotRecord[], paused: boolean): string[] {
    const drivers = robots.map(({ id }) => this.drivers.get(id)!)
    const unreached = drivers.filter((driver) => !driver.setPaused(paused))
    this.run(drivers)
    return unreached.map(({ robot }) => robot)
  }

  /** Where a vehicle is and how full, for making a robot of it. */
  factsOf(vehicle: Vehicle): Pick<RobotFacts, 'x' | 'y' | 'level' | 'battery'> {
    const state = this.roster.contacts.get(keyOf(vehicle))?.state
    if (!state) throw new UserError(message('link.unheard', { vehicle: vehicle.serialNumber }), 'conflict')
    const { x = 0, y = 0, level } = floorOf(this.listener.config().site).locate(state).place ?? {}
    return { x, y, level, battery: state.battery ?? 0 }
  }

  /** What every screen shows. */
  mark(): NonNullable<ConsoleState['link']> {
    return { connected: this.isConnected, sendsOrders: this.link.sendsOrders }
  }

  traffic(): LinkTraffic {
    // Those that wait to be adopted come first.
    const keys = [...[...this.roster.contacts.keys()].filter((key) => !this.ties.has(key)), ...this.ties.keys()]
    return {
      ...this.roster.counts,
      fault: this.fault,
      warning: this.warning,
      vehicles: keys.map((key) => this.viewOf(key)),
    }
  }

  async close(): Promise<void> {
    this.isClosed = true
    await this.broker.close()
  }

  private openBroker(): void {
    this.broker = this.options.openBroker(this.link, {
      up: (warning) => {
        this.warning = warning
        this.setConnection(undefined)
      },
      down: (cause) => this.setConnection(cause),
      message: (topic, payload, isRetained) => this.guarded(() => this.receive(topic, payload, isRetained)),
    })
  }

  private viewOf(key: string): VehicleView {
    const robot = this.ties.get(key)?.robot
    const { vda5050: tied, telemetry } = this.listener.robots().get(robot ?? '') ?? {}
    const contact = this.roster.contacts.get(key)
    const { manufacturer, serialNumber } = (contact ?? tied)!
    const { state, factsheet } = contact ?? {}
    const mostNodes = Math.min(factsheet?.most.nodes ?? Infinity, factsheet?.most.baseNodes ?? Infinity)
    return {
      manufacturer,
      serialNumber,
      version: tied?.version ?? (state && versionOf(state.version)),
      robot,
      contact: contact?.status ?? 'unheard',
      heardAt: contact?.heardAt,
      battery: state?.battery,
      operatingMode: state?.operatingMode,
      paused: telemetry?.paused ?? state?.paused,
      doubt: telemetry?.doubt,
      unusable: state?.unusable ?? [],
      factsheet: factsheet && { mostNodes: mostNodes < Infinity ? mostNodes : undefined },
      errors: state ? errorTexts(state) : [],
      ignored: contact?.ignored ?? 0,
    }
  }

  private tie(id: string): void {
    const driver = this.drivers.get(id)!
    const vehicle = this.listener.robots().get(id)?.vda5050
    const before = this.keys.get(driver)
    // When two robots swap their vehicles, the other may have taken this one already.
    if (before !== undefined && this.ties.get(before) === driver) this.ties.delete(before)
    this.keys.delete(driver)
    if (vehicle) {
      this.keys.set(driver, keyOf(vehicle))
      this.ties.set(keyOf(vehicle), driver)
    }
    driver.tieTo(vehicle && this.roster.contacts.get(keyOf(vehicle)))
  }

  private setConnection(fault: Message | undefined): void {
    const wasConnected = this.isConnected
    this.fault = fault
    this.isConnected = !fault
    if (this.isConnected !== wasConnected) this.since = this.listener.now()
    if (fault) {
      this.firstHeardAt = undefined
      this.roster.loseAll()
      for (const driver of this.drivers.values()) driver.loseBroker()
      this.run(this.drivers.values())
    }
    this.options.onChange()
  }

  private receive(topic: string, payload: Buffer, isRetained: boolean): void {
    const key = this.roster.receive(topic, payload, isRetained, this.listener.now())
    const driver = key === undefined ? undefined : this.ties.get(key)
    if (!driver) return
    driver.tieTo(this.roster.contacts.get(key!))
    if (driver.isInTouch) this.firstHeardAt ??= this.listener.now()
    this.run([driver])
  }

  /** After the commit that called has told us of all its orders, so that they are stored in one write. */
  private soon(robot: string): void {
    if (!this.due.size) {
      queueMicrotask(() => {
        const due = [...this.due].filter((driver) => this.drivers.get(driver.robot) === driver)
        this.due.clear()
        this.run(due)
      })
    }
    this.due.add(this.drivers.get(robot)!)
  }

  private run(drivers: Iterable<VehicleDriver>, hasTimePassed = false): void {
    if (this.isClosed) return
    const traffic = this.listener.traffic()
    // A new traffic control must hear of every vehicle before it lets any go.
    for (const driver of traffic === this.trafficControl ? drivers : this.drivers.values())
      this.guarded(() => driver.step())
    this.trafficControl = traffic
    this.guarded(() => {
      for (const robot of traffic?.update(hasTimePassed) ?? []) this.guarded(() => this.drivers.get(robot)?.step())
    })
    const { unstored } = this.context
    if (!unstored.size) return
    const batch = [...unstored]
    // If the write fails, each driver makes its order again from where the vehicle is then.
    unstored.clear()
    this.guarded(() => {
      this.options.store.putSentOrders(batch.map(([, sent]) => sent))
      for (const [driver, sent] of batch) driver.sent = sent
      this.run(batch.map(([driver]) => driver))
    })
  }

  /** One vehicle's trouble must not reach the others. What a full disk refused is tried again with the next tick. */
  private guarded(work: () => void): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof UserError)) this.options.onDefect(error)
    }
  }
}
