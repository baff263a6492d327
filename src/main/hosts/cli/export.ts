import { createWriteStream, renameSync, rmSync, statSync } from 'node:fs'
import { finished } from 'node:stream/promises'
import type { ExportFormat } from '@shared/api/reports'
import { causeOf, UserError } from '@shared/errors'
import { message, type Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { writeLog } from '../../files/log'
import { logReport } from '../../shift'
import { withLoggedDay } from './logged-day'

export interface ExportOptions {
  data?: string
  day: string
  shift?: string
  format: ExportFormat
  language: Language
  out?: string
}

/** A file that was there before stays whole until the new one is. A device or a pipe is written to directly. */
async function writeFile(report: LogReport, { format, language }: ExportOptions, path: string): Promise<void> {
  const isSpecial = statSync(path, { throwIfNoEntry: false })?.isFile() === false
  const draft = isSpecial ? path : `${path}.${process.pid}.partial`
  const out = createWriteStream(draft)
  try {
    await Promise.all([finished(out), writeLog(report, format, language, out).then(() => out.end())])
    if (!isSpecial) renameSync(draft, path)
  } catch (error) {
    out.destroy()
    if (!isSpecial) rmSync(draft, { force: true })
    throw new UserError(message('host.cannot-write', { path, cause: causeOf(error).replace(draft, path) }))
  }
}

export async function exportLog(options: ExportOptions): Promise<void> {
  const { day, shift, format, language, out } = options
  if (out === undefined && process.stdout.isTTY && ['xlsx', 'pdf'].includes(format)) {
    throw new UserError(message('host.needs-out', { format }))
  }
  await withLoggedDay(options.data, day, async (site) => {
    const report = logReport(site, site.configs.latest().config, { day, shift })
    if (out === undefined) await writeLog(report, format, language, process.stdout)
    else await writeFile(report, options, out)
  })
}
