<script setup lang="ts">
import { ChevronsUp, Clock } from '@lucide/vue'
import { computed } from 'vue'
import type { TaskRecord } from '@shared/records'
import { formatMoment, formatNumber } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'
import { isDueSoon } from './urgency'

const props = defineProps<{ task: TaskRecord }>()
const core = useConsole()

const due = computed(() => {
  if (props.task.dueAt === undefined) return undefined
  const at = Date.parse(props.task.dueAt)
  const text = t(at < core.now ? 'lateSince' : 'dueAt', { time: formatMoment(at, core.now) })
  return { text, tone: at < core.now ? 'high' : isDueSoon(props.task, core.now) ? 'medium' : '' }
})
const priority = computed(() => `${word('priority')} ${formatNumber(props.task.priority, 2)}`)
</script>

<template>
  <span v-if="due" class="badge" :class="due.tone" :title="due.text"
    ><Clock /><span class="truncate">{{ due.text }}</span></span
  >
  <span v-if="task.priority" class="badge" :class="{ accent: task.priority > 0 }" :title="priority">
    <ChevronsUp v-if="task.priority > 0" /><span class="truncate">{{ priority }}</span>
  </span>
</template>

<style scoped>
.badge {
  flex: 0 10 auto;
  min-width: 25px;
  max-width: 100%;
}
</style>
