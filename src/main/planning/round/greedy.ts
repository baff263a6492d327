import { assignmentOfEdge, type Candidates } from './candidates'
import { compareCosts, costOf, Goal } from './levels'
import type { Limits } from './limits'
import { NONE, type Assignment } from './round'
import { claimOf, restOf } from './assignments'

/** A plan that is made one robot at a time. Until its turn a robot keeps its place, and counts in its zone. */
class Draft {
  readonly assignments: Assignment[]
  private readonly decided: boolean[]
  private readonly claims = new Map<number, number>()
  private readonly counts: number[]

  constructor(
    private readonly candidates: Candidates,
    private readonly limits: Limits,
  ) {
    const { round, first } = candidates
    this.assignments = round.free.map(restOf)
    this.decided = round.free.map(() => false)
    this.counts = limits.counts(this.assignments)
    this.assignments.forEach((assignment, row) => this.claims.set(claimOf(round, assignment), row))
    round.free.forEach(
      ({ pin }, row) => pin && this.decide(row, assignmentOfEdge(candidates, candidates, row, first[row])),
    )
  }

  /** The robots that have no move yet, emptiest first. */
  undecided(): number[] {
    const { free } = this.candidates.round
    return [...free.keys()].filter((row) => !this.decided[row]).sort((a, b) => free[a].battery - free[b].battery)
  }

  mayGo(row: number, station: number): boolean {
    return !this.isDecided(row) && this.limits.blocking(this.counts, this.assignments[row], station) === undefined
  }

  isDecided(row: number): boolean {
    return this.decided[row]
  }

  isVacant(row: number, claim: number): boolean {
    return claim === NONE || (this.claims.get(claim) ?? row) === row
  }

  decide(row: number, assignment: Assignment): void {
    const { round } = this.candidates
    const before = this.assignments[row]
    if (this.isVacant(row, claimOf(round, before))) this.claims.delete(claimOf(round, before))
    for (const limit of this.limits.counting(before)) this.counts[limit]--
    for (const limit of this.limits.counting(assignment)) this.counts[limit]++
    this.claims.set(claimOf(round, assignment), row)
    this.assignments[row] = assignment
    this.decided[row] = true
  }

  /** Gives a robot the best vacant place, by need, then placed, then distance. */
  place(row: number, wanted: (goal: Goal) => boolean): void {
    const { round, columns, first, column, centimetres } = this.candidates
    const { trip } = round.free[row]
    // Of two places of one kind the further is no better, unless the robot is on its way there.
    const nearest = Object.values(Goal).map(() => Infinity)
    let best: { assignment: Assignment; costs: number[] } | undefined
    round.checkTime()
    for (let edge = first[row]; edge < first[row + 1]; edge++) {
      const { goal, station } = columns[column[edge]]
      if (!wanted(goal) || (centimetres[edge] >= nearest[goal] && station !== trip)) continue
      if (!this.isVacant(row, station) || !this.mayGo(row, station)) continue
      nearest[goal] = Math.min(nearest[goal], centimetres[edge])
      const assignment = assignmentOfEdge(this.candidates, this.candidates, row, edge)
      const costs = [costOf(round, 'need', assignment), costOf(round, 'placed', assignment), assignment.centimetres]
      if (!best || compareCosts(costs, best.costs) < 0) best = { assignment, costs }
    }
    if (best) this.decide(row, best.assignment)
  }
}

/** The edge from a row to a column of tasks, or NONE. */
function edgeBetween({ first, column, columns }: Candidates, row: number, wanted: number): number {
  let low = first[row]
  let high = first[row + 1] - 1
  if (low <= high && columns[column[low]].goal !== Goal.task) low++
  // It lies no further on than in a row that has every task, and mostly right there.
  high = Math.min(high, low + wanted)
  if (low <= high && column[high] === wanted) return high
  while (low <= high) {
    const middle = (low + high) >>> 1
    if (column[middle] === wanted) return middle
    if (column[middle] < wanted) low = middle + 1
    else high = middle - 1
  }
  return NONE
}

interface Pairing {
  row: number
  assignment: Assignment
  way: number
}

/** For each open task in task order, a function that finds the nearest robot that may still take it. */
function suitors(candidates: Candidates, draft: Draft): (() => Pairing | undefined)[] {
  const { round, columns, first, column, centimetres } = candidates
  const places = new Map(columns.flatMap(({ tasks }, index) => tasks.map((task, nth) => [task, { index, nth }])))
  const takesTasks = (row: number): boolean =>
    column
      .subarray(first[row], first[row + 1])
      .subarray(0, 2)
      .some((index) => columns[index].goal === Goal.task)
  let rows = [...round.free.keys()].filter(takesTasks)
  return round.open.map((task) => () => {
    round.checkTime()
    if (!draft.isVacant(NONE, claimOf(round, { action: 'task', target: task.index }))) return undefined
    const { index, nth } = places.get(task)!
    let best: Pairing | undefined
    rows = rows.filter((row) => !draft.isDecided(row))
    for (const row of rows) {
      const edge = edgeBetween(candidates, row, index)
      if (edge === NONE) continue
      // The plain rule turns a robot back without a second thought.
      const way = centimetres[edge] + (round.free[row].finishing ? round.free[row].delay : 0)
      if ((best && way >= best.way) || !draft.mayGo(row, task.from)) continue
      best = { row, way, assignment: assignmentOfEdge(candidates, candidates, row, edge, nth) }
    }
    return best
  })
}

function tasksInOrder(candidates: Candidates, draft: Draft): void {
  for (const nearest of suitors(candidates, draft)) {
    const pairing = nearest()
    if (pairing) draft.decide(pairing.row, pairing.assignment)
  }
}

function closestPairsFirst(candidates: Candidates, draft: Draft): void {
  const searches = suitors(candidates, draft)
  const pairings = searches.map((nearest) => nearest())
  for (;;) {
    const closest = pairings.reduce((best, next) => (next && (!best || next.way < best.way) ? next : best), undefined)
    if (!closest) return
    draft.decide(closest.row, closest.assignment)
    pairings.forEach((pairing, index) => {
      const stale = pairing && !draft.mayGo(pairing.row, candidates.round.open[index].from)
      if (stale) pairings[index] = searches[index]()
    })
  }
}

/**
 * The rule that plants use today: each task in turn takes the nearest robot, or with `closestFirst` the closest pair
 * goes first. Pins come before all else; a robot that a pin displaces may be left without a place.
 */
export function greedyAssignments(candidates: Candidates, limits: Limits, closestFirst = false): Assignment[] {
  const { free, settings } = candidates.round
  const draft = new Draft(candidates, limits)
  if (settings.policy === 'joint') {
    for (const row of draft.undecided()) if (free[row].need) draft.place(row, (goal) => goal === Goal.charger)
  }
  if (closestFirst) closestPairsFirst(candidates, draft)
  else tasksInOrder(candidates, draft)
  for (const row of draft.undecided()) draft.place(row, (goal) => goal !== Goal.task)
  return draft.assignments
}
