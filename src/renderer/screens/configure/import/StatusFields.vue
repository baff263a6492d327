<script setup lang="ts">
import {
  STATUS_MEANINGS,
  type ImportOptions,
  type ListKind,
  type ListView,
  type StatusMeaning,
} from '@shared/api/imports'
import SelectField from '../../../components/SelectField.vue'
import { t } from './texts'

const props = defineProps<{ kind: ListKind; statuses: ListView['statuses'] }>()
const answers = defineModel<ImportOptions['statuses']>()

const choices = (meaning: StatusMeaning | undefined): { value: StatusMeaning | undefined; label: string }[] => [
  ...(meaning ? [] : [{ value: undefined, label: t('undecided') }]),
  ...STATUS_MEANINGS.map((value) => ({ value, label: t(`${props.kind}.${value}`) })),
]

function answer(value: string, meaning: StatusMeaning | undefined): void {
  if (meaning) answers.value = [...(answers.value ?? []).filter((other) => other.value !== value), { value, meaning }]
}
</script>

<template>
  <SelectField
    v-for="{ value, meaning } in statuses"
    :key="value"
    :model-value="answers?.find((given) => given.value === value)?.meaning ?? meaning"
    :label="t('status', { value })"
    :options="choices(meaning)"
    @update:model-value="answer(value, $event)"
  />
</template>
