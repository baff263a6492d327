import type { ExportFormat, ReportKind } from '@shared/api/reports'
import { UserError } from '@shared/errors'
import { message, type Language } from '@shared/messages'
import { writeLog } from '../../files/log'
import { replaceFile } from '../../files/whole-file'
import { logReport } from '../../shift'
import { withLoggedDay } from './logged-day'

export interface ExportOptions {
  data?: string
  day: string
  shift?: string
  report: ReportKind
  format: ExportFormat
  language: Language
  out?: string
}

export async function exportLog(options: ExportOptions): Promise<void> {
  const { day, shift, format, language, out } = options
  if (out === undefined && process.stdout.isTTY && ['xlsx', 'pdf'].includes(format)) {
    throw new UserError(message('host.needs-out', { format }))
  }
  await withLoggedDay(options.data, day, async (site) => {
    const report = logReport(site, site.configs.latest().config, { day, shift, report: options.report })
    if (out === undefined) await writeLog(report, format, language, process.stdout)
    else await replaceFile(out, (file) => writeLog(report, format, language, file))
  })
}
