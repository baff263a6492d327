import { allSteps, listCandidates, type Edges } from '../dispatch/candidates'
import type { Step } from '../dispatch/round'
import { shortlist } from '../dispatch/shortlist'
import { searchAmong, type Finding } from './asp'
import type { Problem } from './check'
import { runClingo } from './clingo'
import type { Clock } from './clock'
import { programFor } from './encodings'
import { factsForGrounding } from './facts'
import { addGroundRules } from './integer/ground-rules'
import { loadHighs } from './integer/highs'
import { solveLevels } from './integer/levels'
import { roundProgram } from './integer/round-program'

/** How many moves each method is given. A round with more is searched on a shortlist, which proves nothing. */
const MOST_MOVES = { limits: 3_000_000, siteRules: 100_000, clingo: 10_000 }
const SHORTLIST = 30_000

/**
 * The best plan under zone limits and site rules, for rounds whose best matching does not settle the matter.
 * `start` is any plan of allowed moves; `onBetter` hears of better ones, since time may run out at any point.
 */
export async function searchConstrained(
  problem: Problem,
  plans: { best: Step[]; start: Step[] },
  clock: Clock,
  onBetter: (steps: Step[]) => void,
): Promise<Finding | undefined> {
  const { round, limits, rules } = problem
  const candidates = listCandidates(round, false)
  const atMost = (size: number): Edges =>
    candidates.column.length <= size
      ? candidates
      : shortlist(candidates, [plans.best, plans.start], Math.min(size, SHORTLIST))

  let edges = atMost(rules ? MOST_MOVES.siteRules : MOST_MOVES.limits)
  const program = roundProgram(candidates, edges, limits, plans.start)
  if (rules) {
    const moves = allSteps(candidates, edges)
    const text = programFor('ground', factsForGrounding(round, moves, rules), rules)
    const { lines, refused, messages } = await runClingo(text, '--mode=gringo --output=intermediate')
    if (refused) throw new Error(`clingo: ${messages}`)
    if (!addGroundRules(program, moves, lines, clock)) {
      edges = atMost(MOST_MOVES.clingo)
      const found = await searchAmong(problem, allSteps(candidates, edges), clock)
      return found && { steps: found.steps, proven: found.proven && edges === candidates }
    }
  }
  const { steps, proven } = solveLevels(await loadHighs(), program, { candidates, edges, ...plans }, clock, onBetter)
  return { steps, proven: proven && edges === candidates }
}
