import { onScopeDispose, watch } from 'vue'
import { call } from '../../client/call'
import { openDialogs } from '../../stores/dialogs'
import { useSchedule } from './schedule'

const TELL_EVERY_MS = 3_000
/** Somebody counts as reading for this long after the revision appeared, or after they last did something. */
const ATTENTION_MS = 15_000

/** Tells the core while the revision is being read, so that it holds still. Returns what to call on any activity. */
export function useReading(): () => void {
  const schedule = useSchedule()
  let attendedAt = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined

  function tellIfReading(): void {
    timer = undefined
    if (!schedule.view?.revision) return
    const isAttended =
      performance.now() - attendedAt < ATTENTION_MS || schedule.isFrozen || openDialogs.value.length > 0
    if (!isAttended) return
    // If this is lost the revision may change, and the core then refuses an approval of the old one.
    if (document.visibilityState === 'visible') call('schedule.reading', {}).catch(() => {})
    timer = setTimeout(tellIfReading, TELL_EVERY_MS)
  }

  function attend(): void {
    attendedAt = performance.now()
    if (timer === undefined) tellIfReading()
  }

  watch([() => schedule.view?.revision?.id, () => openDialogs.value.length], attend, { immediate: true })
  onScopeDispose(() => clearTimeout(timer))
  return attend
}
