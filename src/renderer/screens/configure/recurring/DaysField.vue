<script setup lang="ts">
import { computed } from 'vue'
import { WEEKDAYS, type Weekday } from '@shared/recurrence'
import { t } from './texts'

// The model is undefined for every day. The last day cannot be taken away.
const model = defineModel<Weekday[] | undefined>()

const days = computed({
  get: (): Weekday[] => model.value ?? [...WEEKDAYS],
  set: (next) =>
    (model.value = next.length < WEEKDAYS.length ? WEEKDAYS.filter((day) => next.includes(day)) : undefined),
})
</script>

<template>
  <div class="row wrap" role="group" :aria-label="t('days')">
    <label v-for="day in WEEKDAYS" :key="day" class="row">
      <input v-model="days" type="checkbox" :value="day" :disabled="days.length === 1 && days[0] === day" />{{ t(day) }}
    </label>
  </div>
</template>

<style scoped>
label {
  min-height: 24px;
  margin-right: 6px;
}
</style>
