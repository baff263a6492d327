import { message, type Message } from '@shared/messages'
import type { Order } from '@shared/records'
import type { Place } from '@shared/site'
import type { NodeActionType, SentOrder, Waypoint } from '../../store/link-store'
import type { Estimate } from '../../routing/estimate'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES } from '../../routing/route'
import { LEAVING_METRES } from './floor'
import { actionIdOf } from './outgoing'
import { isOpen, type ActionState, type VehicleError, type VehicleState } from './state'

// What a state proves about an order. Success takes the vehicle's word for it; an empty list proves nothing.
// `evidenceOf` is the only judge of a pick or a drop, for an order that is open, replaced or taken back.

const plain = (type: string): string => type.replaceAll('_', '').toLowerCase()

/** The error types with which 2.x and 3.0 turn an order down. */
const REJECTIONS = new Set(
  [
    ...['validationError', 'orderError', 'orderUpdateError', 'noRouteError'],
    ...['VALIDATION_FAILURE', 'INVALID_ORDER_ACTION', 'UNSUPPORTED_PARAMETER', 'OUTDATED_ORDER_UPDATE'],
    ...['OTHER_ORDER_ACTIVE', 'START_NODE_OUT_OF_RANGE', 'NO_ROUTE_TO_TARGET', 'UNKNOWN_MAP_ID'],
    ...['MOBILE_ROBOT_NOT_AVAILABLE', 'INSUFFICIENT_MEMORY'],
  ].map(plain),
)

export const fingerprintOf = ({ text, references }: VehicleError): string => JSON.stringify([text, references])

export const refersTo = ({ references }: VehicleError, id: string): boolean =>
  references.some(({ value }) => value === id || value.startsWith(`${id}-`))

const actionOf = (state: VehicleState, type: NodeActionType): ActionState | undefined =>
  state.actions.find(({ id }) => id === actionIdOf(state.orderId, type))

const isOfType = (fingerprint: string, { type }: VehicleError): boolean =>
  (JSON.parse(fingerprint)[0] as string).startsWith(type)

/**
 * An error stays in the state until an order is accepted, so one that names no order counts only if it is new.
 * One that has taken the place of its like may only be worded anew, and counts once the answer is overdue.
 */
export function rejectionOf(
  sent: SentOrder,
  state: VehicleState,
  isOverdue: boolean,
  instants: { isAboutInstant(error: VehicleError): boolean; awaitsAnswer(): boolean },
): VehicleError | undefined {
  const gone = [...sent.before.errors]
  const fresh = state.errors.filter((error) => {
    const index = gone.indexOf(fingerprintOf(error))
    if (index >= 0) gone.splice(index, 1)
    return index < 0
  })
  return fresh.find((error) => {
    if (plain(error.type) === 'noordertocancel' || refersTo(error, 'instantActions')) return false
    if (refersTo(error, sent.order)) return true
    if (instants.isAboutInstant(error)) return false
    if (!isOverdue && (instants.awaitsAnswer() || gone.some((old) => isOfType(old, error)))) return false
    return REJECTIONS.has(plain(error.type)) && !error.references.some(({ key }) => key === 'orderId')
  })
}

const pickupOf = (route: Waypoint[]): number =>
  route.findIndex(({ actions }) => actions.some(({ type }) => type === 'pick'))

export interface Evidence {
  atPickup: boolean
  picked: boolean
  /** It says that it has dropped a load. That alone is no delivery. */
  dropped: boolean
  done: boolean
  /** It has been to the pick-up, and says neither that it picked nor that it did not. */
  mayHavePicked: boolean
  /** It still lists the pick, and so has not lost track of it. */
  knowsPick: boolean
  failure?: Message
}

function failureOf(state: VehicleState): Message | undefined {
  for (const type of ['pick', 'drop', 'startCharging'] as const) {
    const action = actionOf(state, type)
    if (action?.status !== 'failed') continue
    const error = state.errors.find((one) => refersTo(one, action.id)) ?? state.errors.at(-1)
    return message('link.action-failed', { action: type, reason: action.result ?? error?.text ?? '–' })
  }
  return undefined
}

