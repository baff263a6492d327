<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { sumOfLosses, waitSecondsOf } from '@shared/traffic'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import EmptyState from '../../components/EmptyState.vue'
import type { PeriodChoice } from '../../components/period'
import { formatDuration } from '../../i18n/format'
import PlantMap from '../../map/PlantMap.vue'
import { levelOf, type Paint } from '../../map/scene'
import { circle, draw } from '../../map/shapes'
import { useConsole } from '../../stores/console'
import { t } from './texts'
import { spanOf } from './time-axis'

const MOST_PLACES = 20
const LARGEST_MARK = 22
const REFRESH_MS = 10_000

const props = defineProps<{ period: PeriodChoice; hours?: number }>()
const level = shallowRef<string>()
const core = useConsole()

const { data, error, reload } = useQuery('watch.samples', () => props.period)
useRefresh(reload, REFRESH_MS)

const loss = computed(() => {
  const { samples = [], from = 0, to = 0 } = data.value ?? {}
  const span = spanOf({ from, to }, samples[0]?.at, samples.at(-1)?.at ?? from, props.hours)
  return sumOfLosses(samples.flatMap(({ at, traffic }) => (at >= span.from && traffic) || []))
})
const nodes = computed(() => new Map(core.config.site.routes?.nodes.map((node) => [node.id, node])))

function overlay({ context, view, palette }: Paint): void {
  const { waits } = loss.value
  context.save()
  context.globalAlpha = 0.45
  for (const { place, seconds } of waits) {
    const at = core.stationsById.get(place) ?? nodes.value.get(place)
    if (!at || (level.value !== undefined && levelOf(at) !== level.value)) continue
    const radius = LARGEST_MARK * Math.sqrt(seconds / waits[0].seconds)
    draw(context, { fill: palette.accent }, () => circle(context, view.toScreen(at), radius))
  }
  context.restore()
}
</script>

<template>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <div class="losses grow">
    <div class="stack padded scrolls" tabindex="0">
      <h2>{{ t('timeLost') }}</h2>
      <p>
        {{ t('lostTo', { waits: formatDuration(waitSecondsOf(loss)), detours: formatDuration(loss.detourSeconds) }) }}
      </p>
      <table v-if="loss.waits.length" class="plain">
        <thead>
          <tr>
            <th>{{ t('place') }}</th>
            <th class="end">{{ t('waited') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ place, seconds } in loss.waits.slice(0, MOST_PLACES)" :key="place">
            <td>{{ place }}</td>
            <td class="end">{{ formatDuration(seconds) }}</td>
          </tr>
        </tbody>
      </table>
      <EmptyState v-else-if="data" :title="t('nobodyWaited')" />
    </div>
    <PlantMap v-model:level="level" :site="core.config.site" :floor-plan="core.config.floorPlan" :overlay="overlay" />
  </div>
</template>

<style scoped>
.losses {
  display: grid;
  grid-template: minmax(0, 1fr) / 340px minmax(0, 1fr);
}
</style>
