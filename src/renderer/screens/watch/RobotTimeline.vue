<script setup lang="ts">
import type { ChartConfiguration } from 'chart.js'
import { computed, shallowRef, watch } from 'vue'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import EmptyState from '../../components/EmptyState.vue'
import PageStepper from '../../components/PageStepper.vue'
import type { Palette } from '../../components/palette'
import type { PeriodChoice } from '../../components/period'
import SearchBox from '../../components/SearchBox.vue'
import ThemedChart from '../../components/ThemedChart.vue'
import { compareText, matchesSearch } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'
import { spanOf } from './time-axis'
import { legsOf, timelineChart, type Leg } from './timeline'

const PAGE_SIZE = 30
const REFRESH_MS = 3_000

const props = defineProps<{ period: PeriodChoice; hours?: number }>()
const core = useConsole()
const search = shallowRef('')
const offset = shallowRef(0)

const found = computed(() =>
  core.state.robots.flatMap(({ id, type }) => (matchesSearch(search.value, id, type) ? id : [])).sort(compareText),
)
watch([search, () => core.state.site.id], () => (offset.value = 0))

const { answer, error, reload } = useQuery('watch.timeline', () => ({
  ...props.period,
  robots: found.value.slice(offset.value, offset.value + PAGE_SIZE),
}))
useRefresh(() => (answer.value?.output.to ?? Infinity) > readAt.value && reload(), REFRESH_MS)

// The clock is read with each answer, not with each tick, which would lay out thousands of bars again.
const readAt = shallowRef(core.now)
watch(answer, () => (readAt.value = core.now))
const legs = computed((): Leg[] => {
  const { orders = [], standstills = [] } = answer.value?.output ?? {}
  return [...orders.flatMap((order) => legsOf(order, readAt.value)), ...standstills].sort((a, b) => a.from - b.from)
})

function config(palette: Palette): ChartConfiguration<'bar'> {
  const { input, output = { from: 0, to: 0 } } = answer.value ?? {}
  const span = spanOf(output, legs.value[0]?.from, readAt.value, props.hours)
  return timelineChart(palette, input?.robots ?? [], legs.value, span)
}
</script>

<template>
  <div class="toolbar">
    <SearchBox v-model="search" />
    <PageStepper v-model="offset" class="push" :total="found.length" :size="PAGE_SIZE" />
  </div>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <div v-if="legs.length" class="timeline grow">
    <ThemedChart :label="t('timelineLabel')" :config="config" />
  </div>
  <EmptyState v-else-if="answer" :title="t('noTrips')" :text="t('noTripsText')" />
  <EmptyState v-else-if="!error" :title="word('loading')" />
</template>

<style scoped>
.timeline {
  padding: 4px 12px;
}
</style>
