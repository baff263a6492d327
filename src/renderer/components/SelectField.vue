<script setup lang="ts" generic="Value">
import FormField from './FormField.vue'

defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  hint?: string
  error?: string
  disabled?: boolean
}>()
const model = defineModel<Value>()
</script>

<template>
  <FormField v-slot="control" :label="label" :hint="hint" :error="error">
    <select v-bind="control" v-model="model" :disabled="disabled">
      <option v-for="(option, index) in options" :key="index" :value="option.value">{{ option.label }}</option>
    </select>
  </FormField>
</template>
