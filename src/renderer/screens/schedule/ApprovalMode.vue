<script setup lang="ts">
import { Bot, Hand } from '@lucide/vue'
import { computed } from 'vue'
import type { ScheduleApproval } from '@shared/operations'
import { useConsole } from '../../stores/console'
import { useApproval } from './approval'
import { t } from './texts'

const props = defineProps<{ mode: ScheduleApproval }>()
const core = useConsole()
const approval = useApproval()

const offered = computed(() => (props.mode === 'exception' ? 'manual' : 'exception'))
</script>

<template>
  <div class="mode">
    <div class="row">
      <component :is="mode === 'manual' ? Hand : Bot" />
      <strong class="grow">{{ t(`mode.${mode}`) }}</strong>
      <button
        v-if="!core.state.approvesAll"
        class="small"
        :title="t(`modeText.${offered}`)"
        data-needs="supervisor"
        @click="$event.detail > 1 || approval.setMode(offered)"
      >
        {{ t(`switchTo.${offered}`) }}
      </button>
    </div>
    <p class="muted small">{{ t(mode === 'manual' ? 'exceptionOffer' : `modeText.${mode}`) }}</p>
  </div>
</template>

<style scoped>
.mode {
  flex: none;
  padding: 6px 12px;
  border-top: 1px solid var(--line);
}
.row {
  min-height: 24px;
  margin-bottom: 2px;
}
</style>
