import type { Candidates } from '../../planning/round/candidates'
import { NONE } from '../../planning/round/round'
import { VIOLATION_PRIORITY } from '../encodings'
import { isTruth, not, requirementsOf, totalWeight } from '../ground/formula'
import type { Formula, Gate, Truth, Weighted } from '../ground/formula'
import type { Formulas } from '../ground/translate'

/** A weighted sum of variables. Without `weights`, each counts once. */
export interface Sum {
  variables: number[]
  weights?: number[]
}

export interface Row extends Sum {
  lower: number
  upper: number
}

interface Term {
  truth: Truth
  weight: number
}

function valueOf({ variables, weights }: Sum, values: ArrayLike<number>): number {
  let total = 0
  for (let i = 0; i < variables.length; i++) total += values[variables[i]] * (weights ? weights[i] : 1)
  return total
}

/** The terms as a sum in which no variable comes twice, plus a constant. */
export function linear(terms: Term[]): Required<Sum> & { constant: number } {
  const weights = new Map<number, number>()
  let constant = 0
  for (const { truth, weight } of terms) {
    if (truth.negated) constant += weight
    for (const variable of truth.variables) {
      weights.set(variable, (weights.get(variable) ?? 0) + (truth.negated ? -weight : weight))
    }
  }
  const variables = [...weights.keys()].filter((variable) => weights.get(variable))
  return { variables, weights: variables.map((variable) => weights.get(variable)!), constant }
}

/** A 0/1 program. Its first variables are the edges; the rest are gates, whose values follow from those before them. */
export class Program {
  rows: Row[] = []
  /** Further costs by priority. */
  readonly costs = new Map<number, Term[]>()
  /** For each column of the candidates, the row that bounds how often it is taken. */
  readonly columnRows: Row[] = []
  readonly moves: number
  private readonly checkTime: () => void
  private readonly truths = new Map<Gate, Truth>()
  private readonly gates: { sum: Sum; least: number }[] = []

  constructor({ round, column }: Candidates) {
    this.checkTime = round.checkTime
    this.moves = column.length
  }

  get size(): number {
    return this.moves + this.gates.length
  }

  addCost(priority: number, { formula, weight }: Weighted): void {
    if (!this.costs.has(priority)) this.costs.set(priority, [])
    this.costs.get(priority)!.push({ truth: this.truthOf(formula), weight })
  }

  /** Constraints are rows if some plan is known to keep them all, and else each broken one is a cost. */
  addSiteRules({ violations, preferences }: Formulas, canBeKept: boolean): void {
    if (canBeKept) {
      const { truths, gates } = requirementsOf(violations.map(not))
      for (const truth of truths) if (truth.variables.length) this.addAtLeast([{ truth, weight: 1 }], 1)
      for (const { terms, least } of gates) this.addAtLeast(this.termsOf(terms), least)
    } else for (const formula of violations) this.addCost(VIOLATION_PRIORITY, { formula, weight: 1 })
    for (const preference of preferences) this.addCost(preference.priority, preference)
  }

  /** The value of every variable in the plan that takes these edges. */
  valuesOf(edges: number[]): Uint8Array {
    const values = new Uint8Array(this.size)
    for (const edge of edges) values[edge] = 1
    this.gates.forEach(({ sum, least }, nth) => (values[this.moves + nth] = Number(valueOf(sum, values) >= least)))
    return values
  }

  /** In whole numbers, so without any tolerance. */
  holdsFor(values: Uint8Array): boolean {
    return this.rows.every((row) => {
      const value = valueOf(row, values)
      return value >= row.lower && value <= row.upper
    })
  }

  private termsOf(terms: Weighted[]): Term[] {
    return terms.map(({ formula, weight }) => ({ truth: this.truthOf(formula), weight }))
  }

  private truthOf(formula: Formula): Truth {
    if (isTruth(formula)) return formula
    if (!this.truths.has(formula.gate)) this.truths.set(formula.gate, this.addGate(formula.gate))
    return { ...this.truths.get(formula.gate)!, negated: formula.negated }
  }

  /** A variable, and the rows that make it 1 exactly if the gate holds. */
  private addGate({ terms: weighted, least }: Gate): Truth {
    const terms = this.termsOf(weighted)
    const sum = linear(terms)
    this.gates.push({ sum, least: least - sum.constant })
    const gate = { variables: [this.size - 1], negated: false, row: NONE }
    const denied = terms.map(({ truth, weight }) => ({ truth, weight: -weight }))
    this.addAtLeast([...terms, { truth: gate, weight: -least }], 0)
    // For a plain "or", a row for each term makes a far tighter relaxation than one for all.
    if (least === 1) for (const term of denied) this.addAtLeast([term, { truth: gate, weight: -term.weight }], 0)
    else this.addAtLeast([...denied, { truth: gate, weight: totalWeight(weighted) - least + 1 }], 1 - least)
    return gate
  }

  private addAtLeast(terms: Term[], least: number): void {
    this.checkTime()
    const { variables, weights, constant } = linear(terms)
    this.rows.push({ variables, weights, lower: least - constant, upper: Infinity })
  }
}
