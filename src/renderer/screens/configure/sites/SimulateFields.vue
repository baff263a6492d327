<script setup lang="ts">
import type { Simulate } from '@shared/api/sites'
import { BOUNDS } from '@shared/bounds'
import CheckField from '../../../components/CheckField.vue'
import NumberField from '../../../components/NumberField.vue'
import { t } from './texts'

defineProps<{ suggested: number; hint: string }>()
const model = defineModel<Simulate | undefined>({ required: true })
</script>

<template>
  <CheckField
    :model-value="model !== undefined"
    :label="t('simulateNew')"
    @update:model-value="model = $event ? { robots: suggested } : undefined"
  />
  <NumberField
    v-if="model"
    :model-value="model.robots"
    :label="t('robotsToAdd')"
    :hint="hint"
    :min="0"
    :max="BOUNDS.robots"
    integer
    required
    @update:model-value="model = { robots: $event ?? 0 }"
  />
</template>
