<script setup lang="ts">
import { computed } from 'vue'
import { LIST_FIELDS, LIST_KINDS, type ImportPreview, type ListField } from '@shared/api/imports'
import { timeWithOffset } from '@shared/site-time'
import { formatDate, formatNumber } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { t } from './texts'

// The start of a list as it will be stored, with times on the site's clock.
const props = defineProps<{ entries: NonNullable<ImportPreview['entries']>; timeZone: string }>()

const UNITS: Partial<Record<ListField, string>> = { x: 'm', y: 'm', battery: '%' }
const TIMES: ListField[] = ['createdAt', 'notBefore', 'dueAt']

const kind = computed(() => LIST_KINDS.find((each) => props.entries[each]) ?? 'tasks')
const rows = computed((): Record<string, unknown>[] =>
  (props.entries[kind.value] ?? []).map((entry) => ({ ...entry, ...('vda5050' in entry && entry.vda5050) })),
)
const fields = computed(() =>
  [...LIST_FIELDS[kind.value]].filter((field) => rows.value.some((row) => row[field] !== undefined)),
)

function show(field: ListField, value: unknown): string {
  if (value === undefined || value === false) return ''
  if (value === true) return word('closed')
  if (typeof value === 'number') return `${formatNumber(value, 3)} ${UNITS[field] ?? ''}`.trim()
  if (Array.isArray(value)) return value.join(', ')
  if (field === 'mode') return t(`mode.${value as 'automatic' | 'manual' | 'offline'}`)
  if (field === 'kind') return word(`kind.${value as 'transfer' | 'charger' | 'parking'}`)
  if (!TIMES.includes(field)) return String(value)
  const local = timeWithOffset(Date.parse(String(value)), props.timeZone)
  return `${formatDate(local.slice(0, 10))} ${local.slice(11, 16)}`
}
</script>

<template>
  <div v-if="rows.length" class="stack tight">
    <h3>{{ kind === 'tasks' ? t('asReadIn', { zone: timeZone }) : t('asRead') }}</h3>
    <div class="scrolls" tabindex="0" role="region" :aria-label="t('asRead')">
      <table class="plain">
        <thead>
          <tr>
            <th v-for="field in fields" :key="field">{{ t(`field.${field}`) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="index">
            <td v-for="field in fields" :key="field" class="truncate">{{ show(field, row[field]) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
table.plain {
  width: auto;
}
td {
  max-width: 220px;
}
</style>
