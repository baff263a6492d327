import type { ImportOptions } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { OpenQuestion } from '../refusals'
import { nameList, quoted, type Warnings } from '../warnings'
import type { Workbook } from '../xlsx/read'
import { listOf } from './list'
import type { Row } from './table'

function holdsList(rows: Row[], { as: wanted }: ImportOptions): boolean {
  const kind = rows.length ? listOf(rows, {}).kind : undefined
  return kind !== undefined && kind === (wanted ?? kind)
}

/** The sheet that was asked for, else the first with a list of the wanted kind, else the first that is not empty. */
export function chooseSheet(
  workbook: Workbook,
  options: ImportOptions,
  warnings: Warnings,
): { sheet: string; rows: Row[] } {
  const { sheets } = workbook
  if (options.sheet !== undefined) {
    if (sheets.includes(options.sheet)) return { sheet: options.sheet, rows: workbook.rows(options.sheet) }
    throw new OpenQuestion(
      message('xlsx.no-such-sheet', { sheet: quoted(options.sheet), sheets: nameList(sheets) }),
      'sheet',
    )
  }
  let chosen: { sheet: string; rows: Row[] } | undefined
  const empty = new Set<string>()
  for (const sheet of sheets) {
    const rows = workbook.rows(sheet)
    const fits = holdsList(rows, options)
    if (!rows.length) empty.add(sheet)
    else if (fits || !chosen) chosen = { sheet, rows }
    if (fits) break
  }
  if (!chosen) throw new UserError(message('file.empty'))
  for (const sheet of sheets) if (sheet !== chosen.sheet && !empty.has(sheet)) warnings.note('xlsx.other-sheets', sheet)
  return chosen
}
