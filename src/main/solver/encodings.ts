import check from '../../../encodings/check.lp?raw'
import choose from '../../../encodings/choose.lp?raw'
import diagnose from '../../../encodings/diagnose.lp?raw'
import input from '../../../encodings/input.lp?raw'
import levels from '../../../encodings/levels.lp?raw'
import limits from '../../../encodings/limits.lp?raw'
import moves from '../../../encodings/moves.lp?raw'
import auction from '../../../encodings/search/auction.lp?raw'
import offers from '../../../encodings/search/offers.lp?raw'
import prices from '../../../encodings/search/prices.lp?raw'
import start from '../../../encodings/search/start.lp?raw'
import targets from '../../../encodings/search/targets.lp?raw'
import wanted from '../../../encodings/search/wanted.lp?raw'
import site from '../../../encodings/site.lp?raw'
import solve from '../../../encodings/solve.lp?raw'

const PROGRAMS = {
  check: [input, moves, limits, levels, check],
  solve: [input, moves, limits, levels, choose, solve],
  diagnose: [input, moves, limits, choose, diagnose],
  improve: [input, moves, limits, levels, choose, solve, targets, prices, start, wanted],
  offers: [input, moves, levels, choose, targets, offers],
  // Its facts come after its last `#program` line.
  auction: [auction, '#program base.'],
}

export type Purpose = keyof typeof PROGRAMS

/** The priority that levels.lp gives the policy's nth level. */
export const priorityOfLevel = (nth: number): number => 500 - 100 * nth

/** The priority at which diagnose.lp counts broken rules. */
export const VIOLATION_PRIORITY = 1000

/** Site rules come first, so that clingo's line numbers are theirs. */
export function programFor(purpose: Purpose, facts: string, rules?: { program: string }): string {
  return [...(rules ? [rules.program, site] : []), ...PROGRAMS[purpose], facts].join('\n')
}
