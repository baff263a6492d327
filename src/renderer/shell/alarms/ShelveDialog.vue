<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Alarm } from '@shared/records'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { tell } from '../../i18n'
import { formatDuration } from '../../i18n/format'
import { word } from '../../i18n/words'
import { t } from './texts'

const props = defineProps<{ alarm: Alarm }>()

const options = [15, 30, 60, 120, 480].map((value) => ({ value, label: formatDuration(value * 60) }))
const minutes = shallowRef(30)
const reason = shallowRef<string>()

const shelve = (): unknown =>
  call('alarm.shelve', { key: props.alarm.key, minutes: minutes.value, reason: reason.value ?? '' })
</script>

<template>
  <AppDialog :title="t('shelveTitle')" :submit-label="t('shelve')" :action="shelve">
    <p class="callout" :class="alarm.priority">{{ tell(alarm.message) }}</p>
    <TextField v-model="reason" :label="word('reason')" :maxlength="500" required />
    <SelectField v-model="minutes" :label="t('shelveFor')" :hint="t('shelveHint')" :options="options" />
  </AppDialog>
</template>
