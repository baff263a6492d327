import { LIST_FIELDS, type ImportOptions, type ListField, type ListKind } from '@shared/api/imports'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { faultsOfIssues, refusal, type Fault } from '@shared/faults'
import { message, type Message } from '@shared/messages'
import { robotFactsSchema, taskSchema, type RobotFacts, type Task } from '@shared/scenario'
import { stationSchema, type Site, type Station } from '@shared/site'
import { robotFaults, siteFaults, taskFaults } from '@shared/validate'
import { at, atLine, OpenQuestion, refuseTooMany } from '../refusals'
import { nameList, type Warnings } from '../warnings'
import { Cells } from './cells'
import { ENTRY_READERS, type ListContext } from './entries'
import { textsOf, type List } from './list'
import { columnLetters, type Row } from './table'

export interface Entries {
  robots?: RobotFacts[]
  tasks?: Task[]
  stations?: Station[]
}

const SCHEMAS = { robots: robotFactsSchema, tasks: taskSchema, stations: stationSchema }
const REQUIRED: Record<ListKind, ListField[]> = {
  robots: ['id', 'x', 'y', 'battery'],
  tasks: ['from', 'to'],
  stations: ['id', 'x', 'y'],
}
const SUM = /^(total|totals|sum|summe|gesamt|gesamtsumme|ergebnis|average|mittelwert|durchschnitt)\b/i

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
  const used = new Set(Object.values(mapping))
  headings.forEach(({ text }, column) => {
    if (used.has(column) || !list.rows.some(({ cells }) => cells[column])) return
    warnings.note('list.unread-columns', text || columnLetters(column))
  })
}

/** Without comments, sums and the header that a report repeats on each page. */
function dataRows(list: List, required: ListField[], warnings: Warnings): Row[] {
  const header = list.headings.map(({ text }) => text).join('\n')
  return list.rows.filter((row) => {
    const texts = textsOf(row)
    const first = texts.find(Boolean)!
    const incomplete = required.some((field) => !row.cells[list.mapping[field]!])
    const isSum = incomplete ? SUM.test(first) : row === list.rows.at(-1) && /^:?$/.test(first.replace(SUM, ''))
    const isData = texts.join('\n') !== header && !isSum && !(incomplete && first.startsWith('#'))
    if (!isData) warnings.note('list.skipped-rows', `${row.line}: ${first}`)
    else if (row.hidden) warnings.note('list.hidden-rows', String(row.line))
    return isData
  })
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
  return [...siteFaults({ ...site, stations: stations! })].map(({ path, cause }) => ({ path: path.slice(1), cause }))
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
  context: ListContext,
  delimited: boolean,
): { id: string }[] {
  const readEntry = ENTRY_READERS[kind](cells, context)
  const entries: { id: string }[] = []
  const faults: Message[] = []
  const lines = new Map<string, number>()
  for (const row of list.rows) {
    try {
      // A stray delimiter has moved every cell after it.
      const counts = { count: row.cells.length, expected: list.headings.length }
      if (counts.count > counts.expected) {
        if (delimited) cells.refuse(row, undefined, message('csv.extra-cells', counts))
        context.warnings.note('list.unread-columns', columnLetters(counts.count - 1))
      }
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
  const list = { ...given, rows: dataRows(given, requiredFields(given, kind, site), warnings) }
  refuseTooMany(list.rows.length, BOUNDS[kind], message(`file.${kind}`))
  if (!list.rows.length) warnings.add(message('list.no-rows'))

  const zone = options.timeZone ?? site?.timeZone
  const cells = new Cells(list, options, zone ?? 'UTC', delimiter)
  const entries: Entries = { [kind]: readEntries(list, kind, cells, context, delimiter !== undefined) }
  refuseIfAny(
    crossFaults(entries, site).map(({ path: [, index, ...field], cause }) => {
      return at(cells.placeOf(list.rows[index as number], fieldAt(field)), cause)
    }),
  )
  if (cells.dates.assumed.zone && !zone) warnings.add(message('list.assumed-utc'))
  if (cells.dates.assumed.midnight) warnings.add(message('list.assumed-midnight'))
  return entries
}
