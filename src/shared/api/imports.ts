import { z } from 'zod'
import { id, timeZone } from '../fields'
import { LANGUAGES, type Message } from '../messages'
import type { Site } from '../site'
import { nothing, returns, type Download } from './method'
import { simulateSchema } from './sites'

export const LIST_KINDS = ['robots', 'tasks', 'stations'] as const
export type ListKind = (typeof LIST_KINDS)[number]

/** What a column of each kind of list can hold. */
export const LIST_FIELDS = {
  robots: ['id', 'x', 'y', 'battery', 'type', 'mode', 'at', 'node', 'level', 'manufacturer', 'serialNumber', 'version'],
  tasks: [
    'id',
    'from',
    'to',
    'createdAt',
    'createdTime',
    'priority',
    'notBefore',
    'notBeforeTime',
    'dueAt',
    'dueTime',
    'robotTypes',
  ],
  stations: ['id', 'kind', 'x', 'y', 'name', 'zone', 'robotTypes', 'closed', 'node', 'level'],
} as const satisfies Record<ListKind, string[]>
export type ListField = (typeof LIST_FIELDS)[ListKind][number]

/** The options that are a choice among a few values. */
export const IMPORT_CHOICES = {
  dateOrder: ['dmy', 'mdy', 'ymd'],
  decimalMark: ['point', 'comma'],
  batteryScale: ['percent', 'fraction'],
  unit: ['m', 'cm', 'mm'],
} as const

/** What settles a file that can be read in more than one way. Whatever is left out is taken from the file. */
const importOptionsSchema = z.strictObject({
  as: z.enum(LIST_KINDS).optional(),
  sheet: id.optional(),
  /** 0: the list has no header. */
  headerLine: z.int().min(0).optional(),
  /** Columns count from 0; `null` leaves a field unread. */
  columns: z.partialRecord(z.enum(Object.values(LIST_FIELDS).flat()), z.int().min(0).nullable()).optional(),
  encoding: id.optional(),
  timeZone: timeZone.optional(),
  dateOrder: z.enum(IMPORT_CHOICES.dateOrder).optional(),
  decimalMark: z.enum(IMPORT_CHOICES.decimalMark).optional(),
  batteryScale: z.enum(IMPORT_CHOICES.batteryScale).optional(),
  unit: z.enum(IMPORT_CHOICES.unit).optional(),
})
export type ImportOptions = z.output<typeof importOptionsSchema>

export type ImportFormat = 'scenario' | 'lif' | 'opentcs' | 'csv' | 'xlsx'

/** How a list was understood, for the person who may want to change that. */
export interface ListView {
  kind?: ListKind
  sheets: string[]
  sheet?: string
  headerLine: number
  columns: { letters: string; heading: string; field?: ListField }[]
  /** The first few, as the file has them. */
  rows: { line: number; cells: string[] }[]
  rowCount: number
}

const IMPORT_TARGETS = ['new', 'current'] as const
export type ImportTarget = (typeof IMPORT_TARGETS)[number]

const fileSchema = z.strictObject({
  name: z.string().min(1).max(1_000),
  base64: z.string(),
  options: importOptionsSchema.default({}),
  /** For layouts, which by default make a new site, and lists of stations, which by default join the current one. */
  into: z.enum(IMPORT_TARGETS).optional(),
  /** For a new site, in place of the name that the file gives. */
  siteName: id.optional(),
  simulate: simulateSchema.optional(),
})
export type FileToImport = z.output<typeof fileSchema>

/** Of one kind of thing. A list's entry is `changed` or `same` if the site already has its id. */
export interface Tally {
  things: ListKind | 'nodes' | 'edges'
  added: number
  changed: number
  same: number
  removed: number
}

/** What an import would do, or has done. */
export interface ImportSummary {
  format: ImportFormat
  into: ImportTarget
  site: Pick<Site, 'name' | 'timeZone'>
  tallies: Tally[]
  warnings: Message[]
}

export interface ImportPreview {
  list?: ListView
  /** Either this or `refusal`. */
  summary?: ImportSummary
  /** For the map, unless the file holds no site or a very large one. */
  layout?: Pick<Site, 'stations' | 'routes'>
  /** `option` names the one that can settle it. */
  refusal?: { message: Message; option?: keyof ImportOptions }
}

export const importMethods = {
  /** Changes nothing. A file that would be refused is an answer too, with as much of it as was understood. */
  'import.preview': returns<ImportPreview>()(fileSchema),
  /** All of the file or nothing. `site` is the id of the site that was current in the preview. */
  'import.apply': returns<ImportSummary>()(fileSchema.extend({ site: z.int().optional() })),
  'import.template': returns<Download>()(
    z.strictObject({ kind: z.enum(LIST_KINDS), format: z.enum(['csv', 'xlsx']), language: z.enum(LANGUAGES) }),
  ),
  /** The current site, and what other tools will miss in it. */
  'site.exportLif': returns<{ download: Download; warnings: Message[] }>()(nothing),
}
