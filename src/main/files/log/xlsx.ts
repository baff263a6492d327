import { message, say, type Language } from '@shared/messages'
import type { LogReport, StepRow } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { workbookChunks, type Sheet, type SheetValue } from '../xlsx/write'
import { COLUMNS, headings, TOTALS, cellsOf } from './columns'
import { STEP_COLUMNS, STEP_TIMES, STEP_TOTALS, stepCellsOf, stepHeadings } from './step-columns'

const WIDTHS: Record<string, number | undefined> = {
  time: 20,
  reason: 24,
  operator: 18,
  approvedBy: 18,
  detail: 70,
  ...Object.fromEntries(STEP_TIMES.map((column) => [column, 20])),
}

const clockReading = (time: string): Date => new Date(`${time.slice(0, 19)}Z`)

/** A time cell cannot hold an offset, so that has a column of its own: it tells the two 02:30 of an autumn night apart. */
function* logRows(report: LogReport, language: Language): Iterable<SheetValue[]> {
  for (const row of report.rows()) {
    const values = { ...cellsOf(row, report, language), time: clockReading(row.time) }
    yield [...COLUMNS.map((column) => values[column]), row.time.slice(19)]
  }
}

/** The offset is that of the step's start. */
function* stepRows(rows: StepRow[], report: LogReport, language: Language): Iterable<SheetValue[]> {
  for (const row of rows) {
    const texts = stepCellsOf(row, report, language)
    const cells: Record<string, SheetValue> = { ...texts }
    for (const column of STEP_TIMES) if (texts[column]) cells[column] = clockReading(String(texts[column]))
    yield [...STEP_COLUMNS.map((column) => cells[column]), String(texts.actualStart ?? texts.plannedStart).slice(19)]
  }
}

function summary(report: LogReport, language: Language): Sheet {
  const { schedule } = report
  const facts = [
    ['report.time-zone', report.timeZone],
    ['report.day', report.day],
    ['report.shift', report.shift],
    ['report.from', timeWithOffset(report.from, report.timeZone)],
    ['report.to', timeWithOffset(report.to, report.timeZone)],
    ['report.simulated-site', report.simulated],
    ...(schedule
      ? STEP_TOTALS.map((total) => [`report.total-${total}`, schedule.totals[total]] as const)
      : TOTALS.map((total) => [`report.total-${total}`, report.totals[total]] as const)),
  ] as const
  return {
    name: say(message('report.totals'), language),
    columns: [say(message('report.site'), language), report.site].map((heading) => ({ heading, width: 28 })),
    rows: facts.map(([code, value]) => [say(message(code), language), value]),
  }
}

export function logAsWorkbook(report: LogReport, language: Language): Iterable<Uint8Array> {
  const { schedule, simulated } = report
  const [keys, names] = schedule ? [STEP_COLUMNS, stepHeadings(language)] : [COLUMNS, headings(language)]
  const columns = [...names, say(message('report.offset'), language)].map((heading, index) => {
    return { heading, width: WIDTHS[keys[index]] ?? 15 }
  })
  const kind = schedule ? 'schedule' : 'log'
  const name = say(message(simulated ? `report.simulated-${kind}` : `report.${kind}`), language)
  const rows = schedule ? stepRows(schedule.rows, report, language) : logRows(report, language)
  return workbookChunks([{ name, columns, rows }, summary(report, language)])
}
