import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Assignment } from '../../planning/round/round'
import type { Problem } from '../check'
import { inTime, type Clock } from '../clock'
import { programFor } from '../encodings'
import { assignmentsOfAtoms, factsOfMoves } from '../facts'
import { improveByAuctions, listOffers } from './auction'
import { Improver } from './improver'
import { CONFLICTS_A_NEIGHBOURHOOD, Neighbourhoods } from './neighbourhoods'
import { search, type Answer } from './search'

/** The best moves that a search found. With `proven`, none are better; if they break a rule, then every plan does. */
export interface Finding {
  assignments: Assignment[]
  proven: boolean
}

const CORE_GUIDED = '--opt-strategy=usc,stratify'

/** More pairs of a robot and a target than this take seconds to ground, and are refused before they are measured. */
const MOST_PAIRS = 50_000

/** Effort is counted in conflicts and not in time, so that a round always takes the same course. */
const CONFLICTS = { first: 100, priced: 2_000, later: 8_000, most: 2 ** 30 }

export function refuseIfTooLarge({ round }: Problem): void {
  const places = round.stations.filter(({ kind }) => kind !== 'transfer').length
  if (round.free.length * (round.tasks.length + places) > MOST_PAIRS)
    throw new UserError(message('solver.too-large-for-asp'))
}

/** Returns once a search of all moves under all rules has run to its end. Throws `TimeUp` before that. */
async function exhaust({ limits, rules }: Problem, whole: Improver): Promise<true> {
  if (await whole.searchAll(CONFLICTS.first)) return true

  // An auction knows neither zone limits nor site rules. Its prices help under them too, but may not be enough.
  const relaxed = rules || limits.all.length ? whole.relaxed() : whole
  if (!relaxed.best) await relaxed.searchAll(CONFLICTS.first)
  const offers = await listOffers(relaxed)
  whole.prices = await improveByAuctions(relaxed, offers)
  if (await whole.searchAll(CONFLICTS.priced, relaxed.best)) return true

  const neighbourhoods = new Neighbourhoods(whole, assignmentsOfAtoms(whole.round, offers))
  for (let conflicts = CONFLICTS.later; ; conflicts = Math.min(2 * conflicts, CONFLICTS.most)) {
    for (let spent = 0; spent < conflicts; spent += CONFLICTS_A_NEIGHBOURHOOD) await neighbourhoods.searchNext()
    if (await whole.searchAll(conflicts)) return true
  }
}

const findingOf = ({ round }: Problem, answer: Answer | undefined, proven: boolean): Finding | undefined =>
  answer && { assignments: assignmentsOfAtoms(round, answer.atoms), proven }

/** For a round without a plan: moves that break as few zone limits and site rules as can be. */
async function diagnose(problem: Problem, facts: string, clock: Clock): Promise<Finding | undefined> {
  const found = await inTime(() => search(programFor('diagnose', facts, problem.rules), CORE_GUIDED, clock))
  return findingOf(problem, found?.answer, true)
}

/**
 * The `asp` engine: every plan is an answer of clingo's. Undefined if it found none in time, and `impossible` if it
 * has shown that there is none without naming the rules in the way.
 */
export async function searchRound(problem: Problem, clock: Clock): Promise<Finding | 'impossible' | undefined> {
  const whole = new Improver(problem.round, clock, problem.rules)
  const proven = (await inTime(() => exhaust(problem, whole))) ?? false
  if (proven && !whole.best) return (await diagnose(problem, whole.facts, clock)) ?? 'impossible'
  return findingOf(problem, whole.best, proven)
}

/** One search among some moves only. `proven` speaks of these. */
export async function searchAmong(problem: Problem, moves: Assignment[], clock: Clock): Promise<Finding | undefined> {
  const facts = factsOfMoves(problem.round, 'shortlist', moves, problem.rules)
  const { answer, complete } = await search(programFor('solve', facts, problem.rules), CORE_GUIDED, clock)
  return complete && !answer ? diagnose(problem, facts, clock) : findingOf(problem, answer, complete)
}
