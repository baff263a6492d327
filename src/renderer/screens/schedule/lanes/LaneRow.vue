<script setup lang="ts">
import { computed } from 'vue'
import type { Lane, StepView } from '@shared/api/schedule'
import type { Period } from '@shared/site-time'
import BatteryLevel from '../../../components/BatteryLevel.vue'
import { formatBattery, formatTime, shortId } from '../../../i18n/format'
import { useConsole } from '../../../stores/console'
import { batteryAlert } from '../../dispatch/map-data'
import { isOutOfAction, knownBattery, robotState } from '../../plant/robot-state'
import { moveStep } from '../overrides/commands'
import { useDrag } from '../overrides/drag'
import { useSchedule } from '../schedule'
import { describeStep, isAhead } from '../steps'
import { t } from '../texts'
import BatteryStrip from './BatteryStrip.vue'
import { forecast } from './forecast'
import StepBar from './StepBar.vue'
import type { TimeScale } from './time-scale'

// `period` is what is in view. `activeId` goes to whatever is selected, for a screen reader to follow.
const props = defineProps<{ lane: Lane; scale: TimeScale; period: Period; now: number; activeId: string }>()
const core = useConsole()
const schedule = useSchedule()
const drag = useDrag()

const robot = computed(() => core.robotsById.get(props.lane.robot))
const battery = computed(() => robot.value && knownBattery(robot.value))
const state = computed(() => robot.value && robotState(robot.value))
const batteryAtEnd = computed(() => props.lane.steps.at(-1)?.battery)
const isSelected = computed(() => schedule.selectedLane === props.lane)
const isHeadSelected = computed(() => isSelected.value && !schedule.selectedStep)
const isStepSelected = ({ id }: StepView): boolean => id === schedule.selectedStep?.id

/** A job that takes longer than planned is still going on. */
const endOf = ({ state, end }: StepView): number => (state === 'under-way' ? Math.max(end, props.now) : end)

const described = computed(() => props.lane.steps.map((step) => ({ step, words: describeStep(step) })))
const drawn = computed(() =>
  described.value.filter(
    ({ step }) => (endOf(step) >= props.period.from && step.start <= props.period.to) || isStepSelected(step),
  ),
)
const points = computed(() =>
  battery.value === undefined ? [] : forecast({ at: props.now, battery: battery.value }, props.lane.steps),
)

const dropX = computed(() => {
  if (drag.drop?.robot !== props.lane.robot) return undefined
  const others = props.lane.steps.filter(({ id }) => id !== drag.dragged?.id)
  const at = others.find(({ id }) => id === drag.drop?.before)?.start ?? others.at(-1)?.end
  return props.scale.x(Math.max(props.now, at ?? 0))
})

const across = (from: number, to: number): { left: string; width: string } => ({
  left: `${props.scale.x(from)}px`,
  width: `${props.scale.x(to) - props.scale.x(from)}px`,
})

function grab(step: StepView, event: PointerEvent): void {
  if (isAhead(step)) drag.press(step, event)
  schedule.selection = { robot: props.lane.robot, step: step.id }
}
</script>

<template>
  <div class="lane" :class="{ selected: isSelected, aimed: dropX !== undefined }" role="group" :aria-label="lane.robot">
    <div
      :id="isHeadSelected ? activeId : undefined"
      class="head row"
      role="option"
      :aria-selected="isHeadSelected"
      @pointerdown="schedule.selection = { robot: lane.robot }"
    >
      <strong class="grow truncate" :class="{ out: robot && isOutOfAction(robot) }" :title="lane.robot">{{
        shortId(lane.robot)
      }}</strong>
      <BatteryLevel class="level small" :percent="battery" :charging="robot?.telemetry?.charging" />
      <span
        class="at-end small"
        :class="(batteryAtEnd !== undefined && batteryAlert(batteryAtEnd, core.config.settings)) || 'muted'"
        :title="t('batteryAtEnd')"
      >
        {{ batteryAtEnd === undefined ? '' : formatBattery(batteryAtEnd) }}
      </span>
    </div>
    <div class="track" @pointerdown.self="schedule.selection = {}">
      <div
        v-for="{ from, to } in lane.keepFree"
        :key="from"
        class="kept small truncate"
        :style="across(from, to)"
        aria-hidden="true"
      >
        <span>{{ t('keptFreeUntil', { time: formatTime(to) }) }}</span>
      </div>
      <BatteryStrip v-if="points.length > 1" :points="points" :scale="scale" />
      <span
        v-if="state && (state.tone || !(lane.steps.length || lane.keepFree.length))"
        class="idle small"
        :class="state.tone ? ['badge', state.tone] : 'muted'"
        :style="{ left: `${scale.x(Math.max(now, lane.steps.at(-1)?.end ?? 0)) + 8}px` }"
        aria-hidden="true"
      >
        {{ state.text }}
      </span>
      <StepBar
        v-for="{ step, words } in drawn"
        :id="isStepSelected(step) ? activeId : undefined"
        :key="step.id"
        role="option"
        :aria-selected="isStepSelected(step)"
        :title="drag.dragged ? undefined : words"
        :class="{ faded: !schedule.isFound(lane.robot, step) || drag.dragged?.id === step.id }"
        :step="step"
        :start="scale.x(step.start)"
        :arrive="scale.x(step.arrive)"
        :end="scale.x(endOf(step))"
        @pointerdown="grab(step, $event)"
        @dblclick="isAhead(step) && moveStep(step)"
        ><span class="visually-hidden">{{ words }}</span></StepBar
      >
      <div v-if="dropX !== undefined" class="drop" :style="{ left: `${dropX}px` }" />
    </div>
  </div>
</template>

<style scoped>
.lane {
  position: absolute;
  left: 0;
  display: flex;
  width: 100%;
  height: var(--lane);
}
.lane > * {
  border-bottom: 1px solid color-mix(in srgb, var(--line) 55%, transparent);
}
.head {
  position: sticky;
  left: 0;
  z-index: 3;
  flex: none;
  gap: 4px;
  width: var(--head);
  padding: 0 8px 0 10px;
  background: var(--surface);
  border-right: 1px solid var(--line);
  cursor: pointer;
}
.out {
  text-decoration: line-through;
}
.level {
  width: 70px;
}
.at-end {
  width: 36px;
  text-align: right;
  white-space: nowrap;
}
:is(.selected, .aimed) .head {
  background: var(--accent-soft);
}
.head[aria-selected='true'] {
  box-shadow: inset 3px 0 var(--accent);
}
.track {
  position: relative;
  flex: 1;
}
:is(.selected, .aimed) .track {
  background: color-mix(in srgb, var(--accent) 7%, transparent);
}
.kept,
.idle,
.drop {
  position: absolute;
  pointer-events: none;
}
.kept {
  top: 3px;
  height: 20px;
  background: repeating-linear-gradient(-45deg, var(--line) 0 2px, var(--surface) 2px 7px);
  border-radius: 3px;
  line-height: 20px;
  padding: 0 6px;
  text-align: right;
}
.kept > span {
  padding: 0 4px;
  background: var(--surface);
}
.idle {
  top: 7px;
  white-space: nowrap;
}
.drop {
  top: -2px;
  bottom: -2px;
  z-index: 2;
  width: 4px;
  margin-left: -2px;
  background: var(--accent);
  border-radius: 2px;
}
.faded {
  opacity: 0.3;
}
</style>
