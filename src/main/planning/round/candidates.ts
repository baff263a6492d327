import type { Action } from '@shared/plan'
import { Goal } from './levels'
import { NONE, type Round, type RoundRobot, type RoundTask, type Assignment } from './round'
import { isBanned, onwardWay, robotRules, stationRules, taskRules } from './rules'
import { restOf, assignmentOf } from './assignments'

/** Something that robots can be given: a charger, a parking place, waiting, or tasks that no robot can tell apart. */
export interface Column {
  goal: Goal
  station: number
  /** In task order. Whoever takes some of them takes the first. */
  tasks: RoundTask[]
  capacity: number
}

/**
 * Pairs of a free robot (a row) and a column. Those of row `r` are `first[r]` up to `first[r + 1]`: after the first,
 * in the order of the columns, which is that of their goals.
 */
export interface Edges {
  first: Int32Array
  /** Sixteen bits are enough while `BOUNDS` allows fewer than 65,535 tasks and stations together. */
  column: Uint16Array
  centimetres: Int32Array
}

/** Every move that the rules allow a free robot by itself. A pinned robot has its pin alone. */
export interface Candidates extends Edges {
  round: Round
  columns: Column[]
}

/** The columns of one action, and for each robot type the centimetres that must be left after getting there. */
interface Offer {
  action: Action
  firstColumn: number
  stations: Int32Array
  onward: Map<string | undefined, number[]>
}

const NO_TASKS: RoundTask[] = []

function onwardOrBarred(round: Round, task: RoundTask, type: string | undefined): number {
  return taskRules(round, task, type).length ? Infinity : onwardWay(round, task, type)
}

function offerTasks(round: Round, types: (string | undefined)[], columns: Column[], grouped: boolean): Offer {
  const { pins = [], bans = [] } = round.scenario
  const named = new Set([...pins, ...bans].map(({ target }) => target))
  const onward = new Map(types.map((type) => [type, [] as number[]]))
  const groups = new Map<string, Column>()
  for (const task of round.open) {
    round.checkTime()
    const ways = types.map((type) => onwardOrBarred(round, task, type))
    const key = grouped && !named.has(task.source.id) ? `${task.from} ${ways.join()}` : `#${task.index}`
    let column = groups.get(key)
    if (!column) {
      column = { goal: Goal.task, station: task.from, tasks: [], capacity: 0 }
      groups.set(key, column)
      columns.push(column)
      types.forEach((type, index) => onward.get(type)!.push(ways[index]))
    }
    column.capacity = column.tasks.push(task)
  }
  return { action: 'task', firstColumn: 0, stations: new Int32Array(columns.map(({ station }) => station)), onward }
}

function offerStations(
  round: Round,
  types: (string | undefined)[],
  columns: Column[],
  action: 'charge' | 'park',
): Offer {
  const [kind, goal] = action === 'charge' ? ['charger', Goal.charger] : ['parking', Goal.parking]
  const firstColumn = columns.length
  const stations: number[] = []
  round.stations.forEach((station, index) => {
    if (station.kind !== kind || station.closed) return
    stations.push(index)
    columns.push({ goal, station: index, tasks: NO_TASKS, capacity: 1 })
  })
  const onwardFor = (type: string | undefined): number[] =>
    stations.map((station) => (stationRules(round, station, type).length ? Infinity : 0))
  const onward = new Map(types.map((type) => [type, onwardFor(type)]))
  return { action, firstColumn, stations: new Int32Array(stations), onward }
}

function actionOf(robot: RoundRobot, { goal, station }: Column): Action {
  if (robot.pin) return robot.pin.action
  if (goal === Goal.task) return 'task'
  if (goal === Goal.nowhere) return 'wait'
  return station === robot.here ? 'stay' : goal === Goal.charger ? 'charge' : 'park'
}

function assignmentTo(robot: RoundRobot, column: Column, centimetres: number, nth = 0): Assignment {
  const target = column.goal === Goal.task ? column.tasks[nth].index : column.station
  return { robot, action: actionOf(robot, column), target, centimetres }
}

/** The move that an edge stands for; in a column of several tasks, with the `nth` of them. */
export function assignmentOfEdge(
  { round, columns }: Candidates,
  edges: Edges,
  row: number,
  edge: number,
  nth = 0,
): Assignment {
  return assignmentTo(round.free[row], columns[edges.column[edge]], edges.centimetres[edge], nth)
}

