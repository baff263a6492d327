<script setup lang="ts">
import { same } from '@shared/same'
import { withPreset, type PresetName, type Settings } from '@shared/settings'
import { t } from './texts'

const PRESETS: PresetName[] = ['recommended', 'tasks-first', 'joint-charging']

const model = defineModel<Settings>({ required: true })
</script>

<template>
  <div class="row wrap" role="group" :aria-label="t('preset')" :title="t('presetHint')">
    <strong>{{ t('preset') }}</strong>
    <button
      v-for="name in PRESETS"
      :key="name"
      type="button"
      class="small"
      :aria-pressed="same(model, withPreset(name, model))"
      @click="model = withPreset(name, model)"
    >
      {{ t(`preset.${name}`) }}
    </button>
  </div>
</template>
