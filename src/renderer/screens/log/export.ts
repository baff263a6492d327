import type { Input } from '@shared/api'
import { call } from '../../client/call'
import { saveDownload } from '../../client/download'
import { language } from '../../i18n'
import { formatDate } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

export async function exportLog(input: Input<'log.export'>): Promise<void> {
  await saveDownload(await call('log.export', input))
}

export function exportToday(): Promise<boolean> {
  const { today: day } = useConsole()
  return useNotices().attempt(
    () => exportLog({ day, format: 'csv', language: language() }),
    t('exportTitle', { period: formatDate(day) }),
  )
}
