import { programFor } from '../encodings'
import { assignmentsOfAtoms } from '../facts'
import type { Improver } from './improver'
import { asFacts, asLast, derive } from './search'

/** Most gains show within a few turns. More are played only when these show none. */
const FIRST_TURNS = 8
const CONFLICTS = 2_000

const named = (atoms: string[], ...predicates: string[]): string[] =>
  atoms.filter((atom) => predicates.some((predicate) => atom.startsWith(`${predicate}(`)))

/** The `offer` atoms of search/offers.lp: every move that the rule book allows. */
export async function listOffers({ facts, clock }: Improver): Promise<string[]> {
  return named(await derive(programFor('offers', facts), '', clock), 'offer')
}

/**
 * Holds an auction on the best plan and has clingo search among the winning bids, until an auction settles.
 * Returns its prices as facts, or none if the bids have stopped leading to better plans.
 */
export async function improveByAuctions(improver: Improver, offers: string[]): Promise<string> {
  const { round, clock } = improver
  const offerFacts = asFacts(offers)
  let turns = FIRST_TURNS
  while (improver.best) {
    const plan = improver.best
    const shown = await derive(programFor('auction', offerFacts + asLast(plan)), `--const turns=${turns}`, clock)
    if (!shown.includes('unsettled')) return asFacts(named(shown, 'price', 'rebate'))

    // The many bids that have led gain most at once. Among the few that lead at the end, any change is a gain.
    for (const bids of ['led', 'leads']) {
      const moves = assignmentsOfAtoms(round, [...plan.atoms, ...named(shown, bids)])
      const complete = await improver.searchAmong(moves, CONFLICTS, asFacts(named(shown, 'wanted')))
      if (complete || improver.best !== plan) break
    }
    if (improver.best !== plan) continue
    // By now a bid has had the time to pass through every robot.
    if (turns > round.free.length) break
    turns *= 2
  }
  return ''
}
