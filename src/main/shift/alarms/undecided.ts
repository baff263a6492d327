import { message } from '@shared/messages'
import { sameChoice } from '@shared/plan'
import { kindOf, stateOf } from '../planning/proposal'
import type { SolvedRound } from '../planning/rounds'
import type { LedgerView } from '../state/ledger'
import { finding } from './conditions'
import type { Finding } from './grouping'

/** Long enough to read a proposal, and short enough that few robots run out of work meanwhile. */
const UNDECIDED_SECONDS = 60

/** Notices tasks and needed charges that nobody approves or rejects. Parking and topping up can wait. */
export class UndecidedMoves {
  /** By task or, for a charge, by robot, since the rest of a move changes from round to round. */
  private since = new Map<string, number>()

  find(ledger: LedgerView, round: SolvedRound | undefined): Finding[] {
    const { approval, countdownSeconds } = ledger.config.operations
    const now = ledger.now()
    const before = this.since
    this.since = new Map()
    // Whoever holds dispatch has decided, and a banner says so.
    if (!round || ledger.memory.held) return []
    let isOverdue = false
    for (const move of round.plan.moves) {
      const kind = kindOf(move)
      if ((kind !== 'task' && kind !== 'charge') || stateOf(ledger, round, move) !== 'pending') continue
      // A schedule that awaits its answer has an alarm of its own.
      if (round.steering?.steps.some((step) => sameChoice(step, move))) continue
      const key = `${kind} ${kind === 'task' ? move.target : move.robot}`
      const since = Math.min(before.get(key) ?? now, now)
      this.since.set(key, since)
      const seconds = UNDECIDED_SECONDS + (approval[kind] === 'countdown' ? countdownSeconds : 0)
      isOverdue ||= now - since >= seconds * 1_000
    }
    if (!isOverdue) return []
    const text = message('alarm.undecided', { count: this.since.size })
    return [finding('undecided', 'medium', text, { remedy: { screen: 'dispatch' } })]
  }
}
