import type { DecisionResult } from '@shared/api/review'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { ApprovalMode } from '@shared/operations'
import { sameChoice, type Choice, type Move } from '@shared/plan'
import type { Decision, StepRecord } from '@shared/records'
import { YARDMASTER, type Caller } from '../../access/caller'
import { choiceOf } from '../execution/orders'
import type { Overrides } from '../planning/overrides'
import type { CommandParts } from '../parts'
import { stateOf } from '../planning/proposal'
import type { SolvedRound } from '../planning/rounds'
import { rejectionOf, screenMoves, whoApproved, type Screening } from './screening'
import { checkSiteRules } from './site-rule-check'

export interface ApprovalTerms {
  /** By default a move is approved by hand. */
  modeOf?(move: Move): ApprovalMode
  /** A person has been told that the site rules cannot be checked, and approves all the same. */
  confirmsUnchecked?: boolean
}

const approverOf = ({ approvedBy: name = '' }: StepRecord): Caller =>
  name === YARDMASTER.name ? YARDMASTER : { kind: 'person', name }

/** Approving and rejecting. Each decision is committed, with its log row, before anything is sent or shown. */
export class Decisions {
  constructor(
    private readonly parts: CommandParts,
    private readonly overrides: Overrides,
  ) {}

  approve(choices: Choice[], terms: ApprovalTerms = {}): Promise<DecisionResult> {
    return this.parts.turns.take(() => this.approveInTurn(choices, terms))
  }

  reject(choices: Choice[], reason?: string): DecisionResult {
    const { ledger, orders, caller } = this.parts
    const round = this.round()
    const result: DecisionResult = { decided: [], repeated: [], withheld: [] }
    const planned = new Map(round.plan.moves.map((move) => [move.robot, move]))
    const rejected = new Set<Move>()
    for (const choice of choices.map(choiceOf)) {
      const move = planned.get(choice.robot)
      const state = move && sameChoice(move, choice) ? stateOf(ledger, round, move) : undefined
      const [rejection, name] = [rejectionOf(ledger, choice), whoApproved(ledger, choice)]
      const why = name === undefined ? message('approval.superseded') : message('approval.approved-by', { name })
      if (rejection) result.repeated.push({ ...choice, by: rejection.by })
      else if (move && (state === 'pending' || state === 'next')) rejected.add(move)
      else result.withheld.push({ ...choice, why })
    }
    if (!rejected.size) return result

    ledger.commit(caller, () => {
      const snapshot = this.storeSnapshot(round)
      orders.ban([...rejected], caller.name)
      for (const move of rejected) {
        const robot = ledger.robot(move.robot)
        if (robot.pin && sameChoice(robot.pin, move)) ledger.putRobot({ ...robot, pin: undefined })
        this.log(round, move, 'rejected', { approval: 'manual', reason, snapshot })
        ledger.afterCommit(() => round.decided.add(move.robot))
      }
    })
    return { ...result, decided: [...rejected].map(choiceOf) }
  }

  allowAgain(choice: Choice): void {
    const { ledger, caller } = this.parts
    const rejections = ledger.memory.rejections.filter((rejection) => !sameChoice(rejection, choice))
    if (rejections.length === ledger.memory.rejections.length) return
    ledger.commit(caller, () => {
      ledger.remember({ rejections })
      ledger.log({ event: 'dispatch', ...choiceOf(choice), detail: message('log.allowed-again') })
    })
  }

  hold(held: boolean): void {
    const { ledger, caller } = this.parts
    if (ledger.memory.held === held) return
    // Stopping dispatch must work on a full disk too; only going on again needs its log row.
    const record = (): void => {
      ledger.remember({ held })
      ledger.log({ event: 'dispatch', detail: message(held ? 'log.held' : 'log.resumed') })
    }
    if (!held) ledger.commit(caller, record)
    else if (!ledger.tryCommit(caller, record)) ledger.memory = { ...ledger.memory, held }
  }

  private round(): SolvedRound {
    const round = this.parts.rounds.latest
    if (!round) throw new UserError(message('approval.no-proposal'), 'conflict')
    return round
  }

  private screen(round: SolvedRound, choices: Choice[]): Screening {
    const { ledger, fleet, rounds } = this.parts
    if (ledger.memory.held) throw new UserError(message('approval.held'), 'conflict')
    return screenMoves(ledger, fleet, round, rounds.steeredScenario(), choices)
  }

