<script setup lang="ts">
import { X } from '@lucide/vue'
import { t } from './texts'

/** The height is fixed, so that nothing above jumps as the selection changes. */
defineProps<{ height: number; hasSelection: boolean }>()
defineEmits<{ clear: [] }>()
</script>

<template>
  <section class="selection notice-room" :style="{ height: `${height}px` }" :aria-label="t('selection')">
    <slot />
    <button v-if="hasSelection" class="clear quiet small icon" :title="t('clearSelection')" @click="$emit('clear')">
      <X />
    </button>
  </section>
</template>

<style scoped>
.selection {
  position: relative;
  display: grid;
  flex: none;
  grid-template: auto 1fr auto / minmax(0, 1fr);
  gap: 3px;
  padding: 7px 36px 7px 12px;
  overflow: hidden auto;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.clear {
  position: absolute;
  top: 6px;
  right: 6px;
}
</style>
