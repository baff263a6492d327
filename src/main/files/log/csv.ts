import type { Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { inBatches } from '../batches'
import { CSV_START, csvLine } from '../csv-writer'
import { COLUMNS, headings, valuesOf } from './columns'

function* lines(report: LogReport, language: Language): Iterable<string> {
  yield CSV_START + csvLine(headings(language), language)
  for (const row of report.rows()) {
    const values = valuesOf(row, report, language)
    yield csvLine(
      COLUMNS.map((column) => values[column]),
      language,
    )
  }
}

export const logAsCsv = (report: LogReport, language: Language): Iterable<string> => inBatches(lines(report, language))
