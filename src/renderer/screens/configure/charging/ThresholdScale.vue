<script setup lang="ts">
import { computed, useId } from 'vue'
import type { Settings, Threshold } from '@shared/settings'
import { fieldsOfModel } from '../../../components/forms'
import NumberField from '../../../components/NumberField.vue'
import { settingName } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { neverHeard } from '../../plant/robot-state'
import { t } from './texts'
import { conflictsIn, THRESHOLDS } from './thresholds'

const TICKS = [0, 25, 50, 75, 100]

// Every threshold on the same axis, under a battery that shows where the robots are now.
defineProps<{ compact?: boolean }>()
const model = defineModel<Settings>({ required: true })
const settings = fieldsOfModel(model)
const core = useConsole()
const conflictsId = useId()

const conflicts = computed(() => conflictsIn(model.value))
const inConflict = (name: Threshold): boolean => conflicts.value.some(({ pair }) => pair.includes(name))
const batteries = computed(
  () => new Set(core.state.robots.flatMap((robot) => (neverHeard(robot) ? [] : Math.floor(robot.battery)))),
)
const percent = (value: number): string => `${value}%`
</script>

<template>
  <div class="stack tight" :class="{ compact }">
    <div class="line" aria-hidden="true">
      <span class="legend muted small">{{ t('fleetNow') }}</span>
      <div class="axis">
        <div class="battery">
          <span class="band busy" :style="{ width: percent(model.busyBattery) }" />
          <span class="band critical" :style="{ width: percent(model.criticalBattery) }" />
          <span v-for="name in THRESHOLDS" :key="name" class="mark" :style="{ left: percent(model[name]) }" />
          <span v-for="battery in batteries" :key="battery" class="dot" :style="{ left: percent(battery) }" />
        </div>
        <div class="ticks muted small">
          <span v-for="tick in TICKS" :key="tick" :style="{ left: percent(tick) }">{{ tick }}</span>
        </div>
      </div>
    </div>
    <div v-for="name in THRESHOLDS" :key="name" class="line" :class="{ conflict: inConflict(name) }">
      <NumberField
        v-model="settings[name]"
        class="entry"
        :label="settingName(name)"
        :hint="compact ? undefined : t(name)"
        :title="compact ? t(name) : undefined"
        unit="%"
        :min="0"
        :max="100"
        required
      />
      <input
        type="range"
        min="0"
        max="100"
        tabindex="-1"
        :value="model[name]"
        :aria-label="t('slider', { name: settingName(name) })"
        :aria-describedby="inConflict(name) ? conflictsId : undefined"
        @input="settings[name] = ($event.target as HTMLInputElement).valueAsNumber"
      />
    </div>
    <div v-if="conflicts.length" :id="conflictsId" class="callout high" role="alert">
      <p v-for="{ text } in conflicts" :key="text">{{ text }}</p>
    </div>
  </div>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: 372px minmax(0, 1fr);
  align-items: center;
  gap: 12px;
}
.compact .line {
  grid-template-columns: 230px minmax(0, 1fr);
}
.line > .entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 76px;
  align-items: center;
  gap: 0 8px;
}
.entry > :deep(.control) {
  grid-area: 1 / 2 / span 2;
  gap: 4px;
}
.compact .entry > :deep(.control) {
  grid-row: 1;
}
.entry :deep(input) {
  text-align: right;
}
.conflict :deep(input) {
  border-color: var(--high);
  accent-color: var(--high);
}
.legend {
  align-self: start;
  padding-top: 3px;
  text-align: right;
}
input[type='range'] {
  margin: 0;
  padding: 0;
  background: none;
  border: 0;
}
/* A slider's knob stops half its width short of either end. */
.axis {
  margin: 0 8px;
}
.battery,
.ticks {
  position: relative;
}
.battery {
  height: 24px;
  background: var(--raised);
  border-radius: 2px;
  outline: 1.5px solid var(--control-line);
}
.battery::after {
  content: '';
  position: absolute;
  inset: 7px -5px 7px 100%;
  background: var(--control-line);
}
.battery > *,
.ticks > * {
  position: absolute;
}
.band,
.mark {
  inset-block: 0;
}
.busy {
  background: var(--medium-soft);
}
.critical {
  background: var(--high-soft);
}
.mark {
  border-left: 1px solid var(--accent);
}
.dot {
  top: 9px;
  padding: 3px;
  background: var(--map-robot);
  border-radius: 50%;
  opacity: 0.7;
  translate: -50%;
}
.ticks {
  height: 18px;
}
.ticks > * {
  top: 2px;
  translate: -50%;
}
</style>
