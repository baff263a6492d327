<script setup lang="ts">
import { computed } from 'vue'
import { timeZone } from '@shared/fields'
import { suggest } from '../../components/forms'
import TextField from '../../components/TextField.vue'
import { settingName } from '../../i18n/words'
import { t } from './texts'

const ZONES = suggest(['UTC', ...Intl.supportedValuesOf('timeZone')])

const model = defineModel<string | undefined>()
// The browser lists each zone under one of its names only, so the list cannot judge.
const fault = computed(() => (timeZone.safeParse(model.value).success ? undefined : t('unknownZone')))
</script>

<template>
  <TextField v-model="model" :label="settingName('timeZone')" :suggestions="ZONES" :fault="fault" required />
</template>
