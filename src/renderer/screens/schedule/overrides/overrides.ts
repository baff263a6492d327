import type { ScheduleOverride } from '@shared/api/schedule'
import { call } from '../../../client/call'
import { tell } from '../../../i18n'
import { formatDuration, formatMetres } from '../../../i18n/format'
import { useNotices } from '../../../stores/notices'
import { useSchedule } from '../schedule'
import { t } from '../texts'

const signed = (amount: number, format: (size: number) => string): string =>
  `${['−', '±', '+'][Math.sign(Math.round(amount)) + 1]}${format(Math.abs(Math.round(amount)))}`

export const formatExtraMetres = (metres: number): string => signed(metres, formatMetres)
export const formatExtraSeconds = (seconds: number): string => signed(seconds, formatDuration)

export async function undoOverride(): Promise<void> {
  const [notices, schedule] = [useNotices(), useSchedule()]
  const undoable = schedule.view?.undoable
  notices.dismissUndoable()
  await notices.run(undoable ? `${t('undo')}: ${tell(undoable)}` : t('undo'), () => call('schedule.undo', {}))
  await schedule.reload()
}

/** Throws a refusal, for the dialog that asked to show. `what` names the override in the notice. */
export async function applyOverride(override: ScheduleOverride, what: string): Promise<void> {
  const notices = useNotices()
  await call('schedule.override', { override })
  await useSchedule().reload()
  // Only the last override can be taken back, so an older notice must not offer it.
  notices.dismissUndoable()
  notices.done(what, undoOverride)
}

export function stopKeepingFree(robot: string): Promise<boolean> {
  const what = t('stoppedKeepingFree', { robot })
  return useNotices().attempt(() => applyOverride({ kind: 'keep-free', robot, minutes: 0 }, what), what)
}
