import { LIST_FIELDS, type ImportOptions, type ListKind, type ListView } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { OpenQuestion } from '../refusals'
import { headerScore, isUnit, mapHeadings, namesThing, parseHeading, type Heading, type Mapping } from './headings'
import { columnLetters, HEAD_ROWS, type Row } from './table'
import { KINDS, MODES } from './words'

const ROWS_SHOWN = 8

/** A table whose header has been found, and whose columns have been given their fields. */
export interface List {
  kind?: ListKind
  headerLine: number
  headings: Heading[]
  mapping: Mapping
  rivals: Mapping
  /** What stands above the header, and below it. */
  title: Row[]
  rows: Row[]
}

export const textsOf = ({ cells }: Row): string[] => Array.from(cells, (cell) => cell?.text ?? '')

/** The row with the most known headings; in a list with none, the first that has several cells. */
function findHeader(rows: Row[]): Row {
  const head = rows.slice(0, HEAD_ROWS)
  const scores = head.map((row) => headerScore(textsOf(row)))
  const best = Math.max(...scores)
  if (best > 1) return head[scores.indexOf(best)]
  return head.find(({ cells }) => cells.filter(Boolean).length > 1) ?? head[0]
}

function headerOf(rows: Row[], line: number | undefined): Row | undefined {
  if (line === undefined) return findHeader(rows)
  const header = rows.find((row) => row.line === line)
  if (header || line === 0) return header
  throw new OpenQuestion(message('list.no-such-line', { line }), 'headerLine')
}

function kindOf(headings: Heading[], rows: Row[]): ListKind | undefined {
  const [robots, tasks, stations] = (['robots', 'tasks', 'stations'] as const).map(
    (kind) => mapHeadings(headings, kind).mapping,
  )
  if (tasks.from !== undefined && tasks.to !== undefined) return 'tasks'
  if (robots.battery !== undefined) return 'robots'
  const { kind, id } = stations
  if (kind !== undefined && rows.some(({ cells }) => KINDS.has(cells[kind]?.text ?? ''))) return 'stations'
  if (robots.id !== undefined && namesThing(headings[robots.id], 'robots')) return 'robots'
  if (id !== undefined && namesThing(headings[id], 'stations')) return 'stations'
  if (stations.x !== undefined && (stations.zone ?? stations.closed) !== undefined) return 'stations'
  if (kind !== undefined && !/^typ/.test(headings[kind].names[0])) return 'stations'
  if (tasks.from !== undefined || tasks.to !== undefined) return 'tasks'
}

/** Some lists give their units in a row of their own below the header. */
function takeUnitRow(headings: Heading[], rows: Row[]): void {
  const units = rows.length
    ? textsOf(rows[0]).map((text) => text.toLowerCase().replace(/^[([]|[)\]]$|^:?-+:?$/g, ''))
    : []
  if (!units.length || !units.every((unit) => !unit || isUnit(unit))) return
  headings.forEach((heading, column) => (heading.unit ??= units[column] || undefined))
  rows.shift()
}

/** "Status" may mean anything. Where it holds nothing but modes, an offline robot must not pass for an automatic one. */
function takeStatusAsMode({ headings, mapping, rows }: List): void {
  const column = headings.findIndex(({ names }) => names.includes('status'))
  const texts = rows.flatMap(({ cells }) => cells[column]?.text ?? [])
  if (texts.length && texts.every((text) => MODES.has(text))) mapping.mode ??= column
}

function applyChoices(list: List, kind: ListKind, columns: ImportOptions['columns'] = {}): void {
  const chosen = new Set(LIST_FIELDS[kind].map((field) => columns[field]))
  for (const field of LIST_FIELDS[kind]) {
    const column = columns[field]
    const guess = list.mapping[field]
    if (column === undefined && (guess === undefined || !chosen.has(guess))) continue
    list.mapping[field] = column ?? undefined
    delete list.rivals[field]
  }
}

export function listOf(allRows: Row[], options: ImportOptions): List {
  if (!allRows.length) throw new UserError(message('file.empty'))
  const header = headerOf(allRows, options.headerLine)
  const headerLine = header?.line ?? 0
  const rows = allRows.filter(({ line }) => line > headerLine)
  const width = header?.cells.length ?? rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  const headings = Array.from({ length: width }, (_, column) => parseHeading(header?.cells[column]?.text ?? ''))
  takeUnitRow(headings, rows)
  const kind = options.as ?? kindOf(headings, rows)
  const title = allRows.filter(({ line }) => line < headerLine)
  const list = {
    kind,
    headerLine,
    headings,
    title,
    rows,
    ...(kind ? mapHeadings(headings, kind) : { mapping: {}, rivals: {} }),
  }
  if (kind === 'robots') takeStatusAsMode(list)
  if (kind) applyChoices(list, kind, options.columns)
  return list
}

export function viewOf({ kind, headerLine, headings, mapping, rows }: List): Omit<ListView, 'sheets'> {
  const fields = kind ? LIST_FIELDS[kind] : []
  const shown = (text = ''): string => text.slice(0, 100)
  return {
    kind,
    headerLine,
    columns: headings.map(({ text }, column) => {
      return {
        letters: columnLetters(column),
        heading: shown(text),
        field: fields.find((field) => mapping[field] === column),
      }
    }),
    rows: rows.slice(0, ROWS_SHOWN).map(({ line, cells }) => {
      return { line, cells: headings.map((_, column) => shown(cells[column]?.text)) }
    }),
    rowCount: rows.length,
  }
}
