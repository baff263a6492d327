<script setup lang="ts">
import type { Study } from '@shared/api/what-if'
import EmptyState from '../../components/EmptyState.vue'
import { tell } from '../../i18n'
import { formatNumber } from '../../i18n/format'
import { word } from '../../i18n/words'
import StudyResult from './StudyResult.vue'
import { t } from './texts'

defineProps<{ study?: Study }>()
defineEmits<{ cancel: [] }>()
</script>

<template>
  <EmptyState v-if="!study" :title="t('empty')" :text="t('emptyText')" />
  <EmptyState
    v-else-if="study.state === 'running'"
    :title="t(study.kind === 'suggest' ? 'searching' : 'simulating')"
    :text="t('goesOn')"
  >
    <progress :value="study.progress" :aria-label="t('progress')" />
    <span class="share">{{ formatNumber(Math.floor(100 * study.progress)) }} %</span>
    <button @click="$emit('cancel')">{{ word('cancel') }}</button>
  </EmptyState>
  <StudyResult v-else-if="study.comparison" :study="study" :comparison="study.comparison" />
  <EmptyState v-else-if="study.failure" role="alert" :title="t('failed')" :text="tell(study.failure)" />
  <EmptyState v-else :title="t('cancelled')" :text="t('emptyText')" />
</template>

<style scoped>
progress {
  width: 220px;
  accent-color: var(--accent);
}
.share {
  width: 40px;
}
</style>
