import type { Alarm } from '@shared/records'
import { call } from '../../client/call'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

/** Nobody has dealt with it yet. */
export const isNew = (alarm: Alarm): boolean => !alarm.acknowledged && !alarm.shelved

export function acknowledge(alarms: Alarm[]): Promise<boolean> {
  const keys = alarms.map(({ key }) => key)
  return useNotices().attempt(() => call('alarm.acknowledge', { keys }), t('acknowledge'))
}
