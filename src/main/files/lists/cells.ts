import type { ImportOptions, ListField } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { at, OpenQuestion } from '../refusals'
import { LENGTH_UNITS, scaled } from '../units'
import { quoted } from '../warnings'
import { DateReader } from './dates'
import type { List } from './list'
import { evidentMark, readNumber, type NumberStyle } from './numbers'
import { columnLetters, type Cell, type Row } from './table'
import type { Vocabulary } from './words'

const NUMERIC_FIELDS: ListField[] = ['x', 'y', 'battery', 'priority']
const CLOCK_FIELDS = { createdAt: 'createdTime', notBefore: 'notBeforeTime', dueAt: 'dueTime' } as const
type DateField = keyof typeof CLOCK_FIELDS
const DATE_FIELDS = Object.keys(CLOCK_FIELDS) as DateField[]

/** What people and databases write for nothing. */
const NOTHING = /^(-+|–|—|n\/a|null|\\N)$/i
const FAILED_FORMULA = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|ZAHL!|NULL!|#{3,})$/
/** An id or a station may be called anything. */
const TAKEN_LITERALLY: ListField[] = ['id', 'from', 'to']

/** Reads the cells of one list. Each method gives undefined for an empty cell, and refuses a bad one by line and column. */
export class Cells {
  readonly dates: DateReader
  private readonly numbers: NumberStyle
  private readonly fractionsOnly: boolean

  constructor(
    private readonly list: List,
    private readonly options: ImportOptions,
    private readonly zone: string,
    delimiter: string | undefined,
  ) {
    const column = (field: ListField): Cell[] => list.rows.flatMap((row) => this.cell(row, field) ?? [])
    this.numbers = { chosen: options.decimalMark, evident: evidentMark(NUMERIC_FIELDS.flatMap(column), delimiter) }
    const dates = list.rows.flatMap((row) => DATE_FIELDS.map((field) => this.dateText(row, field)))
    this.dates = new DateReader(dates.filter(Boolean), options.dateOrder)
    const batteries = column('battery').flatMap(({ text }) => (text.includes('%') ? [] : text))
    const fraction = /^0?[.,]\d*[1-9]\d*$/
    this.fractionsOnly =
      batteries.some((text) => fraction.test(text)) &&
      batteries.every((text) => /^(0?[.,]\d+|[01]([.,]0*)?)$/.test(text))
  }

  placeOf(row: Row, field: ListField | undefined): Message {
    const column = field && this.list.mapping[field]
    if (column === undefined) return message('file.line', { line: row.line })
    const heading = this.list.headings[column]?.text
    const name = heading ? `${columnLetters(column)} (${quoted(heading)})` : columnLetters(column)
    return message('file.line-column', { line: row.line, column: name })
  }

  refuse(row: Row, field: ListField | undefined, cause: Message): never {
    throw new UserError(at(this.placeOf(row, field), cause))
  }

  text(row: Row, field: ListField): string | undefined {
    return this.read(row, field, ({ text, format }) => {
      if (format === 'time') throw new UserError(message('list.became-date', { found: quoted(text) }))
      return text
    })
  }

  /** Several names in one cell. */
  names(row: Row, field: ListField): string[] | undefined {
    const names = this.text(row, field)?.split(/[,;|\n]/)
    return names?.map((name) => name.trim()).filter(Boolean)
  }

  word<Value extends string>(row: Row, field: ListField, vocabulary: Vocabulary<Value>): Value | undefined {
    return this.read(row, field, ({ text }) => vocabulary.read(text))
  }

  number(row: Row, field: ListField): number | undefined {
    return this.read(row, field, (cell) => {
      const { value, unit } = readNumber(cell, this.numbers)
      if (unit) throw new UserError(message('list.unknown-unit', { unit: quoted(unit) }))
      return value
    })
  }

  metres(row: Row, field: ListField): number | undefined {
    return this.read(row, field, (cell) => {
      const { value, unit = this.options.unit ?? this.unitOf(field) ?? 'm' } = readNumber(cell, this.numbers)
      const factor = LENGTH_UNITS.get(unit)
      if (!factor) throw new OpenQuestion(message('list.unknown-unit', { unit: quoted(unit) }), 'unit')
      return scaled(value, factor)
    })
  }

  percent(row: Row, field: ListField): number | undefined {
    return this.read(row, field, (cell) => {
      const { value, unit } = readNumber(cell, this.numbers, 100)
      const wrongUnit = unit ?? this.unitOf(field)?.match(/^(m?v|volt|m?ah|k?wh)$/)?.[0]
      if (unit === '%') return value
      if (wrongUnit) throw new UserError(message('list.unknown-unit', { unit: quoted(wrongUnit) }))
      const { batteryScale } = this.options
      if (batteryScale || !this.fractionsOnly) return scaled(value, batteryScale === 'fraction' ? 100 : 1)
      throw new OpenQuestion(message('list.ambiguous-battery'), 'batteryScale')
    })
  }

  time(row: Row, field: DateField): string | undefined {
    const column = this.cell(row, field) ? field : CLOCK_FIELDS[field]
    const zone = /^(utc|gmt)$/.test(this.unitOf(column) ?? '') ? 'UTC' : this.zone
    return this.read(row, column, () => this.dates.read(this.dateText(row, field), zone))
  }

  /** The date and the time of day may each have a column. */
  private dateText(row: Row, field: DateField): string {
    const [date, clock] = [field, CLOCK_FIELDS[field]].map((part) => this.cell(row, part)?.text ?? '')
    return date.includes(':') ? date : `${date} ${clock}`.trim()
  }

  private unitOf(field: ListField): string | undefined {
    return this.list.headings[this.list.mapping[field]!]?.unit
  }

  private cell(row: Row, field: ListField): Cell | undefined {
    const column = this.list.mapping[field]
    const cell = column === undefined ? undefined : row.cells[column]
    return cell && NOTHING.test(cell.text) && !TAKEN_LITERALLY.includes(field) ? undefined : cell
  }

  private read<Value>(row: Row, field: ListField, parse: (cell: Cell) => Value): Value | undefined {
    const cell = this.cell(row, field)
    if (!cell) return undefined
    if (cell.error || FAILED_FORMULA.test(cell.text))
      this.refuse(row, field, message('list.formula', { found: quoted(cell.text) }))
    try {
      return parse(cell)
    } catch (error) {
      if (error instanceof OpenQuestion)
        throw new OpenQuestion(at(this.placeOf(row, field), error.detail), error.option)
      if (error instanceof UserError) this.refuse(row, field, error.detail)
      throw error
    }
  }
}
