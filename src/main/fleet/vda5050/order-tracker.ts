import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import { Estimate } from '../../routing/estimate'
import type { SentOrder } from '../../store/link-store'
import type { FleetListener, OrderProgress } from '../fleet'
import * as proof from './evidence'
import { floorOf } from './floor'
import { MOST_TRIES, type Sender } from './sender'
import { isBusy, takesOrders, type VehicleState } from './state'
import { parametersOf, waypointsOf } from './waypoints'

/** One look at a robot whose vehicle has a fresh state. */
export interface Observation {
  listener: FleetListener
  robot: RobotRecord
  state: VehicleState
  sender: Sender
  /** What lies between this state and the one before. */
  gap(sent: SentOrder): proof.Gap
  /** The vehicle has stood idle under its present order id for long enough to mean it. */
  hasRested: boolean
  /** A person has had the vehicle since it took its present order id, and that is what may have ended the order. */
  wasTakenOver: boolean
  answerMs: number
  /** Asks the vehicle to give up the order in its state; false once that has proved useless. */
  cancel(): boolean
  /** The order goes out at a later look, once this is stored. */
  store(sent: SentOrder): void
}

/**
 * The next step for an open order. It follows from the stored order and the vehicle's state alone, so a lost message,
 * a full disk or a restart only delays it.
 */
export class OrderTracker {
  constructor(
    private readonly order: Order,
    private readonly observation: Observation,
  ) {}

  /** Nothing has been sent yet, and the vehicle has ended whatever we gave it before. */
  prepare(): void {
    const { order } = this
    const { listener, robot, state, sender } = this.observation
    if (order.stopping) return this.tell({ step: 'stopped' })
    if (order.fault) return
    const hindrance = this.hindrance()
    if (hindrance) return this.fail(hindrance, true)
    if (state.paused || state.fieldViolation) return

    const config = listener.config()
    // Some vehicles refuse any order while they charge. One that will not stop is left to answer the order itself.
    if (state.charging && !sender.hasAnswered('stopCharging', order.id, state)) {
      const floor = floorOf(config.site)
      const charger = floor.stations.get(floor.dockAt(robot, state, undefined) ?? '')
      if (sender.insist('stopCharging', order.id, parametersOf('stopCharging', config, robot, charger)) !== 'spent')
        return
    }
    try {
      this.observation.store({
        order: order.id,
        robot: robot.id,
        route: waypointsOf(order, listener, robot, state),
        sentAt: listener.now(),
        stage: order.stage,
        before: { orderId: state.orderId, headerId: state.headerId, errors: state.errors.map(proof.fingerprintOf) },
      })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.fail(detailOf(error))
    }
  }

  /** The order was sent, or was about to be, and the vehicle does not show it. */
  pursue(sent: SentOrder): void {
    const { order } = this
    const { listener, robot, state, sender } = this.observation
    if (order.fault) return
    const wasAccepted = sent.accepted || order.stage !== sent.stage
    const isOverdue = Math.abs(listener.now() - sent.sentAt) >= this.observation.answerMs
    const rejection = wasAccepted ? undefined : proof.rejectionOf(sent, state, isOverdue)
    if (rejection) {
      this.fail(message('link.rejected', { reason: rejection.text }))
      return sender.forget('order')
    }
    if (wasAccepted || proof.mayHaveForgotten(sent, state, robot)) {
      const estimate = new Estimate(listener.config(), robot.type)
      if (
        order.stage !== 'picked' &&
        proof.mayHaveMovedLoad(order, sent.route, state, this.observation.gap(sent), estimate)
      ) {
        return this.doubt(message(state.loaded ? 'link.forgot' : 'link.forgot-unseen'))
      }
      const hasLostLoad = order.stage === 'picked' && !state.loaded
      if (order.stopping && wasAccepted) return this.tell({ step: 'stopped' })
      if (wasAccepted || hasLostLoad)
        return this.fail(message(hasLostLoad ? 'link.forgot-unseen' : 'link.forgot'), true)
    }

    if (order.stopping) {
      const isSettled = sender.hasAnswered('cancelOrder', order.id, state) || sender.isOverdue('cancelOrder', order.id)
      if (isSettled || !this.withdraw()) this.tell({ step: 'stopped' })
    } else if (sender.offer(sent) === 'spent') {
      this.fail(message('link.unanswered', { tries: MOST_TRIES }))
      this.withdraw()
    }
  }

  /** The vehicle shows the order. */
  follow(sent: SentOrder | undefined): void {
    const { order } = this
    const { state, sender, hasRested, wasTakenOver } = this.observation
    const { atPickup, picked, done, mayHavePicked, failure } = proof.evidenceOf(order, sent?.route ?? [], state)
    if (order.stage === 'sent') this.tell({ step: 'accepted' })
    else if (sent?.stage === order.stage && !sent.accepted) this.observation.store({ ...sent, accepted: true })
    if (atPickup && ['sent', 'accepted'].includes(order.stage)) this.tell({ step: 'at-pickup' })
    if (picked && order.stage !== 'picked') this.tell({ step: 'picked' })
    if (done) return this.tell({ step: 'done' })
    if (order.fault) return void (failure && isBusy(state) && this.observation.cancel())

    const isInDoubt = mayHavePicked && !picked && order.stage !== 'picked'
    if (order.stopping) {
      const isBraking = state.driving && !sender.hasAnswered('cancelOrder', order.id, state)
      if (isBusy(state) || isBraking) this.observation.cancel()
      else if (isInDoubt) this.doubt(message('link.ended-unsaid'))
      else this.tell({ step: 'stopped' })
    } else if (failure) this.fail(failure, wasTakenOver)
    else if (hasRested) {
      if (isInDoubt || picked || order.stage === 'picked') this.doubt(message('link.ended-unsaid'))
      else this.fail(message('link.ended-early'), wasTakenOver)
    }
  }

  /** The vehicle still shows the order that this one replaces, and may have got further with it. */
  inherit(earlier: Order): void {
    const { order } = this
    const { state } = this.observation
    if (proof.hasFinished(state, 'drop')) {
      if (order.destination === earlier.destination) this.tell({ step: 'done' })
      else if (!order.fault) this.doubt(message('link.dropped-before', { station: earlier.destination }))
    } else if (proof.hasFinished(state, 'pick') && earlier.stage !== 'picked' && order.stage !== 'picked') {
      this.tell({ step: 'picked' })
    }
  }

  fail(cause: Message, mayRetry = false): void {
    this.tell({ step: 'failed', cause, mayRetry })
  }

  private hindrance(): Message | undefined {
    const { robot, state } = this.observation
    if (isBusy(state)) return message('robot.engaged')
    if (!takesOrders(state)) return message('robot.manual')
    if (robot.telemetry?.blocked) return message('robot.blocked')
    return state.loaded && this.order.stage !== 'picked' ? message('robot.loaded') : undefined
  }

  /** One cancel, in case the order is still on its way. It would hit any order that the vehicle has from elsewhere. */
  private withdraw(): boolean {
    const { sender, state } = this.observation
    if (isBusy(state)) return false
    return sender.hasAsked('cancelOrder', this.order.id) || sender.insist('cancelOrder', this.order.id) === 'asking'
  }

  /** The load may have left its pick-up. Counting it as on board keeps the task from others until a person has looked. */
  private doubt(cause: Message): void {
    this.tell({ step: 'picked' })
    this.fail(cause)
  }

  private tell(progress: OrderProgress): void {
    this.observation.listener.progress(this.order, progress)
  }
}
