<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import PlantMap from '../../map/PlantMap.vue'
import type { MapItem, MapPointer } from '../../map/scene'
import { useConsole } from '../../stores/console'
import { mapRobots, useMapMoves } from './map-data'
import { useReview, type Selection } from './review'
import { t } from './texts'

const core = useConsole()
const review = useReview()
const map = useTemplateRef('map')

const robots = computed(() => mapRobots(core.state.robots, core.config.settings))
const { moves, left } = useMapMoves()

const selected = computed((): MapItem[] => {
  const { robot, action, target } = review.considered ?? {}
  const { robots, station, task }: Selection =
    robot === undefined ? review.selection : { robots: [robot], [action === 'task' ? 'task' : 'station']: target }
  const { from, to } = core.tasksById.get(task ?? '') ?? {}
  const stations = [station, from, to].filter((id) => id !== undefined)
  return [
    ...robots.map((id) => ({ kind: 'robot' as const, id })),
    ...stations.map((id) => ({ kind: 'station' as const, id })),
  ]
})

watch(
  () => review.selection,
  ({ robots, task }) => {
    const place =
      robots.length === 1
        ? core.robotsById.get(robots[0])
        : core.stationsById.get(core.tasksById.get(task ?? '')?.from ?? '')
    if (place) map.value?.reveal(place)
  },
)

function pickRobot(id: string, adding: boolean): void {
  const { robots } = review.selection
  const standsOn = core.robotsById.get(id)?.at
  if (adding) {
    review.selection = { robots: robots.includes(id) ? robots.filter((each) => each !== id) : [...robots, id] }
  } else if (standsOn !== undefined && robots.length === 1 && robots[0] === id) {
    // A robot covers the station that it stands on; a second click reaches that.
    review.selection = { robots: [], station: standsOn }
  } else {
    if (review.moveOf.has(id)) review.tab = 'proposal'
    else if (core.robotsById.get(id)?.order) review.tab = 'jobs'
    review.selection = { robots: [id] }
  }
}

function pick({ hit, event }: MapPointer): void {
  if (hit?.kind === 'robot') pickRobot(hit.id, event.ctrlKey || event.metaKey || event.shiftKey)
  else review.selection = { robots: [], station: hit?.kind === 'station' ? hit.id : undefined }
}
</script>

<template>
  <PlantMap
    ref="map"
    :site="core.config.site"
    :floor-plan="core.config.floorPlan"
    :robots="robots"
    :moves="moves"
    :selected="selected"
    :fit-key="core.state.site.id"
    @pick="pick"
  >
    <p v-if="left" class="note small muted">{{ t('someWays', left) }}</p>
  </PlantMap>
</template>

<style scoped>
.note {
  position: absolute;
  bottom: 6px;
  left: 8px;
  padding: 0 4px;
  background: var(--map-floor);
}
</style>
