<script setup lang="ts">
import { computed } from 'vue'
import { useConsole } from '../../../stores/console'
import type { BatteryPoint } from './forecast'
import type { TimeScale } from './time-scale'

// The battery along a lane: as high as it is full, and coloured where it is below the busy level.
const props = defineProps<{ points: BatteryPoint[]; scale: TimeScale }>()
const core = useConsole()

const HEIGHT = 7

const outline = computed(() => {
  const { points, scale } = props
  const top = points.map(({ at, battery }) => `${scale.x(at)},${HEIGHT * (1 - battery / 100)}`)
  return `${scale.x(points[0].at)},${HEIGHT} ${top.join(' ')} ${scale.x(points[points.length - 1].at)},${HEIGHT}`
})

const lowStretches = computed(() => {
  const { busyBattery } = core.config.settings
  return props.points.slice(1).flatMap((to, index) => {
    const from = props.points[index]
    if (Math.min(from.battery, to.battery) >= busyBattery) return []
    const crossing = from.at + ((to.at - from.at) * (busyBattery - from.battery)) / (to.battery - from.battery)
    const [left, right] = [from, to].map(({ at, battery }) => props.scale.x(battery < busyBattery ? at : crossing))
    return `M${left},${HEIGHT - 1}H${right}`
  })
})
</script>

<template>
  <svg :height="HEIGHT" aria-hidden="true">
    <polygon :points="outline" />
    <path :d="lowStretches.join('')" />
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  bottom: 0;
  width: 100%;
  pointer-events: none;
}
polygon {
  fill: var(--series-3);
  opacity: 0.3;
}
path {
  stroke: var(--medium);
  stroke-width: 2;
}
</style>
