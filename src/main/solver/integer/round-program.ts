import type { Candidates } from '../../planning/round/candidates'
import type { Limits } from '../../planning/round/limits'
import type { Assignment } from '../../planning/round/round'
import { VIOLATION_PRIORITY } from '../encodings'
import { atLeast, type Truth } from '../ground/formula'
import { Program } from './program'

/**
 * A round as a 0/1 program: one move for each robot, one robot for each target, and the zone limits. A limit that
 * `start` exceeds is a cost instead, since it may turn out that no plan keeps it.
 */
export function roundProgram(candidates: Candidates, limits: Limits, start: Assignment[]): Program {
  const { round, columns, first, column } = candidates
  const program = new Program(candidates)
  for (const { capacity } of columns) program.columnRows.push({ variables: [], lower: 0, upper: capacity })
  const counted: Truth[][] = limits.all.map(() => [])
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
    for (let edge = first[row]; edge < first[row + 1]; edge++) {
      own.push(edge)
      program.columnRows[column[edge]].variables.push(edge)
      for (const limit of limitsOfColumn[column[edge]]) {
        const truths = counted[limit]
        if (truths.at(-1)?.row !== row) truths.push({ variables: [], negated: false, row })
        truths.at(-1)!.variables.push(edge)
      }
    }
    program.rows.push({ variables: own, lower: 1, upper: 1 })
  })
  program.rows = program.rows.concat(program.columnRows)

  const exceeded = limits.exceeded(start)
  counted.forEach((truths, limit) => {
    const terms = truths.map((formula) => ({ formula, weight: 1 }))
    const room = limits.room[limit]
    if (exceeded.includes(limit)) program.addCost(VIOLATION_PRIORITY, { formula: atLeast(terms, room + 1), weight: 1 })
    else program.rows.push({ variables: truths.flatMap(({ variables }) => variables), lower: -Infinity, upper: room })
  })
  return program
}
