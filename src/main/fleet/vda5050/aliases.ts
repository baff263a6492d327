import { createHash, randomInt, randomUUID } from 'node:crypto'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Aliases, SentOrder } from '../../store/link-store'
import { takesId, type Factsheet } from './factsheet'
import type { VehicleState } from './state'

// A vehicle that takes only short or numeric ids is sent numbers in place of the others. Its states are translated
// back, so that nothing else knows of them. An instant action's number begins with 9, and no alias does.

/** More would not fit the 32-bit integer in which such a vehicle may keep them. */
const MOST_DIGITS = 9
/** For what is asked before the factsheet is known. */
const SAFE_DIGITS = 6

const lowestOf = (digits: number): number => 10 ** (Math.max(1, Math.min(digits, MOST_DIGITS)) - 1)

export function newInstantId(sheet: Factsheet | undefined, isInquiry: boolean): string {
  const id = randomUUID()
  if (sheet ? takesId(sheet, id) : !isInquiry) return id
  const lowest = lowestOf(sheet?.most.idLength ?? SAFE_DIGITS)
  return String(9 * lowest + randomInt(lowest))
}

/** The aliases for an order's ids. Those of the order before, and of what the vehicle shows, stay in force. */
export function aliasesFor(
  ids: string[],
  sheet: Factsheet | undefined,
  earlier: SentOrder | undefined,
  { orderId, lastNodeId }: VehicleState,
  isSameOrder = false,
): Aliases | undefined {
  const isInUse = (id: string): boolean =>
    isSameOrder || id === lastNodeId || [earlier?.order, orderId].some((order) => order && id.startsWith(order))
  const aliases = new Map(earlier?.aliases?.filter(([id]) => isInUse(id)))
  const taken = new Set([...aliases.values(), ...ids, orderId])
  for (const id of ids) {
    if (takesId(sheet, id) || aliases.has(id)) continue
    const lowest = lowestOf(sheet!.most.idLength)
    const count = 8 * lowest
    // From the id itself, so that a node keeps its number from one order to the next.
    const wish = createHash('sha256').update(id).digest().readUInt32BE()
    const aliasAt = (step: number): string => String(lowest + ((wish + step) % count))
    let step = 0
    while (taken.has(aliasAt(step))) {
      if (++step === count) throw new UserError(message('link.ids-too-short', { limit: sheet!.most.idLength }))
    }
    aliases.set(id, aliasAt(step))
    taken.add(aliasAt(step))
  }
  return aliases.size ? [...aliases] : undefined
}

export function withoutAliases(state: VehicleState, aliases: Aliases | undefined): VehicleState {
  if (!aliases) return state
  const ids = new Map(aliases.map(([id, alias]) => [alias, id]))
  const idOf = (alias: string): string => ids.get(alias) ?? alias
  return {
    ...state,
    orderId: idOf(state.orderId),
    lastNodeId: idOf(state.lastNodeId),
    actions: state.actions.map((action) => ({ ...action, id: idOf(action.id) })),
    errors: state.errors.map((error) => ({
      ...error,
      references: error.references.map(({ key, value }) => ({ key, value: idOf(value) })),
    })),
  }
}
