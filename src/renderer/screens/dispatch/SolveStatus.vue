<script setup lang="ts">
import { History, LoaderCircle, RefreshCw } from '@lucide/vue'
import { shallowRef, watch } from 'vue'
import { call } from '../../client/call'
import PlanStatus from '../../components/PlanStatus.vue'
import { formatClock, formatMilliseconds } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

/** Most rounds end sooner, and showing each would only flicker. */
const SLOW_MS = 700

const core = useConsole()
const notices = useNotices()
const slow = shallowRef(false)

watch(
  [() => core.state.solving, () => core.state.proposal?.round],
  ([solving], _, onCleanup) => {
    slow.value = false
    if (!solving) return
    const timer = setTimeout(() => (slow.value = true), SLOW_MS)
    onCleanup(() => clearTimeout(timer))
  },
  { immediate: true },
)
</script>

<template>
  <div class="row grow">
    <template v-if="core.state.proposal">
      <span v-if="core.state.stopped" class="badge low" :title="t('outdatedHint')"><History />{{ t('outdated') }}</span>
      <PlanStatus v-else :status="core.state.proposal.status" />
      <span
        v-if="!core.state.proposal.checked && core.state.proposal.moves.length"
        class="badge medium"
        :title="t('uncheckedHint')"
        >{{ t('unchecked') }}</span
      >
    </template>
    <template v-if="slow">
      <LoaderCircle class="spin" /><span class="truncate">{{ t('solving') }}</span>
      <button
        class="small"
        data-needs="supervisor"
        @click="notices.run(t('cancelSolve'), () => call('proposal.cancelSolve', {}))"
      >
        {{ t('cancelSolve') }}
      </button>
    </template>
    <template v-else>
      <span v-if="core.state.proposal" class="muted truncate">
        {{ t('solvedIn', { time: formatMilliseconds(core.state.proposal.solveMs) }) }} ·
        {{ formatClock(core.state.proposal.madeAt) }}
      </span>
      <button
        class="quiet small icon"
        :title="t('solveAgain')"
        data-needs="supervisor"
        @click="notices.attempt(() => call('proposal.solveAgain', {}), t('solveAgain'))"
      >
        <RefreshCw />
      </button>
    </template>
  </div>
</template>
