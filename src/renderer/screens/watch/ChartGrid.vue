<script setup lang="ts">
import { computed } from 'vue'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import EmptyState from '../../components/EmptyState.vue'
import type { Palette } from '../../components/palette'
import type { PeriodChoice } from '../../components/period'
import ThemedChart from '../../components/ThemedChart.vue'
import { formatBattery, formatNumber, formatTime } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { neverHeard } from '../plant/robot-state'
import { batteriesNow, batteriesOverTime, chargerUse, queueAndWaits } from './charts'
import { t } from './texts'
import { spanOf } from './time-axis'

const MOST_BARS = 40
const REFRESH_MS = 3_000

const props = defineProps<{ period: PeriodChoice; hours?: number }>()
const core = useConsole()

const { data, error, reload } = useQuery('watch.samples', () => props.period)
useRefresh(reload, REFRESH_MS)

const known = computed(() =>
  core.state.robots.filter((robot) => !neverHeard(robot)).sort((a, b) => a.battery - b.battery),
)
const barsNote = computed(() => {
  const [lowest] = known.value
  if (known.value.length > MOST_BARS)
    return t('emptiest', { shown: MOST_BARS, count: formatNumber(known.value.length) })
  return lowest ? t('lowestIs', { robot: lowest.id, battery: formatBattery(lowest.battery) }) : ''
})

const trends = computed(() => {
  const { samples = [], from = 0, to = 0 } = data.value ?? {}
  const last = samples.at(-1)
  const readings = { samples, span: spanOf({ from, to }, samples[0]?.at, last?.at ?? from, props.hours) }
  const note = (value: string): string => (last ? t('latest', { time: formatTime(last.at), value }) : '')
  const { settings, operations } = core.config
  return [
    {
      title: t('batteries'),
      note: note(`${t('mean')} ${formatBattery(last?.meanBattery)}`),
      config: (palette: Palette) => batteriesOverTime(palette, readings, settings),
    },
    {
      title: t('queue'),
      note: note(`${t('openTasks')} ${formatNumber(last?.openTasks)}`),
      config: (palette: Palette) => queueAndWaits(palette, readings, operations.waitAlarmMinutes),
    },
    {
      title: t('chargers'),
      note: note(`${t('inUse')} ${last?.chargersInUse} / ${last?.chargers}`),
      config: (palette: Palette) => chargerUse(palette, readings),
    },
  ]
})
</script>

<template>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <div class="charts grow">
    <section class="stack tight">
      <div class="row">
        <h2>{{ t('batteriesNow') }}</h2>
        <span class="muted push truncate">{{ barsNote }}</span>
      </div>
      <ThemedChart
        v-if="known.length"
        :label="`${t('batteriesNow')}. ${barsNote}`"
        :config="(palette) => batteriesNow(palette, known.slice(0, MOST_BARS), core.config.settings)"
      />
      <EmptyState v-else :title="t('noBatteries')" />
    </section>
    <section v-for="({ title, note, config }, index) in trends" :key="index" class="stack tight">
      <div class="row">
        <h2>{{ title }}</h2>
        <span class="muted push truncate">{{ note }}</span>
      </div>
      <ThemedChart v-if="data?.samples.length" :label="`${title}. ${note}`" :config="config" />
      <EmptyState v-else-if="data" :title="t('noSamples')" :text="t('noSamplesText')" />
      <EmptyState v-else-if="!error" :title="word('loading')" />
    </section>
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: 1px;
  background: var(--line);
}
section {
  padding: 10px 12px 6px;
  background: var(--surface);
}
</style>
