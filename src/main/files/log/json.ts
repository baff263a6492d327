import type { Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { inBatches } from '../batches'
import { valuesOf } from './columns'
import { STEP_COLUMNS, stepValuesOf } from './step-columns'

function* rowsOf(report: LogReport, language: Language): Iterable<object> {
  for (const row of report.schedule?.rows ?? []) {
    const values = stepValuesOf(row, report, language)
    yield { ...Object.fromEntries(STEP_COLUMNS.map((column) => [column, values[column] ?? null])), message: row.detail }
  }
  for (const row of report.schedule ? [] : report.rows()) {
    yield { id: row.id, ...valuesOf(row, report, language), message: row.detail }
  }
}

function* parts(report: LogReport, language: Language): Iterable<string> {
  const { site, timeZone, simulated, day, shift } = report
  const { totals } = report.schedule ?? report
  const [from, to] = [report.from, report.to].map((at) => timeWithOffset(at, timeZone))
  const head = JSON.stringify({ site, timeZone, simulated, day, shift, from, to, totals })
  yield `${head.slice(0, -1)},"rows":[`
  let separator = '\n'
  for (const row of rowsOf(report, language)) {
    yield separator + JSON.stringify(row)
    separator = ',\n'
  }
  yield '\n]}\n'
}

/** One object, with each of its `rows` on a line of its own. */
export const logAsJson = (report: LogReport, language: Language): Iterable<string> => inBatches(parts(report, language))
