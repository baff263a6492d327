<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { formatNumber } from '../i18n/format'
import { t } from './texts'

defineProps<{ total: number; size: number }>()
const offset = defineModel<number>({ required: true })
</script>

<template>
  <div v-if="total" class="stepper row">
    <span class="muted">{{
      t('range', {
        first: formatNumber(offset + 1),
        last: formatNumber(Math.min(total, offset + size)),
        total: formatNumber(total),
      })
    }}</span>
    <button
      type="button"
      class="icon"
      :title="t('previousPage')"
      :disabled="offset === 0"
      @click="offset = Math.max(0, offset - size)"
    >
      <ChevronLeft />
    </button>
    <button
      type="button"
      class="icon"
      :title="t('nextPage')"
      :disabled="offset + size >= total"
      @click="offset += size"
    >
      <ChevronRight />
    </button>
  </div>
</template>

<style scoped>
.stepper {
  flex: none;
  gap: 4px;
}
span {
  margin-right: 4px;
}
</style>
