<script setup lang="ts">
import { computed } from 'vue'
import { BOUNDS } from '@shared/bounds'
import type { PlanningMode } from '@shared/operations'
import { ENGINES, type Engine, type Settings } from '@shared/settings'
import { fieldsOfModel } from '../../../components/forms'
import NumberField from '../../../components/NumberField.vue'
import SelectField from '../../../components/SelectField.vue'
import { choicesOf, settingName } from '../../../i18n/words'
import { t } from './texts'

const props = defineProps<{ planning?: PlanningMode }>()
const model = defineModel<Settings>({ required: true })
const engine = defineModel<Engine>('engine', { required: true })
const settings = fieldsOfModel(model)

const roundsOnly = computed(() =>
  props.planning === 'schedule' && engine.value !== 'greedy' ? t('roundsOnly') : undefined,
)
</script>

<template>
  <div class="columns">
    <SelectField
      v-model="settings.policy"
      :label="settingName('policy')"
      :hint="roundsOnly"
      :options="choicesOf(['joint', 'sequential'])"
    />
    <SelectField
      v-model="settings.taskOrder"
      :label="settingName('taskOrder')"
      :hint="roundsOnly"
      :options="choicesOf(['priority', 'fifo', 'due'])"
    />
  </div>
  <div class="columns">
    <SelectField
      v-model="engine"
      :label="settingName('engine')"
      :hint="t(`engine.${engine}`)"
      :options="choicesOf(ENGINES)"
    />
    <NumberField
      v-model="settings.timeLimitSeconds"
      :label="settingName('timeLimitSeconds')"
      :hint="t('timeLimitHint')"
      unit="s"
      :min="0.001"
      :max="BOUNDS.timeLimitSeconds"
      required
    />
  </div>
  <div class="columns">
    <NumberField
      v-model="settings.graceSeconds"
      :label="settingName('graceSeconds')"
      :hint="t('graceHint')"
      unit="s"
      :min="0"
      :max="31_536_000"
      required
    />
    <NumberField
      v-model="settings.lookAheadSeconds"
      :label="settingName('lookAheadSeconds')"
      :hint="t('lookAheadHint')"
      unit="s"
      :min="0"
      :max="3_600"
      required
    />
  </div>
  <div class="columns">
    <NumberField
      v-model="settings.delayMetresPerSecond"
      :label="settingName('delayMetresPerSecond')"
      :hint="t('delayHint')"
      unit="m/s"
      :min="0"
      :max="100"
      required
    />
    <NumberField
      v-model="settings.turnBackMetres"
      :label="settingName('turnBackMetres')"
      :hint="t('turnBackHint')"
      unit="m"
      :min="0"
      :max="100_000"
      required
    />
  </div>
</template>
