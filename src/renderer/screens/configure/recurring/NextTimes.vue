<script setup lang="ts">
import { computed } from 'vue'
import { occurrences, recurringTaskSchema, type RecurringTask } from '@shared/recurrence'
import { formatMoment } from '../../../i18n/format'
import { useConsole } from '../../../stores/console'
import { t } from './texts'

const SHOWN = 3
const MINUTE = 60_000
const WEEK_AND_A_DAY = 8 * 86_400_000

const props = defineProps<{ task: RecurringTask; zone: string }>()
const core = useConsole()

const minute = computed(() => core.state.now - (core.state.now % MINUTE))

const times = computed(() => {
  const { everyMinutes, start, end, days } = props.task
  const { data } = recurringTaskSchema.safeParse({ id: '-', from: '-', to: '-', everyMinutes, start, end, days })
  const period = { from: minute.value, to: minute.value + WEEK_AND_A_DAY }
  const found: string[] = []
  for (const { at } of data ? occurrences(data, props.zone, period) : []) {
    if (found.push(formatMoment(at, minute.value)) === SHOWN) break
  }
  return found.join(' · ')
})
</script>

<template>
  <span v-if="times" class="muted">{{ t('next', { times }) }}</span>
</template>
