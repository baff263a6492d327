<script setup lang="ts">
import { shallowRef } from 'vue'
import type { LogQuery, ReportKind } from '@shared/api/reports'
import AppDialog from '../../components/AppDialog.vue'
import CheckField from '../../components/CheckField.vue'
import ChoiceField from '../../components/ChoiceField.vue'
import { language } from '../../i18n'
import { formatDate } from '../../i18n/format'
import { exportLog } from './export'
import { t } from './texts'

const props = defineProps<{ query: LogQuery; report?: ReportKind }>()

const KINDS = {
  csvEn: { format: 'csv', language: 'en' },
  csvDe: { format: 'csv', language: 'de' },
  xlsx: { format: 'xlsx' },
  pdf: { format: 'pdf' },
  json: { format: 'json' },
} as const
type Kind = keyof typeof KINDS

const options = (Object.keys(KINDS) as Kind[]).map((value) => ({ value, label: t(value), hint: t(`${value}Hint`) }))
const kind = shallowRef<Kind>(language() === 'de' ? 'csvDe' : 'csvEn')
const onlyFiltered = shallowRef(true)
const { day, shift, ...filters } = props.query

const save = (): Promise<void> =>
  exportLog({
    day,
    shift,
    ...(onlyFiltered.value ? filters : {}),
    report: props.report,
    language: language(),
    ...KINDS[kind.value],
  })
</script>

<template>
  <AppDialog
    :title="
      t(report === 'schedule' ? 'exportSchedule' : 'exportTitle', {
        period: shift ? `${formatDate(day)} (${shift})` : formatDate(day),
      })
    "
    :submit-label="t('export')"
    :action="save"
  >
    <ChoiceField v-model="kind" :label="t('format')" :options="options" />
    <CheckField v-if="Object.values(filters).some(Boolean)" v-model="onlyFiltered" :label="t('onlyFiltered')" />
  </AppDialog>
</template>
