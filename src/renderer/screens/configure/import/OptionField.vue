<script setup lang="ts">
import { computed } from 'vue'
import { IMPORT_CHOICES, LIST_KINDS, type ImportOptions, type ListView } from '@shared/api/imports'
import NumberField from '../../../components/NumberField.vue'
import SelectField from '../../../components/SelectField.vue'
import { t } from './texts'

export type OptionName = Exclude<keyof ImportOptions, 'columns' | 'statuses'>

/** Those that Excel and its like save in, where they do not save Unicode. */
const ENCODINGS = [
  'utf-8',
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['macintosh', 'gb18030', 'big5', 'shift_jis', 'euc-kr'],
]

const props = defineProps<{ name: OptionName; list?: ListView; found?: string }>()
const options = defineModel<ImportOptions>({ required: true })

const value = computed({
  get: () => options.value[props.name] ?? props.found,
  set(value) {
    // Columns that were chosen for one table mean nothing in another.
    const columns = ['as', 'sheet'].includes(props.name) ? undefined : options.value.columns
    options.value = { ...options.value, columns, [props.name]: value }
  },
})

const choices = computed((): { value: string | undefined; label: string }[] => {
  const { name, list, found } = props
  const named = (values: string[]): { value: string; label: string }[] =>
    values.map((value) => ({ value, label: value }))
  const automatic = found === undefined ? [{ value: undefined, label: t('automatic') }] : []
  if (name === 'headerLine') return []
  if (name === 'sheet') return named(list?.sheets ?? [])
  if (name === 'encoding') return [...automatic, ...named(ENCODINGS)]
  if (name === 'timeZone') return named([...new Set([found!, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort())
  if (name === 'as') return [...automatic, ...LIST_KINDS.map((value) => ({ value, label: t(`things.${value}`) }))]
  return [...automatic, ...IMPORT_CHOICES[name].map((value) => ({ value, label: t(`choice.${value}`) }))]
})
</script>

<template>
  <NumberField
    v-if="name === 'headerLine'"
    :model-value="options.headerLine"
    :label="t('option.headerLine')"
    :hint="t('headerLineHint')"
    :placeholder="list && String(list.headerLine)"
    :min="0"
    integer
    @update:model-value="value = $event"
  />
  <SelectField v-else v-model="value" :label="t(`option.${name}`)" :options="choices" />
</template>
