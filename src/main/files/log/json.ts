import type { Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { timeWithOffset } from '@shared/site-time'
import { inBatches } from '../batches'
import { valuesOf } from './columns'

function* parts(report: LogReport, language: Language): Iterable<string> {
  const { site, timeZone, simulated, day, shift, totals } = report
  const [from, to] = [report.from, report.to].map((at) => timeWithOffset(at, timeZone))
  const head = JSON.stringify({ site, timeZone, simulated, day, shift, from, to, totals })
  yield `${head.slice(0, -1)},"rows":[`
  let separator = '\n'
  for (const row of report.rows()) {
    yield separator + JSON.stringify({ id: row.id, ...valuesOf(row, report, language), message: row.detail })
    separator = ',\n'
  }
  yield '\n]}\n'
}

/** One object, with each of its `rows` on a line of its own. */
export const logAsJson = (report: LogReport, language: Language): Iterable<string> => inBatches(parts(report, language))
