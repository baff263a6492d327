<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue'
import { DEFAULT_TRAFFIC } from '@shared/traffic'
import { useQuery } from '../../../client/query'
import CheckField from '../../../components/CheckField.vue'
import { fieldsOf } from '../../../components/forms'
import NumberField from '../../../components/NumberField.vue'
import { tell } from '../../../i18n'
import { settingName, word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { may } from '../../../stores/role'
import { useDraft } from '../draft'
import { useEditor } from './editor'
import { t } from './texts'

const MOST_FINDINGS = 50

const core = useConsole()
const draft = useDraft()
const editor = useEditor()

const traffic = fieldsOf(
  () => draft.operations.traffic ?? DEFAULT_TRAFFIC,
  (next) => (draft.operations = { ...draft.operations, traffic: next }),
)
const hasRoutes = computed(() => editor.routes.nodes.length > 0)
const { data, error } = useQuery('config.checkLayout', () =>
  hasRoutes.value ? { config: { ...draft.config, floorPlan: undefined } } : undefined,
)
const holds = computed(() => !data.value?.findings.some(({ breaksPromise }) => breaksPromise))

watch(data, () => (editor.marked = data.value?.findings[0]?.stations ?? []))
onUnmounted(() => (editor.marked = []))
</script>

<template>
  <p class="muted">{{ t('trafficText') }}</p>
  <CheckField v-model="traffic.control" :label="settingName('traffic.control')" :disabled="!may('engineer')" />
  <NumberField
    v-model="traffic.clearanceMetres"
    :label="settingName('traffic.clearanceMetres')"
    :hint="t('clearanceHint')"
    unit="m"
    :min="0.05"
    :max="50"
    :disabled="!may('engineer')"
    required
  />
  <p v-if="core.state.fleet === 'manual'" class="callout">{{ t('trafficNeedsFleet') }}</p>
  <h2>{{ t('layoutCheck') }}</h2>
  <p v-if="!hasRoutes" class="callout">{{ t('trafficNeedsRoutes') }}</p>
  <p v-else-if="error" class="callout high" role="alert">{{ error }}</p>
  <p v-else-if="!data" class="muted">{{ word('loading') }}</p>
  <template v-else>
    <p role="status">{{ t(holds ? 'promiseHolds' : 'promiseFails') }}</p>
    <div v-if="data.refuges.length">
      <button class="small" @click="editor.marked = data.refuges">
        {{ t('showRefuges', { count: data.refuges.length }) }}
      </button>
    </div>
    <div
      v-for="(finding, index) in data.findings.slice(0, MOST_FINDINGS)"
      :key="index"
      class="callout"
      :class="{ medium: finding.breaksPromise }"
    >
      <div class="stack tight">
        <strong>{{ tell(finding.message) }}</strong>
        <span>{{ tell(finding.remedy) }}</span>
        <div v-if="finding.stations.length">
          <button class="small" @click="editor.marked = finding.stations">{{ t('showOnMap') }}</button>
        </div>
      </div>
    </div>
    <p v-if="data.findings.length > MOST_FINDINGS" class="muted">
      {{ t('moreFindings', { count: data.findings.length - MOST_FINDINGS }) }}
    </p>
  </template>
</template>
