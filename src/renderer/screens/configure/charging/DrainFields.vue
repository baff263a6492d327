<script setup lang="ts">
import type { Settings } from '@shared/settings'
import CheckField from '../../../components/CheckField.vue'
import { fieldsOfModel } from '../../../components/forms'
import NumberField from '../../../components/NumberField.vue'
import { settingName } from '../../../i18n/words'
import { t } from './texts'

const model = defineModel<Settings>({ required: true })
const settings = fieldsOfModel(model)
</script>

<template>
  <div class="columns">
    <NumberField
      v-model="settings.drainPerKm"
      :label="settingName('drainPerKm')"
      :hint="t('drainHint')"
      unit="%/km"
      :min="0"
      :max="10_000"
      required
    />
    <div>
      <CheckField v-model="settings.yieldCharger" :label="settingName('yieldCharger')" />
      <p class="muted small">{{ t('yieldHint') }}</p>
    </div>
  </div>
</template>
