import { stripVTControlCharacters } from 'node:util'
import { BOUNDS } from '@shared/bounds'
import type { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { refuseTooMany } from '../refusals'

export const LONGEST_LIST = Math.max(BOUNDS.robots, BOUNDS.tasks, BOUNDS.stations)
/** A title and the header lie within these first rows. */
export const HEAD_ROWS = 50
export const MOST_COLUMNS = 500

export interface Cell {
  text: string
  /** Only a workbook knows that a cell is a number. Formatted as percent, it is the 80 of "80 %". */
  number?: number
  format?: 'percent' | 'time'
  /** A formula that failed, or was never calculated. */
  error?: boolean
}

export interface Row {
  line: number
  /** Empty cells are undefined, and the last one is never empty. */
  cells: (Cell | undefined)[]
  hidden?: boolean
}

export interface Table {
  rows: Row[]
  delimiter?: string
  sheet?: string
  sheets?: string[]
  /** Why `rows` are only the first ones. They are shown, so that another sheet can be chosen. */
  refusal?: UserError
}

/** What people and databases write for nothing, such as SAP's 00.00.0000. */
export const NOTHING = /^(-+|–|—|n\/a|null|\\N|(00[./-]00[./-]0000|0000[./-]?00[./-]?00)([ T]00:00(:00)?)?)$/i

/** A workbook counts days, and a format may hide the decimals that hold the time of day. */
export const timeText = ({ text, number }: Cell): string =>
  number === undefined || Number.isInteger(number) ? text : number < 1 ? serialAsText(number) : String(number)

/** A line that a report draws across its table, and the one below a Markdown header. */
const isRule = (cells: Row['cells']): boolean =>
  cells.every((cell) => /^[-=_+:|\s\u2500-\u257f]+$/.test(cell!.text)) && cells.some((cell) => cell!.text.length > 2)

/** Without the invisible characters and terminal colours that pasting brings along, and with one spelling for each accented letter. */
function tidy(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim()
  return stripVTControlCharacters(text)
    .replace(/[\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF\u00AD]/g, '')
    .replace(/[\u00A0\u202F]/g, ' ')
    .normalize()
    .trim()
}

/** Leaves out a row that is empty, or only a line. */
export function addRow(rows: Row[], row: Row): void {
  const cells: Row['cells'] = []
  row.cells.forEach((cell, column) => {
    const text = cell && tidy(cell.text)
    if (text) cells[column] = { ...cell, text }
  })
  if (!cells.length || isRule(cells)) return
  refuseTooMany(cells.length, MOST_COLUMNS, message('file.columns'))
  refuseTooMany(rows.push({ ...row, cells }) - HEAD_ROWS, LONGEST_LIST, message('file.rows'))
}

/** A, B, … Z, AA for 0, 1, … 25, 26. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}

export const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1

// A spreadsheet counts days since the end of 1899, on a clock without a time zone.
const DAY_SECONDS = 86_400
const DAYS_BEFORE_1970 = 25_569

export const serialOf = (clock: Date): number => clock.getTime() / 1_000 / DAY_SECONDS + DAYS_BEFORE_1970

/** As in 2026-03-02 11:05:00; a part of a day as 11:05:00, and a whole day as 2026-03-02. */
export function serialAsText(serial: number): string {
  const clock = new Date(Math.round((serial - DAYS_BEFORE_1970) * DAY_SECONDS) * 1_000)
  if (Number.isNaN(clock.getTime())) return String(serial)
  const [day, time] = clock.toISOString().slice(0, -5).split('T')
  if (serial < 1) return time
  return Number.isInteger(serial) ? day : `${day} ${time}`
}
