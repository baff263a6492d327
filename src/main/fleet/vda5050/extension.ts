import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Order } from '@shared/records'
import type { SentOrder } from '../../store/link-store'
import { additionOf } from './course-waypoints'
import type { Observation } from './observation'
import { passedIn } from './passage'
import { readyToSend, withPiece, type Addition, type Addressee } from './pieces'
import { isBusy } from './state'
import { RouteWriter, waypointsOf, type Departure } from './waypoints'

/** A vehicle that takes no updates stops at the end of each part, so it is given more at once. */
const PART_SECONDS = 15

/** Makes what is next to be sent of an open order. Each method throws a `UserError` if the order cannot go on. */
export class Extension {
  private readonly departure: Departure
  private readonly addressee: Addressee

  constructor(
    private readonly order: Order,
    private readonly observation: Observation,
  ) {
    const { listener, robot, state, sender, lastSent } = observation
    const speech = sender.speech()
    const earlier = lastSent?.order === state.orderId ? lastSent.route : undefined
    this.departure = { robot, state, factsheet: speech.factsheet, earlier }
    this.addressee = { speech, nameBytes: sender.nameBytes, state, lastSent, now: listener.now() }
  }

  /** Under traffic control, false until something has been released. */
  mayBegin(): boolean {
    const { order } = this
    const { listener } = this.observation
    const traffic = listener.traffic()
    if (!traffic) return true
    // Refuses an order to which no way leads.
    if (!traffic.hasBegun(order)) waypointsOf(order, listener, this.departure)
    return this.courseIsReady()
  }

  /** Without traffic control, this is the whole order. */
  first(): SentOrder {
    const { order, departure, addressee } = this
    const { listener, robot } = this.observation
    const draft = { order: order.id, robot: robot.id, stage: order.stage, route: [] }
    if (listener.traffic()) return withPiece(draft, this.released(draft, 0), addressee)!
    return readyToSend({ ...draft, route: waypointsOf(order, listener, departure) }, addressee)
  }

  /** For a vehicle that shows all that it has been sent. Undefined if there is nothing to add yet. */
  next(sent: SentOrder): SentOrder | undefined {
    const { order, departure, addressee } = this
    const { listener, robot, state, passage } = this.observation
    const traffic = listener.traffic()
    const passed = passedIn(sent, state, robot) ?? sent.pieces!.passed
    const end = sent.route.at(-1)!
    const standsAtEnd = passed === sent.route.length - 1 && !state.driving
    if (end.actions.length && order.stage !== 'picked') return undefined
    if (addressee.speech.dialect.takesNoUpdates && (!standsAtEnd || isBusy(state))) return undefined
    if (!traffic) {
      if (!standsAtEnd) return undefined
      // Traffic control was switched off on the way.
      const rest = waypointsOf(order, listener, departure)
      const base = rest[0].id === end.id && !rest[0].actions.length && rest.length > 1 ? rest.slice(1) : rest
      return withPiece(sent, { base, horizon: [], isLast: true, passed }, addressee)
    }
    if (!this.courseIsReady()) return undefined
    const isSameSeat = sent.pieces!.seat === passage.seat
    const route = isSameSeat ? sent.route : sent.route.map(({ hop, lastHop, ...node }) => node)
    const addition = this.released({ route }, passed)
    return addition.base.length ? withPiece({ ...sent, route }, addition, addressee) : undefined
  }

  private courseIsReady(): boolean {
    const { order } = this
    const traffic = this.observation.listener.traffic()!
    const leadSeconds = this.addressee.speech.dialect.takesNoUpdates ? PART_SECONDS : undefined
    if (!traffic.hasBegun(order) && !traffic.begin(order, leadSeconds)) {
      throw new UserError(message('job.no-way', { station: order.destination }))
    }
    return !!traffic.courseOf(order.robot)?.released
  }

  private released({ route }: Pick<SentOrder, 'route'>, passed: number): Addition {
    const { listener, passage } = this.observation
    const course = listener.traffic()!.courseOf(this.order.robot)!
    const lastHop = route.at(-1)?.lastHop ?? 0
    if (course.hops[course.released - 1].number <= lastHop) return { base: [], horizon: [], isLast: false, passed }
    const writer = new RouteWriter(this.order, listener.config(), this.departure, [...route])
    return { ...additionOf(writer, course, lastHop), passed, seat: passage.seat }
  }
}
