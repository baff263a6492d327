import type { OptionsOf, OverrideOption } from '@shared/api/review'
import type { Choice, Violation } from '@shared/plan'
import type { Place } from '@shared/site'
import { assignmentOf, stationOf } from '../../planning/round/assignments'
import { readRound, type Round } from '../../planning/round/round'
import { moveViolations } from '../../planning/round/violations'
import { apart } from '../../routing/geometry'
import { whyUnavailable } from '../state/availability'
import type { LedgerView } from '../state/ledger'
import { presentScenario } from './present-scenario'

/** Measuring holds up dispatch. On a large network the far options are left for a later call, which finds paths kept. */
const MEASURING_MS = 200
const ALWAYS_MEASURED = 50

export function verdictOf(violations: Violation[]): Pick<OverrideOption, 'verdict' | 'why'> {
  const worst = violations.find(({ soft }) => !soft) ?? violations.at(0)
  return worst ? { verdict: worst.soft ? 'soft' : 'hard', why: worst.explanation } : { verdict: 'allowed' }
}

function choicesOf(round: Round, of: OptionsOf): Choice[] {
  if (!('robot' in of)) return round.robots.map(({ source }) => ({ robot: source.id, ...of }))
  const { robot } = of
  const { here } = round.robots.find(({ source }) => source.id === robot)!
  return [
    here in round.stations ? { robot, action: 'stay', target: round.stations[here].id } : { robot, action: 'wait' },
    ...round.open.map(({ source }): Choice => ({ robot, action: 'task', target: source.id })),
    ...round.stations.flatMap(({ id, kind }, index): Choice | [] =>
      kind === 'transfer' || index === here
        ? []
        : { robot, action: kind === 'charger' ? 'charge' : 'park', target: id },
    ),
  ]
}

/** What each choice breaks by itself, by the rules that rounds use. The nearest first. */
export function overrideOptions(ledger: LedgerView, of: OptionsOf): OverrideOption[] {
  if ('robot' in of) ledger.robot(of.robot)
  const { pins = [], ...scenario } = presentScenario(ledger)
  // An override lifts a rejection, and replaces its robot's earlier override.
  const round = readRound({ ...scenario, bans: [] })
  const robots = new Map(round.robots.map((robot) => [robot.source.id, robot]))
  const occupied = new Set(round.free.map(({ here }) => here))
  const pinned = new Set(pins.map(({ target }) => target))
  const hasRules = Boolean(scenario.site.rules?.trim())
  const limited = new Set(scenario.site.limits?.map(({ zone }) => zone))

  function placeOf({ robot, action, target = '' }: Choice): Place {
    const station = action === 'task' ? ledger.tasks.get(target)?.from : target
    return ledger.stations.get(station ?? '') ?? ledger.robot(robot)
  }

  function judge(choice: Choice): OverrideOption | [] {
    const assignment = assignmentOf(round, robots.get(choice.robot)!, choice)
    if (!assignment) return []
    const { action, centimetres } = assignment
    const metres = centimetres < Infinity ? centimetres / 100 : undefined
    const why = whyUnavailable(ledger.robot(choice.robot), ledger.orders.get(choice.robot))
    if (why) return { ...choice, metres, verdict: 'hard', why }
    const own = verdictOf(moveViolations(round, assignment))
    const station = stationOf(round, assignment)
    const zone = round.stations[station]?.zone
    const isContested = action !== 'stay' && action !== 'wait' && (occupied.has(station) || pinned.has(choice.target))
    const dependsOnOthers = hasRules || isContested || (zone !== undefined && limited.has(zone))
    return { ...choice, metres, ...own, verdict: dependsOnOthers && own.verdict !== 'hard' ? 'open' : own.verdict }
  }

  const end = performance.now() + MEASURING_MS
  return choicesOf(round, of)
    .map((choice) => ({ choice, straight: apart(ledger.robot(choice.robot), placeOf(choice)) }))
    .sort((a, b) => a.straight - b.straight)
    .flatMap(({ choice }, index): OverrideOption | [] =>
      index < ALWAYS_MEASURED || performance.now() < end ? judge(choice) : { ...choice, verdict: 'open' },
    )
    .sort((a, b) => (a.metres ?? Number.MAX_VALUE) - (b.metres ?? Number.MAX_VALUE))
}
