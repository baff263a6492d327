import { z } from 'zod'
import { id, timeZone } from '../fields'

export const LIST_KINDS = ['robots', 'tasks', 'stations'] as const
export type ListKind = (typeof LIST_KINDS)[number]

/** What a column of each kind of list can hold. */
export const LIST_FIELDS = {
  robots: ['id', 'x', 'y', 'battery', 'type', 'mode', 'at', 'node', 'level', 'manufacturer', 'serialNumber', 'version'],
  tasks: ['id', 'from', 'to', 'createdAt', 'createdTime', 'priority', 'dueAt', 'dueTime', 'robotTypes'],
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
export const importOptionsSchema = z.strictObject({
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

export const importMethods = {}