  private async approveInTurn(choices: Choice[], terms: ApprovalTerms): Promise<DecisionResult> {
    const { ledger, orders, steps, rounds, caller } = this.parts
    const round = this.round()
    let screening: Screening & { unchecked?: Message } = this.screen(round, choices)
    if (ledger.config.site.rules?.trim() && screening.cleared.length) {
      screening = await this.underSiteRules(round, screening, terms)
    }
    const { cleared, displaced, repeated, withheld, unchecked } = screening
    if (cleared.length) {
      ledger.commit(caller, () => {
        const snapshot = this.storeSnapshot(round)
        for (const robot of displaced) orders.stop(ledger.orders.get(robot)!, 'cancel')
        for (const move of cleared) {
          const { pin } = ledger.robot(move.robot)
          const isOverride = pin !== undefined && sameChoice(pin, move)
          const reason = isOverride ? pin.note : undefined
          // A step goes out in the name of whoever approved it.
          const step = caller === YARDMASTER ? steps.approvedAs(move) : undefined
          const approver = step ? approverOf(step) : caller
          const approval = step && approver !== YARDMASTER ? 'manual' : (terms.modeOf?.(move) ?? 'manual')
          const detail = unchecked
            ? message('log.rules-unchecked', { cause: unchecked })
            : step && !step.single
              ? message('log.step-released')
              : undefined
          const decision = isOverride || step?.byHand ? 'overridden' : 'approved'
          // The move was decided when its approach went out.
          if (step?.actualStart === undefined) {
            ledger.commit(approver, () => this.log(round, move, decision, { approval, reason, snapshot, detail }))
          }
          ledger.afterCommit(() => round.decided.add(move.robot))
          orders.issue(move, approver.name)
        }
        this.overrides.releaseOrphans()
      })
    }
    // Somebody is looking at a proposal that no longer holds.
    if (withheld.some(({ unchecked }) => !unchecked) && caller.kind === 'person') rounds.solveAgain()
    return { decided: cleared.map(choiceOf), repeated, withheld }
  }

  private async underSiteRules(
    round: SolvedRound,
    first: Screening,
    { confirmsUnchecked }: ApprovalTerms,
  ): Promise<Screening & { unchecked?: Message }> {
    const { ledger, rounds, adviser, planner } = this.parts
    const { configVersion } = ledger
    const moves = [...first.cleared, ...first.displaced.map((robot): Choice => ({ robot, action: 'wait' }))]
    const { faults, unchecked } = await checkSiteRules(
      [adviser, planner],
      rounds.steeredScenario(),
      moves,
      round.plan.checked,
    )
    // The plant went on while clingo worked, and what clingo passed was this very set of moves.
    const second = this.screen(round, first.cleared)
    const isSame = second.cleared.length === first.cleared.length && configVersion === ledger.configVersion
    const withheld = [...first.withheld, ...second.withheld]
    const against = faults.length
      ? { why: message('approval.site-rule', { faults }) }
      : !isSame
        ? { why: message('approval.superseded') }
        : unchecked &&
          !confirmsUnchecked && { why: message('approval.unchecked', { cause: unchecked }), unchecked: true }
    if (!against) return { ...second, repeated: first.repeated, withheld, unchecked }
    withheld.push(...second.cleared.map((move) => ({ ...choiceOf(move), ...against })))
    return { cleared: [], displaced: [], repeated: first.repeated, withheld }
  }

  private storeSnapshot(round: SolvedRound): number | undefined {
    const { ledger, keepsSnapshots } = this.parts
    if (!keepsSnapshots || round.snapshot !== undefined) return round.snapshot
    const { scenario, plan, configVersion } = round
    const id = ledger.store.history.addSnapshot({ scenario, status: plan.status, moves: plan.moves }, configVersion)
    ledger.afterCommit(() => (round.snapshot = id))
    return id
  }

  private log(
    round: SolvedRound,
    move: Move,
    decision: Decision,
    {
      approval,
      reason,
      snapshot,
      detail,
    }: { approval: ApprovalMode; reason?: string; snapshot?: number; detail?: Message },
  ): void {
    const { ledger } = this.parts
    ledger.log({
      event: 'decision',
      ...choiceOf(move),
      reason: reason || move.reason,
      distance: move.distance,
      decision,
      approval,
      snapshot,
      detail: detail ?? (round.solverFault && message('log.unchecked')),
    })
  }
}
