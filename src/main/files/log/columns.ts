import { logWord, message, say, type Language } from '@shared/messages'
import type { LogReport, LogRow } from '@shared/records'

/** Scripts read these by position too, so new ones go at the end. */
export const COLUMNS = [
  'time',
  'robot',
  'action',
  'target',
  'reason',
  'distance',
  'decision',
  'operator',
  'approval',
  'event',
  'outcome',
  'detail',
  'simulated',
] as const
export type Column = (typeof COLUMNS)[number]

export type LogValue = string | number | boolean | undefined

export const headings = (language: Language): string[] =>
  COLUMNS.map((column) => say(message(`report.${column}`), language))

export function valuesOf(row: LogRow, { simulated }: LogReport, language: Language): Record<Column, LogValue> {
  const { time, robot, action, target, reason, distance, decision, operator, approval, event, outcome } = row
  const detail = row.detail && say(row.detail, language)
  return {
    time,
    robot,
    action,
    target,
    reason,
    distance,
    decision,
    operator,
    approval,
    event,
    outcome,
    detail,
    simulated,
  }
}

const WORDED = ['action', 'decision', 'approval', 'event', 'outcome'] as const

/** For a spreadsheet. The English one keeps the stored words, since programs read them. */
export function cellsOf(row: LogRow, report: LogReport, language: Language): Record<Column, LogValue> {
  const values = valuesOf(row, report, language)
  if (language === 'en') return values
  for (const column of WORDED) values[column] = row[column] && logWord(column, row[column], language)
  // Any other reason is what a person typed.
  const isOurs = row.action === 'charge' && row.decision !== 'rejected' && row.event !== 'override'
  if (row.reason && isOurs) values.reason = logWord('reason', row.reason, language)
  return values
}

export const TOTALS = ['approved', 'overridden', 'rejected', 'delivered', 'alarms', 'metres'] as const
