import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Order } from '@shared/records'
import { Estimate } from '../../routing/estimate'
import type { SentOrder } from '../../store/link-store'
import type { OrderProgress } from '../fleet'
import * as proof from './evidence'
import { Extension } from './extension'
import { takesAction } from './factsheet'
import { floorOf } from './floor'
import type { Observation } from './observation'
import { MOST_TRIES } from './sender'
import { isBusy, isTakenOver, type VehicleState } from './state'
import { parametersOf } from './waypoints'

const takenOver = ({ operatingMode: mode }: VehicleState): Message => message('link.taken-over', { mode })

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
    // The next state may well be sound again. If not, an alarm says so.
    if (state.unclear.length && !isTakenOver(state)) return
    const hindrance = this.hindrance()
    if (hindrance) return this.fail(hindrance, true)
    if (robot.telemetry?.paused || state.fieldViolation) return
    const extension = new Extension(order, this.observation)
    if (!this.orFail(() => extension.mayBegin())) return

    const config = listener.config()
    const { factsheet } = sender.speech()
    // Some vehicles refuse any order while they charge. One that will not stop is left to answer the order itself.
    if (
      state.charging &&
      takesAction(factsheet, 'stopCharging', 'INSTANT') &&
      !sender.answerTo('stopCharging', order.id)
    ) {
      const floor = floorOf(config.site)
      const charger = floor.stations.get(floor.dockAt(robot, state, undefined) ?? '')
      if (
        sender.insist('stopCharging', order.id, parametersOf('stopCharging', config, robot, charger, factsheet)) !==
        'spent'
      )
        return
    }
    const sent = this.orFail(() => extension.first())
    if (sent) this.observation.store(sent)
  }

  /** The order was sent, or was about to be, and the vehicle does not show it. */
  pursue(sent: SentOrder): void {
    const { order } = this
    const { listener, robot, state, sender } = this.observation
    if (order.fault || !state.isWhole) return
    const wasAccepted = sent.accepted || order.stage !== sent.stage
    const isOverdue = Math.abs(listener.now() - sent.sentAt) >= this.observation.answerMs
    const rejection = wasAccepted ? undefined : proof.rejectionOf(sent, state, isOverdue, sender)
    // An order that was made before the factsheet came says nothing about the next.
    const mayRetry = isTakenOver(state) || (this.observation.factsheetAt ?? -Infinity) >= sent.sentAt
    if (rejection) {
      this.fail(message('link.rejected', { reason: rejection.text }), mayRetry)
      return sender.forget('order')
    }
    if (wasAccepted || proof.mayHaveForgotten(sent, state, robot)) {
      if (order.stage !== 'picked' && this.mayHaveMovedLoad(sent)) {
        return this.doubt(message(state.loaded ? 'link.forgot' : 'link.forgot-unseen'))
      }
      const hasLostLoad = order.stage === 'picked' && !state.loaded
      if (order.stopping && wasAccepted) return this.tell({ step: 'stopped' })
      if (hasLostLoad) return this.fail(message('link.forgot-unseen'))
      if (wasAccepted) return this.fail(isTakenOver(state) ? takenOver(state) : message('link.forgot'), true)
    }

    if (order.stopping) {
      const isSettled = sender.answerTo('cancelOrder', order.id) ?? sender.isOverdue('cancelOrder', order.id)
      if (isSettled || !this.withdraw()) this.tell({ step: 'stopped' })
    } else if (isTakenOver(state)) this.fail(takenOver(state), true)
    else if (!state.unclear.length && sender.offer(sent) === 'spent') {
      this.fail(message('link.unanswered', { tries: MOST_TRIES }), mayRetry)
      this.withdraw()
    }
  }

  /** The vehicle shows the order. */
  follow(sent: SentOrder | undefined): void {
    const { order } = this
    const { state, sender, hasRested, wasTakenOver } = this.observation
    const { atPickup, picked, dropped, done, mayHavePicked, knowsPick, failure } = proof.evidenceOf(
      order,
      sent?.route,
      state,
    )
    if (order.stage === 'sent') this.tell({ step: 'accepted' })
    else if (sent?.stage === order.stage && !sent.accepted) this.observation.store({ ...sent, accepted: true })
    if (atPickup && ['sent', 'accepted'].includes(order.stage)) this.tell({ step: 'at-pickup' })
    if (picked && order.stage !== 'picked') this.tell({ step: 'picked' })
    if (done) {
      this.observation.passage.serve('all')
      return this.tell({ step: 'done' })
    }
    if (order.fault) return void (failure && isBusy(state) && this.observation.cancel())

    const hasLoad = picked || order.stage === 'picked'
    const isOver = state.isWhole && !isBusy(state)
    const isInDoubt =
      !hasLoad && (mayHavePicked || (isOver && !knowsPick && sent !== undefined && this.mayHaveMovedLoad(sent)))
    const unsaid = message(dropped ? 'link.dropped-unproven' : 'link.ended-unsaid')
    if (isTakenOver(state)) {
      // Where the vehicle keeps its order in the middle of a load's move, it goes on once it is handed back.
      if (!state.isWhole || (!isOver && (hasLoad || atPickup) && !failure)) return
      if (isInDoubt) this.doubt(takenOver(state))
      else if (order.stopping && !hasLoad) this.tell({ step: 'stopped' })
      else this.fail(takenOver(state), true)
    } else if (order.stopping) {
      const isBraking = state.driving && !sender.answerTo('cancelOrder', order.id)
      if (isBusy(state) || isBraking) this.observation.cancel()
      else if (isOver && isInDoubt) this.doubt(unsaid)
      else if (isOver) this.tell({ step: 'stopped' })
    } else if (failure) {
      if (isInDoubt) this.doubt(failure)
      else this.fail(failure, wasTakenOver)
    } else if (
      (hasRested && !(state.hasMoreComing && this.waitsForMore(sent!))) ||
      (state.isWhole && dropped && !hasLoad)
    ) {
      if (isInDoubt || hasLoad) this.doubt(unsaid)
      else this.fail(message('link.ended-early'), wasTakenOver)
    } else if (state.hasMoreComing && !(picked && order.stage !== 'picked')) this.sendMore(sent!)
  }

  /** The vehicle still shows the order that this one replaces, and may have got further with it. */
  inherit(earlier: Order, { picked, dropped, done }: proof.Evidence): void {
    const { order } = this
    if (done && order.destination === earlier.destination) this.tell({ step: 'done' })
    else if (dropped) {
      if (!order.fault) this.doubt(message('link.dropped-before', { station: earlier.destination }))
    } else if (picked && earlier.stage !== 'picked' && order.stage !== 'picked') this.tell({ step: 'picked' })
  }

  fail(cause: Message, mayRetry = false): void {
    this.tell({ step: 'failed', cause, mayRetry })
  }

  /** A piece that is lost is sent again for as long as it takes: the vehicle only waits meanwhile. */
  private sendMore(sent: SentOrder): void {
    const { state, sender, passage, store } = this.observation
    if (!state.isWhole || state.unclear.length) return
    if (!state.lacksPiece) {
      if (this.order.stage === 'picked' && sent.route.at(-1)!.actions.at(-1)?.type === 'pick') passage.serve('pick')
      const next = this.orFail(() => new Extension(this.order, this.observation).next(sent))
      return next && store(next)
    }
    if (sender.offer(sent) !== 'spent') return
    // An error alone proves nothing, since a piece that came twice or late is refused too.
    const rejection = proof.rejectionOf(sent, state, true, sender)
    if (rejection) this.fail(message('link.rejected', { reason: rejection.text }))
    sender.forget('order')
  }

  /** It stands at the end of what it has, and has not given up the rest. */
  private waitsForMore({ route, pieces }: SentOrder): boolean {
    const { state, wasTakenOver } = this.observation
    const end = state.lacksPiece ? route[pieces!.from] : route.at(-1)!
    const isWorkDone = !end.actions.length || this.order.stage === 'picked'
    const hasLostHorizon = !state.lacksPiece && pieces!.horizon.length > 0
    return end.id === state.lastNodeId && isWorkDone && !hasLostHorizon && !wasTakenOver
  }

  private orFail<Result>(make: () => Result): Result | undefined {
    try {
      return make()
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      return void this.fail(detailOf(error))
    }
  }

  private mayHaveMovedLoad(sent: SentOrder): boolean {
    const { listener, robot, state, gap } = this.observation
    return proof.mayHaveMovedLoad(this.order, sent.route, state, gap(sent), new Estimate(listener.config(), robot.type))
  }

  private hindrance(): Message | undefined {
    const { robot, state } = this.observation
    if (isTakenOver(state)) return takenOver(state)
    if (isBusy(state)) return message('robot.engaged')
    if (robot.telemetry?.doubt) return robot.telemetry.doubt
    if (robot.telemetry?.blocked) return message('robot.blocked')
    return state.loaded && this.order.stage !== 'picked' ? message('robot.loaded') : undefined
  }

  /** One cancel, in case the order is still on its way. It would hit any order that the vehicle has from elsewhere. */
  private withdraw(): boolean {
    const { sender, state } = this.observation
    if (isBusy(state) || isTakenOver(state)) return false
    // Such a vehicle is only waited for. If the order does arrive, it is cancelled as one that has ended.
    if (sender.speech().dialect.failsOnIdleCancel) return sender.isOnItsWay(this.order.id)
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
