import type { ProposedMove } from '@shared/api/console'
import type { MoveKind } from '@shared/operations'
import { sameChoice, type Choice, type Move } from '@shared/plan'
import { isJob } from '../state/availability'
import type { LedgerView } from '../state/ledger'
import type { SolvedRound } from './rounds'

export function kindOf({ action, reason }: Move): MoveKind | undefined {
  if (action === 'stay' || action === 'wait') return undefined
  return action === 'charge' && reason === 'idle' ? 'idle-charge' : action
}

export const goesToStation = ({ action }: Choice): boolean => action === 'charge' || action === 'park'

/** Where the move stands now, or undefined if events have overtaken it. */
export function stateOf(ledger: LedgerView, round: SolvedRound, move: Move): ProposedMove['state'] | undefined {
  if (!ledger.robots.has(move.robot)) return undefined
  if (move.readyInSeconds !== undefined) return move.action === 'task' ? 'next' : undefined
  const order = ledger.orders.get(move.robot)
  if (order && isJob(order)) return undefined
  if (order && sameChoice(order, move)) return 'under-way'
  if (round.decided.has(move.robot)) return undefined
  if (goesToStation(move) && ledger.robot(move.robot).at === move.target) return undefined
  return kindOf(move) ? 'pending' : 'idle'
}

/** For each charger and parking place, the robots that stand on it or are on their way to it. */
export function claimsOnStations(ledger: LedgerView): Map<string, string[]> {
  const claims = new Map<string, string[]>()
  for (const { id, at } of ledger.robots.values()) {
    const order = ledger.orders.get(id)
    const station = order ? goesToStation(order) && order.target : at
    if (station) claims.set(station, [...(claims.get(station) ?? []), id])
  }
  return claims
}

export function robotsInTheWay(claims: Map<string, string[]>, choice: Choice): string[] {
  return goesToStation(choice) ? (claims.get(choice.target!) ?? []).filter((robot) => robot !== choice.robot) : []
}

/** The round's moves as they stand now. */
export function proposedMoves(ledger: LedgerView, round: SolvedRound): ProposedMove[] {
  const claims = claimsOnStations(ledger)
  return round.plan.moves.flatMap((move) => {
    const state = stateOf(ledger, round, move)
    if (!state) return []
    const { pin } = ledger.robot(move.robot)
    const dependsOn = state === 'pending' ? robotsInTheWay(claims, move) : []
    return {
      ...move,
      state,
      kind: kindOf(move),
      pinned: pin && sameChoice(pin, move),
      dependsOn: dependsOn.length ? dependsOn : undefined,
    }
  })
}
