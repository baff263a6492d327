import { createWriteStream, existsSync, renameSync, rmSync, statSync } from 'node:fs'
import { finished } from 'node:stream/promises'
import type { ExportFormat } from '@shared/api/reports'
import { causeOf, UserError } from '@shared/errors'
import { day } from '@shared/fields'
import { message, type Language } from '@shared/messages'
import type { LogReport } from '@shared/records'
import { writeLog } from '../../files/log'
import { logReport } from '../../shift/report'
import { databasePath, openToRead } from '../../store/database'
import { storageFailure } from '../../store/failures'
import { formatOf } from '../../store/migrate'
import { Store } from '../../store/store'
import { dataFolderOf } from '../machine'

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

/** Reads the database without its lock, so it works beside a running console. */
export async function exportLog(options: ExportOptions): Promise<void> {
  if (!day.safeParse(options.day).success) throw new UserError(message('host.not-a-day', { day: options.day }))
  if (options.out === undefined && process.stdout.isTTY && ['xlsx', 'pdf'].includes(options.format)) {
    throw new UserError(message('host.needs-out', { format: options.format }))
  }
  const folder = dataFolderOf(options.data)
  const path = databasePath(folder)
  const noLog = new UserError(message('host.no-log', { path: folder }), 'not-found')
  if (!existsSync(path)) throw noLog
  const store = new Store(openToRead(path))
  try {
    const site = formatOf(store.sql.db) ? store.currentSite() : undefined
    if (!site) throw noLog
    const report = logReport(site, site.configs.latest().config, { day: options.day, shift: options.shift })
    if (options.out === undefined) await writeLog(report, options.format, options.language, process.stdout)
    else await writeFile(report, options, options.out)
  } catch (error) {
    throw storageFailure(error, path)
  } finally {
    store.close()
  }
}
