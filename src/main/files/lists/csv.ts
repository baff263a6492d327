import { CsvError, parse } from 'csv-parse/sync'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { atLine } from '../refusals'
import { lineAt } from '../text'
import { readAligned } from './aligned'
import { headerScore } from './headings'
import { addRow, HEAD_ROWS, MOST_COLUMNS, type Row, type Table } from './table'

const DELIMITERS = [',', ';', '\t', '|', '│']
const LONGEST_ROW = 100_000
const SAMPLE_LENGTH = 100_000

/** Undoes the two ways in which a CSV file keeps a spreadsheet from taking text for a number or a formula. */
const unguarded = (text: string): string => text.replace(/^="(.*)"$/s, '$1').replace(/^'(?=[=+\-@]|0\d+$)/, '')

function parseRows(text: string, delimiter: string, mostRows = Infinity): Row[] {
  const rows: Row[] = []
  let lastLine = 0
  const enough = new Error('enough rows')
  function onRecord(record: string[], { lines }: { lines: number }): null {
    const breaks = record.reduce((sum, field) => sum + (field.includes('\n') ? field.split('\n').length - 1 : 0), 0)
    lastLine = lines
    addRow(rows, {
      line: lines - breaks,
      cells: record.map((field) => (field ? { text: unguarded(field) } : undefined)),
    })
    if (rows.length >= mostRows) throw enough
    return null
  }
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      ltrim: delimiter !== '\t',
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
      max_record_size: LONGEST_ROW,
      on_record: onRecord,
    })
  } catch (error) {
    if (error === enough || (mostRows < Infinity && error instanceof CsvError)) return rows
    if (!(error instanceof CsvError)) throw error
    const line = text.split('\n').findIndex((content, index) => index >= lastLine && content !== '') + 1
    throw new UserError(atLine(line, message(error.code === 'CSV_MAX_RECORD_SIZE' ? 'csv.long-row' : 'csv.open-quote')))
  }
  return rows
}

/** The one that gives the best header; failing that, the most rows of one width. */
function guessDelimiter(text: string): { delimiter: string; known: number } {
  const trials = DELIMITERS.map((delimiter) => {
    const sample = text.slice(0, SAMPLE_LENGTH)
    const fits = sample
      .split('\n', HEAD_ROWS)
      .every((line) => line.split(delimiter).filter(Boolean).length <= MOST_COLUMNS)
    const rows = fits ? parseRows(sample, delimiter, HEAD_ROWS) : []
    const known = Math.max(0, ...rows.map(({ cells }) => headerScore(cells.flatMap((cell) => cell?.text ?? []))))
    const widths = Map.groupBy(rows, ({ cells }) => cells.length)
    const even = Math.max(0, ...Array.from(widths, ([width, alike]) => (width > 1 ? alike.length + width / 1_000 : 0)))
    return { delimiter, known: known > 1 ? known : 0, even }
  })
  return trials.sort((a, b) => b.known - a.known || b.even - a.even)[0]
}

/** Rows with nothing in them are emptied beforehand: a sheet saved with a million of them is then read at once. */
function withoutBlankRows(text: string, delimiter: string): string {
  return text.replace(/^[ \t,;|]+$/gm, (row) => (row.replaceAll(delimiter, '').trim() ? row : ''))
}

/** The parser's own limit does not count empty cells. */
function refuseLongLines(text: string): void {
  for (let start = 0; start + LONGEST_ROW < text.length;) {
    const end = text.lastIndexOf('\n', start + LONGEST_ROW)
    if (end < start) throw new UserError(atLine(lineAt(text, start), message('csv.long-row')))
    start = end + 1
  }
}

export function readCsv(text: string): Table {
  refuseLongLines(text)
  const declaration = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, 100))
  const declared = declaration?.index === 0 ? declaration : undefined
  const body = declared ? text.slice(declared[0].length) : text
  const { delimiter, known } = declared ? { delimiter: declared[1], known: true } : guessDelimiter(body)
  const aligned = known ? undefined : readAligned(body)
  if (aligned) return { rows: aligned }
  return { rows: parseRows(withoutBlankRows(body, delimiter), delimiter), delimiter }
}
