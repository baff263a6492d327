import type { ImportOptions } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { at, OpenQuestion } from '../refusals'
import { nameList, quoted, type Warnings } from '../warnings'
import type { Workbook } from '../xlsx/read'
import { listOf, REQUIRED } from './list'
import { HEAD_ROWS, type Row, type Table } from './table'

const FITS = { empty: 0, something: 1, partly: 2, wholly: 3 }

function fitOf(rows: Row[], { as: wanted }: ImportOptions): number {
  if (!rows.length) return FITS.empty
  const { kind, mapping } = listOf(rows, {})
  if (!kind || kind !== (wanted ?? kind)) return FITS.something
  return REQUIRED[kind].every((field) => mapping[field] !== undefined) ? FITS.wholly : FITS.partly
}

/** What is wrong with a sheet matters only if it is the one to be read. */
function headOf(workbook: Workbook, sheet: string): Row[] | undefined {
  try {
    return workbook.head(sheet, 2 * HEAD_ROWS)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
  }
}

/** The first that holds a list of the wanted kind, else the first that is not empty. */
function likeliestSheet(
  workbook: Workbook,
  options: ImportOptions,
  warnings: Warnings,
): { sheet: string; head?: Row[] } {
  let best: { sheet: string; head?: Row[]; fit: number } | undefined
  const empty = new Set<string>()
  for (const sheet of workbook.sheets) {
    const head = headOf(workbook, sheet)
    const fit = head ? fitOf(head, options) : FITS.something
    if (fit === FITS.empty) empty.add(sheet)
    else if (!best || fit > best.fit) best = { sheet, head, fit }
    if (fit === FITS.wholly) break
  }
  if (!best) throw new UserError(message('file.empty'))
  for (const sheet of workbook.sheets)
    if (sheet !== best.sheet && !empty.has(sheet)) warnings.note('xlsx.other-sheets', sheet)
  return best
}

export function readSheet(workbook: Workbook, options: ImportOptions, warnings: Warnings): Table {
  const { sheets } = workbook
  if (options.sheet !== undefined && !sheets.includes(options.sheet)) {
    const cause = message('xlsx.no-such-sheet', { sheet: quoted(options.sheet), sheets: nameList(sheets) })
    throw new OpenQuestion(cause, 'sheet')
  }
  const { sheet, head } =
    options.sheet === undefined
      ? likeliestSheet(workbook, options, warnings)
      : { sheet: options.sheet, head: headOf(workbook, options.sheet) }
  try {
    return { sheet, sheets, rows: workbook.rows(sheet) }
  } catch (error) {
    if (!(error instanceof UserError) || sheets.length < 2 || !head?.length) throw error
    return { sheet, sheets, rows: head, refusal: new OpenQuestion(at(quoted(sheet), error.detail), 'sheet') }
  }
}
