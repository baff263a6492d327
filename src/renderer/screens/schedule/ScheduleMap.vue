<script setup lang="ts">
import { Maximize2, Minimize2 } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import PlantMap from '../../map/PlantMap.vue'
import type { MapItem, MapMove, MapPointer } from '../../map/scene'
import { useConsole } from '../../stores/console'
import { mapRobots } from '../dispatch/map-data'
import { useSchedule } from './schedule'
import { t } from './texts'

const REFRESH_MS = 1_000

const large = defineModel<boolean>('large', { required: true })
const core = useConsole()
const schedule = useSchedule()
const map = useTemplateRef('map')

const robots = computed(() => mapRobots(core.state.robots, core.config.settings))

/** The selected step, or the selected robot's first, with the station where the step before it ends. */
const trip = computed(() => {
  const { robot, steps = [] } = schedule.selectedLane ?? {}
  const index = schedule.selectedStep ? steps.findIndex(({ id }) => id === schedule.selectedStep?.id) : 0
  const step = steps[index]
  // A trip that merely fills a gap is broken off for the step, which then starts where the robot is.
  const before = steps.slice(0, index).findLast(({ action, end }) => action === 'task' || end <= step.start)
  return robot !== undefined && step ? { robot, step, start: before && (before.to ?? before.target) } : undefined
})

const way = useQuery('proposal.paths', () => {
  if (!trip.value) return undefined
  const { robot, step, start } = trip.value
  return { moves: [{ robot, action: step.action, target: step.target, start }] }
})
useRefresh(way.reload, REFRESH_MS)

const moves = computed((): MapMove[] => {
  if (!trip.value || !way.current.value) return []
  const { robot, step } = trip.value
  return [{ robot, path: way.data.value?.[0] ?? [], look: step.state === 'proposed' ? 'proposed' : 'under-way' }]
})

const stations = computed(() => {
  const { from, to } = trip.value?.step ?? schedule.selectedTask ?? {}
  return [from, to ?? trip.value?.step.target].flatMap((id) => core.stationsById.get(id ?? '') ?? [])
})
const selected = computed((): MapItem[] => [
  ...(schedule.selectedLane ? [{ kind: 'robot' as const, id: schedule.selectedLane.robot }] : []),
  ...stations.value.map(({ id }) => ({ kind: 'station' as const, id })),
])

watch(
  () => schedule.selection,
  () => {
    const robot = schedule.selectedStep ? undefined : core.robotsById.get(schedule.selectedLane?.robot ?? '')
    const place = robot ?? stations.value.at(0)
    if (place) map.value?.reveal(place)
  },
)

function pick({ hit }: MapPointer): void {
  if (hit?.kind === 'robot') schedule.show({ robot: hit.id })
}
</script>

<template>
  <PlantMap
    ref="map"
    :class="{ inset: !large }"
    :site="core.config.site"
    :floor-plan="core.config.floorPlan"
    :robots="robots"
    :moves="moves"
    :selected="selected"
    :pickable="['robot']"
    :fit-key="core.state.site.id"
    @pick="pick"
  >
    <button class="resize small icon" :title="t(large ? 'smallerMap' : 'largerMap')" @click="large = !large">
      <component :is="large ? Minimize2 : Maximize2" />
    </button>
  </PlantMap>
</template>

<style scoped>
.resize {
  position: absolute;
  top: 6px;
  left: 6px;
}
/* They would cover much of a small map. Wheel and keys still zoom it. */
.inset :deep(:is(.tools button, .key)) {
  display: none;
}
</style>