/** The plan in which each row takes this edge. Of equal tasks, the first goes to the robot that is there first. */
export function assignmentsOfEdges(candidates: Candidates, edges: Edges, chosen: ArrayLike<number>): Assignment[] {
  const { free } = candidates.round
  const arrival = (row: number): number => edges.centimetres[chosen[row]] + free[row].delay
  const given = new Int32Array(candidates.columns.length)
  const assignments = new Array<Assignment>(free.length)
  for (const row of free.map((_, row) => row).sort((a, b) => arrival(a) - arrival(b))) {
    assignments[row] = assignmentOfEdge(candidates, edges, row, chosen[row], given[edges.column[chosen[row]]]++)
  }
  return assignments
}

/** Pins must break no rule by themselves. Without `grouped`, every task is a column of its own. */
export function listCandidates(round: Round, grouped = true): Candidates {
  const types = [...new Set(round.free.map(({ type }) => type))]
  const columns: Column[] = []
  const offers = [
    offerTasks(round, types, columns, grouped),
    offerStations(round, types, columns, 'charge'),
    offerStations(round, types, columns, 'park'),
  ]
  const waiting = columns.push({ goal: Goal.nowhere, station: NONE, tasks: NO_TASKS, capacity: round.free.length }) - 1

  const columnOfStation = new Int32Array(round.stations.length)
  const columnOfTask = new Int32Array(round.tasks.length)
  columns.forEach(({ goal, station, tasks }, index) => {
    if (goal === Goal.task) columnOfTask[tasks[0].index] = index
    else if (goal !== Goal.nowhere) columnOfStation[station] = index
  })

  const most = round.free.reduce((sum, { pin }) => sum + (pin ? 1 : columns.length), 0)
  const first = new Int32Array(round.free.length + 1)
  const use = grouped ? 'candidates' : 'ungrouped'
  const column = round.memory.shorts(use, most)
  const centimetres = round.memory.integers(use, most)
  const measured = new Float64Array(columns.length)
  let count = 0

  function addAssignment({ action, target, centimetres: way }: Assignment): void {
    column[count] = action === 'wait' ? waiting : (action === 'task' ? columnOfTask : columnOfStation)[target]
    centimetres[count++] = way
  }

  function addOffer(robot: RoundRobot, { action, firstColumn, stations, onward }: Offer): void {
    if (!stations.length || robotRules(round, robot, action).length) return
    const after = onward.get(robot.type)!
    const allowance = action === 'task' ? robot.range : robot.reach
    round.ways.measure(robot.source, stations, robot.type, measured)
    let next = count
    for (let i = 0; i < stations.length; i++) {
      if (measured[i] + after[i] > allowance) continue
      if (robot.bans && isBanned(round, assignmentTo(robot, columns[firstColumn + i], 0))) continue
      column[next] = firstColumn + i
      centimetres[next++] = measured[i]
    }
    count = next
  }

  round.free.forEach((robot, row) => {
    round.checkTime()
    if (robot.pin) addAssignment(assignmentOf(round, robot, robot.pin)!)
    else {
      // First, so that a tie leaves the robot where it is.
      if (!isBanned(round, restOf(robot))) addAssignment(restOf(robot))
      for (const offer of offers) addOffer(robot, offer)
    }
    first[row + 1] = count
  })
  return { round, columns, first, column: column.subarray(0, count), centimetres: centimetres.subarray(0, count) }
}

/** The edges that pass a test, in new arrays. */
export function keepEdges(edges: Edges, keep: (row: number, edge: number) => boolean): Edges {
  const first = new Int32Array(edges.first.length)
  const column = new Uint16Array(edges.column.length)
  const centimetres = new Int32Array(edges.column.length)
  let count = 0
  for (let row = 0; row + 1 < first.length; row++) {
    for (let edge = edges.first[row]; edge < edges.first[row + 1]; edge++) {
      if (!keep(row, edge)) continue
      column[count] = edges.column[edge]
      centimetres[count++] = edges.centimetres[edge]
    }
    first[row + 1] = count
  }
  return { first, column: column.subarray(0, count), centimetres: centimetres.subarray(0, count) }
}

/** The edge by which each free robot makes its move in this plan. The edges must hold them all. */
export function edgesOfAssignments(
  { columns }: Candidates,
  { first, column }: Edges,
  assignments: Assignment[],
): number[] {
  return assignments.map(({ action, target }, row) => {
    const leadsThere = ({ goal, station, tasks }: Column): boolean =>
      action === 'task' ? tasks.some(({ index }) => index === target) : goal !== Goal.task && station === target
    return first[row] + column.subarray(first[row], first[row + 1]).findIndex((index) => leadsThere(columns[index]))
  })
}

/** Every edge as a move, in their order. */
export function allAssignments(candidates: Candidates, edges: Edges): Assignment[] {
  return candidates.round.free.flatMap((_, row) =>
    Array.from({ length: edges.first[row + 1] - edges.first[row] }, (_, nth) =>
      assignmentOfEdge(candidates, edges, row, edges.first[row] + nth),
    ),
  )
}
