import { assignmentOfEdge, type Candidates } from '../../planning/round/candidates'
import type { Assignment } from '../../planning/round/round'
import type { SiteRules } from '../site-rules/compile'
import { PREFIX, VOCABULARY } from '../site-rules/vocabulary'
import type { Body, GroundProgram } from './aspif'
import { all, any, atLeast, FALSE, not, TRUE, type Formula, type Truth, type Weighted } from './formula'

const DEEPEST = 1_000

/** Site rules in terms of the edges of some candidates. */
export interface Formulas {
  /** For each constraint, that it is broken. */
  violations: Formula[]
  preferences: (Weighted & { priority: number })[]
}

class Untranslatable extends Error {}

/** What an atom of the vocabulary, such as `site_takes(n(1),n(7))`, says about the edges. */
function atomReader(candidates: Candidates, { names }: SiteRules): (atom: string) => Truth {
  const { round, first } = candidates
  const rows = new Map(round.free.map(({ source }, row) => [names.termOf(source.id), row]))
  const held = new Map(round.held.map((assignment) => [names.termOf(assignment.robot.source.id), assignment]))
  const known = new Map<string, Map<string | undefined, number[]>>()

  return (atom) => {
    const [, name, robot, value] = /^(\w+)\((n\(\d+\)),?(.*)\)$/.exec(atom.slice(PREFIX.length))!
    const valueOf = (assignment: Assignment | undefined): string | undefined => {
      const values = assignment && VOCABULARY.get(name)!.ofMove!(assignment, round)
      return values && names.termsOf(values)
    }
    const row = rows.get(robot)
    if (row === undefined) return valueOf(held.get(robot)) === value ? TRUE : FALSE
    const count = first[row + 1] - first[row]
    if (!known.has(name + robot)) {
      const edges = Array.from({ length: count }, (_, nth) => first[row] + nth)
      known.set(
        name + robot,
        Map.groupBy(edges, (edge) => valueOf(assignmentOfEdge(candidates, candidates, row, edge))),
      )
    }
    const variables = known.get(name + robot)!.get(value)
    return variables ? { variables, negated: false, row } : FALSE
  }
}

function translate(ground: GroundProgram, candidates: Candidates, rules: SiteRules): Formulas {
  const formulas = new Map<number, Formula>()
  const pending = new Set<number>()
  const read = atomReader(candidates, rules)
  const atoms = new Map<number, string>()
  const broken: Body[] = []
  for (const [text, literals] of ground.shown) {
    if (text.startsWith(PREFIX)) atoms.set(literals[0], text)
    else broken.push({ literals })
  }

  function ofBody({ literals, weights, least }: Body): Formula {
    if (!weights) return all(literals.map(ofLiteral))
    return atLeast(
      literals.map((literal, at) => ({ formula: ofLiteral(literal), weight: weights[at] })),
      least!,
    )
  }

  // Without circles, an atom holds exactly if one of its bodies does.
  function ofLiteral(literal: number): Formula {
    if (literal < 0) return not(ofLiteral(-literal))
    if (!formulas.has(literal)) {
      const atom = atoms.get(literal)
      if (pending.size > DEEPEST || pending.has(literal) || (!atom && ground.choices.has(literal))) {
        throw new Untranslatable()
      }
      if (formulas.size % 100 === 0) candidates.round.checkTime()
      pending.add(literal)
      formulas.set(literal, atom ? read(atom) : any((ground.bodies.get(literal) ?? []).map(ofBody)))
      pending.delete(literal)
    }
    return formulas.get(literal)!
  }

  return {
    violations: broken.map(ofBody),
    preferences: ground.costs
      .filter(({ weight }) => weight)
      .map(({ priority, literal, weight }) => ({ priority, formula: ofLiteral(literal), weight })),
  }
}

/** The candidates have a column for each task. Undefined if the ground rules go round in a circle. */
export function formulasOf(ground: GroundProgram, candidates: Candidates, rules: SiteRules): Formulas | undefined {
  try {
    return translate(ground, candidates, rules)
  } catch (error) {
    if (error instanceof Untranslatable) return undefined
    throw error
  }
}
