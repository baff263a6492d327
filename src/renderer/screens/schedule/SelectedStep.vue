<script setup lang="ts">
import { computed } from 'vue'
import { tell } from '../../i18n'
import { formatBattery, formatMetres, formatMoment, formatNumber } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { markJob, mayMarkPicked, takeBack } from '../dispatch/jobs'
import { t as dispatchText } from '../dispatch/texts'
import { editTask } from '../plant/commands'
import { addCharge, keepFree, moveStep } from './overrides/commands'
import { describeWay, formatLateness, isAhead, type PlacedStep } from './steps'
import { t } from './texts'

const props = defineProps<{ step: PlacedStep }>()
const core = useConsole()

const order = computed(() =>
  props.step.state === 'under-way' ? core.robotsById.get(props.step.robot)?.order : undefined,
)

const priority = computed(() => props.step.action === 'task' && core.tasksById.get(props.step.target)?.priority)

const facts = computed(() => {
  const { action, state, start, arrive, end, dueAt, emptyMetres, battery, reason } = props.step
  const time = (at: number): { time: string } => ({ time: formatMoment(at, core.state.now) })
  const parts = [
    state !== 'staying' && t(state === 'under-way' ? 'setOff' : 'setsOff', time(start)),
    state !== 'staying' && t(`arrive.${action}`, time(arrive)),
    action !== 'park' && t(`end.${action}`, time(end)),
    dueAt !== undefined && t('due', time(dueAt)),
    priority.value && `${word('priority')} ${formatNumber(priority.value, 2)}`,
    emptyMetres > 0 && t('empty', { metres: formatMetres(emptyMetres) }),
    t('batteryAfter', { battery: formatBattery(battery) }),
    reason && `${word('reason')}: ${tell({ code: `reason.${reason}` })}`,
  ]
  return parts.filter(Boolean).join(' · ')
})
</script>

<template>
  <div class="row">
    <h2 class="truncate">{{ step.robot }} · {{ describeMove(step) }}</h2>
    <span class="truncate">{{ describeWay(step) }}</span>
    <span class="badge" :class="{ accent: step.state === 'proposed' }">{{ t(`state.${step.state}`) }}</span>
    <span v-if="step.isNew" class="badge accent">{{ t('new') }}</span>
    <span v-if="step.byHand" class="badge">{{ t('byHand') }}</span>
    <span v-if="step.lateSeconds" class="badge medium">{{
      t('lateBy', { by: formatLateness(step.lateSeconds) })
    }}</span>
    <span v-if="step.approvedBy" class="muted small truncate">{{ t('approvedBy', { name: step.approvedBy }) }}</span>
  </div>
  <div>
    <p v-if="step.heldUp" class="medium">{{ t('heldUp') }}: {{ tell(step.heldUp) }}</p>
    <p v-else>{{ facts }}</p>
  </div>
  <div class="row wrap">
    <template v-if="order">
      <button
        v-if="mayMarkPicked(order)"
        class="small"
        data-needs="supervisor"
        @click="$event.detail > 1 || markJob(order, 'markPicked')"
      >
        {{ dispatchText('picked') }}
      </button>
      <button class="small" data-needs="supervisor" @click="$event.detail > 1 || markJob(order, 'markDone')">
        {{ dispatchText('done') }}
      </button>
      <button class="small" data-needs="supervisor" @click="takeBack(order)">{{ dispatchText('takeBack') }}</button>
    </template>
    <button v-if="isAhead(step)" class="small" data-needs="supervisor" @click="moveStep(step)">{{ t('move') }}</button>
    <button class="small" data-needs="supervisor" @click="addCharge(step.robot, step.id)">{{ t('addCharge') }}</button>
    <button class="small" data-needs="supervisor" @click="keepFree(step.robot)">{{ t('keepFree') }}</button>
    <button v-if="step.action === 'task'" class="small" data-needs="supervisor" @click="editTask(step.target)">
      {{ t('editTask') }}
    </button>
  </div>
</template>
