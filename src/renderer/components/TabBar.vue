<script setup lang="ts" generic="Name extends string">
import { formatNumber } from '../i18n/format'

const props = defineProps<{
  label: string
  /** `alert` marks a tab that holds something abnormal. */
  tabs: readonly { name: Name; label: string; count?: number; alert?: boolean }[]
}>()
const model = defineModel<Name>({ required: true })

function step(event: KeyboardEvent, by: number): void {
  const { tabs } = props
  const next = (tabs.findIndex(({ name }) => name === model.value) + by + tabs.length) % tabs.length
  model.value = tabs[next].name
  ;(event.currentTarget as HTMLElement).querySelectorAll('button')[next].focus()
}
</script>

<template>
  <div
    class="tabs"
    role="tablist"
    :aria-label="label"
    @keydown.left="step($event, -1)"
    @keydown.right="step($event, 1)"
  >
    <button
      v-for="tab in tabs"
      :key="tab.name"
      type="button"
      role="tab"
      :aria-selected="tab.name === model"
      :tabindex="tab.name === model ? 0 : -1"
      @click="model = tab.name"
    >
      {{ tab.label }}
      <span v-if="tab.count !== undefined" class="badge" :class="{ medium: tab.alert }">
        {{ formatNumber(tab.count) }}{{ tab.alert ? ' !' : '' }}
      </span>
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  border-bottom: 1px solid var(--line);
}
button {
  height: 36px;
  background: none;
  border: 0;
  border-radius: 0;
  color: var(--muted);
  font-weight: 600;
  outline-offset: -2px;
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
