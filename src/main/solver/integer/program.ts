import type { Edges } from '../../dispatch/candidates'
import { NONE } from '../../dispatch/round'

/** A weighted sum of variables. Without `weights`, each counts once. */
export interface Sum {
  variables: number[]
  weights?: number[]
}

export interface Row extends Sum {
  lower: number
  upper: number
}

/**
 * Something that is true or false of a plan: that one of these variables is 1 or, if negated, that none is.
 * They are either moves of one robot (`row`), which exclude each other, or a single gate.
 */
export interface Truth {
  variables: number[]
  negated: boolean
  row: number
}

export interface Term {
  truth: Truth
  weight: number
}

export const FALSE: Truth = { variables: [], negated: false, row: NONE }
export const not = (truth: Truth): Truth => ({ ...truth, negated: !truth.negated })
export const TRUE = not(FALSE)

export function valueOf({ variables, weights }: Sum, values: ArrayLike<number>): number {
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

/** One robot makes one move, so "or" among statements about it is exact set arithmetic, and needs no variable. */
function anyOfOneRobot(truths: Truth[]): Truth {
  const { row } = truths[0]
  const wanted = new Set(truths.flatMap(({ variables, negated }) => (negated ? [] : variables)))
  const denials = truths.filter(({ negated }) => negated).map(({ variables }) => new Set(variables))
  if (!denials.length) return { variables: [...wanted], negated: false, row }
  const left = [...denials[0]].filter((move) => !wanted.has(move) && denials.every((denied) => denied.has(move)))
  return left.length ? { variables: left, negated: true, row } : TRUE
}

/** A 0/1 program. Its first variables are the edges; the rest are gates, whose values follow from those before them. */
export class Program {
  rows: Row[] = []
  /** Further costs by priority. */
  readonly costs = new Map<number, Term[]>()
  /** For each column of the candidates, the row that bounds how often it is taken. */
  readonly columnRows: Row[] = []
  readonly moves: number
  /** How many coefficients the gates have added. */
  gateEntries = 0
  private readonly gates: { sum: Sum; least: number }[] = []

  constructor(edges: Edges) {
    this.moves = edges.column.length
  }

  get size(): number {
    return this.moves + this.gates.length
  }

  addCost(priority: number, term: Term): void {
    if (!this.costs.has(priority)) this.costs.set(priority, [])
    this.costs.get(priority)!.push(term)
  }

  any(truths: Truth[]): Truth {
    if (truths.length === 1) return truths[0]
    const byRow = Map.groupBy(truths, ({ row }) => row)
    const merged = [...byRow].flatMap(([row, group]) => (row === NONE ? group : anyOfOneRobot(group)))
    if (merged.some(({ variables, negated }) => negated && !variables.length)) return TRUE
    const open = merged.filter(({ variables }) => variables.length)
    if (open.length <= 1) return open[0] ?? FALSE

    const terms = open.map((truth) => ({ truth, weight: 1 }))
    const gate = this.addGate(linear(terms), 1)
    this.addAtLeast([...terms, { truth: gate, weight: -1 }], 0)
    for (const truth of open)
      this.addAtLeast(
        [
          { truth: gate, weight: 1 },
          { truth, weight: -1 },
        ],
        0,
      )
    return gate
  }

  all(truths: Truth[]): Truth {
    return truths.length === 1 ? truths[0] : not(this.any(truths.map(not)))
  }

  /** That the weights of the true terms add up to `least` or more. */
  atLeast(terms: Term[], least: number): Truth {
    const extreme = (pick: (a: number, b: number) => number): number =>
      terms.reduce(
        (sum, { truth, weight }) => sum + (truth.variables.length ? pick(0, weight) : truth.negated ? weight : 0),
        0,
      )
    const [lowest, highest] = [extreme(Math.min), extreme(Math.max)]
    if (lowest >= least) return TRUE
    if (highest < least) return FALSE

    const sum = linear(terms)
    const gate = this.addGate(sum, least)
    const row = (weight: number): Sum => ({
      variables: [...sum.variables, ...gate.variables],
      weights: [...sum.weights, weight],
    })
    this.addRow({ ...row(lowest - least), lower: lowest - sum.constant, upper: Infinity })
    this.addRow({ ...row(least - 1 - highest), lower: -Infinity, upper: least - 1 - sum.constant })
    return gate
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

  private addGate(sum: Sum & { constant: number }, least: number): Truth {
    this.gates.push({ sum, least: least - sum.constant })
    return { variables: [this.size - 1], negated: false, row: NONE }
  }

  private addAtLeast(terms: Term[], least: number): void {
    const { variables, weights, constant } = linear(terms)
    this.addRow({ variables, weights, lower: least - constant, upper: Infinity })
  }

  private addRow(row: Row): void {
    this.rows.push(row)
    this.gateEntries += row.variables.length
  }
}
