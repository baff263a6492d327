<script setup lang="ts">
import { shallowRef } from 'vue'
import { useConsole } from '../../stores/console'
import LanePanel from './lanes/LanePanel.vue'
import DragGhost from './overrides/DragGhost.vue'
import PlanningOffer from './PlanningOffer.vue'
import { useReading } from './reading'
import RevisionPanel from './RevisionPanel.vue'
import ScheduleMap from './ScheduleMap.vue'

const core = useConsole()
const { attend, attendIfAsked } = useReading()
const mapIsLarge = shallowRef(false)

const onActivity = (listener: () => void): Record<string, () => void> =>
  Object.fromEntries(['pointermove', 'pointerdown', 'wheel', 'keydown'].map((type) => [type, listener]))
</script>

<template>
  <div
    v-if="core.state.schedule"
    class="schedule"
    :class="{ 'large-map': mapIsLarge }"
    v-on="onActivity(attendIfAsked)"
  >
    <LanePanel class="lanes" />
    <RevisionPanel :status="core.state.schedule" v-on="onActivity(attend)" />
    <div class="panel"><ScheduleMap v-model:large="mapIsLarge" /></div>
    <DragGhost />
  </div>
  <div v-else class="panel"><PlanningOffer /></div>
</template>

<style scoped>
.schedule {
  display: grid;
  grid-template: minmax(0, 1fr) 33% / minmax(520px, 1fr) clamp(340px, 29%, 520px);
  gap: 8px;
}
.schedule.large-map {
  grid-template: minmax(0, 1fr) 60% / minmax(520px, 1fr) 48%;
}
.lanes {
  grid-row: span 2;
}
</style>
