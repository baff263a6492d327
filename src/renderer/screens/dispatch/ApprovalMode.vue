<script setup lang="ts">
import { Hand, Shuffle, Timer, Zap } from '@lucide/vue'
import { computed } from 'vue'
import { MOVE_KINDS } from '@shared/operations'
import { choicesOf, settingName } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { showTab } from '../configure/tabs'
import { t } from './texts'

// Whether moves go out without a person, and the way to where that is set.
const ICONS = { manual: Hand, countdown: Timer, automatic: Zap, mixed: Shuffle }
const core = useConsole()

const modes = computed(() =>
  choicesOf(MOVE_KINDS.map((kind) => (core.state.approvesAll ? 'automatic' : core.config.operations.approval[kind]))),
)
const extent = computed(() => {
  const [first, ...others] = new Set(modes.value.map(({ value }) => value))
  return others.length ? 'mixed' : first
})
const detail = computed(() =>
  MOVE_KINDS.map((kind, index) => `${settingName(`approval.${kind}`)}: ${modes.value[index].label}`).join('\n'),
)
</script>

<template>
  <button class="quiet" :title="detail" @click="showTab('operations')">
    <component :is="ICONS[extent]" />{{ t(`approval.${extent}`) }}
  </button>
</template>
