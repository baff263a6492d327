<script setup lang="ts">
import { BadgeCheck, CircleDashed, OctagonX } from '@lucide/vue'
import type { PlanStatus } from '@shared/plan'
import { word } from '../i18n/words'

defineProps<{ status: PlanStatus }>()

const LOOKS = {
  optimal: { icon: BadgeCheck, tone: '' },
  feasible: { icon: CircleDashed, tone: 'low' },
  heuristic: { icon: CircleDashed, tone: '' },
  infeasible: { icon: OctagonX, tone: 'high' },
}
</script>

<template>
  <span class="badge" :class="LOOKS[status].tone">
    <component :is="LOOKS[status].icon" />{{ word(`status.${status}`) }}
  </span>
</template>
