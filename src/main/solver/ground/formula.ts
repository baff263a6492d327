import { NONE } from '../../planning/round/round'

// Statements about a plan, kept as small as their constants and the fact that a robot makes one move allow.

/**
 * That one of these variables is 1 or, if negated, that none is. They are edges of one robot (`row`), which exclude
 * each other; in an integer program also the single variable that stands for a gate.
 */
export interface Truth {
  variables: number[]
  negated: boolean
  row: number
}

export interface Weighted {
  formula: Formula
  weight: number
}

/** That the weights of the true terms add up to `least` or more. Weights are positive, and no term is constant. */
export interface Gate {
  terms: Weighted[]
  least: number
}

export type Formula = Truth | { gate: Gate; negated: boolean }

export const FALSE: Truth = { variables: [], negated: false, row: NONE }
export const not = <Kind extends Formula>(formula: Kind): Kind => ({ ...formula, negated: !formula.negated })
export const TRUE = not(FALSE)

export const isTruth = (formula: Formula): formula is Truth => 'variables' in formula
const isConstant = (formula: Formula): boolean => isTruth(formula) && !formula.variables.length

export const totalWeight = (terms: Weighted[]): number => terms.reduce((sum, { weight }) => sum + weight, 0)

export function atLeast(given: Weighted[], wanted: number): Formula {
  let least = wanted
  const terms: Weighted[] = []
  for (const term of given) {
    const { formula, weight } = term.weight < 0 ? { formula: not(term.formula), weight: -term.weight } : term
    if (term.weight < 0) least += weight
    if (!isConstant(formula) && weight) terms.push({ formula, weight })
    else if (formula.negated) least -= weight
  }
  if (least <= 0) return TRUE
  if (totalWeight(terms) < least) return FALSE
  return terms.length === 1 ? terms[0].formula : { gate: { terms, least }, negated: false }
}

/** One robot makes one move, so "or" among statements about it is exact set arithmetic, and needs no gate. */
function anyOfOneRobot(truths: Truth[]): Truth {
  if (truths.length === 1) return truths[0]
  const { row } = truths[0]
  const wanted = new Set(truths.flatMap(({ variables, negated }) => (negated ? [] : variables)))
  const denials = truths.filter(({ negated }) => negated).map(({ variables }) => new Set(variables))
  if (!denials.length) return { variables: [...wanted], negated: false, row }
  const left = [...denials[0]].filter((move) => !wanted.has(move) && denials.every((denied) => denied.has(move)))
  return { variables: left, negated: true, row }
}

export function any(formulas: Formula[]): Formula {
  if (formulas.length === 1) return formulas[0]
  const byRow = Map.groupBy(formulas, (formula) => (isTruth(formula) ? formula.row : NONE))
  const merged = [...byRow].flatMap(([row, group]) => (row === NONE ? group : anyOfOneRobot(group as Truth[])))
  return atLeast(
    merged.map((formula) => ({ formula, weight: 1 })),
    1,
  )
}

export const all = (formulas: Formula[]): Formula => (formulas.length === 1 ? formulas[0] : not(any(formulas.map(not))))

/** What must hold for all of these to hold: statements about single robots, and gates that leave a choice. */
export function requirementsOf(formulas: Formula[]): { truths: Truth[]; gates: Gate[] } {
  const found = { truths: [] as Truth[], gates: [] as Gate[] }
  const seen = [new Set<Gate>(), new Set<Gate>()]
  const require = (formula: Formula): void => {
    if (isTruth(formula)) return void found.truths.push(formula)
    if (seen[Number(formula.negated)].has(formula.gate)) return
    seen[Number(formula.negated)].add(formula.gate)
    const gate = formula.negated ? opposite(formula.gate) : formula.gate
    const spare = totalWeight(gate.terms) - gate.least
    if (gate.terms.every(({ weight }) => weight > spare)) gate.terms.forEach((term) => require(term.formula))
    else found.gates.push(gate)
  }
  formulas.forEach(require)
  return found
}

function opposite({ terms, least }: Gate): Gate {
  return {
    terms: terms.map(({ formula, weight }) => ({ formula: not(formula), weight })),
    least: totalWeight(terms) - least + 1,
  }
}
