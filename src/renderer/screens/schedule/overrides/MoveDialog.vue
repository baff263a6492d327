<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import type { ScheduleOverride } from '@shared/api/schedule'
import SelectField from '../../../components/SelectField.vue'
import { formatBattery } from '../../../i18n/format'
import { describeMove, word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { knownBattery, robotState } from '../../plant/robot-state'
import { useSchedule } from '../schedule'
import type { Movable } from '../steps'
import { t } from '../texts'
import { placeOf, placesIn, type Drop } from './places'
import PricedDialog from './PricedDialog.vue'

const props = defineProps<{ step: Movable; to?: Drop }>()
const core = useConsole()

// Taken once: lists that changed with the schedule could not be read.
const { lanes } = useSchedule()
const robots = lanes.map(({ robot: id }) => {
  const robot = core.robotsById.get(id)
  const state = robot && robotState(robot)
  const facts = [id, robot?.type, formatBattery(robot && knownBattery(robot)), state?.tone && state.text]
  return { value: id, label: facts.filter(Boolean).join(' · ') }
})
const present = placeOf(lanes, props.step.id)
const first = props.to ?? present

const robot = shallowRef(first?.robot)
const before = shallowRef(first?.before)
const lane = computed(() => lanes.find((each) => each.robot === robot.value))
const places = computed(() => placesIn(lane.value, props.step.id))

// On another robot, the step keeps its time as nearly as it can.
const start = lanes.flatMap(({ steps }) => steps).find(({ id }) => id === props.step.id)?.start ?? 0
watch(lane, (next) => {
  const isPlace = (id: string): boolean => places.value.some(({ value }) => value === id)
  before.value = next?.steps.find((step) => step.start >= start && isPlace(step.id))?.id
})

const override = computed((): ScheduleOverride | undefined => {
  const stays = robot.value === present?.robot && before.value === present?.before
  if (robot.value === undefined || stays) return undefined
  return { kind: 'move', step: props.step.id, robot: robot.value, before: before.value }
})
</script>

<template>
  <PricedDialog
    :title="t(present ? 'moveTitle' : 'assignTitle', { step: describeMove(step) })"
    :submit-label="t(present ? 'confirmMove' : 'confirmAssign')"
    :override="override"
    :done-text="`${describeMove(step)} → ${robot}`"
  >
    <div class="columns">
      <SelectField v-model="robot" :label="word('robot')" :options="robots" />
      <SelectField v-model="before" :label="t('place')" :options="places" />
    </div>
  </PricedDialog>
</template>
