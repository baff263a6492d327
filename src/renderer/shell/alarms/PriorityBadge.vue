<script setup lang="ts">
import { CircleAlert, OctagonAlert, TriangleAlert } from '@lucide/vue'
import type { AlarmPriority } from '@shared/records'
import { t } from './texts'

defineProps<{ priority: AlarmPriority; count?: number }>()
const ICONS = { high: OctagonAlert, medium: TriangleAlert, low: CircleAlert }
</script>

<template>
  <span class="badge" :class="priority"><component :is="ICONS[priority]" />{{ count }} {{ t(priority) }}</span>
</template>
