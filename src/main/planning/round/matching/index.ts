import type { Level } from '@shared/plan'
import { assignmentsOfEdges, type Candidates, type Column, type Edges } from '../candidates'
import { countsWay, fixedCost, Goal, isDistance, LEVELS, TRIP_BONUS } from '../levels'
import { NONE, type Round, type Assignment } from '../round'
import { LinearAssignment } from './linear-assignment'
import type { Face } from './face'
import { rewardsToTry } from './rewards'
import { narrowToServed } from './served'

/** Where the edges with the same goal as edge `from` end, among sorted ones up to `to`. */
function endOfGoal(columns: Column[], column: Uint16Array, from: number, to: number): number {
  const { goal } = columns[column[from]]
  while (from + 1 < to) {
    const middle = (from + to) >>> 1
    if (columns[column[middle]].goal === goal) from = middle
    else to = middle
  }
  return to
}

/** Writes each edge's cost in a level other than `served`, and returns the least cost in each row. */
export function fillCosts({ round, columns }: Candidates, edges: Edges, level: Level, cost: Int32Array): number[] {
  const { first, column, centimetres } = edges
  return round.free.map((robot, row) => {
    const trip = level === 'placed' && robot.trip !== robot.here ? robot.trip : NONE
    let least = 0
    for (let from = first[row], to; from < first[row + 1]; from = to) {
      const { goal } = columns[column[from]]
      to = from === first[row] ? from + 1 : endOfGoal(columns, column, from, first[row + 1])
      const fixed = fixedCost(round.settings, level, robot, goal)
      if (countsWay(level, robot, goal)) for (let edge = from; edge < to; edge++) cost[edge] = fixed + centimetres[edge]
      else cost.fill(fixed, from, to)
      least = Math.min(least, fixed)
      if (trip === NONE || goal === Goal.task) continue
      for (let edge = from; edge < to; edge++) {
        if (columns[column[edge]].station === trip) least = Math.min(least, (cost[edge] -= TRIP_BONUS))
      }
    }
    return least
  })
}

/** Solves a level within a face. Undefined if some robot is left without a move. */
function assign(candidates: Candidates, face: Face, level: Level, cost: Int32Array): LinearAssignment | undefined {
  const { round } = candidates
  const least = fillCosts(candidates, face, level, cost)
  const rows = round.free.map((_, row) => row)
  // Those with most to gain come first, so that few have to be pushed aside later.
  if (!isDistance(level)) rows.sort((a, b) => least[a] - least[b])
  for (const rewards of rewardsToTry(face, cost, isDistance(level))) {
    const matching = new LinearAssignment(face, cost, rewards)
    for (const row of rows) {
      round.checkTime()
      if (!matching.add(row)) return undefined
    }
    if (matching.fillsRequired()) return matching
  }
  return undefined
}

/** All plans over these edges, before any level is solved. A round has one face at a time. */
export function wholeFace({ round, columns }: Candidates, edges: Edges): Face {
  const face = {
    first: edges.first.slice(),
    column: round.memory.shorts('face', edges.column.length),
    centimetres: round.memory.integers('face', edges.column.length),
    least: new Int32Array(columns.length),
    most: new Int32Array(columns.length),
  }
  face.column.set(edges.column)
  face.centimetres.set(edges.centimetres)
  columns.forEach(({ capacity }, index) => (face.most[index] = capacity))
  return face
}

/** False where every plan costs nothing in a level. */
function matters({ open, free }: Round, level: Level): boolean {
  if (level === 'served' || level === 'taskDistance') return open.length > 0
  if (level !== 'need' && level !== 'urgentDistance') return true
  return free.some(({ need }) => need) || (level === 'urgentDistance' && open.length > 0)
}

/** Narrows a face to its best plans in one level. `cost` is scratch space, with a place for each edge. */
export function narrow(candidates: Candidates, face: Face, level: Level, cost: Int32Array): void {
  const { round, columns } = candidates
  const edges = face.first.at(-1)!
  if (edges === round.free.length || !matters(round, level)) return
  if (level === 'served') narrowToServed(face, columns, cost.fill(0, 0, edges))
  else assign(candidates, face, level, cost)?.narrow()
}

/**
 * The best plan over these edges, limits and site rules aside, or undefined if pins or bans leave some robot no move.
 * The levels are solved one after another, each among the best plans of those before it.
 */
export function bestMatching(candidates: Candidates, edges: Edges = candidates): Assignment[] | undefined {
  const face = wholeFace(candidates, edges)
  const cost = candidates.round.memory.integers('cost', edges.column.length)
  const levels = LEVELS[candidates.round.settings.policy]
  for (const level of levels.slice(0, -1)) narrow(candidates, face, level, cost)
  const last = assign(candidates, face, levels.at(-1)!, cost)
  return last && assignmentsOfEdges(candidates, face, last.edgeOf)
}
