<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import TextField, { type Suggestion } from '../../../components/TextField.vue'
import { t } from '../texts'

// A name that other things hang on. The model changes only once the entry is finished and sound.
const props = defineProps<{
  label: string
  hint?: string
  placeholder?: string
  required?: boolean
  suggestions?: Suggestion[]
  strict?: boolean
  isTaken?: (name: string) => boolean
}>()
const model = defineModel<string | undefined>()

const entry = shallowRef(model.value)
watch(model, (value) => (entry.value = value))

const taken = computed(() => entry.value !== undefined && entry.value !== model.value && props.isTaken?.(entry.value))

function settle({ target }: Event): void {
  if ((target as HTMLInputElement).validity.valid) model.value = entry.value
}
</script>

<template>
  <TextField
    v-model="entry"
    :label="label"
    :hint="hint"
    :placeholder="placeholder"
    :required="required"
    :suggestions="suggestions"
    :strict="strict"
    :error="taken ? t('usedTwice') : undefined"
    @change="settle"
  />
</template>
