import { LIST_FIELDS, type ImportOptions, type ListField, type ListKind } from '@shared/api/imports'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { faultsOfIssues, refusal, type Fault } from '@shared/faults'
import { message, type Message } from '@shared/messages'
import { robotFactsSchema, taskSchema, type RobotFacts, type Task } from '@shared/scenario'
import { stationSchema, type Place, type Site, type Station } from '@shared/site'
import { robotFaults, siteFaults, taskFaults } from '@shared/validate'
import { at, atLine, OpenQuestion, refuseTooMany } from '../refusals'
import { nameList, quoted, type Warnings } from '../warnings'
import { Cells } from './cells'
import { ENTRY_READERS, type ListContext } from './entries'
import { REQUIRED, statusColumns, textsOf, type List } from './list'
import { checkScale } from './scale'
import { plain } from './spelling'
import type { Meaning } from './statuses'
import { columnLetters, type Row } from './table'

export interface Entries {
  robots?: RobotFacts[]
  tasks?: Task[]
  stations?: Station[]
}

const SCHEMAS = { robots: robotFactsSchema, tasks: taskSchema, stations: stationSchema }
const COUNT = /^\(?\d+ (rows?|records?|entries|zeilen?|datens[aä]tze?|einträge)\b/i
const SUM = /^\**\s*(total|totals|sum|summe|gesamt|gesamtsumme|ergebnis|average|mittelwert|durchschnitt)\b/i

function requiredFields({ mapping }: List, kind: ListKind, site: Site | undefined): ListField[] {
  const placedByName = kind === 'robots' && site && (mapping.at ?? mapping.node) !== undefined
  return placedByName ? ['id', 'battery'] : REQUIRED[kind]
}

function checkColumns(list: List, kind: ListKind, { site, warnings }: ListContext): void {
  const { headings, mapping, rivals, headerLine } = list
  const ask = (cause: Message): OpenQuestion =>
    new OpenQuestion(headerLine ? atLine(headerLine, cause) : cause, 'columns')
  const missing = requiredFields(list, kind, site).filter((field) => mapping[field] === undefined)
  const found = nameList(headings.map(({ text }) => text).filter(Boolean)) || '–'
  if (missing.length) throw ask(message('list.missing-columns', { fields: missing.join(', '), found }))
  for (const field of LIST_FIELDS[kind]) {
    const [first, second] = [mapping[field], rivals[field]].map(
      (column) => column !== undefined && columnLetters(column),
    )
    if (first && second) throw ask(message('list.rival-columns', { field, first, second }))
    if (first && mapping[field]! >= headings.length) throw ask(message('list.no-such-column', { column: first }))
  }
  for (const field of list.guessed)
    warnings.note('list.guessed-columns', `${headings[mapping[field]!].text} → ${field}`)
  const used = new Set(Object.values(mapping))
  headings.forEach(({ text }, column) => {
    if (used.has(column) || !list.rows.some(({ cells }) => cells[column])) return
    warnings.note('list.unread-columns', text || columnLetters(column))
  })
}

/** Without comments, sums, and the title and header that a report repeats on each page. */
function dataRows(list: List, required: ListField[], warnings: Warnings): Row[] {
  const header = list.headings.map(({ text }) => text).join('\n')
  // A page's title differs from the first one's by its number.
  const shapeOf = (row: Row): string =>
    textsOf(row)
      .join('')
      .replace(/[\d\s]/g, '')
  const titles = new Set(list.title.map(shapeOf).filter(Boolean))
  return list.rows.filter((row) => {
    const texts = textsOf(row)
    const first = texts.find(Boolean)!
    const incomplete = required.some((field) => !row.cells[list.mapping[field]!])
    const isSum = incomplete ? SUM.test(first) : row === list.rows.at(-1) && /^:?$/.test(first.replace(SUM, ''))
    const isRemark = incomplete && (/^(#|\*+$)/.test(first) || COUNT.test(first) || titles.has(shapeOf(row)))
    const isData = texts.join('\n') !== header && !isSum && !isRemark
    if (!isData) warnings.note('list.skipped-rows', `${row.line}: ${first}`)
    else if (row.hidden) warnings.note('list.hidden-rows', String(row.line))
    return isData
  })
}

/** What the columns for status say of each row. A status that is not known is asked about, unless all rows share it. */
function statusesOf(list: List, kind: ListKind, options: ImportOptions, warnings: Warnings): Map<Row, Meaning> {
  const meanings = new Map<Row, Meaning>()
  for (const column of statusColumns(list, options)) {
    const unknown = column.all.filter(({ meaning }) => !meaning).map(({ value }) => value)
    const tellsApart = new Set(list.rows.map((row) => column.of(row))).size > 1
    if (unknown.length && tellsApart) {
      const { line } = list.rows.find((row) => column.of(row)?.value === unknown[0])!
      const place = message('file.line-column', {
        line,
        column: `${columnLetters(column.index)} (${quoted(list.headings[column.index].text)})`,
      })
      throw new OpenQuestion(at(place, message(`list.ask-${kind}`, { names: nameList(unknown) })), 'statuses')
    }
    for (const value of unknown) warnings.note('list.unknown-statuses', `${list.headings[column.index].text}: ${value}`)
    for (const row of list.rows) {
      const { value, meaning } = column.of(row) ?? {}
      if (!meaning || meanings.get(row) === 'out' || (meaning === 'in' && meanings.has(row))) continue
      meanings.set(row, meaning)
      if (meaning !== 'in')
        warnings.note(`list.${kind}-out`, `${row.cells[list.mapping.id!]?.text ?? row.line} (${value})`)
    }
  }
  return meanings
}

function notePriorities({ priorityOrder, seen }: Cells, options: ImportOptions, warnings: Warnings): void {
  if (options.priorityOrder || !seen.priorities.size) return
  if (priorityOrder === 'smaller-first') warnings.add(message('list.smaller-first'))
  else if (!priorityOrder && seen.priorities.size > 1) warnings.add(message('list.larger-first'))
}

/** A spreadsheet drops leading zeros, and people vary case and spaces. */
function similarStations(site: Site | undefined): (cause: Message) => Message {
  const loosely = (id: string): string => plain(id).replace(/^0+/, '')
  let similar: Map<string, string> | undefined
  return (cause) => {
    if (cause.code !== 'input.unknown-station') return cause
    similar ??= new Map(site?.stations.map(({ id }) => [loosely(id), id]))
    const id = similar.get(loosely(String(cause.params!.id)))
    return id === undefined ? cause : message('list.similar-station', { cause, id })
  }
}

/** What spans rows, or needs the site. */
export function crossFaults({ robots, tasks, stations }: Entries, site: Site | undefined): Fault[] {
  if (robots && !site) {
    const faults = [...robotFaults(robots, { name: '', timeZone: 'UTC', stations: [] }, [])]
    return faults.filter(({ cause }) => cause.code !== 'input.unknown-station')
  }
  if (!site) return []
  if (robots) return [...robotFaults(robots, site, [])]
  if (tasks) return [...taskFaults(tasks, site)]
  return [...siteFaults({ ...site, stations: stations! })]
    .filter(({ path }) => path[1] === 'stations')
    .map(({ path, cause }) => ({ path: path.slice(1), cause }))
}

const fieldAt = (path: PropertyKey[]): ListField =>
  (path[0] === 'vda5050' ? (path[1] ?? 'serialNumber') : path[0]) as ListField

function refuseIfAny(causes: Message[]): void {
  const faults = causes.map((cause) => ({ path: [], cause }))
  if (faults.length) throw refusal(faults, undefined)
}

function readEntries(
  list: List,
  kind: ListKind,
  cells: Cells,
  readEntry: (row: Row) => object,
  onExtraCells: (row: Row) => void,
): { id: string }[] {
  const entries: { id: string }[] = []
  const faults: Message[] = []
  const lines = new Map<string, number>()
  for (const row of list.rows) {
    try {
      if (row.cells.length > list.headings.length) onExtraCells(row)
      const entry = readEntry(row)
      const { data, error } = SCHEMAS[kind].safeParse(entry)
      for (const { path, cause } of faultsOfIssues(error?.issues ?? [], entry)) {
        const field = fieldAt(path)
        faults.push(at(cells.placeOf(row, field), list.mapping[field] === undefined ? at(field, cause) : cause))
      }
      if (!data) continue
      const line = lines.get(data.id)
      if (line)
        cells.refuse(row, 'id', message('input.duplicate-id', { id: data.id, first: message('file.line', { line }) }))
      lines.set(data.id, row.line)
      entries.push(data)
    } catch (error) {
      if (error instanceof OpenQuestion || !(error instanceof UserError)) throw error
      faults.push(error.detail)
    }
  }
  refuseIfAny(faults)
  return entries
}

/** All of a list's entries, or a refusal that names the bad rows by line and column. */
export function readList(
  given: List,
  delimiter: string | undefined,
  options: ImportOptions,
  context: ListContext,
): Entries {
  const { kind } = given
  const { site, warnings } = context
  if (!kind) {
    const found = nameList(given.headings.map(({ text }) => text))
    throw new OpenQuestion(message('list.unknown-kind', { found }), 'as')
  }
  checkColumns(given, kind, context)
  for (const row of given.title) warnings.note('list.title-rows', `${row.line}: ${textsOf(row).find(Boolean)}`)
  const rows = dataRows(given, requiredFields(given, kind, site), warnings)
  if (!rows.length) warnings.add(message('list.no-rows'))
  const statuses = statusesOf({ ...given, rows }, kind, options, warnings)
  const list = { ...given, rows: kind === 'tasks' ? rows.filter((row) => statuses.get(row) !== 'out') : rows }
  refuseTooMany(list.rows.length, BOUNDS[kind], message(`file.${kind}`))

  const zone = options.timeZone ?? site?.timeZone
  // Rows that are left out still show how the file writes its dates.
  const cells = new Cells({ ...given, rows }, options, zone ?? 'UTC', delimiter)
  const readEntry = ENTRY_READERS[kind](cells, context)
  function onExtraCells(row: Row): void {
    // A stray delimiter has moved every cell after it.
    const counts = { count: row.cells.length, expected: list.headings.length }
    if (delimiter !== undefined) cells.refuse(row, undefined, message('csv.extra-cells', counts))
    warnings.note('list.unread-columns', columnLetters(counts.count - 1))
  }
  const entries: Entries = {
    [kind]: readEntries(list, kind, cells, (row) => readEntry(row, statuses.get(row)), onExtraCells),
  }
  if (cells.seen.noUnit) checkScale(entries[kind] as Place[], site, warnings)
  const withHint = similarStations(site)
  refuseIfAny(
    crossFaults(entries, site).map(({ path: [, index, ...field], cause }) => {
      return at(cells.placeOf(list.rows[index as number], fieldAt(field)), withHint(cause))
    }),
  )
  notePriorities(cells, options, warnings)
  if (cells.seen.noZone && !zone) warnings.add(message('list.assumed-utc'))
  if (cells.dates.assumedMidnight) warnings.add(message('list.assumed-midnight'))
  return entries
}
