import { message, type Message } from '@shared/messages'
import { movesLoad, type Order, type RobotRecord } from '@shared/records'
import type { Place } from '@shared/site'
import type { SentOrder } from '../../store/link-store'
import type { FleetListener } from '../fleet'
import type { Contact } from './contact'
import { OrderTracker, type Observation } from './order-tracker'
import { hasFinished } from './evidence'
import { floorOf } from './floor'
import { reportOf } from './report'
import { parametersOf } from './waypoints'
import { Sender, type Line } from './sender'
import { isBusy, takesOrders, type VehicleState } from './state'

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

/** The order id in a vehicle's state, and what has happened under it. */
interface Shown {
  id: string
  order?: Order
  idleSince?: number
  wasTakenOver?: boolean
  isAccountedFor?: boolean
}

/** Keeps one robot and its vehicle in step: the robot's record with the vehicle, and the vehicle with the open order. */
export class VehicleDriver {
  private contact?: Contact
  private sender?: Sender
  private reported?: VehicleState | 'awaited' | 'silent'
  /** When and where we last heard the vehicle; absent after a restart. */
  private lastHeard?: { at: number; place: Place }
  private wasDeaf = true
  private shown?: Shown
  private wantsPause?: boolean
  private trouble?: Message

  constructor(
    readonly robot: string,
    private readonly context: DriverContext,
    /** The last order that was stored for sending. */
    public sent?: SentOrder,
  ) {}

  get isInTouch(): boolean {
    return this.contact?.fresh !== undefined
  }

  /** Also has the vehicle's state reported again, over whatever a person has typed. */
  tieTo(contact: Contact | undefined): void {
    this.reported = undefined
    if (contact === this.contact) return
    const { listener } = this.context
    this.contact = contact
    this.sender =
      contact && new Sender(this.context, contact, () => listener.robots().get(this.robot)?.vda5050?.version)
  }

  loseBroker(): void {
    this.wasDeaf = true
  }

  setPaused(paused: boolean): void {
    this.wantsPause = paused
    this.sender?.forget(paused ? 'startPause' : 'stopPause')
  }

  step(): void {
    const { listener } = this.context
    const state = this.contact?.fresh
    if (!state) return this.stepOutOfTouch()
    const shown = this.noteOrderShown(state)
    if (this.reported !== state) {
      const facts = {
        seenAt: this.contact!.heardAt!,
        hasOrder: !!listener.orderOf(this.robot),
        isForeign: !shown.order,
      }
      listener.report(this.robot, reportOf(state, this.record(), floorOf(listener.config().site), facts))
      this.reported = state
    }
    this.trouble = undefined
    this.keepPause(state)
    this.keepOrder(state, shown)
    this.keepCharging(state, shown.idleSince)
    this.lastHeard = { at: this.contact!.heardAt!, place: this.record() }
    this.wasDeaf = false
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

  private stepOutOfTouch(): void {
    const { listener } = this.context
    const silence = this.context.isWaiting() && this.contact?.status !== 'offline' ? 'awaited' : 'silent'
    if (this.reported !== silence) {
      const { telemetry, vda5050 } = this.record()
      const last = vda5050 && { seenAt: telemetry?.seenAt, loaded: telemetry?.loaded, errors: telemetry?.errors }
      listener.report(this.robot, { telemetry: { ...last, silent: true, awaited: silence === 'awaited' } })
      this.reported = silence
      this.sender?.forget()
      // A wish to drive on must not come true hours later, when nobody expects it.
      if (this.wantsPause === false) this.wantsPause = undefined
    }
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
    this.shown.idleSince = isBusy(state) || state.driving ? undefined : (this.shown.idleSince ?? this.context.now())
    this.shown.wasTakenOver ||= !takesOrders(state)
    if (id === this.sent?.order) this.sender!.forget('order')
    return this.shown
  }

  private keepPause(state: VehicleState): void {
    if (this.wantsPause === state.paused) this.wantsPause = undefined
    if (this.wantsPause === undefined) return
    if (this.sender!.insist(this.wantsPause ? 'startPause' : 'stopPause', 'pause') === 'asking') return
    const { robot } = this
    this.notify('pause', message(this.wantsPause ? 'alarm.not-paused' : 'alarm.not-resumed', { robot }))
    this.wantsPause = undefined
  }

  /** A round takes a robot on a charger to be charging. After a reboot or a job that came to nothing, it is not. */
  private keepCharging(state: VehicleState, idleSince: number | undefined): void {
    const { listener, answerMs } = this.context
    const robot = this.record()
    const config = listener.config()
    const charger = robot.at === undefined ? undefined : floorOf(config.site).stations.get(robot.at)
    if (charger?.kind !== 'charger' || charger.closed || listener.orderOf(robot.id)) return
    if (state.charging || robot.toppedUp || robot.outOfService || robot.telemetry?.blocked) return
    if (state.paused || !takesOrders(state) || idleSince === undefined) return
    if (this.context.now() - idleSince < 2 * answerMs) return
    this.sender!.insist('startCharging', state.orderId, parametersOf('startCharging', config, robot, charger))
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
    if (earlier && isBusy(state) && !isWanted) {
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
    if (earlier.outcome === 'replaced' && order?.action === 'task' && order.target === earlier.target) {
      if (order.id !== this.sent?.order) new OrderTracker(order, observation).inherit(earlier)
      shown.isAccountedFor = !listener.orderOf(this.robot)
    } else if (hasFinished(state, 'drop')) {
      listener.deliveredLate(earlier)
      shown.isAccountedFor = true
    } else if (hasFinished(state, 'pick') && earlier.stage !== 'picked' && state.loaded !== false) {
      this.trouble = message('alarm.picked-late', { robot: this.robot, task: earlier.target })
    }
  }

  private observe(state: VehicleState, { idleSince, wasTakenOver = false }: Shown): Observation {
    const { context, robot, lastHeard, wasDeaf } = this
    const sender = this.sender!
    const heardAt = this.contact!.heardAt!
    return {
      listener: context.listener,
      robot: this.record(),
      state,
      sender,
      hasRested: idleSince !== undefined && Math.abs(context.now() - idleSince) >= context.answerMs,
      wasTakenOver,
      answerMs: context.answerMs,
      gap: ({ sentAt, route }) => ({
        ms: heardAt - Math.max(sentAt, lastHeard?.at ?? 0),
        from: lastHeard?.place ?? route[0],
        to: this.record(),
        wasDeaf,
      }),
      cancel: () => {
        const asking = sender.insist('cancelOrder', state.orderId)
        if (asking === 'spent') this.trouble = message('alarm.not-stopping', { robot })
        if (asking === 'not-allowed') this.trouble = message('alarm.cannot-stop', { robot })
        return asking !== 'spent'
      },
      store: (sent) => context.unstored.set(this, sent),
    }
  }

  private showTrouble(): void {
    const { robot, trouble } = this
    const key = `${ALARM_PREFIX}vehicle:${robot}`
    if (trouble) this.context.listener.raiseAlarm({ key, priority: 'high', message: trouble, robot })
    else this.context.listener.clearAlarm(key)
  }

  private notify(kind: string, text: Message): void {
    const key = `${ALARM_PREFIX}${kind}:${this.robot}`
    this.context.listener.raiseAlarm({ key, priority: 'high', message: text, robot: this.robot })
    this.context.listener.clearAlarm(key)
  }
}
