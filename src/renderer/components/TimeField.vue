<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import FormField from './FormField.vue'
import { t } from './texts'

// A time of day as HH:MM, on the 24-hour clock whatever the system's habit. "6", "630" and "6.30" are understood.
defineProps<{ label: string }>()
const model = defineModel<string>({ required: true })

function read(typed: string): string | undefined {
  const [, hours, minutes = '00'] = /^(\d{1,2}?)(?:[:.]?([0-5]\d))?$/.exec(typed.trim()) ?? []
  if (hours === '24' && minutes === '00') return '00:00'
  return Number(hours) < 24 ? `${hours.padStart(2, '0')}:${minutes}` : undefined
}

const text = shallowRef(model.value)
watch(model, (value) => (text.value = value))

function take(): void {
  const time = read(text.value)
  if (time) model.value = text.value = time
}
</script>

<template>
  <FormField v-slot="control" :label="label" :fault="read(text) ? undefined : t('notATime')">
    <input v-bind="control" v-model="text" maxlength="5" autocomplete="off" required @change="take" />
  </FormField>
</template>
