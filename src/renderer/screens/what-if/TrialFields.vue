<script setup lang="ts">
import type { StudyRequest } from '@shared/api/what-if'
import { SIMULATION_BOUNDS } from '@shared/simulation'
import { controlsTraffic } from '@shared/traffic'
import FormField from '../../components/FormField.vue'
import { fieldsOfModel } from '../../components/forms'
import FormSection from '../../components/FormSection.vue'
import NumberField from '../../components/NumberField.vue'
import { useConsole } from '../../stores/console'
import IncidentLists from './IncidentLists.vue'
import { t } from './texts'

const model = defineModel<StudyRequest>({ required: true })
const request = fieldsOfModel(model)
const core = useConsole()
</script>

<template>
  <p class="muted">{{ t('trialText') }} {{ t(controlsTraffic(core.config) ? 'withTraffic' : 'withoutTraffic') }}</p>
  <div class="columns">
    <NumberField
      v-model="request.hours"
      :label="t('hours')"
      unit="h"
      :min="0.01"
      :max="SIMULATION_BOUNDS.hours"
      required
    />
    <NumberField
      v-model="request.seeds"
      :label="t('seeds')"
      :hint="t('seedsHint')"
      :min="1"
      :max="SIMULATION_BOUNDS.seeds"
      integer
      required
    />
  </div>
  <div class="columns">
    <NumberField
      v-model="request.tasksPerHour"
      :label="t('tasksPerHour')"
      :hint="t('tasksHint')"
      :min="0"
      :max="SIMULATION_BOUNDS.tasksPerHour"
    />
    <FormField v-slot="control" :label="t('replay')" :hint="t('replayHint')">
      <input
        v-bind="control"
        type="date"
        :max="core.today"
        :value="request.replayDay"
        @change="request.replayDay = ($event.target as HTMLInputElement).value || undefined"
      />
    </FormField>
  </div>
  <FormSection :title="t('incidents')"
    ><NumberField
      v-model="request.stalls"
      :label="t('stalls')"
      :hint="t('stallsHint')"
      :min="0"
      :max="SIMULATION_BOUNDS.stalls" /><IncidentLists v-model="model"
  /></FormSection>
</template>
