<script setup lang="ts">
import MomentField from '../../components/MomentField.vue'
import NumberField from '../../components/NumberField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'

const priority = defineModel<number | undefined>('priority')
const notBefore = defineModel<string | undefined>('notBefore')
const dueAt = defineModel<string | undefined>('dueAt')
const core = useConsole()
</script>

<template>
  <div class="columns">
    <NumberField
      v-model="priority"
      :label="word('priority')"
      :hint="t(core.config.settings.taskOrder === 'fifo' ? 'priorityIgnored' : 'priorityHint')"
      :min="-1e9"
      :max="1e9"
      placeholder="0"
    />
  </div>
  <div class="columns">
    <MomentField v-model="notBefore" :label="t('notBefore')" />
    <MomentField v-model="dueAt" :label="t('due')" />
  </div>
</template>
