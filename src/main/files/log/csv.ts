import { logWord, type Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { inBatches } from '../batches'
import { CSV_START, csvLine } from '../csv-writer'
import { COLUMNS, headings, cellsOf } from './columns'

function* lines(report: LogReport, language: Language): Iterable<string> {
  yield CSV_START + csvLine(headings(language), language)
  const simulated = language === 'en' ? report.simulated : logWord('simulated', String(report.simulated), language)
  for (const row of report.rows()) {
    const values = { ...cellsOf(row, report, language), simulated }
    yield csvLine(
      COLUMNS.map((column) => values[column]),
      language,
    )
  }
}

export const logAsCsv = (report: LogReport, language: Language): Iterable<string> => inBatches(lines(report, language))
