<script setup lang="ts">
import { TriangleAlert, Zap } from '@lucide/vue'
import { computed } from 'vue'
import { formatBattery } from '../i18n/format'
import { useConsole } from '../stores/console'
import { t } from './texts'

const props = defineProps<{ percent?: number; charging?: boolean }>()
const core = useConsole()

const need = computed(() => {
  const { criticalBattery, busyBattery } = core.config.settings
  if (props.percent === undefined || props.percent >= busyBattery) return undefined
  return props.percent < criticalBattery ? { tone: 'high', text: t('critical') } : { tone: 'medium', text: t('low') }
})
</script>

<template>
  <span class="battery" :class="need?.tone" :title="need?.text">
    <span class="gauge"><span :style="{ width: `${percent ?? 0}%` }" /></span>
    <span>{{ formatBattery(percent) }}</span>
    <Zap v-if="charging" role="img" :aria-label="t('charging')" />
    <TriangleAlert v-else-if="need" role="img" :aria-label="need.text" />
  </span>
</template>

<style scoped>
.battery {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  white-space: nowrap;
}
.gauge {
  display: flex;
  flex: none;
  width: 20px;
  height: 10px;
  padding: 1px;
  border: 1px solid;
  border-radius: 2px;
  opacity: 0.7;
}
.gauge > span {
  background: currentColor;
}
.lucide {
  width: 12px;
  height: 12px;
}
</style>
