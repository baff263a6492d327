<script setup lang="ts">
import type { Draft } from '@shared/api/what-if'
import { BOUNDS } from '@shared/bounds'
import { fieldsOfModel } from '../../components/forms'
import FormSection from '../../components/FormSection.vue'
import NamesField from '../../components/NamesField.vue'
import NumberField from '../../components/NumberField.vue'
import { settingName } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import DrainFields from '../configure/charging/DrainFields.vue'
import PlanningFields from '../configure/charging/PlanningFields.vue'
import PresetChoice from '../configure/charging/PresetChoice.vue'
import SlotList from '../configure/charging/SlotList.vue'
import { t as charging } from '../configure/charging/texts'
import ThresholdScale from '../configure/charging/ThresholdScale.vue'
import { t } from './texts'
import { openChargers } from './what-if'

const model = defineModel<Draft>({ required: true })
const draft = fieldsOfModel(model)
const core = useConsole()
</script>

<template>
  <div class="columns">
    <NumberField
      v-model="draft.extraRobots"
      :label="t('extraRobots')"
      :hint="t('extraHint', { count: core.state.robots.length })"
      :min="Math.min(0, 1 - core.state.robots.length)"
      :max="BOUNDS.robots - core.state.robots.length"
      integer
      required
    />
    <NamesField
      :model-value="draft.closedChargers.length ? draft.closedChargers : undefined"
      :label="t('closedChargers')"
      :names="openChargers(core.config)"
      :none="t('none')"
      strict
      @update:model-value="draft.closedChargers = $event ?? []"
    />
  </div>
  <FormSection :title="charging('thresholds')">
    <PresetChoice v-model="draft.settings" />
    <ThresholdScale v-model="draft.settings" compact />
    <DrainFields v-model="draft.settings" />
  </FormSection>
  <FormSection :title="settingName('chargingSlots')"><SlotList v-model="draft.settings" /></FormSection>
  <FormSection :title="charging('planning')">
    <PlanningFields v-model="draft.settings" v-model:engine="draft.engine" />
  </FormSection>
</template>
