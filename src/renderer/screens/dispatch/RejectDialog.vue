<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Choice } from '@shared/plan'
import AppDialog from '../../components/AppDialog.vue'
import TextField from '../../components/TextField.vue'
import { formatDuration } from '../../i18n/format'
import { listSome, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { describeChoice, describeChoices } from './choices'
import { useDecisions } from './decisions'
import { t } from './texts'

defineProps<{ moves: Choice[] }>()
const core = useConsole()
const decisions = useDecisions()
const reason = shallowRef<string>()
</script>

<template>
  <AppDialog
    :title="t('rejectOne', { move: describeChoices(moves) })"
    :submit-label="t('reject')"
    :action="() => decisions.rejectWithReason(moves, reason)"
  >
    <p v-if="moves.length > 1">{{ listSome(moves.map(describeChoice)) }}</p>
    <TextField
      v-model="reason"
      :label="word('reason')"
      :hint="t('rejectHint', { time: formatDuration(core.config.operations.rejectMinutes * 60) })"
      :maxlength="500"
    />
  </AppDialog>
</template>
