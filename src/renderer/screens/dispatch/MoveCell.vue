<script setup lang="ts">
import { BatteryWarning, Link, Pin, Timer } from '@lucide/vue'
import { computed } from 'vue'
import type { ProposedMove } from '@shared/api/console'
import { readyAt } from '@shared/scenario'
import { tell } from '../../i18n'
import { formatDuration } from '../../i18n/format'
import { describeMove, listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useReview } from './review'
import TaskUrgency from './TaskUrgency.vue'
import { t } from './texts'

const props = defineProps<{ move: ProposedMove }>()
const core = useConsole()
const review = useReview()

const task = computed(() => (props.move.action === 'task' ? core.tasksById.get(props.move.target ?? '') : undefined))
const age = computed(() => task.value && formatDuration((core.now - readyAt(task.value)) / 1_000))
const dependants = computed(() => review.dependantsOf(props.move.robot))
</script>

<template>
  <div class="two-lines">
    <div class="first row">
      <component :is="move.state === 'pending' ? 'strong' : 'span'" class="what truncate" :title="describeMove(move)">{{
        describeMove(move)
      }}</component>
      <span v-if="move.reason === 'critical'" class="badge high link"
        ><BatteryWarning /><span class="truncate">{{ t('urgent') }}</span></span
      >
      <span v-if="move.approvesAt !== undefined" class="badge accent countdown">
        <Timer /><span class="truncate">{{ t('goesOutIn') }}</span>
        {{ formatDuration((move.approvesAt - core.now) / 1_000) }}
      </span>
      <span v-if="move.pinned" class="badge accent"><Pin />{{ t('pinned') }}</span>
      <span v-if="move.state === 'next'" class="badge">{{
        t('next', { time: formatDuration(move.readyInSeconds) })
      }}</span>
      <span v-if="move.state === 'under-way'" class="badge">{{ t('underWay') }}</span>
      <TaskUrgency v-if="task" :task="task" />
      <span
        v-if="move.dependsOn?.length"
        class="badge link"
        :title="t('togetherHint', { robots: listSome(move.dependsOn) })"
      >
        <Link /><span class="truncate">{{ t('together', { robots: listSome(move.dependsOn, 2) }) }}</span>
      </span>
      <span v-if="dependants.length" class="badge link" :title="t('makesRoom', { robots: listSome(dependants) })">
        <Link /><span class="truncate">{{ t('makesRoom', { robots: listSome(dependants, 2) }) }}</span>
      </span>
      <span v-if="age" class="age muted small truncate" :title="t('waitsFor', { age })">{{
        t('waitsFor', { age })
      }}</span>
    </div>
    <span class="why muted small clamp" :title="tell(move.explanation)">{{ tell(move.explanation) }}</span>
  </div>
</template>

<style scoped>
.why {
  line-height: 1.2;
}
.first {
  gap: 6px;
}
.what {
  flex: none;
  max-width: 60%;
}
.what:only-child {
  max-width: 100%;
}
/* Where the line is short, links give way first, then the countdown's words, and never its time. */
.countdown {
  display: inline-grid;
  flex: 0 1 auto;
  grid-template-columns: auto minmax(0, auto) auto;
}
.age {
  flex: 0 10000 auto;
}
.link {
  flex: 0 1000 auto;
  min-width: 25px;
}
</style>
