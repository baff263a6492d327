<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { ScheduleOverride } from '@shared/api/schedule'
import MomentField from '../../../components/MomentField.vue'
import NumberField from '../../../components/NumberField.vue'
import { t } from '../texts'
import PricedDialog from './PricedDialog.vue'

const props = defineProps<{ robot: string }>()

const minutes = shallowRef<number | undefined>(30)
const from = shallowRef<string>()

const override = computed((): ScheduleOverride | undefined => {
  if (minutes.value === undefined) return undefined
  const start = from.value === undefined ? undefined : Date.parse(from.value)
  return { kind: 'keep-free', robot: props.robot, minutes: minutes.value, from: start }
})
</script>

<template>
  <PricedDialog
    :title="t('keepFreeTitle', { robot })"
    :submit-label="t('confirmKeepFree')"
    :override="override"
    :done-text="t('keepFreeTitle', { robot })"
  >
    <p class="muted">{{ t('keepFreeText') }}</p>
    <div class="columns">
      <NumberField v-model="minutes" :label="t('duration')" unit="min" :min="1" :max="1_440" required />
      <MomentField v-model="from" :label="t('fromLater')" />
    </div>
  </PricedDialog>
</template>
