<script setup lang="ts">
import type { PlanningMode } from '@shared/operations'
import { call } from '../../client/call'
import EmptyState from '../../components/EmptyState.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { showTab } from '../configure/tabs'
import { t } from './texts'

const core = useConsole()

function plan(planning: PlanningMode): Promise<boolean> {
  const config = { ...core.config, operations: { ...core.config.operations, planning } }
  return useNotices().run(
    t(`plan.${planning}`),
    () => call('config.save', { config, basedOn: core.configVersion, site: core.state.site.id }),
    planning === 'schedule' ? () => plan('rounds') : undefined,
  )
}
</script>

<template>
  <EmptyState v-if="core.config.operations.engine === 'greedy'" :title="t('byRounds')" :text="t('greedyText')">
    <button data-needs="supervisor" @click="showTab('charging')">{{ t('chooseEngine') }}</button>
  </EmptyState>
  <EmptyState v-else :title="t('byRounds')" :text="t('byRoundsText')">
    <button class="primary" data-needs="supervisor" @click="$event.detail > 1 || plan('schedule')">
      {{ t('plan.schedule') }}
    </button>
  </EmptyState>
</template>
