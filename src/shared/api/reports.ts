import { z } from 'zod'
import { day, id } from '../fields'
import { LANGUAGES } from '../messages'
import type { Move, PlanStatus } from '../plan'
import {
  DECISIONS,
  LOG_EVENTS,
  type LogRow,
  type LogTotals,
  type Order,
  type Sample,
  type StepRow,
  type StepTotals,
} from '../records'
import type { Scenario } from '../scenario'
import type { Period } from '../site-time'
import { returns, type Download } from './method'

export const EXPORT_FORMATS = ['csv', 'xlsx', 'pdf', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export const REPORTS = ['events', 'schedule'] as const
export type ReportKind = (typeof REPORTS)[number]

/** A site-local day, or the named shift that begins on it. */
const periodSchema = z.strictObject({ day, shift: id.optional() })

const logQuerySchema = periodSchema.extend({
  event: z.enum(LOG_EVENTS).optional(),
  decision: z.enum(DECISIONS).optional(),
  /** Part of a robot, move, reason, detail or operator. */
  search: z.string().max(200).optional(),
})
export type LogQuery = z.output<typeof logQuerySchema>

export interface LogPage extends Period {
  /** The newest first. */
  rows: LogRow[]
  matching: number
  /** Of the whole period, whatever the filters. */
  totals: LogTotals
}

export interface StepPage extends Period {
  /** The latest first, and then those that are still to set off. */
  rows: StepRow[]
  matching: number
  /** Of the whole period, whatever the filters. */
  totals: StepTotals
}

const paging = { offset: z.int().min(0).default(0), limit: z.int().min(1).max(1_000).default(100) }

export interface Snapshot {
  scenario: Scenario
  status: PlanStatus
  moves: Move[]
}

/** A time in which a robot had no job, or was out of service. */
export interface Standstill extends Period {
  robot: string
  kind: 'on-charger' | 'idle' | 'out-of-service'
  station?: string
}

const ofSnapshot = z.strictObject({ snapshot: z.int() })

export const reportMethods = {
  'log.page': returns<LogPage>()(logQuerySchema.extend(paging)),
  /** The schedule log. `deviations` keeps the steps that were not done, or late, or far behind their plan. */
  'log.steps': returns<StepPage>()(
    periodSchema.extend({ ...paging, search: logQuerySchema.shape.search, deviations: z.boolean().optional() }),
  ),
  /** A note for the next shift. */
  'log.note': returns()(z.strictObject({ text: z.string().trim().min(1).max(500) })),
  'log.export': returns<Download>()(
    logQuerySchema.extend({
      format: z.enum(EXPORT_FORMATS),
      language: z.enum(LANGUAGES).default('en'),
      report: z.enum(REPORTS).optional(),
    }),
  ),
  'log.snapshot': returns<Snapshot>()(ofSnapshot),
  /** The snapshot as a scenario file for `solve`. */
  'log.saveSnapshot': returns<Download>()(ofSnapshot),
  'watch.samples': returns<Period & { samples: Sample[] }>()(periodSchema),
  /** The orders of these robots that touch the period, oldest first, and the times between them. */
  'watch.timeline': returns<Period & { orders: Order[]; standstills: Standstill[] }>()(
    periodSchema.extend({ robots: z.array(id).max(200) }),
  ),
}
