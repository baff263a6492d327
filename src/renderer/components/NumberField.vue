<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { language } from '../i18n'
import { formatNumber } from '../i18n/format'
import FormField from './FormField.vue'
import { t } from './texts'

// Takes a decimal point or comma. While the entry is faulty, the model has the value from before the typing began.
const props = defineProps<{
  label: string
  hint?: string
  error?: string
  unit?: string
  min?: number
  max?: number
  integer?: boolean
  required?: boolean
  disabled?: boolean
  placeholder?: string
}>()
const model = defineModel<number | undefined>()

const write = (value: number | undefined): string => String(value ?? '').replace('.', language() === 'de' ? ',' : '.')

function read(typed: string): number | undefined {
  const entry = typed.trim()
  if (!entry) return undefined
  const bare = props.unit && entry.endsWith(props.unit) ? entry.slice(0, -props.unit.length).trim() : entry
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/.test(bare) ? Number(bare.replace(',', '.')) : Number.NaN
}

const text = shallowRef(write(model.value))
let before = model.value
let handedOver = model.value
watch(model, (value) => {
  if (value === handedOver) return
  before = handedOver = value
  text.value = write(value)
})

const fault = computed(() => {
  const value = read(text.value)
  if (value === undefined) return props.required ? t('required') : undefined
  if (!Number.isFinite(value)) return t('notANumber')
  if (props.integer && !Number.isInteger(value)) return t('notWhole')
  if (props.min !== undefined && value < props.min) return t('atLeast', { limit: formatNumber(props.min, 3) })
  if (props.max !== undefined && value > props.max) return t('atMost', { limit: formatNumber(props.max, 3) })
  return undefined
})

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value
  // On the way to 140 comes 14, which nobody meant.
  model.value = handedOver = fault.value ? before : read(text.value)
}

const begin = (): void => void (before = model.value)
</script>

<template>
  <FormField v-slot="control" :label="label" :hint="hint" :error="error" :fault="fault" :unit="unit">
    <input
      v-bind="control"
      :value="text"
      :required="required"
      :disabled="disabled"
      :placeholder="placeholder"
      inputmode="decimal"
      autocomplete="off"
      @focus="begin"
      @input="type"
    />
  </FormField>
</template>
