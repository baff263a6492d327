import type { Highs } from 'highs'
import type { Level } from '@shared/plan'
import { edgesOfAssignments, assignmentsOfEdges, type Candidates, type Edges } from '../../planning/round/candidates'
import { costsOf, LEVELS } from '../../planning/round/levels'
import { fillCosts, narrow, wholeFace } from '../../planning/round/matching'
import type { Face } from '../../planning/round/matching/face'
import type { Assignment } from '../../planning/round/round'
import type { Finding } from '../asp'
import type { Clock } from '../clock'
import { priorityOfLevel, VIOLATION_PRIORITY } from '../encodings'
import { Minimiser } from './minimiser'
import { linear, type Program } from './program'

export interface Space {
  /** With a column for each task. */
  candidates: Candidates
  /** The best plan if there were no limits, and no site rules but those that have barred moves. */
  best: Assignment[]
  start: Assignment[]
}

/** Time may run out at any point, so what is found is told at once. */
export interface Progress {
  onBetter(assignments: Assignment[]): void
  /** No plan of the space is better than these costs in the first levels, site preferences included. */
  onFloor(costs: number[]): void
}

function levelCosts(candidates: Candidates, level: Level): Int32Array {
  const cost = new Int32Array(candidates.column.length)
  if (level !== 'served') fillCosts(candidates, candidates, level, cost)
  else candidates.column.forEach((column, edge) => (cost[edge] = -(candidates.columns[column].tasks[0]?.rank ?? 0)))
  return cost
}

function restrictToFace(minimiser: Minimiser, program: Program, edges: Edges, face: Face): void {
  program.columnRows.forEach((row, column) => {
    row.lower = Math.max(row.lower, face.least[column])
    row.upper = Math.min(row.upper, face.most[column])
  })
  // A face lists some of a row's edges, in the same order.
  const inFace = new Uint8Array(edges.column.length)
  for (let row = 0; row + 1 < face.first.length; row++) {
    let edge = edges.first[row]
    for (let kept = face.first[row]; kept < face.first[row + 1]; kept++) {
      while (edges.column[edge] !== face.column[kept]) edge++
      inFace[edge] = 1
    }
  }
  minimiser.keep((edge) => inFace[edge] === 1)
}

/**
 * Solves a program priority by priority: broken rules first, then the policy's levels with the site's preferences.
 * For as long as the levels come out as good as in the plain matching, that is their proof, and its face the room left.
 */
export function solveLevels(
  highs: Highs,
  program: Program,
  space: Space,
  clock: Clock,
  { onBetter, onFloor }: Progress,
): Finding {
  const { candidates, best, start } = space
  const edges: Edges = candidates
  const assignmentsOf = (plan: number[]): Assignment[] => assignmentsOfEdges(candidates, edges, plan)
  const plans = {
    start: edgesOfAssignments(candidates, edges, start),
    hint: edgesOfAssignments(candidates, edges, best),
  }
  const minimiser = new Minimiser(highs, program, edges, plans, clock, (plan) => onBetter(assignmentsOf(plan)))

  const levels = LEVELS[candidates.round.settings.policy]
  const matchingCosts = costsOf(candidates.round, best)
  let face: Face | undefined = wholeFace(candidates, edges)
  const own = levels.map((_, nth) => priorityOfLevel(nth))
  const settled: number[] = []

  for (const priority of [...new Set([...own, ...program.costs.keys()])].sort((a, b) => b - a)) {
    const nth = own.indexOf(priority)
    const terms = program.costs.get(priority) ?? []
    const { variables, weights, constant } = linear(terms)
    const cost = new Float64Array(program.size)
    if (nth >= 0) cost.set(levelCosts(candidates, levels[nth]))
    variables.forEach((variable, at) => (cost[variable] += weights[at]))

    const termsFloor = terms.reduce((sum, { weight }) => sum + Math.min(weight, 0), 0) - constant
    const floor = termsFloor + (nth < 0 ? 0 : face ? matchingCosts[nth] : -Infinity)
    const settle = minimiser.minimise(cost, floor, (least) => nth >= 0 && onFloor([...settled, least + constant]))
    if (!settle) return { assignments: assignmentsOf(minimiser.plan), proven: false }
    if (nth >= 0) settled.push(minimiser.costOf(cost) + constant)
    const atFloor = minimiser.costOf(cost) === floor
    if (priority === VIOLATION_PRIORITY && !atFloor) break

    if (nth < 0 || !atFloor || terms.length) settle()
    if (nth >= 0 && !atFloor) face = undefined
    if (nth >= 0 && face) {
      narrow(candidates, face, levels[nth], new Int32Array(face.first.at(-1)!))
      restrictToFace(minimiser, program, edges, face)
    }
  }
  return { assignments: assignmentsOf(minimiser.plan), proven: true }
}
