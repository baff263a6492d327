import { message, say, type Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { workbookChunks, type Sheet, type SheetValue } from '../xlsx/write'
import { COLUMNS, headings, TOTALS, cellsOf, type Column } from './columns'

const WIDTHS: Partial<Record<Column, number>> = { time: 20, reason: 24, operator: 18, detail: 70 }

/** A time cell cannot hold an offset, so that has a column of its own: it tells the two 02:30 of an autumn night apart. */
function* logRows(report: LogReport, language: Language): Iterable<SheetValue[]> {
  for (const row of report.rows()) {
    const values = { ...cellsOf(row, report, language), time: new Date(`${row.time.slice(0, 19)}Z`) }
    yield [...COLUMNS.map((column) => values[column]), row.time.slice(19)]
  }
}

function summary(report: LogReport, language: Language): Sheet {
  const facts = [
    ['report.time-zone', report.timeZone],
    ['report.day', report.day],
    ['report.shift', report.shift],
    ['report.from', timeWithOffset(report.from, report.timeZone)],
    ['report.to', timeWithOffset(report.to, report.timeZone)],
    ['report.simulated-site', report.simulated],
    ...TOTALS.map((total) => [`report.total-${total}`, report.totals[total]] as const),
  ] as const
  return {
    name: say(message('report.totals'), language),
    columns: [say(message('report.site'), language), report.site].map((heading) => ({ heading, width: 28 })),
    rows: facts.map(([code, value]) => [say(message(code), language), value]),
  }
}

export function logAsWorkbook(report: LogReport, language: Language): Iterable<Uint8Array> {
  const columns = [...headings(language), say(message('report.offset'), language)].map((heading, index) => {
    return { heading, width: WIDTHS[COLUMNS[index]] ?? 15 }
  })
  const name = say(message(report.simulated ? 'report.simulated-log' : 'report.log'), language)
  return workbookChunks([{ name, columns, rows: logRows(report, language) }, summary(report, language)])
}
