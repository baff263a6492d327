import type { Writable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { ExportFormat } from '@shared/api/reports'
import type { Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { logAsCsv } from './csv'
import { logAsJson } from './json'

export const LOG_MEDIA_TYPES: Record<ExportFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  json: 'application/json',
}

async function chunksOf(
  report: LogReport,
  format: ExportFormat,
  language: Language,
): Promise<Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>> {
  switch (format) {
    case 'csv':
      return logAsCsv(report, language)
    case 'json':
      return logAsJson(report, language)
    case 'xlsx':
      return (await import('./xlsx')).logAsWorkbook(report, language)
    case 'pdf':
      return (await import('./pdf')).logAsPdf(report, language)
  }
}

const write = (chunk: string | Uint8Array, out: Writable): Promise<void> =>
  new Promise((resolve, reject) => out.write(chunk, (error) => (error ? reject(error) : resolve())))

/**
 * Writes no faster than `out` takes it, lets other work run in between, and leaves `out` open.
 * So `report.rows()` must bear that the database is written to while it is being read.
 */
export async function writeLog(
  report: LogReport,
  format: ExportFormat,
  language: Language,
  out: Writable,
): Promise<void> {
  // A failed write rejects; the stream reports it as an event too, which would end the process if nobody listened.
  const ignore = (): void => {}
  out.once('error', ignore)
  for await (const chunk of await chunksOf(report, format, language)) {
    await write(chunk, out)
    await nextTurn()
  }
  out.off('error', ignore)
}
