import { UserError } from '@shared/errors'
import type { Pieces, SentOrder, Waypoint } from '../../store/link-store'
import { aliasesFor } from './aliases'
import type { Speech } from './dialects'
import { fingerprintOf } from './evidence'
import { checkOrder, idsOf } from './order-limits'
import { orderMessage } from './outgoing'
import type { VehicleState } from './state'

// Under traffic control an order goes out in pieces: as updates or, to a vehicle that takes none, as parts with ids of
// their own. Its states are translated back, so that everything else sees one order with a route that grows.

const PART = /-p(\d+)$/

/** Whether the vehicle shows the last piece that was stored for it. The state must be in its own terms. */
function showsLast({ orderId, orderUpdateId = 0 }: VehicleState, { order, pieces }: SentOrder): boolean {
  return orderId === (pieces!.part ? `${order}-p${pieces!.part}` : order) && orderUpdateId >= pieces!.update
}

export function asOneOrder(state: VehicleState, sent: SentOrder | undefined): VehicleState {
  const orderId = state.orderId.replace(PART, '')
  if (orderId !== sent?.order || !sent.pieces) return orderId === state.orderId ? state : { ...state, orderId }
  const { part, first, isOpen } = sent.pieces
  const lacksPiece = !showsLast(state, sent)
  // A part is made only when the vehicle stands at the end of the one before.
  const inPart = Number(PART.exec(state.orderId)?.[1] ?? 0) === part ? state.lastNodeSequenceId : 0
  const lastNodeSequenceId = inPart === undefined ? undefined : inPart + 2 * first
  return { ...state, orderId, lastNodeSequenceId, lacksPiece, hasMoreComing: isOpen || lacksPiece }
}

/** What is to be added to an order's route. */
export interface Addition {
  base: Waypoint[]
  horizon: Waypoint[]
  /** `base` leads to the order's end. */
  isLast: boolean
  /** The index in the route of the last node that the vehicle has left behind or stands on. */
  passed: number
  seat?: string
}

export interface Addressee {
  speech: Speech
  nameBytes: number
  state: VehicleState
  /** The last order that was stored for it, whichever it is. */
  lastSent?: SentOrder
  now: number
}

function piecesAfter(
  { route, pieces }: Pick<SentOrder, 'route' | 'pieces'>,
  { dialect }: Speech,
): Pick<Pieces, 'part' | 'first' | 'update' | 'from'> {
  if (!pieces) return { part: 0, first: 0, update: 0, from: 0 }
  const from = route.length - 1
  if (dialect.takesNoUpdates) return { part: pieces.part + 1, first: from, update: 0, from }
  return { part: pieces.part, first: pieces.first, update: pieces.update + 1, from }
}

/** Gives an order its aliases and what tells the vehicle's answer apart. Throws a `UserError` if the vehicle could not take it. */
export function readyToSend(
  draft: Omit<SentOrder, 'aliases' | 'sentAt' | 'before'>,
  { speech, nameBytes, state, lastSent, now }: Addressee,
): SentOrder {
  const ids = idsOf(orderMessage(speech, { ...draft, aliases: undefined }))
  const aliases = aliasesFor(ids, speech.factsheet, lastSent, state, lastSent?.order === draft.order)
  const before = { orderId: state.orderId, headerId: state.headerId, errors: state.errors.map(fingerprintOf) }
  const sent = { ...draft, aliases, sentAt: now, before }
  checkOrder(orderMessage(speech, sent), speech, nameBytes)
  return sent
}

/**
 * The order with as much added as the vehicle can take in one message; undefined while it has no room for more.
 * Throws a `UserError` if it could not take even one node.
 */
export function withPiece(
  sent: Omit<SentOrder, 'aliases' | 'sentAt' | 'before'>,
  { base, horizon, isLast, passed, seat }: Addition,
  to: Addressee,
): SentOrder | undefined {
  const { dialect, factsheet } = to.speech
  const { nodes = Infinity, baseNodes = Infinity } = factsheet?.most ?? {}
  const held = Math.max(0, sent.route.length - 1 - passed)
  const room = Math.min(nodes, baseNodes - held) - (sent.pieces ? 1 : 0)
  if (room < 1 && held) return undefined
  let count = Math.max(1, Math.min(base.length, room))
  let beyond = count < base.length || dialect.takesNoHorizon ? 0 : Math.max(0, Math.min(horizon.length, room - count))
  for (;;) {
    const isOpen = !isLast || count < base.length
    const pieces = { ...piecesAfter(sent, to.speech), horizon: horizon.slice(0, beyond), isOpen, passed, seat }
    try {
      return readyToSend({ ...sent, route: [...sent.route, ...base.slice(0, count)], pieces }, to)
    } catch (error) {
      if (!(error instanceof UserError) || (count === 1 && !beyond)) throw error
      if (beyond) beyond = 0
      else count--
    }
  }
}
