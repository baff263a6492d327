import type { ImportOptions } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { OpenQuestion } from '../refusals'
import { quoted } from '../warnings'
import type { Cell } from './table'

export type DecimalMark = NonNullable<ImportOptions['decimalMark']>

const SPELLINGS: Record<DecimalMark, { pattern: RegExp; groups: RegExp }> = {
  point: { pattern: /^[+-]?(\d+\.?\d*|\.\d+|[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?)(e[+-]?\d+)?$/i, groups: /[, '’]/g },
  comma: { pattern: /^[+-]?(\d+,?\d*|,\d+|[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?)(e[+-]?\d+)?$/i, groups: /[. '’]/g },
}

/** "80 %" is "80" and "%". */
function split(text: string): { digits: string; unit?: string } {
  const uniform = text.slice(0, 100).normalize('NFKC').replace(/[−–]/g, '-')
  const [, digits, unit] = /^(.*?) ?(%|[a-z]+)?$/is.exec(uniform)!
  // SAP puts the minus last, and accountants write brackets for it.
  return { digits: digits.replace(/^(\d.*)-$|^\((\d.*)\)$/, '-$1$2'), unit: unit?.toLowerCase() }
}

function valueWith(mark: DecimalMark, digits: string): number | undefined {
  const { pattern, groups } = SPELLINGS[mark]
  return pattern.test(digits) ? Number(digits.replace(groups, '').replace(',', '.')) : undefined
}

export function isNumber(text: string): boolean {
  const { digits } = split(text)
  return (valueWith('point', digits) ?? valueWith('comma', digits)) !== undefined
}

/** The mark that the other numbers of a file show, since 1.234 by itself may be either. */
export function evidentMark(cells: Cell[], delimiter: string | undefined): DecimalMark | undefined {
  const seen = new Set<DecimalMark>()
  for (const cell of cells.filter(({ number }) => number === undefined)) {
    const { digits } = split(cell.text)
    const fitting = (['point', 'comma'] as const).filter((mark) => valueWith(mark, digits) !== undefined)
    if (fitting.length === 1) seen.add(fitting[0])
  }
  if (seen.size) return seen.size === 1 ? [...seen][0] : undefined
  // A file whose delimiter and numbers both are what one kind of spreadsheet writes is taken at its word.
  const has = (mark: string): boolean => cells.some(({ text }) => text.includes(mark))
  if (delimiter === ',' && !has(',')) return 'point'
  if (delimiter === ';' && !has('.')) return 'comma'
}

export interface NumberStyle {
  chosen?: DecimalMark
  evident?: DecimalMark
}

export function readNumber(
  cell: Cell,
  { chosen, evident }: NumberStyle,
  most = Infinity,
): { value: number; unit?: string } {
  const found = quoted(cell.text)
  if (cell.format === 'time') throw new UserError(message('list.became-date', { found }))
  const { digits, unit } = split(cell.text)
  if (cell.number !== undefined) return { value: cell.number, unit }
  const readings = { point: valueWith('point', digits), comma: valueWith('comma', digits) }
  const values = [...new Set(chosen ? [readings[chosen]] : Object.values(readings))].filter(
    (value) => value !== undefined,
  )
  if (!values.length) throw new UserError(message('input.wrong-type', { expected: message('input.a-number'), found }))
  const possible = values.filter((value) => value <= most)
  if (values.length === 1 || possible.length < 2) return { value: possible[0] ?? values[0], unit }
  if (evident) return { value: readings[evident]!, unit }
  throw new OpenQuestion(message('list.ambiguous-number', { found }), 'decimalMark')
}
