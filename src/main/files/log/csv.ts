import { logWord, type Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { inBatches } from '../batches'
import { CSV_START, csvLine } from '../csv-writer'
import { COLUMNS, headings, cellsOf, type LogValue } from './columns'
import { STEP_COLUMNS, stepCellsOf, stepHeadings } from './step-columns'

function* table(report: LogReport, language: Language): Iterable<LogValue[]> {
  const simulated = language === 'en' ? report.simulated : logWord('simulated', String(report.simulated), language)
  yield report.schedule ? stepHeadings(language) : headings(language)
  for (const row of report.schedule?.rows ?? []) {
    const cells = { ...stepCellsOf(row, report, language), simulated }
    yield STEP_COLUMNS.map((column) => cells[column])
  }
  for (const row of report.schedule ? [] : report.rows()) {
    const cells = { ...cellsOf(row, report, language), simulated }
    yield COLUMNS.map((column) => cells[column])
  }
}

function* lines(report: LogReport, language: Language): Iterable<string> {
  yield CSV_START
  for (const cells of table(report, language)) yield csvLine(cells, language)
}

export const logAsCsv = (report: LogReport, language: Language): Iterable<string> => inBatches(lines(report, language))
