import type { DecisionResult } from '@shared/api/review'
import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice, type Move } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { judgeChoices } from '../../planning/round/judge'
import type { Fleet } from '../../fleet/fleet'
import { apart } from '../../routing/geometry'
import { ARRIVED_METRES } from '../execution/forecast'
import { isReady, whyUnavailable } from '../state/availability'
import type { LedgerView } from '../state/ledger'
import { choiceOf } from '../execution/orders'
import { claimsOnStations, robotsInTheWay, stateOf } from '../planning/proposal'
import type { SolvedRound } from '../planning/rounds'

export interface Screening extends Omit<DecisionResult, 'decided'> {
  /** With their present distances and reasons. */
  cleared: Move[]
  /** Robots whose trip ends because its target goes to another, and for which the plan has nothing else. */
  displaced: string[]
}

export const rejectionOf = (ledger: LedgerView, choice: Choice): { by?: string } | undefined =>
  ledger.memory.rejections.find((one) => one.until > ledger.now() && sameChoice(one, choice))

/** Undefined unless the move is under way. */
export function whoApproved(ledger: LedgerView, choice: Choice): string | undefined {
  const order = ledger.orders.get(choice.robot)
  return order && sameChoice(order, choice) ? ledger.steps.get(order.step ?? '')?.approvedBy : undefined
}

/** Sorts moves into those that may go now, given the present state, and those that may not. */
export function screenMoves(
  ledger: LedgerView,
  fleet: Fleet,
  round: SolvedRound,
  present: Scenario,
  asked: Choice[],
): Screening {
  const result: Screening = { cleared: [], displaced: [], repeated: [], withheld: [] }
  const withhold = (choice: Choice, why: Message): void => void result.withheld.push({ ...choiceOf(choice), why })
  const planned = new Map(round.plan.moves.map((move) => [move.robot, move]))
  const candidates = new Map<string, Choice>()
  const superseded: Choice[] = []

  for (const choice of asked) {
    const order = ledger.orders.get(choice.robot)
    const move = planned.get(choice.robot)
    if (choice.action === 'stay' || choice.action === 'wait') continue
    if (order && !order.stopping && sameChoice(order, choice))
      result.repeated.push({ ...choiceOf(choice), by: whoApproved(ledger, choice) })
    else {
      const why = whyNotNow(ledger, fleet, round, present, choice)
      if (why) withhold(choice, why)
      else if (move && sameChoice(move, choice) && stateOf(ledger, round, move) === 'pending') {
        candidates.set(choice.robot, choice)
      } else if (move?.readyInSeconds !== undefined)
        withhold(choice, message('approval.still-busy', { robot: choice.robot }))
      else superseded.push(choice)
    }
  }
  for (const [index, { violations }] of (superseded.length ? judgeChoices(present, superseded) : []).entries()) {
    withhold(superseded[index], violations[0]?.explanation ?? message('approval.superseded'))
  }

  // Withholding one move can leave another without its place, so go on until none drops out.
  const claims = claimsOnStations(ledger)
  const givesWay = (robot: string): boolean => planned.get(robot)?.action === 'wait' && ledger.orders.has(robot)
  for (let before = Infinity; candidates.size && candidates.size < before;) {
    before = candidates.size
    const displaced = new Set<string>()
    for (const choice of candidates.values()) {
      const inTheWay = robotsInTheWay(claims, choice).filter((robot) => !candidates.has(robot))
      const other = inTheWay.find((robot) => !givesWay(robot))
      if (other === undefined) inTheWay.forEach((robot) => displaced.add(robot))
      else {
        candidates.delete(choice.robot)
        withhold(choice, message('approval.depends', { robot: other, station: choice.target! }))
      }
    }
    if (candidates.size < before) continue
    const judged = judgeTogether(ledger, present, [...candidates.values()], displaced)
    for (const { move, violations } of judged.filter(({ violations }) => violations.length)) {
      candidates.delete(move.robot)
      withhold(move, violations[0].explanation)
    }
    if (candidates.size === before)
      return { ...result, cleared: judged.map(({ move }) => move), displaced: [...displaced] }
  }
  return result
}

/** Trips that go on count against zone limits like the moves themselves. */
function judgeTogether(
  ledger: LedgerView,
  present: Scenario,
  choices: Choice[],
  displaced: Set<string>,
): ReturnType<typeof judgeChoices> {
  if (!present.site.limits?.length) return judgeChoices(present, choices)
  const moving = new Set([...displaced, ...choices.map(({ robot }) => robot)])
  const trips = present.robots
    .filter(({ id, trip }) => trip !== undefined && !moving.has(id))
    .map(({ id }) => choiceOf(ledger.orders.get(id)!))
  return judgeChoices(present, [...trips, ...choices]).slice(trips.length)
}

/** What only the shift knows against a move; the model's own rules are judged afterwards. */
function whyNotNow(
  ledger: LedgerView,
  fleet: Fleet,
  round: SolvedRound,
  present: Scenario,
  choice: Choice,
): Message | undefined {
  const robot = ledger.robots.get(choice.robot)
  if (!robot) return message('input.unknown-robot', { id: choice.robot })
  const cause = whyUnavailable(robot, ledger.orders.get(robot.id))
  if (cause) return message('input.at', { place: robot.id, cause })
  if (choice.action === 'task' && !ledger.tasks.has(choice.target ?? '')) {
    return message('approval.task-ended', { task: choice.target ?? '' })
  }
  const rejection = rejectionOf(ledger, choice)
  if (rejection)
    return rejection.by ? message('approval.rejected-by', { name: rejection.by }) : message('approval.rejected')
  const task = choice.action === 'task' ? ledger.task(choice.target!) : undefined
  if (task && !isReady(ledger, task) && apart(robot, ledger.station(task.from)) < ARRIVED_METRES) {
    return message('schedule.not-ready', { task: task.id })
  }
  const isPinned = [robot.pin, ...(present.pins ?? [])].some((pin) => pin && sameChoice(pin, choice))
  if (!isPinned && round.scenario.pins?.some((pin) => sameChoice(pin, choice))) return message('approval.superseded')
  if (!isPinned && overridesInTheWay(ledger, round, choice)) return message('approval.overridden')
  if (!isPinned && choice.action !== 'charge' && hasComeToNeedACharger(ledger, round, choice.robot)) {
    const { busyBattery: limit, criticalBattery } = ledger.config.settings
    // Below the critical level the model's own rule gives the better reason.
    if (robot.battery >= criticalBattery)
      return message('approval.now-low', { robot: robot.id, battery: Math.floor(robot.battery), limit })
  }
  return fleet.refusal(robot)
}

/** An override that was pinned after this round began claims the same robot or target. */
function overridesInTheWay(ledger: LedgerView, round: SolvedRound, choice: Choice): boolean {
  for (const { id, pin } of ledger.robots.values()) {
    if (!pin || round.stuckPins.has(id)) continue
    const sameTarget = pin.target === choice.target && (pin.action === 'task') === (choice.action === 'task')
    if (id === choice.robot || sameTarget) return true
  }
  return false
}

function hasComeToNeedACharger(ledger: LedgerView, round: SolvedRound, robot: string): boolean {
  const { busyBattery } = ledger.config.settings
  if (ledger.robot(robot).battery >= busyBattery) return false
  // Either the round has not seen the fall yet, or it has and now sends the robot to charge.
  return (
    round.scenario.robots.some(({ id, battery }) => id === robot && battery >= busyBattery) ||
    round.plan.moves.some((move) => move.robot === robot && move.action === 'charge')
  )
}
