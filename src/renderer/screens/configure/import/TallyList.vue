<script setup lang="ts">
import type { Tally } from '@shared/api/imports'
import { formatNumber } from '../../../i18n/format'
import { t } from './texts'

defineProps<{ tallies: Tally[] }>()

const describe = (tally: Tally): string =>
  (['added', 'changed', 'same', 'removed'] as const)
    .filter((how) => tally[how])
    .map((how) => t(`tally.${how}`, { number: formatNumber(tally[how]) }))
    .join(', ')
</script>

<template>
  <dl class="figures">
    <div v-for="tally in tallies" :key="tally.things">
      <dt>{{ t(`things.${tally.things}`) }}</dt>
      <dd>{{ describe(tally) }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.figures dd {
  font-size: 14px;
}
</style>
