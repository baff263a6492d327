import { edgesOfAssignments, keepEdges, type Candidates, type Edges } from './candidates'
import { Goal } from './levels'
import type { Assignment } from './round'

/** One more kind of target, after the goals. */
const SERVED = Object.keys(Goal).length

/**
 * About `size` promising edges of a round that is too large to be searched whole: those of the given plans, and each
 * robot's nearest chargers, parking places, tasks that these plans serve, and other tasks.
 */
export function shortlist(candidates: Candidates, plans: Assignment[][], size: number): Edges {
  const { round, columns, first, column, centimetres } = candidates
  const kept = new Set(plans.flatMap((assignments) => edgesOfAssignments(candidates, candidates, assignments)))
  const served = new Set([...kept].map((edge) => column[edge]))
  const kinds = columns.map(({ goal }, index) => (goal === Goal.task && served.has(index) ? SERVED : goal))
  const perKind = Math.ceil(size / round.free.length / 4)

  round.free.forEach((_, row) => {
    round.checkTime()
    const nearest: number[][] = Array.from({ length: SERVED + 1 }, () => [])
    for (let edge = first[row]; edge < first[row + 1]; edge++) {
      const list = nearest[kinds[column[edge]]]
      if (list.length === perKind && centimetres[edge] >= centimetres[list[perKind - 1]]) continue
      list.splice(list.findLastIndex((other) => centimetres[other] <= centimetres[edge]) + 1, 0, edge)
      list.length = Math.min(list.length, perKind)
    }
    for (const edge of [first[row], ...nearest.flat()]) kept.add(edge)
  })
  const marks = new Uint8Array(column.length)
  for (const edge of kept) marks[edge] = 1
  return keepEdges(candidates, (_, edge) => marks[edge] === 1)
}
