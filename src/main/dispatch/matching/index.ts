import type { Level } from '@shared/plan'
import { stepsOfEdges, type Candidates, type Edges } from '../candidates'
import { countsWay, fixedCost, Goal, isDistance, LEVELS, TRIP_BONUS } from '../levels'
import { NONE, type Step } from '../round'
import { Assignment } from './assignment'
import type { Face } from './face'
import { rewardsToTry } from './rewards'
import { narrowToServed } from './served'

const GOALS = Object.values(Goal)

/** Writes each edge's cost in a level other than `served`, and returns the least cost in each row. */
export function fillCosts({ round, columns }: Candidates, edges: Edges, level: Level, cost: Int32Array): number[] {
  const { first, column, centimetres } = edges
  const goals = new Uint8Array(columns.length)
  columns.forEach(({ goal }, index) => (goals[index] = goal))
  const fixed = new Int32Array(GOALS.length)
  const perCentimetre = new Int32Array(GOALS.length)

  return round.free.map((robot, row) => {
    for (const goal of GOALS) {
      fixed[goal] = fixedCost(round.settings, level, robot, goal)
      perCentimetre[goal] = Number(countsWay(level, robot, goal))
    }
    const trip = level === 'placed' && robot.trip !== robot.here ? robot.trip : NONE
    let least = 0
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      const goal = goals[column[edge]]
      let value = fixed[goal] + perCentimetre[goal] * centimetres[edge]
      if (trip !== NONE && goal !== Goal.task && columns[column[edge]].station === trip) value -= TRIP_BONUS
      cost[edge] = value
      if (value < least) least = value
    }
    return least
  })
}

/** Solves a level within a face. Undefined if some robot is left without a move. */
function assign(candidates: Candidates, face: Face, level: Level, cost: Int32Array): Assignment | undefined {
  const { round } = candidates
  const least = fillCosts(candidates, face, level, cost)
  const rows = round.free.map((_, row) => row)
  // Those with most to gain come first, so that few have to be pushed aside later.
  if (!isDistance(level)) rows.sort((a, b) => least[a] - least[b])
  for (const rewards of rewardsToTry(face, cost, isDistance(level))) {
    const assignment = new Assignment(face, cost, rewards)
    for (const row of rows) {
      round.checkTime()
      if (!assignment.add(row)) return undefined
    }
    if (assignment.fillsRequired()) return assignment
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

/** Narrows a face to its best plans in one level. `cost` is scratch space, with a place for each edge. */
export function narrow(candidates: Candidates, face: Face, level: Level, cost: Int32Array): void {
  const { round, columns } = candidates
  if (level === 'served') {
    if (round.open.length) narrowToServed(face, columns, cost.fill(0, 0, face.first.at(-1)))
  } else if (level !== 'need' || round.free.some(({ need }) => need)) assign(candidates, face, level, cost)?.narrow()
}

/**
 * The best plan over these edges, limits and site rules aside, or undefined if pins or bans leave some robot no move.
 * The levels are solved one after another, each among the best plans of those before it.
 */
export function bestMatching(candidates: Candidates, edges: Edges = candidates): Step[] | undefined {
  const face = wholeFace(candidates, edges)
  const cost = candidates.round.memory.integers('cost', edges.column.length)
  const levels = LEVELS[candidates.round.settings.policy]
  for (const level of levels.slice(0, -1)) narrow(candidates, face, level, cost)
  const last = assign(candidates, face, levels.at(-1)!, cost)
  return last && stepsOfEdges(candidates, face, last.edgeOf)
}
