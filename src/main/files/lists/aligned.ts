import { message } from '@shared/messages'
import { refuseTooMany } from '../refusals'
import { headerScore } from './headings'
import { addRow, HEAD_ROWS, LONGEST_LIST, MOST_COLUMNS, type Row } from './table'

// A list as a report prints it, with its columns lined up by spaces.

const RULE = /^[\s\-=_+]*$/

/** Where each column begins: after a gap that runs through all lines, at a heading that stands apart. */
function columnStarts([header, ...body]: string[]): number[] {
  refuseTooMany(body.length - HEAD_ROWS, LONGEST_LIST, message('file.rows'))
  refuseTooMany(header.trim().split(/ +/).length, MOST_COLUMNS, message('file.columns'))
  const isUsed = new Uint8Array(header.length)
  for (const line of [header, ...body]) {
    for (let place = 0; place < Math.min(line.length, header.length); place++)
      if (line[place] !== ' ') isUsed[place] = 1
  }
  const starts = [0]
  for (const { index, 0: gap } of header.matchAll(/(?<=\S) +(?=\S)/g)) {
    const free = isUsed.subarray(index, index + gap.length).lastIndexOf(0)
    const start = index + free + 1
    if (free >= 0 && (gap.length > 1 || body.some((line) => /\S/.test(line[start] ?? '')))) starts.push(start)
  }
  return starts
}

/** Undefined unless a line near the top reads as a header that way. */
export function readAligned(text: string): Row[] | undefined {
  const head = text.split('\n', HEAD_ROWS)
  const first = head.findIndex((line) => headerScore(line.trim().split(/ {2,}/, HEAD_ROWS)) > 1)
  if (first < 0) return undefined
  const lines = text.split('\n')
  const starts = columnStarts(lines.slice(first).filter((line) => !RULE.test(line)))
  const rows: Row[] = []
  for (const [index, line] of lines.entries()) {
    const cuts = index < first ? [0] : starts
    if (!RULE.test(line))
      addRow(rows, {
        line: index + 1,
        cells: cuts.map((start, column) => ({ text: line.slice(start, cuts[column + 1]) })),
      })
  }
  return rows
}
