import { onScopeDispose, watch } from 'vue'
import { call } from '../../client/call'
import { openDialogs } from '../../stores/dialogs'
import { may } from '../../stores/role'
import { useSchedule } from './schedule'

const TELL_EVERY_MS = 3_000
/** Somebody counts as reading for this long after a question appeared, or after they last did something. */
const ATTENTION_MS = 15_000

export interface Reading {
  /** For activity that is about the revision. */
  attend(): void
  /** For anything else. A revision that needs no answer yet is not held for that, as it would keep a rush order out. */
  attendIfAsked(): void
}

/** Tells the core while the revision is being read, so that it holds still. */
export function useReading(): Reading {
  const schedule = useSchedule()
  let attendedAt = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined

  const isOccupied = (): boolean => schedule.isFrozen || openDialogs.value.length > 0

  function tellIfReading(): void {
    timer = undefined
    if (!schedule.view?.revision || (performance.now() - attendedAt >= ATTENTION_MS && !isOccupied())) return
    // If this is lost the revision may change, and the core then refuses an approval of the old one.
    if (document.visibilityState === 'visible' && may('supervisor')) call('schedule.reading', {}).catch(() => {})
    timer = setTimeout(tellIfReading, TELL_EVERY_MS)
  }

  function attend(): void {
    attendedAt = performance.now()
    if (timer === undefined) tellIfReading()
  }

  function attendIfAsked(): void {
    if (schedule.view?.revision?.asks || isOccupied()) attend()
  }

  watch([() => schedule.view?.revision?.id, () => schedule.view?.revision?.asks, isOccupied], attendIfAsked, {
    immediate: true,
  })
  onScopeDispose(() => clearTimeout(timer))
  return { attend, attendIfAsked }
}
