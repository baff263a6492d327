import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { ScheduleChange } from '@shared/api/schedule'
import { message, type Message } from '@shared/messages'
import type { ScheduleApproval } from '@shared/operations'
import { call } from '../../client/call'
import { tell } from '../../i18n'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { useSchedule } from './schedule'
import { t } from './texts'

/** A press that comes this soon after a revision has appeared was meant for the one before. */
const UNSEEN_MS = 600

/** Approving the revision that is shown. The core refuses it if the schedule has changed since. */
export const useApproval = defineStore('schedule-approval', () => {
  const core = useConsole()
  const schedule = useSchedule()
  const notices = useNotices()
  /** It stays on the screen until it is dismissed, or the next answer replaces it. */
  const refusal = shallowRef<{ why: Message; changes: ScheduleChange[] }>()
  const isUnseen = shallowRef(false)
  const isSending = shallowRef(false)

  const revision = computed(() => schedule.view?.revision)
  const mayApprove = computed(() => Boolean(revision.value) && !core.outage && !core.state.held)

  watch(
    () => revision.value?.id,
    (id, _, onCleanup) => {
      isUnseen.value = id !== undefined
      if (id === undefined) refusal.value = undefined
      const timer = setTimeout(() => (isUnseen.value = false), UNSEEN_MS)
      onCleanup(() => clearTimeout(timer))
    },
  )

  async function approve(): Promise<void> {
    const id = revision.value?.id
    if (isSending.value) return
    if (id === undefined || !mayApprove.value)
      return void notices.show({ state: 'cancelled', text: t(core.state.held ? 'held' : 'nothingToApprove') })
    if (isUnseen.value) return void (refusal.value = { why: message('screen.schedule-unseen'), changes: [] })
    isSending.value = true
    await notices.attempt(async () => {
      const answer = await call('schedule.approve', { revision: id })
      // The revision goes from the screen, and a refusal would go with it.
      const wasSecond = !answer.approved && answer.why.code === 'approval.approved-by'
      refusal.value = answer.approved || wasSecond ? undefined : answer
      if (wasSecond) notices.show({ state: 'warning', text: tell(answer.why) })
      if (answer.approved) notices.done(t('approved', { count: answer.steps }))
      await schedule.reload()
    }, t('approve'))
    isSending.value = false
  }

  function setMode(approval: ScheduleApproval): Promise<boolean> {
    const before = core.config.operations.scheduleApproval
    return notices.run(
      t(`mode.${approval}`),
      () => call('schedule.setApproval', { approval }),
      () => setMode(before),
    )
  }

  const update = (): Promise<boolean> => notices.attempt(() => call('schedule.update', {}), t('update'))

  return { revision, refusal, isUnseen, mayApprove, approve, setMode, update }
})
