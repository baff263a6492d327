<script setup lang="ts">
import { computed } from 'vue'
import type { RobotView } from '@shared/api/console'
import BatteryLevel from '../../components/BatteryLevel.vue'
import { tell } from '../../i18n'
import { describeMove, listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { editRobot } from '../plant/commands'
import { knownBattery, lastHeard } from '../plant/robot-state'
import RobotStateText from '../plant/RobotStateText.vue'
import ServiceButtons from '../plant/ServiceButtons.vue'
import { t as plantText } from '../plant/texts'
import { useDecisions } from './decisions'
import { takeBack } from './jobs'
import OverrideDialog from './OverrideDialog.vue'
import { useReview } from './review'
import { t } from './texts'

const props = defineProps<{ robot: RobotView }>()
const core = useConsole()
const review = useReview()
const decisions = useDecisions()

const move = computed(() => review.moveOf.get(props.robot.id))
const headline = computed(() => move.value ?? props.robot.order)
const story = computed(() => {
  const { pin, unavailable, obstacle, telemetry } = props.robot
  const dependsOn = move.value?.dependsOn
  const sentences = [
    move.value ? tell(move.value.explanation) : unavailable && tell(unavailable),
    obstacle && tell(obstacle),
    pin && t('pinnedBy', { operator: pin.operator, move: pin.note ?? describeMove(pin) }),
    ...(telemetry?.errors ?? []),
    dependsOn?.length && t('togetherHint', { robots: listSome(dependsOn) }),
  ]
  return sentences.filter(Boolean).join(' · ')
})
</script>

<template>
  <div class="row">
    <h2 class="truncate">{{ robot.id }}</h2>
    <span v-if="robot.type" class="muted truncate">{{ robot.type }}</span>
    <BatteryLevel :percent="knownBattery(robot)" :charging="robot.telemetry?.charging" />
    <RobotStateText :robot="robot" />
    <span v-if="core.state.fleet === 'live'" class="muted truncate"
      >{{ plantText('heard') }}: {{ lastHeard(robot, core.now) }}</span
    >
  </div>
  <p>
    <strong v-if="headline">{{ describeMove(headline) }}{{ story && ': ' }}</strong
    >{{ story }}
  </p>
  <div class="row wrap">
    <button v-if="robot.pin" class="small" data-needs="supervisor" @click="decisions.release(robot.id)">
      {{ t('release') }}
    </button>
    <button
      v-if="move || !robot.order"
      class="small"
      data-needs="supervisor"
      @click="openDialog(OverrideDialog, { robot: robot.id })"
    >
      {{ t('override') }}
    </button>
    <button v-if="robot.order" class="small" data-needs="supervisor" @click="takeBack(robot.order)">
      {{ t('takeBack') }}
    </button>
    <button
      v-else-if="move?.action === 'task' && !robot.pin"
      class="small"
      data-needs="supervisor"
      @click="openDialog(OverrideDialog, { goal: { action: 'task', target: move.target } })"
    >
      {{ t('whyNotAnother') }}
    </button>
    <button class="small" data-needs="supervisor" @click="editRobot(robot.id)">{{ t('correct') }}</button>
    <ServiceButtons :robot="robot" />
  </div>
</template>