/** How far along its route the vehicle has come. Without the route, only empty lists tell of its end. */
function progressOf(route: Waypoint[] | undefined, state: VehicleState): { reached: number; isAtEnd: boolean } {
  const hasNoWayLeft = !state.nodesLeft && !state.edgesLeft && !state.hasMoreComing
  if (!route) return { reached: -1, isAtEnd: hasNoWayLeft }
  // Until the first node is passed, the last node is still that of the order before.
  const claimed = (state.lastNodeSequenceId ?? -2) / 2
  const fits = state.hasMoreComing || claimed + state.nodesLeft < route.length
  const isOurs = state.isWhole && route[claimed]?.id === state.lastNodeId && fits
  return { reached: isOurs ? claimed : -1, isAtEnd: hasNoWayLeft && route.at(-1)?.id === state.lastNodeId }
}

/** For a state that carries the order's id. `route` is absent if a later order has taken its place in the store. */
export function evidenceOf(order: Order, route: Waypoint[] | undefined, state: VehicleState): Evidence {
  const { reached, isAtEnd } = progressOf(route, state)
  const hasEnded = isAtEnd && state.isWhole && route !== undefined
  const pick = actionOf(state, 'pick')
  const pickup = route ? pickupOf(route) : -1
  const hasPick = route ? pickup >= 0 : order.pickup !== undefined
  const atPickup = pickup >= 0 && (reached >= pickup || hasEnded || pick?.status === 'running')
  const picked = pick?.status === 'finished' || (hasPick && state.isWhole && !isOpen(pick) && state.loaded === true)
  const dropped = actionOf(state, 'drop')?.status === 'finished'
  // A pick that is no longer listed must have been seen. A fault may mean that it was only assumed.
  const isPickProven =
    !hasPick || (pick ? pick.status === 'finished' : state.isWhole && order.stage === 'picked' && !order.fault)

  const end = route?.at(-1)
  const standsAtEnd = end !== undefined && state.position !== undefined && apart(state.position, end) <= ON_NODE_METRES
  const hasArrived = hasEnded && (reached === route.length - 1 || standsAtEnd)
  const charges = actionOf(state, 'startCharging')?.status === 'finished' || state.charging
  const done = {
    task: isAtEnd && isPickProven && dropped && state.loaded !== true,
    charge: end?.actions.length ? hasEnded && charges : hasArrived,
    park: hasArrived,
  }[order.approach ? 'park' : order.action]
  const mayHavePicked =
    (dropped && pick?.status !== 'failed') || (atPickup && !pick && (hasEnded || state.loaded === undefined))
  return { atPickup, picked, dropped, done, mayHavePicked, knowsPick: pick !== undefined, failure: failureOf(state) }
}

/** The time between two states, and where the vehicle was before and after it. */
export interface Gap {
  ms: number
  from: Place
  /** Absent if its position is in doubt, as it often is after a restart. It may then be anywhere. */
  to?: Place
  /** Yardmaster was down or cut off, so the vehicle may have said anything meanwhile. */
  wasDeaf: boolean
}

/** Whether a vehicle that shows no trace of an order, and never did, has lost its memory since that was sent. */
export function mayHaveForgotten({ before, route }: SentOrder, state: VehicleState, place: Place): boolean {
  if (state.orderId !== before.orderId) return true
  return state.orderId === '' && (state.headerId < before.headerId || apart(route[0], place) > LEAVING_METRES)
}

/** Whether a vehicle that has forgotten its task may have moved the load, unseen. Then a person must look. */
export function mayHaveMovedLoad(
  order: Order,
  route: Waypoint[],
  state: VehicleState,
  gap: Gap,
  estimate: Estimate,
): boolean {
  const pickup = route[pickupOf(route)]
  if (!pickup) return false
  const cannotTell = state.loaded === undefined
  if (state.loaded || (cannotTell && order.stage === 'at-pickup')) return true
  // Half the planned time, since a profile is only an estimate.
  const hadTime = gap.ms / 1_000 >= estimate.seconds(apart(gap.from, pickup), order.stage === 'at-pickup' ? 0 : 1) / 2
  const standsAtEnd = !gap.to || apart(gap.to, route.at(-1)!) <= LEAVING_METRES
  return hadTime ? gap.wasDeaf || standsAtEnd || cannotTell : gap.wasDeaf && standsAtEnd
}
