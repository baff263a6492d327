import { UserError } from '@shared/errors'
import type { MessageCode } from '@shared/messages'
import type { ApprovalMode } from '@shared/operations'
import type { Choice, Move } from '@shared/plan'
import type { Decisions } from './decisions'
import type { ShiftParts } from '../parts'
import { kindOf, stateOf } from '../planning/proposal'
import type { SolvedRound } from '../planning/rounds'
import type { RefusedStep } from '../planning/steering'

/** A move that was withheld, or could not be stored, is tried again no sooner. */
const RETRY_MS = 2_000

/** What keeps a step from going out although its round has planned it. */
const REFUSALS: Partial<Record<MessageCode, RefusedStep['kind']>> = {
  'approval.site-rule': 'lasting',
  'approval.depends': 'passing',
}

const keyOf = ({ robot, action, target }: Choice): string => JSON.stringify([robot, action, target])

/** Sends approved steps on their way, and approves the kinds of move that the site has left to Yardmaster, at once or after their countdown. */
export class AutoApproval {
  /** When each countdown began. It goes on across rounds for as long as the same move is proposed. */
  private countdowns = new Map<string, number>()
  isApproving = false
  private lastTry?: { round: SolvedRound; at: number }

  constructor(
    private readonly parts: ShiftParts,
    private readonly decisions: Decisions,
    /** Every kind is automatic, whatever the site says. */
    private readonly approvesAll: boolean,
  ) {}

  approvesAt(move: Choice): number | undefined {
    const began = this.countdowns.size && !this.parts.ledger.memory.held ? this.countdowns.get(keyOf(move)) : undefined
    return began === undefined ? undefined : began + this.parts.ledger.config.operations.countdownSeconds * 1_000
  }

  async approveWhatIsDue(): Promise<void> {
    const { ledger, rounds } = this.parts
    const round = rounds.latest
    const now = ledger.now()
    const pending = round && this.mayApprove(round) ? round.plan.moves.filter((move) => this.isOurs(round, move)) : []
    this.runCountdowns(pending, now)
    const due = pending.filter((move) => (this.approvesAt(move) ?? now) <= now)
    if (!round || !due.length || this.isApproving) return
    if (this.lastTry?.round === round && Math.abs(now - this.lastTry.at) < RETRY_MS) return

    this.lastTry = { round, at: now }
    this.isApproving = true
    try {
      const { withheld } = await this.decisions.approve(due, { modeOf: (move) => this.modeOf(move) })
      if (!withheld.length) this.lastTry = undefined
      for (const { why, unchecked, ...choice } of withheld) {
        const kind = REFUSALS[why.code]
        if (kind && this.parts.steps.approvedAs(choice)) round.refusedSteps.set(choice.robot, { choice, why, kind })
      }
    } catch (error) {
      // A hold, a full disk or a failed solver is on the screen already.
      if (!(error instanceof UserError)) throw error
    } finally {
      this.isApproving = false
    }
  }

  private mayApprove({ plan, solverFault, configVersion }: SolvedRound): boolean {
    const { ledger, fleet, isRehearsal } = this.parts
    if (fleet.isGathering?.()) return false
    const isChecked = !solverFault && (plan.checked || isRehearsal)
    return isChecked && !plan.violations.length && !ledger.memory.held && configVersion === ledger.configVersion
  }

  private isOurs(round: SolvedRound, move: Move): boolean {
    const { ledger, fleet } = this.parts
    if (this.modeOf(move) === 'manual' || stateOf(ledger, round, move) !== 'pending') return false
    return !fleet.refusal(ledger.robot(move.robot))
  }

  private modeOf(move: Move): ApprovalMode {
    const kind = kindOf(move)
    if (!kind) return 'manual'
    const { steps, scheduling } = this.parts
    const fillsGap =
      (kind === 'park' || kind === 'idle-charge') &&
      scheduling.isInForce &&
      !this.parts.ledger.robots.get(move.robot)?.pin
    return this.approvesAll || fillsGap || steps.approvedAs(move)
      ? 'automatic'
      : this.parts.ledger.config.operations.approval[kind]
  }

  private runCountdowns(pending: Move[], now: number): void {
    const keys = pending.filter((move) => this.modeOf(move) === 'countdown').map(keyOf)
    const before = this.countdowns
    if (!keys.length && !before.size) return
    this.countdowns = new Map(keys.map((key) => [key, Math.min(before.get(key) ?? now, now)]))
    if (keys.length !== before.size || keys.some((key) => !before.has(key))) this.parts.ledger.changed()
  }
}
