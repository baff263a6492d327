<script setup lang="ts">
import { CirclePause, Unplug } from '@lucide/vue'
import { NoAnswer } from '../client/call'
import { sayFailure } from '../i18n'
import { formatDuration } from '../i18n/format'
import { useConsole } from '../stores/console'
import { t } from './texts'

const core = useConsole()
const advice = (outage: unknown): string =>
  outage instanceof NoAnswer && !outage.tokenRefused ? t('retrying') : sayFailure(outage)
</script>

<template>
  <p v-if="core.outage" class="callout high row">
    <Unplug />
    <strong role="alert">{{ t('lost') }}</strong>
    <span v-if="core.ready">{{ t('stale', { age: formatDuration(core.age) }) }}</span>
    <span>{{ advice(core.outage) }}</span>
  </p>
  <p v-if="core.ready && core.state.held" class="callout medium row" role="status">
    <CirclePause /><strong>{{ t('held') }}</strong
    >{{ t('heldEffect') }}
  </p>
</template>
