<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import TextField from './TextField.vue'
import { t } from './texts'

// A set of names, which may hold any character. The model is undefined while there are none.
const props = defineProps<{
  label: string
  names: readonly string[]
  /** Only one of `names` may be added. */
  strict?: boolean
  /** What it means to name none. */
  none?: string
  hint?: string
}>()
const model = defineModel<string[] | undefined>()

const entry = shallowRef<string>()
const suggestions = computed(() => props.names.map((value) => ({ value })))

function add(): void {
  const name = entry.value
  if (name === undefined || (props.strict && !props.names.includes(name))) return
  if (!model.value?.includes(name)) model.value = [...(model.value ?? []), name]
  entry.value = undefined
}

function remove(name: string): void {
  const rest = model.value?.filter((each) => each !== name)
  model.value = rest?.length ? rest : undefined
}
</script>

<template>
  <div class="names stack">
    <TextField
      v-model="entry"
      :label="label"
      :hint="hint"
      :suggestions="suggestions"
      :strict="strict"
      :placeholder="model ? t('addName') : none"
      @change="add"
      @keydown.enter.prevent="add"
    />
    <div v-if="model?.length" class="row wrap">
      <button
        v-for="name in model"
        :key="name"
        type="button"
        class="small"
        :aria-label="t('removeName', { name })"
        @click="remove(name)"
      >
        <span class="truncate">{{ name }}</span><X />
      </button>
    </div>
  </div>
</template>

<style scoped>
.names,
.row {
  gap: 4px;
}
button {
  max-width: 100%;
  padding-right: 4px;
  background: var(--accent-soft);
  border-color: transparent;
}
</style>
