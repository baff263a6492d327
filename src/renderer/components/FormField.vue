<script setup lang="ts">
import { computed, shallowRef, useId, useTemplateRef, watchPostEffect } from 'vue'

// The label, hint and error around one control, which takes the slot's attributes. An error makes its form invalid.
const props = defineProps<{
  label: string
  hint?: string
  /** Shown at once. */
  error?: string
  /** What is wrong with the entry so far: shown only once the field is left, or its form is sent. */
  fault?: string
  unit?: string
}>()

const id = useId()
const root = useTemplateRef('root')
const visited = shallowRef(false)
const shownError = computed(() => props.error ?? (visited.value ? props.fault : undefined))

watchPostEffect(() => {
  const control = root.value?.querySelector<HTMLInputElement>('input, select, textarea')
  control?.setCustomValidity(props.error ?? props.fault ?? '')
})
</script>

<template>
  <div ref="root" class="field" @change="visited = true" @invalid.capture="visited = true">
    <label :for="id">{{ label }}</label>
    <div class="control row">
      <slot v-bind="{ id, 'aria-describedby': `${id}-unit ${id}-note`, 'aria-invalid': Boolean(shownError) }" />
      <span v-if="unit" :id="`${id}-unit`" class="muted">{{ unit }}</span>
    </div>
    <p v-if="shownError || hint" :id="`${id}-note`" class="small" :class="shownError ? 'high' : 'muted'">
      {{ shownError ?? hint }}
    </p>
  </div>
</template>

<style scoped>
.field {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
label {
  font-weight: 600;
}
.control > :deep(:is(input, select, textarea)) {
  flex: 1;
  width: 100%;
}
.control > span {
  white-space: nowrap;
}
</style>
