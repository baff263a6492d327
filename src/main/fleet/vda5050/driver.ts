import { message, type Message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import { movesLoad, type AlarmPriority, type Order, type RobotRecord } from '@shared/records'
import type { Place } from '@shared/site'
import type { SentOrder } from '../../store/link-store'
import type { FleetListener } from '../fleet'
import { withoutAliases } from './aliases'
import type { Contact } from './contact'
import { dialectOf, inStandardTerms, versionOf, type Speech } from './dialects'
import type { Observation } from './observation'
import { OrderTracker } from './order-tracker'
import { evidenceOf } from './evidence'
import { takesAction } from './factsheet'
import { limitsLeftOut } from './order-limits'
import { Passage } from './passage'
import { asOneOrder } from './pieces'
import { PauseKeeper } from './pause'
import { floorOf } from './floor'
import { reportOf } from './report'
import { parametersOf } from './waypoints'
import { Sender, type Line } from './sender'
import { isBusy, isTakenOver, takesOrders, type VehicleState } from './state'

export const ALARM_PREFIX = 'link:'

/** What the drivers of one fleet share. */
export interface DriverContext extends Line {
  listener: FleetListener
  /** The link is new or down, so that one vehicle's silence says nothing about that vehicle. */
  isWaiting(): boolean
  /** Any order of this site, ended or not. */
  findOrder(id: string): Order | undefined
  /** Orders that may not be published before they are stored. */
  unstored: Map<VehicleDriver, SentOrder>
}

/** The last whole state before some other one. After a restart there is none. */
interface Earlier {
  heard?: { at: number; place: Place }
  /** Yardmaster was down or cut off since. */
  wasDeaf: boolean
}

/** The order id in a vehicle's state, and what has happened under it. */
interface Shown {
  id: string
  order?: Order
  idle?: Earlier & { since: number }
  lacksPiece?: boolean
  wasTakenOver?: boolean
  isAccountedFor?: boolean
}

/** Keeps one robot and its vehicle in step: the robot's record with the vehicle, and the vehicle with the open order. */
export class VehicleDriver {
  private contact?: Contact
  private sender?: Sender
  /** The last state as it came, and in our terms. */
  private read?: { from: VehicleState; sent?: SentOrder; state: VehicleState }
  private reported?: VehicleState | 'awaited' | 'silent'
  private earlier: Earlier = { wasDeaf: true }
  private shown?: Shown
  private readonly pause: PauseKeeper
  private readonly passage: Passage
  private toldOfLimits = ''
  private trouble?: Message

  constructor(
    readonly robot: string,
    private readonly context: DriverContext,
    /** The last order that was stored for sending. */
    public sent?: SentOrder,
  ) {
    this.pause = new PauseKeeper(context)
    this.passage = new Passage(robot, context.listener)
  }

  get isInTouch(): boolean {
    return this.contact?.fresh !== undefined
  }

  get mayBeTold(): boolean {
    return this.sender?.mayReach('startPause') ?? false
  }

  /** Also has the vehicle's state reported again, over whatever a person has typed. */
  tieTo(contact: Contact | undefined): void {
    this.reported = undefined
    if (contact === this.contact) return
    this.contact = contact
    this.sender = contact && new Sender(this.context, contact, () => this.speech(contact))
  }

  loseBroker(): void {
    this.earlier = { ...this.earlier, wasDeaf: true }
    this.sender?.forget()
  }

  /** Returns whether the vehicle can be told now. */
  setPaused(paused: boolean): boolean {
    const isReached = this.mayBeTold
    // A vehicle that a person hands back must not drive off among others that are paused.
    if (isReached || (paused && this.isInTouch)) this.pause.want(paused, this.sender)
    else if (!paused) this.pause.forget()
    return isReached
  }

  step(): void {
    const state = this.freshState()
    if (!state) return this.stepOutOfTouch()
    const shown = this.noteOrderShown(state)
    this.keepPause(state)
    if (this.reported !== state) this.report(state, shown)
    this.passage.keep(state, this.sent)
    this.trouble = this.passage.isOffRoute ? message('alarm.off-route', { robot: this.robot }) : undefined
    this.keepOrder(state, shown)
    this.keepCharging(state, shown.idle?.since)
    this.sender!.inquire()
    if (state.isWhole) this.earlier = { heard: { at: this.contact!.heardAt!, place: this.record() }, wasDeaf: false }
    this.showTrouble()
  }

  /** Clears the alarm of a robot that is gone. */
  retire(): void {
    this.trouble = undefined
    this.showTrouble()
  }

  private record(): RobotRecord {
    return this.context.listener.robots().get(this.robot)!
  }

  private speech({ version = '', prefix, factsheet }: Contact): Speech {
    const { type, vda5050 } = this.record()
    const dialect = dialectOf(profileOf(this.context.listener.config().operations, type).dialect)
    return { version: vda5050?.version ?? versionOf(version || (/v3$/.test(prefix) ? '3' : '2')), dialect, factsheet }
  }

  private freshState(): VehicleState | undefined {
    const from = this.contact?.fresh
    const { sent } = this
    if (from && (this.read?.from !== from || this.read.sent?.pieces !== sent?.pieces)) {
      const state = inStandardTerms(withoutAliases(from, sent?.aliases), this.sender!.speech().dialect)
      this.read = { from, sent, state: asOneOrder(state, sent) }
      this.sender!.hear(this.read.state)
    }
    return from && this.read!.state
  }

  private routeShown({ orderId }: VehicleState): SentOrder['route'] | undefined {
    return this.sent?.order === orderId ? this.sent.route : undefined
  }

  private report(state: VehicleState, shown: Shown): void {
    const { listener } = this.context
    const order = listener.orderOf(this.robot)
    const circumstances = {
      seenAt: this.contact!.heardAt!,
      hasOrder: order !== undefined,
      isForeign: !shown.order,
      isPaused: this.pause.isPaused(state),
      oddBatterySince: this.contact!.oddBatterySince,
      route: this.routeShown(state),
      isOpen: order?.id === state.orderId,
    }
    listener.report(this.robot, reportOf(state, this.record(), floorOf(listener.config().site), circumstances))
    this.reported = state
  }

  private stepOutOfTouch(): void {
    const { listener } = this.context
    const silence = this.context.isWaiting() && this.contact?.status !== 'offline' ? 'awaited' : 'silent'
    if (this.reported !== silence) {
      const { telemetry, vda5050 } = this.record()
      const last = vda5050 && { seenAt: telemetry?.seenAt, loaded: telemetry?.loaded, errors: telemetry?.errors }
      listener.report(this.robot, { telemetry: { ...last, silent: true, awaited: silence === 'awaited' } })
      this.reported = silence
      this.sender?.forget()
    }
    this.passage.keep(undefined, this.sent)
    if (this.sender) this.keepPause(undefined)
    this.sender?.inquire()
    const order = listener.orderOf(this.robot)
    if (order?.stopping && order.id !== this.sent?.order) listener.progress(order, { step: 'stopped' })
  }

  private noteOrderShown(state: VehicleState): Shown {
    const { orderId: id } = state
    const isOpen = id === this.context.listener.orderOf(this.robot)?.id
    // An order is read again once it has ended, for its outcome.
    if (this.shown?.id !== id || (!isOpen && this.shown.order && !this.shown.order.outcome)) {
      this.shown = { id, order: id ? this.context.findOrder(id) : undefined }
    }
    if (isBusy(state) || state.driving || !state.isWhole || this.shown.lacksPiece !== state.lacksPiece)
      this.shown.idle = undefined
    else this.shown.idle ??= { ...this.earlier, since: this.contact!.heardAt! }
    this.shown.lacksPiece = state.lacksPiece
    this.shown.wasTakenOver ||= isTakenOver(state)
    if (id === this.sent?.order && !state.lacksPiece) this.sender!.forget('order')
    return this.shown
  }

  private keepPause(state: VehicleState | undefined): void {
    const { robot } = this
    const failed = this.pause.keep(this.sender!, state, this.contact!.heardAt)
    if (failed)
      this.notify('pause', 'high', message(failed.paused ? 'alarm.not-paused' : 'alarm.not-resumed', { robot }))
  }

  /** A round takes a robot on a charger to be charging. After a reboot or a job that came to nothing, it is not. */
  private keepCharging(state: VehicleState, idleSince: number | undefined): void {
    const { listener, answerMs } = this.context
    const robot = this.record()
    const config = listener.config()
    const charger = robot.at === undefined ? undefined : floorOf(config.site).stations.get(robot.at)
    if (charger?.kind !== 'charger' || charger.closed || listener.orderOf(robot.id)) return
    if (state.charging || robot.toppedUp || robot.outOfService || !takesOrders(state)) return
    const { blocked, paused, doubt } = robot.telemetry ?? {}
    if (blocked || paused || doubt || idleSince === undefined || this.context.now() - idleSince < 2 * answerMs) return
    const { factsheet } = this.contact!
    if (!takesAction(factsheet, 'startCharging', 'INSTANT')) return
    this.sender!.insist(
      'startCharging',
      state.orderId,
      parametersOf('startCharging', config, robot, charger, factsheet),
    )
  }

  private keepOrder(state: VehicleState, shown: Shown): void {
    const { listener } = this.context
    const observation = this.observe(state, shown)
    const earlier = shown.order?.outcome && shown.order
    if (earlier) this.accountFor(earlier, observation, shown)

    const order = listener.orderOf(this.robot)
    const tracker = order && new OrderTracker(order, observation)
    const sent = this.sent?.order === order?.id ? this.sent : undefined
    if (tracker && order.id === state.orderId) return tracker.follow(sent)
    // A finished charge may leave its action running for as long as the vehicle charges.
    const isWanted = !order && shown.order?.outcome === 'done' && !state.nodesLeft
    if (earlier && isBusy(state) && !isWanted && !isTakenOver(state)) {
      if (!observation.cancel() && order && !order.fault) tracker!.fail(message('link.keeps-order'))
    } else if (sent) tracker!.pursue(sent)
    else if (!this.sent || !observation.sender.isOnItsWay(this.sent.order)) {
      if (this.context.sendsOrders() || order?.stopping) tracker?.prepare()
    }
  }

  /** A vehicle goes on with an order until our cancel reaches it, and what it does meanwhile is real. */
  private accountFor(earlier: Order, observation: Observation, shown: Shown): void {
    const { listener, state } = observation
    if (!movesLoad(earlier) || earlier.outcome === 'done' || shown.isAccountedFor) return
    const order = listener.orderOf(this.robot)
    const evidence = evidenceOf(earlier, this.routeShown(state), state)
    const about = { robot: this.robot, task: earlier.target }
    if (earlier.outcome === 'replaced' && order?.action === 'task' && order.target === earlier.target) {
      if (order.id !== this.sent?.order) new OrderTracker(order, observation).inherit(earlier, evidence)
      shown.isAccountedFor = !listener.orderOf(this.robot)
    } else if (evidence.done) {
      listener.deliveredLate(earlier)
      shown.isAccountedFor = true
    } else if (earlier.stage === 'picked') return
    else if (evidence.picked && state.loaded !== false) this.trouble = message('alarm.picked-late', about)
    else if (evidence.dropped && evidence.mayHavePicked) this.trouble = message('alarm.dropped-late', about)
  }

  private observe(state: VehicleState, { idle, wasTakenOver = false }: Shown): Observation {
    const { context, robot, earlier } = this
    const sender = this.sender!
    const { heardAt, factsheetAt } = this.contact!
    return {
      listener: context.listener,
      robot: this.record(),
      state,
      sender,
      passage: this.passage,
      lastSent: this.sent,
      factsheetAt,
      hasRested: idle !== undefined && Math.abs(context.now() - idle.since) >= context.answerMs,
      wasTakenOver,
      answerMs: context.answerMs,
      gap: ({ order, sentAt, route }) => {
        const { heard, wasDeaf, since } = (order === state.orderId && idle) || { ...earlier, since: heardAt! }
        return {
          ms: since - Math.max(sentAt, heard?.at ?? 0),
          from: heard?.place ?? route[0],
          to: floorOf(context.listener.config().site).locate(state, this.record()).place,
          wasDeaf,
        }
      },
      cancel: () => {
        const asking = sender.insist('cancelOrder', state.orderId)
        if (asking === 'spent') this.trouble = message('alarm.not-stopping', { robot })
        if (!context.sendsOrders()) this.trouble = message('alarm.cannot-stop', { robot })
        return asking !== 'spent'
      },
      store: (sent) => this.store(sent),
    }
  }

  private store(sent: SentOrder): void {
    const { prefix, version, factsheet } = this.contact!
    this.context.unstored.set(this, { ...sent, heardOn: { prefix, version } })
    const fields = limitsLeftOut(sent.route, factsheet).join(', ')
    if (!fields || fields === this.toldOfLimits) return
    this.toldOfLimits = fields
    this.notify('limits', 'low', message('alarm.limits-left-out', { robot: this.robot, fields }))
  }

  private showTrouble(): void {
    const { robot, trouble } = this
    const key = `${ALARM_PREFIX}vehicle:${robot}`
    if (trouble) this.context.listener.raiseAlarm({ key, priority: 'high', message: trouble, robot })
    else this.context.listener.clearAlarm(key)
  }

  private notify(kind: string, priority: AlarmPriority, text: Message): void {
    const key = `${ALARM_PREFIX}${kind}:${this.robot}`
    this.context.listener.raiseAlarm({ key, priority, message: text, robot: this.robot })
    this.context.listener.clearAlarm(key)
  }
}
