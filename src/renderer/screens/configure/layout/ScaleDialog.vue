<script setup lang="ts">
import { shallowRef } from 'vue'
import { BOUNDS } from '@shared/bounds'
import AppDialog from '../../../components/AppDialog.vue'
import NumberField from '../../../components/NumberField.vue'
import { formatNumber } from '../../../i18n/format'
import type { Point } from '../../../map/view'
import { useDraft } from '../draft'
import { t } from './texts'

// Stretches the floor plan about the first of the two points that were measured.
const props = defineProps<{ from: Point; measured: number }>()
const draft = useDraft()
const real = shallowRef<number>()

const toMillimetres = (metres: number): number => Math.round(metres * 1_000) / 1_000

function stretch(): void {
  const { floorPlan } = draft
  if (!floorPlan || !real.value) return
  const factor = real.value / props.measured
  const about = (axis: 'x' | 'y'): number =>
    toMillimetres(props.from[axis] + (floorPlan[axis] - props.from[axis]) * factor)
  draft.floorPlan = {
    ...floorPlan,
    x: about('x'),
    y: about('y'),
    widthMetres: toMillimetres(floorPlan.widthMetres * factor),
  }
}
</script>

<template>
  <AppDialog :title="t('tool.measure')" :submit-label="t('setScale')" :action="stretch">
    <NumberField
      v-model="real"
      :label="t('realDistance')"
      :hint="t('measured', { metres: formatNumber(measured, 2) })"
      unit="m"
      :min="0.01"
      :max="BOUNDS.metres"
      required
    />
  </AppDialog>
</template>
