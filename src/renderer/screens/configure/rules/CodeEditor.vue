<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'

const LINE_HEIGHT = 20

// A text area with line numbers, which marks the lines that have faults.
defineProps<{ label: string; placeholder: string; faultyLines: readonly number[] }>()
const model = defineModel<string>({ required: true })

const area = useTemplateRef('area')
const scrollTop = shallowRef(0)
const lines = computed(() => model.value.split('\n'))
const numbers = computed(() => lines.value.map((_, index) => index + 1).join('\n'))

function goTo(line: number, column = 1): void {
  const start = lines.value.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0)
  area.value?.focus()
  area.value?.setSelectionRange(start + column - 1, start + (lines.value[line - 1]?.length ?? 0))
  area.value?.scrollTo({ top: (line - 3) * LINE_HEIGHT })
}

defineExpose({ goTo })
</script>

<template>
  <div class="code grow" :style="{ '--line-height': `${LINE_HEIGHT}px` }">
    <div class="behind" aria-hidden="true" :style="{ translate: `0 ${-scrollTop}px` }">
      <div v-for="line in faultyLines" :key="line" class="fault" :style="{ top: `${(line - 1) * LINE_HEIGHT}px` }">
        ✕
      </div>
      <div class="numbers muted">{{ numbers }}</div>
    </div>
    <textarea
      ref="area"
      v-model="model"
      :aria-label="label"
      :placeholder="placeholder"
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      @scroll="scrollTop = area?.scrollTop ?? 0"
    />
  </div>
</template>

<style scoped>
.code {
  position: relative;
  overflow: hidden;
  background: linear-gradient(to right, var(--sunken) 56px, var(--raised) 0);
  font: 13px / var(--line-height) var(--monospace);
}
.behind {
  position: absolute;
  inset: 8px 0 auto;
}
.numbers {
  position: relative;
  width: 48px;
  text-align: right;
  white-space: pre;
}
.fault {
  position: absolute;
  inset-inline: 0;
  padding-left: 6px;
  background: var(--high-soft);
  color: var(--high);
}
textarea {
  position: absolute;
  inset: 0 0 0 56px;
  width: calc(100% - 56px);
  padding: 8px;
  background: none;
  border: 0;
  border-radius: 0;
  outline-offset: -2px;
  resize: none;
}
</style>
