<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { DateTime } from 'luxon'
import { word } from '../i18n/words'
import { useConsole } from '../stores/console'
import type { PeriodChoice } from './period'
import { t } from './texts'

const period = defineModel<PeriodChoice>({ required: true })
const core = useConsole()

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value

function setDay(day: string | null): void {
  if (day) period.value = { ...period.value, day }
}

const step = (days: number): void =>
  setDay(DateTime.fromISO(period.value.day, { zone: 'UTC' }).plus({ days }).toISODate())
</script>

<template>
  <div class="period row">
    <button class="icon" :title="t('previousDay')" @click="step(-1)"><ChevronLeft /></button>
    <input
      type="date"
      max="9999-12-31"
      :value="period.day"
      :aria-label="word('day')"
      @change="setDay(valueOf($event))"
    />
    <button class="icon" :title="t('nextDay')" @click="step(1)"><ChevronRight /></button>
    <button :disabled="period.day === core.today" @click="setDay(core.today)">{{ t('today') }}</button>
    <select
      v-if="core.config.operations.shifts.length"
      :value="period.shift ?? ''"
      :aria-label="word('shift')"
      @change="period = { ...period, shift: valueOf($event) || undefined }"
    >
      <option value="">{{ word('wholeDay') }}</option>
      <option v-for="{ name, from, to } in core.config.operations.shifts" :key="name" :value="name">
        {{ name }} ({{ from }}–{{ to }})
      </option>
    </select>
  </div>
</template>

<style scoped>
.period {
  gap: 4px;
}
input {
  height: 30px;
}
select {
  max-width: 220px;
}
</style>
