<script setup lang="ts">
import { computed } from 'vue'
import type { RobotView } from '@shared/api/console'
import { robotState } from './robot-state'

const props = defineProps<{ robot: RobotView }>()
const state = computed(() => robotState(props.robot))
</script>

<template>
  <span :class="state.tone ? ['badge', state.tone] : 'truncate'" :title="state.text">{{ state.text }}</span>
</template>
