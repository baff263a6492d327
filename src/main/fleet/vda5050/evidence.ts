import { message, type Message } from '@shared/messages'
import type { Order } from '@shared/records'
import type { Place } from '@shared/site'
import type { NodeActionType, SentOrder, Waypoint } from '../../store/link-store'
import type { Estimate } from '../../routing/estimate'
import { apart } from '../../routing/geometry'
import { LEAVING_METRES } from './floor'
import { actionIdOf } from './outgoing'
import { isOpen, type ActionState, type VehicleError, type VehicleState } from './state'

// What a state proves about an order. Success takes the vehicle's word for it; an empty list proves nothing.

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

export const hasFinished = (state: VehicleState, type: NodeActionType): boolean =>
  actionOf(state, type)?.status === 'finished'

const isOfType = (fingerprint: string, { type }: VehicleError): boolean =>
  (JSON.parse(fingerprint)[0] as string).startsWith(type)

/**
 * An error stays in the state until an order is accepted, so one that names no order counts only if it is new.
 * One that has taken the place of its like may only be worded anew, and counts once the answer is overdue.
 */
export function rejectionOf(sent: SentOrder, state: VehicleState, isOverdue: boolean): VehicleError | undefined {
  const gone = [...sent.before.errors]
  const fresh = state.errors.filter((error) => {
    const index = gone.indexOf(fingerprintOf(error))
    if (index >= 0) gone.splice(index, 1)
    return index < 0
  })
  return fresh.find((error) => {
    if (plain(error.type) === 'noordertocancel' || refersTo(error, 'instantActions')) return false
    if (refersTo(error, sent.order)) return true
    if (!isOverdue && gone.some((old) => isOfType(old, error))) return false
    return REJECTIONS.has(plain(error.type)) && !error.references.some(({ key }) => key === 'orderId')
  })
}

const pickupOf = (route: Waypoint[]): number =>
  route.findIndex(({ actions }) => actions.some(({ type }) => type === 'pick'))

export interface Evidence {
  atPickup: boolean
  picked: boolean
  done: boolean
  /** It has been to the pick-up, and says neither that it picked nor that it did not. */
  mayHavePicked: boolean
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

/** For a state that carries the order's id. */
export function evidenceOf(order: Order, route: Waypoint[], state: VehicleState): Evidence {
  // Until the first node is passed, the last node is still that of the order before.
  const claimed = (state.lastNodeSequenceId ?? -2) / 2
  const isOurs = route[claimed]?.id === state.lastNodeId && claimed + state.nodesLeft < route.length
  const reached = isOurs ? claimed : -1
  const isAtEnd = !state.nodesLeft && !state.edgesLeft && route.at(-1)?.id === state.lastNodeId

  const pick = actionOf(state, 'pick')
  const pickup = pickupOf(route)
  const atPickup = pickup >= 0 && (reached >= pickup || isAtEnd || pick?.status === 'running')
  const picked = pick?.status === 'finished' || (pickup >= 0 && !isOpen(pick) && state.loaded === true)
  const done = {
    task: isAtEnd && hasFinished(state, 'drop') && pick?.status !== 'failed',
    charge: isAtEnd && (hasFinished(state, 'startCharging') || state.charging),
    park: isAtEnd && reached === route.length - 1,
  }[order.approach ? 'park' : order.action]
  const mayHavePicked = atPickup && !pick && (isAtEnd || state.loaded === undefined)
  return { atPickup, picked, done, mayHavePicked, failure: failureOf(state) }
}

/** The time between two states, and where the vehicle was before and after it. */
export interface Gap {
  ms: number
  from: Place
  to: Place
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
  const standsAtEnd = apart(gap.to, route.at(-1)!) <= LEAVING_METRES
  return hadTime ? gap.wasDeaf || standsAtEnd || cannotTell : gap.wasDeaf && standsAtEnd
}
