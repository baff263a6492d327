import {
  LIST_FIELDS,
  ROWS_SHOWN,
  type ImportOptions,
  type ListField,
  type ListKind,
  type ListView,
} from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Site } from '@shared/site'
import { OpenQuestion } from '../refusals'
import { columnsOf, type Column, type Match } from './columns'
import { headerScore, isUnit, parseHeading, type Heading } from './headings'
import { matchColumns } from './matching'
import { StatusColumn, statusView } from './statuses'
import { columnLetters, HEAD_ROWS, type Row } from './table'
import { KINDS } from './words'
import { isZone, splitZone } from './zones'

export const REQUIRED: Record<ListKind, ListField[]> = {
  robots: ['id', 'x', 'y', 'battery'],
  tasks: ['from', 'to'],
  stations: ['id', 'x', 'y'],
}

/** A table whose header has been found, and whose columns have been given their fields. */
export interface List extends Match {
  kind?: ListKind
  headerLine: number
  headings: Heading[]
  /** What stands above the header, and below it. */
  title: Row[]
  rows: Row[]
  /** Where the title says "All times in UTC". */
  zone?: string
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

function kindOf(columns: Column[]): ListKind | undefined {
  const [robots, stations] = (['robots', 'stations'] as const).map((kind) => matchColumns(columns, kind).mapping)
  const { mapping: tasks, guessed } = matchColumns(columns, 'tasks')
  // Stations may have a "Pick height" and a "Drop height".
  const isDoubtful = (guessed.includes('from') || guessed.includes('to')) && (robots.x ?? robots.battery) !== undefined
  const isAbout = (column: number | undefined, thing: 'robot' | 'place'): boolean =>
    column !== undefined && columns[column].concepts.has(thing)
  if (robots.battery !== undefined && robots.x !== undefined) return 'robots'
  if (tasks.from !== undefined && tasks.to !== undefined && !isDoubtful) return 'tasks'
  if (robots.battery !== undefined) return 'robots'
  const { kind } = stations
  if (kind !== undefined && columns[kind].sample.some(({ text }) => KINDS.has(text))) return 'stations'
  if (isAbout(robots.id, 'robot')) return 'robots'
  if (isAbout(stations.id, 'place')) return 'stations'
  if (stations.x !== undefined && (stations.zone ?? stations.closed) !== undefined) return 'stations'
  if (kind !== undefined && !/^typ/.test(columns[kind].names[0])) return 'stations'
  if ((tasks.from ?? tasks.to) !== undefined || columns.some(({ names }) => /^(von|from)$/.test(names[0])))
    return 'tasks'
}

/** Some lists give their units in a row of their own below the header. */
function takeUnitRow(headings: Heading[], rows: Row[]): void {
  const units = rows.length
    ? textsOf(rows[0]).map((text) => text.toLowerCase().replace(/^[([]|[)\]]$|^:?-+:?$/g, ''))
    : []
  const isZoneOf = (unit: string): boolean => splitZone(` ${unit}`) !== undefined
  if (!units.length || !units.every((unit) => !unit || isUnit(unit) || isZoneOf(unit))) return
  headings.forEach(
    (heading, column) => (heading[isZoneOf(units[column] ?? '') ? 'zone' : 'unit'] ??= units[column] || undefined),
  )
  rows.shift()
}

function zoneInTitle(title: Row[]): string | undefined {
  const said = title.map(
    (row) =>
      /(?:times|zeiten|zeitangaben|time ?zone|zeitzone)(?: are| sind)?[: (]+(?:in )?([^,;)]{2,40}?)[.)]?(?:[,;]|$)/i.exec(
        textsOf(row).join(' ').trim(),
      )?.[1],
  )
  return said.find((name) => name && isZone(name))
}

function applyChoices(list: List, kind: ListKind, columns: ImportOptions['columns'] = {}): void {
  const chosen = new Set(LIST_FIELDS[kind].map((field) => columns[field]))
  for (const field of LIST_FIELDS[kind]) {
    const column = columns[field]
    const guess = list.mapping[field]
    if (column === undefined && (guess === undefined || !chosen.has(guess))) continue
    list.mapping[field] = column ?? undefined
    list.guessed = list.guessed.filter((other) => other !== field)
    delete list.rivals[field]
  }
}

export function listOf(allRows: Row[], options: ImportOptions, site?: Site): List {
  if (!allRows.length) throw new UserError(message('file.empty'))
  const header = headerOf(allRows, options.headerLine)
  const headerLine = header?.line ?? 0
  const rows = allRows.filter(({ line }) => line > headerLine)
  const width = header?.cells.length ?? rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)
  const headings = Array.from({ length: width }, (_, column) => parseHeading(header?.cells[column]?.text ?? ''))
  takeUnitRow(headings, rows)
  const columns = columnsOf(headings, rows, site)
  const kind = options.as ?? kindOf(columns)
  const title = allRows.filter(({ line }) => line < headerLine)
  const list = {
    kind,
    headerLine,
    headings,
    title,
    rows,
    zone: zoneInTitle(title),
    ...(kind ? matchColumns(columns, kind) : { mapping: {}, rivals: {}, guessed: [] }),
  }
  if (kind) applyChoices(list, kind, options.columns)
  return list
}

export function statusColumns({ kind, headings, mapping, rows }: List, { statuses }: ImportOptions): StatusColumn[] {
  return [mapping.status, mapping.active].flatMap((index) =>
    index !== undefined && index < headings.length
      ? new StatusColumn(index, headings[index], rows, kind!, statuses)
      : [],
  )
}

export function viewOf(list: List, options: ImportOptions): Omit<ListView, 'sheets'> {
  const { kind, headerLine, headings, mapping, rows } = list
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
    statuses: statusView(statusColumns(list, options)),
  }
}
