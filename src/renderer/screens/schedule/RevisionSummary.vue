<script setup lang="ts">
import { computed } from 'vue'
import type { Revision } from '@shared/api/schedule'
import { formatMetres, formatNumber, formatTime } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useSchedule } from './schedule'
import { t } from './texts'

// What a press of the button would approve.
const props = defineProps<{ revision: Revision }>()
const schedule = useSchedule()

const covered = computed(() =>
  schedule.steps.filter(({ state, start }) => state === 'proposed' && start < props.revision.until),
)
const figures = computed(() => {
  const byAction = Map.groupBy(covered.value, ({ action }) => action)
  return [
    [word('tasks'), formatNumber(byAction.get('task')?.length ?? 0)],
    [t('charges'), formatNumber(byAction.get('charge')?.length ?? 0)],
    [word('robots'), formatNumber(new Set(covered.value.map(({ robot }) => robot)).size)],
    [t('emptyTravel'), formatMetres(covered.value.reduce((sum, { emptyMetres }) => sum + emptyMetres, 0))],
  ]
})
</script>

<template>
  <dl v-if="schedule.isFirst && covered.length" class="figures">
    <div v-for="[name, value] in figures" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
  <p class="muted">
    <template v-if="covered.length">{{
      t('covers', { count: covered.length, time: formatTime(revision.until) })
    }}</template>
    <template v-else>{{ t('coversChanges') }}</template>
    {{ schedule.shownLanes.length < schedule.lanes.length ? t('coversHidden') : '' }}
  </p>
</template>

<style scoped>
.figures {
  justify-content: space-between;
  gap: 4px 12px;
}
</style>
