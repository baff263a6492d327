import { z } from 'zod'
import { id, timeZone } from '../fields'
import { LANGUAGES, type Message, type MessageCode } from '../messages'
import type { FloorPlan } from '../operations'
import type { RobotFacts, Task } from '../scenario'
import type { Site, Station } from '../site'
import { nothing, returns, type Download } from './method'
import { simulateSchema } from './sites'

export const LIST_KINDS = ['robots', 'tasks', 'stations'] as const
export type ListKind = (typeof LIST_KINDS)[number]

/** What a column of each kind of list can hold. */
export const LIST_FIELDS = {
  robots: [
    'id',
    'x',
    'y',
    'battery',
    'type',
    'mode',
    'at',
    'node',
    'level',
    'manufacturer',
    'serialNumber',
    'version',
    'status',
    'active',
    'unit',
  ],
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
    'timeZone',
    'status',
    'active',
  ],
  stations: [
    'id',
    'kind',
    'x',
    'y',
    'name',
    'zone',
    'robotTypes',
    'closed',
    'node',
    'level',
    'status',
    'active',
    'unit',
  ],
} as const satisfies Record<ListKind, string[]>
export type ListField = (typeof LIST_FIELDS)[ListKind][number]

/** The options that are a choice among a few values. */
export const IMPORT_CHOICES = {
  dateOrder: ['dmy', 'mdy', 'ymd'],
  decimalMark: ['point', 'comma'],
  batteryScale: ['percent', 'fraction'],
  unit: ['m', 'cm', 'mm'],
  priorityOrder: ['larger-first', 'smaller-first'],
  edges: ['one-way', 'two-way'],
} as const

/** What a status says of its row. `out`: a robot is offline, a station closed, and a task left out. */
export const STATUS_MEANINGS = ['in', 'out'] as const
export type StatusMeaning = (typeof STATUS_MEANINGS)[number]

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
  priorityOrder: z.enum(IMPORT_CHOICES.priorityOrder).optional(),
  edges: z.enum(IMPORT_CHOICES.edges).optional(),
  statuses: z
    .array(z.strictObject({ value: z.string(), meaning: z.enum(STATUS_MEANINGS) }))
    .max(1_000)
    .optional(),
})
export type ImportOptions = z.output<typeof importOptionsSchema>

/** What a refusal can ask for. */
export type Question = keyof ImportOptions | 'picture'

/** The warnings that tell of one reading where an option gives another. */
export const OFFERED_OPTIONS: Partial<Record<MessageCode, keyof ImportOptions>> = {
  'layout.no-way-back': 'edges',
  'lif.suspect-unit': 'unit',
  'list.far-from-site': 'unit',
  'list.wide-spread': 'unit',
  'list.larger-first': 'priorityOrder',
  'list.smaller-first': 'priorityOrder',
  'list.unknown-statuses': 'statuses',
  'list.robots-out': 'statuses',
  'list.tasks-out': 'statuses',
  'list.stations-out': 'statuses',
  'list.guessed-columns': 'columns',
}

export type ImportFormat = 'scenario' | 'lif' | 'opentcs' | 'rmf' | 'ros' | 'csv' | 'xlsx'

export const ROWS_SHOWN = 8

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
  /** What the columns for status hold, each with its meaning if that is known. */
  statuses: { value: string; meaning?: StatusMeaning }[]
}

const IMPORT_TARGETS = ['new', 'current'] as const
export type ImportTarget = (typeof IMPORT_TARGETS)[number]

const fileSchema = z.strictObject({
  name: z.string().min(1).max(1_000),
  base64: z.string(),
  options: importOptionsSchema.default({}),
  /** For a ROS map: the picture that it names, as base 64. */
  picture: z.string().optional(),
  /** For layouts, which by default make a new site, and lists of stations, which by default join the current one. */
  into: z.enum(IMPORT_TARGETS).optional(),
  /** For a new site, in place of the name that the file gives. */
  siteName: id.optional(),
  simulate: simulateSchema.optional(),
})
export type FileToImport = z.output<typeof fileSchema>

/** Of one kind of thing. A list's entry is `changed` or `same` if the site already has its id. */
export interface Tally {
  things: ListKind | 'nodes' | 'edges' | 'floorPlan'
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
  floorPlan?: FloorPlan
  /** A list's first rows, as they will be read. */
  entries?: { robots?: RobotFacts[]; tasks?: Task[]; stations?: Station[] }
  /** `option` names the one that can settle it. */
  refusal?: { message: Message; option?: Question }
  /** Only in answer to a call without options: the file's form, and the options of the last import of that form. */
  form?: { key: string; options?: ImportOptions }
}

export const importMethods = {
  /** Changes nothing. A file that would be refused is an answer too, with as much of it as was understood. */
  'import.preview': returns<ImportPreview>()(fileSchema),
  /** All of the file or nothing. `site` is the id of the site that was current in the preview. The options are remembered for `form`. */
  'import.apply': returns<ImportSummary>()(fileSchema.extend({ site: z.int().optional(), form: id.optional() })),
  'import.template': returns<Download>()(
    z.strictObject({ kind: z.enum(LIST_KINDS), format: z.enum(['csv', 'xlsx']), language: z.enum(LANGUAGES) }),
  ),
  /** The current site, and what other tools will miss in it. */
  'site.exportLif': returns<{ download: Download; warnings: Message[] }>()(nothing),
}
