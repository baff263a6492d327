import { logWord, message, say, type Language } from '@shared/messages'
import type { LogReport, StepRow } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import type { LogValue } from './columns'

export const STEP_TIMES = ['plannedStart', 'plannedEnd', 'actualStart', 'actualEnd', 'dueAt'] as const

/** Scripts read these by position too, so new ones go at the end. */
export const STEP_COLUMNS = [
  ...(['robot', 'action', 'target', 'from', 'to'] as const),
  ...STEP_TIMES,
  ...(['outcome', 'approvedBy', 'delaySeconds', 'lateSeconds', 'detail', 'simulated'] as const),
]
export type StepColumn = (typeof STEP_COLUMNS)[number]

export const STEP_TOTALS = ['steps', 'done', 'open', 'notDone', 'late', 'meanDelaySeconds'] as const

export const stepHeadings = (language: Language): string[] =>
  STEP_COLUMNS.map((column) =>
    say(message(column === 'from' || column === 'to' ? `report.step-${column}` : `report.${column}`), language),
  )

export function stepValuesOf(
  row: StepRow,
  { timeZone, simulated }: LogReport,
  language: Language,
): Record<StepColumn, LogValue> {
  const values = { ...row, detail: row.detail && say(row.detail, language), simulated } as Record<StepColumn, LogValue>
  for (const column of STEP_TIMES) {
    const at = row[column]
    values[column] = at === undefined ? undefined : timeWithOffset(at, timeZone)
  }
  return values
}

/** For a spreadsheet. The English one keeps the stored words, since programs read them. */
export function stepCellsOf(row: StepRow, report: LogReport, language: Language): Record<StepColumn, LogValue> {
  const values = stepValuesOf(row, report, language)
  if (language === 'en') return values
  return {
    ...values,
    action: logWord('action', row.action, language),
    outcome: logWord('outcome', row.outcome, language),
  }
}
