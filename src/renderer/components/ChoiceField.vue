<script setup lang="ts" generic="Value">
import { useId } from 'vue'

// A few choices that each deserve a sentence.
defineProps<{ label: string; options: readonly { value: Value; label: string; hint?: string }[] }>()
const model = defineModel<Value>()
const name = useId()
</script>

<template>
  <fieldset class="stack tight">
    <legend>{{ label }}</legend>
    <label v-for="(option, index) in options" :key="index" class="row">
      <input v-model="model" type="radio" :name="name" :value="option.value" />
      <span>
        {{ option.label }}
        <span v-if="option.hint" class="hint muted small">{{ option.hint }}</span>
      </span>
    </label>
  </fieldset>
</template>

<style scoped>
label {
  padding: 6px 10px;
  gap: 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  cursor: pointer;
}
label:has(:checked) {
  background: var(--accent-soft);
  border-color: var(--accent);
}
.hint {
  display: block;
}
</style>
