import type { Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { TOTALS } from '../columns'
import { STEP_TOTALS } from '../step-columns'
import { writeBriefing } from './briefing'
import { digestOf } from './digest'
import { writeEvents } from './events'
import { writeSteps } from './steps'
import { Writer } from './writer'

/** A first page that briefs the next shift, and then the period's events or its steps. */
export async function logAsPdf(report: LogReport, language: Language): Promise<AsyncIterable<Uint8Array>> {
  const { schedule } = report
  const digest = digestOf(report)
  const writer = new Writer(report, language)
  const writeRest = writeBriefing(
    writer,
    digest,
    schedule
      ? STEP_TOTALS.map((total) => [`total-${total}`, schedule.totals[total]])
      : TOTALS.map((total) => [`total-${total}`, report.totals[total]]),
  )
  writeRest()
  await (schedule ? writeSteps(writer, schedule.rows) : writeEvents(writer, digest))
  return writer.finish()
}
