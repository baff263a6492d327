<script setup lang="ts">
import { t } from '../texts'
import StepBar from './StepBar.vue'

const task = { action: 'task', target: '' } as const
const SAMPLES = [
  ['state.under-way', { ...task, state: 'under-way' }],
  ['state.approved', { ...task, state: 'approved' }],
  ['state.proposed', { ...task, state: 'proposed' }],
  ['new', { ...task, state: 'proposed', isNew: true }],
  ['kind.late', { ...task, state: 'approved', lateSeconds: 1 }],
  ['charge', { ...task, state: 'approved', action: 'charge' }],
  ['park', { ...task, state: 'approved', action: 'park' }],
] as const
</script>

<template>
  <div class="legend small muted">
    <div class="row wrap">
      <span v-for="[name, step] in SAMPLES" :key="name" class="row">
        <StepBar :step="step" :start="0" :arrive="0" :end="step.action === 'park' ? 0 : 16" />{{ t(name) }}
      </span>
      <span class="row"><span class="drive" />{{ t('emptyTravel') }}</span>
      <span class="row"><span class="battery" />{{ t('forecast') }}</span>
      <span class="row"><span class="reach" />{{ t('approvalReach') }}</span>
    </div>
    <p>{{ t('hint') }}</p>
  </div>
</template>

<style scoped>
.legend {
  display: grid;
  grid-row: span 3;
  align-content: center;
  gap: 4px;
  margin-right: -24px;
}
.wrap {
  gap: 0 11px;
}
.wrap > .row {
  gap: 4px;
}
.legend .step {
  position: relative;
  pointer-events: none;
}
.drive {
  width: 14px;
  border-top: 2px solid var(--control-line);
}
.reach {
  height: 18px;
  border-left: 1px dashed var(--accent);
}
.battery {
  width: 18px;
  height: 7px;
  background: var(--series-3);
  clip-path: polygon(0 0, 100% 60%, 100% 100%, 0 100%);
  opacity: 0.4;
}
</style>
