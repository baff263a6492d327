<script setup lang="ts">
import { computed } from 'vue'
import BatteryLevel from '../../components/BatteryLevel.vue'
import { shortId } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { knownBattery } from '../plant/robot-state'

const props = defineProps<{ id: string }>()
const core = useConsole()
const robot = computed(() => core.robotsById.get(props.id))
</script>

<template>
  <div class="two-lines">
    <strong class="truncate" :title="id">{{ shortId(id) }}</strong>
    <BatteryLevel class="small" :percent="robot && knownBattery(robot)" :charging="robot?.telemetry?.charging" />
  </div>
</template>
