<script setup lang="ts">
import { computed, shallowRef, useId, watch } from 'vue'
import { BOUNDS } from '@shared/bounds'
import { matchesSearch } from '../i18n/format'
import FormField from './FormField.vue'
import { t } from './texts'

export interface Suggestion {
  value: string
  label?: string
}

const MOST_SUGGESTED = 100

// The model is the text without spaces around it, or undefined while there is none.
const props = defineProps<{
  label: string
  hint?: string
  error?: string
  /** What else is wrong with the entry. Unlike `error`, it shows only once the field is left. */
  fault?: string
  required?: boolean
  readonly?: boolean
  placeholder?: string
  maxlength?: number
  /** Offered while typing; there may be thousands. */
  suggestions?: Suggestion[]
  /** Only a suggested value is valid. */
  strict?: boolean
}>()
const model = defineModel<string | undefined>()

const listId = useId()
const text = shallowRef(model.value ?? '')

/** An id may begin or end with a space, so a suggestion is taken exactly as it is. */
function valueOf(typed: string): string | undefined {
  if (props.suggestions?.some(({ value }) => value === typed)) return typed
  const trimmed = typed.trim()
  if (!trimmed || !props.strict) return trimmed || undefined
  const meant = (part: keyof Suggestion): string | undefined => {
    const alike = props.suggestions?.filter((one) => one[part]?.toLowerCase() === trimmed.toLowerCase())
    return alike?.length === 1 ? alike[0].value : undefined
  }
  return meant('value') ?? meant('label') ?? trimmed
}

watch(model, (value) => {
  if (value !== valueOf(text.value)) text.value = value ?? ''
})

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value
  model.value = valueOf(text.value)
}

const offered = computed(() =>
  props.suggestions?.filter(({ value, label }) => matchesSearch(text.value, value, label)).slice(0, MOST_SUGGESTED),
)

const entryFault = computed(() => {
  if (!model.value) return props.required ? t('required') : undefined
  return props.strict && !props.suggestions?.some(({ value }) => value === model.value) ? t('notOffered') : undefined
})
</script>

<template>
  <FormField v-slot="control" :label="label" :hint="hint" :error="error" :fault="entryFault ?? fault">
    <input
      v-bind="control"
      :value="text"
      :required="required"
      :readonly="readonly"
      :placeholder="placeholder"
      :maxlength="maxlength ?? BOUNDS.idLength"
      :list="suggestions && listId"
      autocomplete="off"
      spellcheck="false"
      @input="type"
    />
    <slot />
    <datalist v-if="offered" :id="listId">
      <option v-for="option in offered" :key="option.value" :value="option.value">{{ option.label }}</option>
    </datalist>
  </FormField>
</template>
