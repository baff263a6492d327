<script setup lang="ts">
import { CheckCheck, CircleCheck, CirclePause, LoaderCircle, Timer, TriangleAlert } from '@lucide/vue'
import { computed, type Component } from 'vue'
import type { Revision, ScheduleStatus } from '@shared/api/schedule'
import { formatDuration, formatTime } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { useApproval } from './approval'
import { useSchedule } from './schedule'
import { t } from './texts'

// Says whether a person is needed, and by when. Its height is fixed, so that the button never moves.
const props = defineProps<{ status: ScheduleStatus }>()
const core = useConsole()
const schedule = useSchedule()
const approval = useApproval()

interface Heading {
  icon: Component
  title: string
  text?: string
  tone?: 'asks' | 'warns'
}

function deadline({ answerBy }: Revision): string | undefined {
  if (answerBy === undefined) return undefined
  if (answerBy <= core.now) return t('answerNow')
  return t('answerBy', { time: formatTime(answerBy), left: formatDuration((answerBy - core.now) / 1_000) })
}

const heading = computed((): Heading => {
  const { revision } = approval
  const until = schedule.view?.approvedUntil
  const approved = until === undefined ? undefined : t('approvedUntil', { time: formatTime(until) })
  if (core.state.held) return { icon: CirclePause, title: t('held'), text: t('heldText'), tone: 'warns' }
  if (revision?.asks)
    return { icon: Timer, title: t(schedule.isFirst ? 'proposed' : 'revised'), text: deadline(revision), tone: 'asks' }
  if (props.status.fault) return { icon: TriangleAlert, title: t('noNewSchedule'), text: approved, tone: 'warns' }
  if (!schedule.view?.isMade) return { icon: LoaderCircle, title: t('making') }
  if (!revision) return { icon: CircleCheck, title: t('nothingToApprove'), text: approved }
  return { icon: CircleCheck, title: t('noHurry'), text: deadline(revision) ?? approved }
})
</script>

<template>
  <div class="head stack tight" :class="heading.tone">
    <div class="state row">
      <component :is="heading.icon" :class="{ spin: heading.icon === LoaderCircle }" />
      <div class="two-lines">
        <h2 class="truncate" aria-live="polite">{{ heading.title }}</h2>
        <span v-if="heading.text" class="truncate" :title="heading.text">{{ heading.text }}</span>
      </div>
    </div>
    <!-- The second click of a double click would approve the next revision unseen. -->
    <button
      :class="{ primary: approval.revision?.asks }"
      :disabled="!approval.mayApprove"
      :aria-disabled="!approval.mayApprove || approval.isUnseen"
      data-needs="supervisor"
      @click="$event.detail > 1 || approval.approve()"
    >
      <CheckCheck />{{ t('approve') }}
    </button>
  </div>
</template>

<style scoped>
.head {
  flex: none;
  padding: 6px 12px 10px;
  border-bottom: 1px solid var(--line);
}
.asks {
  background: var(--accent-soft);
}
.warns {
  background: var(--medium-soft);
}
.state {
  gap: 10px;
  height: 40px;
}
.state > .lucide {
  width: 22px;
  height: 22px;
}
h2 {
  font-size: 15px;
}
button {
  height: 34px;
  font-size: 14px;
}
</style>
