import type { Writable } from 'node:stream'
import type { ParsedInput } from '@shared/api'
import { fileName } from '../files/file-name'
import { LOG_MEDIA_TYPES, writeLog } from '../files/log'
import { logReport, type LedgerView } from '../shift'

export type LogRequest = ParsedInput<'log.export'>

export interface LogFile {
  fileName: string
  mediaType: string
  /** Leaves `out` open. */
  write(out: Writable): Promise<void>
}

/** One export of the log, the same whether a person asks for it or it is written by itself. */
export function logFile(ledger: LedgerView, { format, language, ...query }: LogRequest): LogFile {
  const report = logReport(ledger.store, ledger.config, query, {
    now: ledger.now(),
    robots: [...ledger.robots.values()],
  })
  return {
    fileName: fileName(
      [report.site, report.simulated && 'simulated', report.schedule && 'schedule', query.day, query.shift],
      format,
    ),
    mediaType: LOG_MEDIA_TYPES[format],
    write: (out) => writeLog(report, format, language, out),
  }
}
