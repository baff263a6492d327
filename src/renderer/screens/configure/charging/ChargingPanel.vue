<script setup lang="ts">
import FormSection from '../../../components/FormSection.vue'
import { settingName } from '../../../i18n/words'
import { useDraft } from '../draft'
import { useDraftFields } from '../fields'
import DrainFields from './DrainFields.vue'
import PlanningFields from './PlanningFields.vue'
import PresetChoice from './PresetChoice.vue'
import SlotList from './SlotList.vue'
import { t } from './texts'
import ThresholdScale from './ThresholdScale.vue'

const draft = useDraft()
const operations = useDraftFields('operations')
</script>

<template>
  <div class="sheet">
    <FormSection :title="t('thresholds')">
      <PresetChoice v-model="draft.settings" />
      <ThresholdScale v-model="draft.settings" />
      <DrainFields v-model="draft.settings" />
    </FormSection>
    <div class="stack">
      <FormSection :title="t('planning')">
        <PlanningFields v-model="draft.settings" v-model:engine="operations.engine" :planning="operations.planning" />
      </FormSection>
      <FormSection :title="settingName('chargingSlots')" :text="t('slotsText')">
        <SlotList v-model="draft.settings" />
      </FormSection>
    </div>
  </div>
</template>

<style scoped>
@media (min-width: 1250px) {
  .sheet {
    grid-template-columns: 6fr 5fr;
  }
}
</style>
