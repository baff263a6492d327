<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { Study } from '@shared/api/what-if'
import EmptyState from '../../components/EmptyState.vue'
import { tell } from '../../i18n'
import { formatDuration, formatNumber } from '../../i18n/format'
import { word } from '../../i18n/words'
import StudyResult from './StudyResult.vue'
import { t } from './texts'

const PACE_KNOWN_SECONDS = 3

const props = defineProps<{ study?: Study }>()
defineEmits<{ cancel: [] }>()

const secondsLeft = shallowRef<number>()
let firstSeen: { at: number; progress: number } | undefined

watch(
  () => (props.study?.state === 'running' ? props.study.progress : 0),
  (progress) => {
    const at = performance.now()
    if (!firstSeen?.progress || progress < firstSeen.progress) firstSeen = { at, progress }
    const [seconds, gained] = [(at - firstSeen.at) / 1_000, progress - firstSeen.progress]
    secondsLeft.value = seconds > PACE_KNOWN_SECONDS && gained ? (seconds * (1 - progress)) / gained : undefined
  },
)
</script>

<template>
  <EmptyState v-if="!study" :title="t('empty')" :text="t('emptyText')" />
  <EmptyState
    v-else-if="study.state === 'running'"
    :title="t(study.kind === 'suggest' ? 'searching' : 'simulating')"
    :text="t('goesOn')"
  >
    <progress :value="study.progress" :aria-label="t('progress')" />
    <span class="share">
      {{ formatNumber(Math.floor(100 * study.progress)) }} %
      <span v-if="secondsLeft" class="muted">· {{ t('left', { time: formatDuration(secondsLeft) }) }}</span>
    </span>
    <button data-needs="supervisor" @click="$emit('cancel')">{{ word('cancel') }}</button>
  </EmptyState>
  <StudyResult v-else-if="study.comparison" :study="study" :comparison="study.comparison" />
  <EmptyState v-else-if="study.failure" role="alert" :title="t('failed')" :text="tell(study.failure)" />
  <EmptyState v-else :title="t('cancelled')" :text="t('emptyText')" />
</template>

<style scoped>
progress {
  width: 140px;
  accent-color: var(--accent);
}
.share {
  width: 150px;
  text-align: left;
}
</style>
