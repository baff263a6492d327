<script setup lang="ts">
import { computed } from 'vue'
import type { Lane } from '@shared/api/schedule'
import BatteryLevel from '../../components/BatteryLevel.vue'
import { formatBattery, formatMoment } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { editRobot } from '../plant/commands'
import { knownBattery } from '../plant/robot-state'
import RobotStateText from '../plant/RobotStateText.vue'
import ServiceButtons from '../plant/ServiceButtons.vue'
import { t as dispatchText } from '../dispatch/texts'
import { lowestStep } from './lanes/forecast'
import { addCharge, keepFree } from './overrides/commands'
import { stopKeepingFree } from './overrides/overrides'
import { t } from './texts'

const props = defineProps<{ lane: Lane }>()
const core = useConsole()

const robot = computed(() => core.robotsById.get(props.lane.robot))

const facts = computed(() => {
  const { steps, keepFree } = props.lane
  const time = (at: number): string => formatMoment(at, core.state.now)
  const lowest = lowestStep(steps)
  const parts = [
    lowest ? t('stepsUntil', { count: steps.length, time: time(steps[steps.length - 1].end) }) : t('noSteps'),
    lowest && t('lowest', { battery: formatBattery(lowest.battery), time: time(lowest.end) }),
    ...keepFree.map(({ from, to }) => `${t('keptFree')} ${time(from)}–${time(to)}`),
  ]
  return parts.filter(Boolean).join(' · ')
})
</script>

<template>
  <template v-if="robot">
    <div class="row">
      <h2 class="truncate">{{ robot.id }}</h2>
      <span v-if="robot.type" class="muted truncate">{{ robot.type }}</span>
      <BatteryLevel :percent="knownBattery(robot)" :charging="robot.telemetry?.charging" />
      <RobotStateText :robot="robot" />
    </div>
    <p>{{ facts }}</p>
    <div class="row wrap">
      <button class="small" data-needs="supervisor" @click="addCharge(robot.id)">{{ t('addCharge') }}</button>
      <button class="small" data-needs="supervisor" @click="keepFree(robot.id)">{{ t('keepFree') }}</button>
      <button v-if="lane.keepFree.length" class="small" data-needs="supervisor" @click="stopKeepingFree(robot.id)">
        {{ t('stopKeepingFree') }}
      </button>
      <button class="small" data-needs="supervisor" @click="editRobot(robot.id)">{{ dispatchText('correct') }}</button>
      <ServiceButtons :robot="robot" />
    </div>
  </template>
</template>
