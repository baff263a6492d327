import type { Alarm, Remedy } from '@shared/records'
import { call } from '../../client/call'
import { showScreen } from '../../stores/navigation'
import { useNotices } from '../../stores/notices'
import { screens } from '../screens'
import { t } from './texts'

/** Nobody has dealt with it yet. */
export const isNew = (alarm: Alarm): boolean => !alarm.acknowledged && !alarm.shelved

export function acknowledge(alarms: Alarm[]): Promise<boolean> {
  const keys = alarms.map(({ key }) => key)
  return useNotices().attempt(() => call('alarm.acknowledge', { keys }), t('acknowledge'))
}

export function remedyOf({ remedy, robot, task }: Alarm): Remedy | undefined {
  if (remedy || (robot ?? task) === undefined) return remedy
  return { screen: 'dispatch', robots: robot === undefined ? [] : [robot], task }
}

export function showRemedy(alarm: Alarm): void {
  const remedy = remedyOf(alarm)
  if (!remedy) return
  showScreen(remedy.screen)
  screens.find(({ name }) => name === remedy.screen)?.pointAt?.(remedy)
}
