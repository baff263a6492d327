import type { Column } from '../candidates'
import { keepTight, type Face } from './face'

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits)

/**
 * Narrows a face to the plans that serve the greatest sum of task ranks.
 *
 * The sets of tasks that can be served together form a matroid, so it is enough to try each task in rank order and to
 * keep it if earlier ones can change robots to make room. Whatever a failed search reaches stays as it is for good,
 * and is labelled with the rank of the task that failed. The labels are the dual solution: a best plan pairs only
 * equal labels, serves every task above its column's label, and none below.
 *
 * `zeros` is a cost of 0 for each edge.
 */
export function narrowToServed(face: Face, columns: Column[], zeros: Int32Array): void {
  const { first, column, least, most } = face
  const rows = first.length - 1
  const words = (rows + 31) >> 5
  // The columns from here on look for no robot.
  const wanting = columns.findLastIndex(({ tasks }, index) => tasks.length || least[index]) + 1
  const rowsOfColumn = new Int32Array(wanting * words)
  const unmatched = new Int32Array(words)
  for (let row = 0; row < rows; row++) {
    const word = row >> 5
    const bit = 1 << row
    unmatched[word] |= bit
    for (let edge = first[row], last = first[row + 1]; edge < last; edge++) {
      if (column[edge] < wanting) rowsOfColumn[column[edge] * words + word] |= bit
      else if (edge > first[row]) break
    }
  }

  const rowLabel = new Float64Array(rows)
  const columnLabel = new Float64Array(columns.length)
  const labelled = new Int32Array(words)
  const seen = new Int32Array(words)
  const columnOfRow = new Int32Array(rows)
  /** For a column that a search has reached: the row that would leave it, and the column that wants this row. */
  const leaver = new Int32Array(columns.length)
  const wantedBy = new Int32Array(columns.length)
  const lastSearch = new Int32Array(columns.length)
  let search = 0

  function takeUnmatchedRow(taker: number, start: number): boolean {
    for (let word = 0; word < words; word++) {
      const bits = rowsOfColumn[taker * words + word] & unmatched[word]
      if (!bits) continue
      unmatched[word] ^= bits & -bits
      columnOfRow[32 * word + lowestBit(bits)] = taker
      for (let at = taker; at !== start; at = wantedBy[at]) columnOfRow[leaver[at]] = wantedBy[at]
      return true
    }
    return false
  }

  function findRobot(start: number, rank: number): void {
    if (columnLabel[start] || takeUnmatchedRow(start, start)) return
    const reachedColumns = [start]
    const reachedRows: number[] = []
    lastSearch[start] = ++search
    seen.set(labelled)
    for (const from of reachedColumns) {
      for (let word = 0; word < words; word++) {
        let bits = rowsOfColumn[from * words + word] & ~seen[word]
        seen[word] |= bits
        for (; bits; bits &= bits - 1) {
          const row = 32 * word + lowestBit(bits)
          const next = columnOfRow[row]
          reachedRows.push(row)
          if (lastSearch[next] === search) continue
          lastSearch[next] = search
          leaver[next] = row
          wantedBy[next] = from
          if (takeUnmatchedRow(next, start)) return
          reachedColumns.push(next)
        }
      }
    }
    labelled.set(seen)
    for (const row of reachedRows) rowLabel[row] = rank
    for (const reached of reachedColumns) columnLabel[reached] = rank
  }

  // What earlier levels require comes before any task, and never fails.
  const wishes: { index: number; rank: number }[] = []
  columns.forEach(({ tasks }, index) => {
    for (let nth = 0; nth < least[index]; nth++) findRobot(index, Infinity)
    for (let nth = least[index]; nth < Math.min(most[index], tasks.length); nth++) {
      wishes.push({ index, rank: tasks[nth].rank })
    }
  })
  for (const { index, rank } of wishes.sort((a, b) => b.rank - a.rank)) findRobot(index, rank)

  columns.forEach(({ tasks }, index) => {
    const label = columnLabel[index]
    const rankOf = (nth: number): number => tasks[nth]?.rank ?? 0
    while (least[index] < most[index] && rankOf(least[index]) > label) least[index]++
    while (most[index] > least[index] && rankOf(most[index] - 1) < label) most[index]--
  })
  keepTight(face, zeros, columnLabel, rowLabel)
}
