<script setup lang="ts">
import type { StartingPoint } from '@shared/api/what-if'
import { formatBattery } from '../../i18n/format'
import { listSome } from '../../i18n/words'
import { t } from './texts'

defineProps<{ start: StartingPoint }>()
</script>

<template>
  <p>
    <strong>{{ t('start') }}:</strong>
    {{ t('startFacts', { robots: start.robots, tasks: start.tasks, battery: formatBattery(start.lowestBattery) }) }}
  </p>
  <p v-if="start.closed.length" class="callout medium">{{ t('staysClosed', { names: listSome(start.closed) }) }}</p>
  <p v-if="start.unavailable.length" class="callout medium">
    {{ t('staysOut', { names: listSome(start.unavailable) }) }}
  </p>
</template>
