<script setup lang="ts">
import { FolderOpen } from '@lucide/vue'
import { computed, reactive, shallowRef, watch } from 'vue'
import { AUTO_EXPORT_ALARM, type AutoExportSettings } from '@shared/api/auto-export'
import { EXPORT_FORMATS } from '@shared/api/reports'
import { call } from '../../client/call'
import { useQuery } from '../../client/query'
import AppDialog from '../../components/AppDialog.vue'
import CheckField from '../../components/CheckField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { language, tell } from '../../i18n'
import { formatDateTime } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './auto-export-texts'

const LANGUAGE_OPTIONS = [
  { value: 'en', label: 'English' },
  { value: 'de', label: 'Deutsch' },
] as const

const { desktop } = window
const core = useConsole()
const alarm = computed(() => core.state.alarms.find(({ key, clearedAt }) => key === AUTO_EXPORT_ALARM && !clearedAt))
const hasShifts = core.config.operations.shifts.length > 0
const everyOptions = (['day', 'shift'] as const).map((value) => ({ value, label: t(value) }))
const { data: stored, error } = useQuery('autoExport.get', () => ({}))

const isOn = shallowRef(false)
const form = reactive<Omit<AutoExportSettings, 'folder'> & { folder?: string }>({
  formats: ['csv', 'pdf'],
  language: language(),
  every: 'day',
})
watch(stored, (view) => {
  isOn.value = view?.settings !== undefined
  Object.assign(form, view?.settings)
})

async function chooseFolder(): Promise<void> {
  form.folder = (await desktop?.chooseFolder(form.folder)) ?? form.folder
}

async function save(): Promise<void> {
  await call('autoExport.set', { settings: isOn.value ? { ...form, folder: form.folder! } : undefined })
  const { nextAt } = await call('autoExport.get', {})
  useNotices().done(nextAt === undefined ? t('isOff') : t('next', { time: formatDateTime(nextAt) }))
}
</script>

<template>
  <AppDialog :title="t('title')" :action="save" :disabled="!stored || (isOn && !form.formats.length)">
    <p v-if="error" class="callout high" role="alert">{{ error }}</p>
    <p v-if="alarm" class="callout medium">{{ tell(alarm.message) }}</p>
    <CheckField v-model="isOn" :label="t('switch')" :disabled="!stored" />
    <template v-if="isOn">
      <TextField v-model="form.folder" :label="t('folder')" :hint="t('folderHint')" :maxlength="1000" required>
        <button v-if="desktop" type="button" @click="chooseFolder"><FolderOpen />{{ t('choose') }}</button>
      </TextField>
      <fieldset class="row">
        <legend>{{ t('formats') }}</legend>
        <label v-for="format in EXPORT_FORMATS" :key="format" class="row">
          <input v-model="form.formats" type="checkbox" :value="format" />{{ format.toUpperCase() }}
        </label>
        <span v-if="!form.formats.length" class="small high">{{ t('noFormat') }}</span>
      </fieldset>
      <SelectField
        v-model="form.every"
        :label="t('every')"
        :options="everyOptions"
        :hint="hasShifts ? undefined : t('noShifts')"
        :disabled="!hasShifts"
      />
      <SelectField v-model="form.language" :label="t('language')" :options="LANGUAGE_OPTIONS" />
    </template>
    <p v-if="stored?.nextAt" class="muted small">
      {{ t('next', { time: formatDateTime(stored.nextAt) }) }}
      <template v-if="stored.lastFile"><br />{{ t('last', { path: stored.lastFile }) }}</template>
    </p>
  </AppDialog>
</template>

<style scoped>
fieldset {
  gap: 16px;
}
label {
  min-height: 24px;
}
</style>
