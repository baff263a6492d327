<script setup lang="ts">
import { computed } from 'vue'
import NumberField from '../../../components/NumberField.vue'

// Shows degrees, and keeps radians.
defineProps<{ label: string }>()
const radians = defineModel<number | undefined>()

const degrees = computed({
  get: () => (radians.value === undefined ? undefined : Number(((radians.value / Math.PI) * 180).toFixed(2))),
  set: (value) => (radians.value = value === undefined ? undefined : (value / 180) * Math.PI),
})
</script>

<template>
  <NumberField v-model="degrees" :label="label" unit="°" :min="-180" :max="180" />
</template>
