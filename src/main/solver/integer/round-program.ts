import type { Candidates, Edges } from '../../dispatch/candidates'
import type { Limits } from '../../dispatch/limits'
import type { Step } from '../../dispatch/round'
import { VIOLATION_PRIORITY } from '../encodings'
import { Program, type Term } from './program'

/**
 * A round as a 0/1 program: one move for each robot, one robot for each target, and the zone limits. A limit that
 * `start` exceeds is a cost instead, since it may turn out that no plan keeps it.
 */
export function roundProgram({ round, columns }: Candidates, edges: Edges, limits: Limits, start: Step[]): Program {
  const program = new Program(edges)
  for (const { capacity } of columns) program.columnRows.push({ variables: [], lower: 0, upper: capacity })
  const counted: Term[][] = limits.all.map(() => [])
  const limitsOfColumns = new Map<string | undefined, number[][]>()

  round.free.forEach((robot, row) => {
    round.checkTime()
    if (!limitsOfColumns.has(robot.type))
      limitsOfColumns.set(
        robot.type,
        columns.map(({ station }) => limits.at(station, robot)),
      )
    const limitsOfColumn = limitsOfColumns.get(robot.type)!
    const own: number[] = []
    for (let edge = edges.first[row]; edge < edges.first[row + 1]; edge++) {
      own.push(edge)
      program.columnRows[edges.column[edge]].variables.push(edge)
      for (const limit of limitsOfColumn[edges.column[edge]]) {
        const terms = counted[limit]
        if (terms.at(-1)?.truth.row !== row) terms.push({ truth: { variables: [], negated: false, row }, weight: 1 })
        terms.at(-1)!.truth.variables.push(edge)
      }
    }
    program.rows.push({ variables: own, lower: 1, upper: 1 })
  })
  program.rows = program.rows.concat(program.columnRows)

  const exceeded = limits.exceeded(start)
  counted.forEach((terms, limit) => {
    const room = limits.room[limit]
    if (exceeded.includes(limit))
      program.addCost(VIOLATION_PRIORITY, { truth: program.atLeast(terms, room + 1), weight: 1 })
    else program.rows.push({ variables: terms.flatMap(({ truth }) => truth.variables), lower: -Infinity, upper: room })
  })
  return program
}
