import type { ConsoleState } from '@shared/api/console'
import type { LinkTraffic, VehicleView } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import type { RobotFacts, Vehicle } from '@shared/scenario'
import type { Link, LinkStore } from '../../store/link-store'
import type { Fleet, FleetListener } from '../fleet'
import type { Broker, OpenBroker } from './broker'
import { floorOf } from './floor'
import { versionOf } from './outgoing'
import { ALARM_PREFIX, Pilot, type Tower } from './driver'
import { errorTexts } from './report'
import { keyOf, Roster } from './roster'

/** A connection that is back sooner was no outage. */
const OUTAGE_MS = 5_000
/** Most vehicles report about once a second. */
const GATHERING_MS = 1_500
const BROKER_ALARM = `${ALARM_PREFIX}broker`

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
  /** `sendsOrders` may be switched while it runs. */
  readonly link: Link
  private isConnected = false
  private fault?: Message
  /** When the connection last came or went. */
  private since = 0
  private firstHeardAt?: number
  private isClosed = false
  private listener!: FleetListener
  private tower!: Tower
  private broker!: Broker
  private readonly pilots = new Map<string, Pilot>()
  /** Pilots by their vehicle's key, and the other way round. */
  private readonly ties = new Map<string, Pilot>()
  private readonly keys = new Map<Pilot, string>()
  private readonly roster = new Roster((key) => this.ties.has(key))
  private readonly due = new Set<Pilot>()

  constructor(private readonly options: LiveFleetOptions) {
    this.link = options.link
  }

  connect(listener: FleetListener): void {
    const { link, store, openBroker } = this.options
    this.listener = listener
    this.since = listener.now()
    this.tower = {
      listener,
      now: () => listener.now(),
      answerMs: link.settings.answerSeconds * 1_000,
      sendsOrders: () => link.sendsOrders,
      publish: (topic, payload) => this.broker.publish(topic, payload),
      isWaiting: () => !this.isConnected || Math.abs(listener.now() - this.since) < link.settings.silentSeconds * 1_000,
      findOrder: (id) => store.order(id),
      unstored: new Map(),
    }
    const sent = new Map(store.sentOrders().map((order) => [order.robot, order]))
    for (const id of listener.robots().keys()) {
      this.pilots.set(id, new Pilot(id, this.tower, sent.get(id)))
      this.tie(id)
    }
    this.run(this.pilots.values())
    this.broker = openBroker(link, {
      up: () => this.setConnection(undefined),
      down: (cause) => this.setConnection(cause),
      message: (topic, payload, isRetained) => this.guarded(() => this.receive(topic, payload, isRetained)),
    })
  }

  /** Notices silence, and repeats what went unanswered. */
  tick(): void {
    const now = this.listener.now()
    const { address, silentSeconds } = this.link.settings
    this.roster.age(now, silentSeconds * 1_000)
    this.run(this.pilots.values())
    if (this.isConnected) this.listener.clearAlarm(BROKER_ALARM)
    else if (Math.abs(now - this.since) >= OUTAGE_MS) {
      const text = message('alarm.broker', { address, cause: this.fault ?? message('link.no-answer') })
      this.listener.raiseAlarm({ key: BROKER_ALARM, priority: 'high', message: text })
    }
  }

  refusal({ id, vda5050 }: RobotRecord): Message | undefined {
    if (!this.link.sendsOrders) return message('link.watching')
    if (!vda5050) return message('link.untied', { robot: id })
    return this.pilots.get(id)?.isInTouch ? undefined : message('link.out-of-touch', { robot: id })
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
    if (!this.pilots.has(id)) this.pilots.set(id, new Pilot(id, this.tower))
    this.tie(id)
    if (this.listener.robots().has(id)) return this.soon(id)
    this.pilots.get(id)!.retire()
    this.pilots.delete(id)
  }

  /** Returns the robots that could not be told. */
  setPaused(robots: RobotRecord[], paused: boolean): string[] {
    const pilots = robots.map(({ id }) => this.pilots.get(id)!)
    const reached = pilots.filter(({ isInTouch }) => isInTouch)
    for (const pilot of reached) pilot.setPaused(paused)
    this.run(reached)
    return pilots.filter(({ isInTouch }) => !isInTouch).map(({ robot }) => robot)
  }

  /** Where a vehicle is and how full, for making a robot of it. */
  factsOf(vehicle: Vehicle): Pick<RobotFacts, 'x' | 'y' | 'level' | 'battery'> {
    const state = this.roster.contacts.get(keyOf(vehicle))?.state
    if (!state) throw new UserError(message('link.unheard', { vehicle: vehicle.serialNumber }), 'conflict')
    const { x = 0, y = 0, level } = floorOf(this.listener.config().site).locate(state) ?? {}
    return { x, y, level, battery: state.battery }
  }

  /** What every screen shows. */
  mark(): NonNullable<ConsoleState['link']> {
    return { connected: this.isConnected, sendsOrders: this.link.sendsOrders }
  }

  traffic(): LinkTraffic {
    // Those that wait to be adopted come first.
    const keys = [...[...this.roster.contacts.keys()].filter((key) => !this.ties.has(key)), ...this.ties.keys()]
    return { ...this.roster.counts, fault: this.fault, vehicles: keys.map((key) => this.viewOf(key)) }
  }

  async close(): Promise<void> {
    this.isClosed = true
    await this.broker.close()
  }

  private viewOf(key: string): VehicleView {
    const robot = this.ties.get(key)?.robot
    const tied = robot === undefined ? undefined : this.listener.robots().get(robot)?.vda5050
    const contact = this.roster.contacts.get(key)
    const { manufacturer, serialNumber } = (contact ?? tied)!
    const state = contact?.state
    return {
      manufacturer,
      serialNumber,
      version: tied?.version ?? (state && versionOf(state.version)),
      robot,
      contact: contact?.status ?? 'unheard',
      heardAt: contact?.heardAt,
      battery: state?.battery,
      operatingMode: state?.operatingMode,
      paused: state?.paused,
      errors: state ? errorTexts(state) : [],
      ignored: contact?.ignored ?? 0,
    }
  }

  private tie(id: string): void {
    const pilot = this.pilots.get(id)!
    const vehicle = this.listener.robots().get(id)?.vda5050
    const before = this.keys.get(pilot)
    // When two robots swap their vehicles, the other may have taken this one already.
    if (before !== undefined && this.ties.get(before) === pilot) this.ties.delete(before)
    this.keys.delete(pilot)
    if (vehicle) {
      this.keys.set(pilot, keyOf(vehicle))
      this.ties.set(keyOf(vehicle), pilot)
    }
    pilot.tieTo(vehicle && this.roster.contacts.get(keyOf(vehicle)))
  }

  private setConnection(fault: Message | undefined): void {
    const wasConnected = this.isConnected
    this.fault = fault
    this.isConnected = !fault
    if (this.isConnected !== wasConnected) this.since = this.listener.now()
    if (fault) {
      this.firstHeardAt = undefined
      this.roster.loseAll()
      for (const pilot of this.pilots.values()) pilot.loseBroker()
      this.run(this.pilots.values())
    }
    this.options.onChange()
  }

  private receive(topic: string, payload: Buffer, isRetained: boolean): void {
    const key = this.roster.receive(topic, payload, isRetained, this.listener.now())
    const pilot = key === undefined ? undefined : this.ties.get(key)
    if (!pilot) return
    pilot.tieTo(this.roster.contacts.get(key!))
    if (pilot.isInTouch) this.firstHeardAt ??= this.listener.now()
    this.run([pilot])
  }

  /** After the commit that called has told us of all its orders, so that they are stored in one write. */
  private soon(robot: string): void {
    if (!this.due.size) {
      queueMicrotask(() => {
        const due = [...this.due].filter((pilot) => this.pilots.get(pilot.robot) === pilot)
        this.due.clear()
        this.run(due)
      })
    }
    this.due.add(this.pilots.get(robot)!)
  }

  private run(pilots: Iterable<Pilot>): void {
    if (this.isClosed) return
    for (const pilot of pilots) this.guarded(() => pilot.step())
    const { unstored } = this.tower
    if (!unstored.size) return
    const batch = [...unstored]
    // If the write fails, each pilot makes its order again from where the vehicle is then.
    unstored.clear()
    this.guarded(() => {
      this.options.store.putSentOrders(batch.map(([, sent]) => sent))
      for (const [pilot, sent] of batch) pilot.sent = sent
      this.run(batch.map(([pilot]) => pilot))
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
