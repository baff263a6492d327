<script setup lang="ts">
import { DateTime } from 'luxon'
import { shallowRef, watch } from 'vue'
import { siteZone } from '../i18n/format'
import FormField from './FormField.vue'
import { t } from './texts'

// A date and time typed in the site's zone, whatever this computer's is. The model is ISO text with an offset.
defineProps<{ label: string }>()
const model = defineModel<string | undefined>()

const LOCAL = "yyyy-MM-dd'T'HH:mm"
const inZone = (iso: string): DateTime => DateTime.fromISO(iso, { zone: siteZone.value })

const text = shallowRef('')
const fault = shallowRef<string>()
watch(model, (iso) => (text.value = iso ? inZone(iso).toFormat(LOCAL) : ''), { immediate: true })

function type(event: Event): void {
  const { value, validity } = event.target as HTMLInputElement
  text.value = value
  if (validity.badInput) fault.value = t('partOfTime')
  else fault.value = value && inZone(value).toFormat(LOCAL) !== value ? t('noSuchTime') : undefined
  if (!fault.value) model.value = inZone(value).toISO({ suppressMilliseconds: true }) ?? undefined
}
</script>

<template>
  <FormField v-slot="control" :label="label" :hint="t('siteTime', { zone: siteZone })" :fault="fault">
    <input v-bind="control" type="datetime-local" max="9999-12-31T23:59" :value="text" @input="type" @invalid="type" />
  </FormField>
</template>
