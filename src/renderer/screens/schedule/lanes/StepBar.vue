<script setup lang="ts">
import { CirclePause, ClockAlert, Pin, Zap } from '@lucide/vue'
import { computed } from 'vue'
import type { StepView } from '@shared/api/schedule'
import { fitLabel } from './label'

const LEAST_PIXELS = { task: 4, charge: 16, park: 16 }
const ICON_PIXELS = 13
const LETTER_PIXELS = 6.1

// A line for the empty drive, then a box for the load or the charge. `start`, `arrive` and `end` are pixels.
const props = defineProps<{
  step: Pick<StepView, 'action' | 'target' | 'state' | 'isNew' | 'byHand' | 'lateSeconds' | 'heldUp'>
  start: number
  arrive: number
  end: number
}>()

const icon = computed(() => {
  const { heldUp, lateSeconds, action, byHand } = props.step
  if (heldUp) return CirclePause
  if (lateSeconds) return ClockAlert
  if (action === 'charge') return Zap
  return byHand ? Pin : undefined
})
const width = computed(() =>
  Math.max(icon.value ? ICON_PIXELS + 3 : LEAST_PIXELS[props.step.action], props.end - props.arrive - 1),
)

/** Parking takes no time, so its mark stands on the end of its drive, clear of the next step. */
const drive = computed(() => Math.max(0, props.arrive - props.start - (props.step.action === 'park' ? width.value : 0)))

const label = computed(() => {
  const room = Math.floor((width.value - 3 - (icon.value ? ICON_PIXELS : 0)) / LETTER_PIXELS)
  return fitLabel(props.step.action === 'park' ? 'P' : props.step.target, room)
})
</script>

<template>
  <div
    class="step"
    :class="[step.state, step.action, { new: step.isNew, troubled: step.lateSeconds || step.heldUp }]"
    :style="{ left: `${start}px` }"
  >
    <span class="drive" :style="{ width: `${drive}px` }" />
    <span class="box" aria-hidden="true" :style="{ width: `${width}px` }"
      ><component :is="icon" v-if="icon" />{{ label }}</span
    >
    <slot />
  </div>
</template>

<style scoped>
.step {
  --edge: var(--control-line);
  --fill: var(--line);
  --stroke: solid;
  position: absolute;
  top: 0;
  display: flex;
  align-items: center;
  height: 26px;
  color: var(--text);
  cursor: pointer;
}
.approved,
.proposed {
  cursor: grab;
  touch-action: none;
}
.under-way {
  --edge: var(--map-robot);
  --fill: var(--map-robot);
  color: var(--surface);
}
.staying {
  --edge: var(--line);
  --fill: var(--sunken);
}
.proposed {
  --edge: var(--accent);
  --fill: var(--accent-soft);
  --stroke: dashed;
}
.new {
  --edge: var(--accent);
  --fill: var(--accent);
  color: var(--on-accent);
}
.troubled {
  --edge: var(--medium);
  --fill: var(--medium-soft);
  color: var(--text);
}
.troubled.under-way {
  --fill: var(--medium);
  color: var(--surface);
}
.drive {
  border-top: 2px solid var(--edge);
}
.box {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 1px;
  height: 20px;
  overflow: hidden;
  background: var(--fill);
  border: 1px var(--stroke) var(--edge);
  border-radius: 2px;
  font-size: 11px;
  white-space: nowrap;
}
:is(.charge, .park) .box {
  border-radius: 10px;
}
.park .box {
  height: 16px;
}
/* The mark for what is new is a shape as well as a colour. */
.new::after {
  content: '';
  position: absolute;
  top: 0;
  right: -2px;
  padding: 3px;
  background: var(--accent);
  border: 1px solid var(--raised);
  border-radius: 50%;
}
.lucide {
  width: 12px;
  height: 12px;
}
.step:hover .box {
  box-shadow: 0 0 0 1px var(--edge);
}
.step[aria-selected='true'] {
  z-index: 2;
  border-radius: 3px;
  outline: 2px solid var(--text);
}
</style>
