import { Info, type Zone } from 'luxon'
import type { ImportOptions, ListField } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { RobotMode } from '@shared/scenario'
import { at, OpenQuestion } from '../refusals'
import { LENGTH_UNITS, scaled } from '../units'
import { quoted } from '../warnings'
import { isMidnight, parseClock } from './date-spellings'
import { DateReader, type Written } from './dates'
import type { Heading } from './headings'
import type { List } from './list'
import { evidentMark, readNumber, type NumberStyle } from './numbers'
import { fromRank, isRushFlag, orderIn, priorityOfWord, type PriorityOrder } from './priorities'
import { isFlag, meaningOfWord } from './statuses'
import { columnLetters, NOTHING, timeText, type Cell, type Row } from './table'
import { CLOCK_FIELDS, DATE_FIELDS, type DateField } from './time-columns'
import { FLAGS, type Vocabulary } from './words'
import { zoneMeant } from './zones'

const NUMERIC_FIELDS: ListField[] = ['x', 'y', 'battery', 'priority']
export const MODES = { in: 'automatic', out: 'offline', manual: 'manual' } as const
/** Whose day a time of day takes if it has none of its own. */
const LENDERS: Record<DateField, DateField[]> = {
  createdAt: ['notBefore', 'dueAt'],
  notBefore: ['createdAt', 'dueAt'],
  dueAt: ['notBefore', 'createdAt'],
}

/** What a spreadsheet makes of a long number. Its last digits are gone. */
const SHORTENED = /^\d([.,]\d+)?E\+\d\d$/i
const FAILED_FORMULA = /^#(N\/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV\/0!|NAME\?|NUM!|ZAHL!|NULL!|#{3,})$/
/** An id or a station may be called anything. */
const TAKEN_LITERALLY: ListField[] = ['id', 'from', 'to']

/** Reads the cells of one list. Each method gives undefined for an empty cell, and refuses a bad one by line and column. */
export class Cells {
  readonly dates: DateReader
  readonly priorityOrder?: PriorityOrder
  /** What had to be assumed of some cell, and the priorities that were plain numbers. */
  readonly seen = { noZone: false, noUnit: false, priorities: new Set<number>() }
  private readonly zones = new Map<string, Zone | undefined>()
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
    this.dates = new DateReader(DATE_FIELDS.flatMap(column).map(timeText), options.dateOrder)
    const priorities = this.headingOf('priority')
    this.priorityOrder = options.priorityOrder ?? (priorities && orderIn(priorities))
    const batteries = column('battery').flatMap(({ text, number }) =>
      text.includes('%') ? [] : String(number ?? text),
    )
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
      if (SHORTENED.test(text) && field !== 'name')
        throw new UserError(message('list.shortened', { found: quoted(text) }))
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

  mode(row: Row): RobotMode | undefined {
    return this.read(row, 'mode', ({ text }) => {
      const meaning = meaningOfWord(text, 'robots')
      if (meaning) return MODES[meaning]
      throw new UserError(message('input.not-one-of', { found: quoted(text), allowed: 'automatic, manual, offline' }))
    })
  }

  priority(row: Row): number | undefined {
    return this.read(row, 'priority', (cell) => {
      if (isRushFlag(this.headingOf('priority')!) && isFlag(cell.text)) return Number(FLAGS.read(cell.text) === 'yes')
      const byWord = cell.number === undefined ? priorityOfWord(cell.text) : undefined
      if (byWord !== undefined) return byWord
      if (!/\p{N}/u.test(cell.text)) throw new UserError(message('list.not-a-priority', { found: quoted(cell.text) }))
      const { value, unit } = readNumber(cell, this.numbers)
      if (unit) throw new UserError(message('list.unknown-unit', { unit: quoted(unit) }))
      this.seen.priorities.add(value)
      return this.priorityOrder === 'smaller-first' ? fromRank(value) : value
    })
  }

  metres(row: Row, field: ListField): number | undefined {
    return this.read(row, field, (cell) => {
      const stated = this.options.unit ?? this.cell(row, 'unit')?.text.toLowerCase() ?? this.unitOf(field)
      const { value, unit: given = stated } = readNumber(cell, this.numbers)
      const unit = given ?? 'm'
      this.seen.noUnit ||= !given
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

  /** A time of day without a day of its own that would lie before `earliest` is on the next day. */
  time(row: Row, field: DateField, earliest?: string): string | undefined {
    const written = this.written(row, field)
    if (!written) return undefined
    const zoneOf = (): Zone =>
      this.zoneOf(row, [CLOCK_FIELDS[field], field, ...(written.isBorrowed ? LENDERS[field] : [])])
    return this.read(row, this.cell(row, field) ? field : CLOCK_FIELDS[field], () => {
      const time = this.dates.read(written, zoneOf)
      const isOvernight = written.isBorrowed && earliest !== undefined && Date.parse(time) < Date.parse(earliest)
      return isOvernight ? this.dates.read({ ...written, daysLater: 1 }, zoneOf) : time
    })
  }

  private written(row: Row, field: DateField): Written | undefined {
    const textOf = (part: ListField): string | undefined => {
      const cell = this.cell(row, part)
      return cell && timeText(cell)
    }
    const [date, clock] = [textOf(field), textOf(CLOCK_FIELDS[field])]
    if (date !== undefined && (clock !== undefined || !date.includes(':') || !parseClock(date))) return { date, clock }
    const alone = date ?? clock
    if (alone === undefined) return undefined
    const time = parseClock(alone)
    if (!time) return { date: alone }
    // Beside an empty date, 00:00:00 is empty too.
    if (date === undefined && this.list.mapping[field] !== undefined && isMidnight(time.clock)) return undefined
    const lent = LENDERS[field].map(textOf).find((text) => text !== undefined)
    return lent === undefined ? { date: alone } : { date: lent, clock: alone, isBorrowed: true }
  }

  /** The zone in a heading, else the row's own, else the title's, else the site's. */
  private zoneOf(row: Row, fields: ListField[]): Zone {
    const inHeading = fields.map((field) => this.headingOf(field)?.zone).find(Boolean)
    const name = inHeading ?? this.cell(row, 'timeZone')?.text ?? this.list.zone
    if (name && !this.zones.has(name)) this.zones.set(name, zoneMeant(name, this.zone))
    const named = name ? this.zones.get(name) : undefined
    if (named) return named
    if (name && !this.options.timeZone)
      throw new OpenQuestion(message('list.unclear-zone', { found: quoted(name) }), 'timeZone')
    this.seen.noZone = true
    return Info.normalizeZone(this.zone)
  }

  private headingOf(field: ListField): Heading | undefined {
    return this.list.headings[this.list.mapping[field]!]
  }

  private unitOf(field: ListField): string | undefined {
    return this.headingOf(field)?.unit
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
