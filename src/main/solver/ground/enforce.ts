import { edgesOfAssignments, keepEdges, type Candidates } from '../../planning/round/candidates'
import { compareCosts, costsOf } from '../../planning/round/levels'
import type { Limits } from '../../planning/round/limits'
import { bestMatching } from '../../planning/round/matching'
import { withinLimits } from '../../planning/round/repair'
import type { Assignment } from '../../planning/round/round'
import { isTruth, not, requirementsOf, totalWeight, type Formula, type Gate, type Weighted } from './formula'

/** How far a plan is from making a formula true, in the weights of its terms; 0 if it does. */
export function shortfallIn(chosen: Set<number>): (formula: Formula) => number {
  const sums = new Map<Gate, number>()
  return function shortfall(formula): number {
    if (isTruth(formula)) return Number(formula.variables.some((edge) => chosen.has(edge)) === formula.negated)
    const { gate, negated } = formula
    if (!sums.has(gate)) sums.set(gate, totalWeight(gate.terms.filter((term) => !shortfall(term.formula))))
    return Math.max(0, negated ? sums.get(gate)! - gate.least + 1 : gate.least - sums.get(gate)!)
  }
}

/** Keeps the constraints of site rules by taking moves away, so that a matching can do the rest. */
export class Enforcer {
  /** A constraint is broken whatever the robots do. */
  private hopeless = false
  private readonly barred: Uint8Array
  /** Requirements that can be met in several ways, of which none has been chosen. */
  private readonly open = new Set<Gate>()

  constructor(
    private readonly candidates: Candidates,
    violations: Formula[],
  ) {
    this.barred = new Uint8Array(candidates.column.length)
    this.require(violations.map(not))
  }

  /** The moves that are left, and the best plan among them. Before `repair`, no valid plan makes any other move. */
  remaining(): { candidates: Candidates; best: Assignment[] } | undefined {
    const candidates = { ...this.candidates, ...keepEdges(this.candidates, (_, edge) => !this.barred[edge]) }
    const best = this.hopeless ? undefined : bestMatching(candidates)
    return best && { candidates, best }
  }

  /**
   * A good plan that keeps the constraints and the limits: each requirement that a plan breaks is met in the way that
   * is nearest to this plan, and the round is matched again. Undefined if that leads into a dead end.
   */
  repair(limits: Limits): Assignment[] | undefined {
    for (;;) {
      const left = this.remaining()
      const assignments = left && withinLimits(left.candidates, limits, left.best)
      if (!assignments) return undefined
      const shortfall = shortfallIn(new Set(edgesOfAssignments(this.candidates, this.candidates, assignments)))
      let changed = false
      // Also visits the requirements that are added on the way.
      for (const gate of this.open) {
        if (!shortfall({ gate, negated: false })) continue
        this.open.delete(gate)
        this.require(this.easiestTerms(gate, assignments, shortfall))
        changed = true
      }
      if (!changed) return assignments
    }
  }

  /** Enough terms to meet a requirement: those that hold, then those that change least for robots with least to lose. */
  private easiestTerms(
    { terms, least }: Gate,
    assignments: Assignment[],
    shortfall: (formula: Formula) => number,
  ): Formula[] {
    const effortOf = ({ formula }: Weighted): number[] => {
      if (!shortfall(formula)) return [0]
      if (!isTruth(formula)) return [1, shortfall(formula), 0]
      // A robot that may not stay as it is may have nowhere else to go.
      const mayRest = formula.variables.includes(this.candidates.first[formula.row]) !== formula.negated
      return [mayRest ? 1 : 2, 1, 1, ...costsOf(this.candidates.round, [assignments[formula.row]]).map((cost) => -cost)]
    }
    const ranked = terms.map((term) => ({ ...term, effort: effortOf(term) }))
    let missing = least
    return ranked
      .sort((a, b) => compareCosts(a.effort, b.effort))
      .filter(({ weight }) => (missing -= weight) + weight > 0)
      .map(({ formula }) => formula)
  }

  private require(formulas: Formula[]): void {
    const { truths, gates } = requirementsOf(formulas)
    const { first } = this.candidates
    for (const gate of gates) this.open.add(gate)
    for (const { variables, negated, row } of truths) {
      if (negated) for (const edge of variables) this.barred[edge] = 1
      else if (!variables.length) this.hopeless = true
      else {
        const wanted = new Set(variables)
        for (let edge = first[row]; edge < first[row + 1]; edge++) if (!wanted.has(edge)) this.barred[edge] = 1
      }
    }
  }
}
