<script setup lang="ts">
import { computed } from 'vue'
import { PASSWORD_LENGTH } from '@shared/api/access'
import { message } from '@shared/messages'
import { tell } from '../i18n'
import FormField from './FormField.vue'
import { t } from './texts'

const props = defineProps<{ label: string; hint?: string; isNew?: boolean; optional?: boolean; mustBe?: string }>()
const model = defineModel<string>({ required: true })

const fault = computed(() => {
  if (!model.value) return props.optional ? undefined : t('required')
  if (props.mustBe !== undefined)
    return model.value === props.mustBe ? undefined : tell(message('access.passwords-differ'))
  const isShort = props.isNew && model.value.length < PASSWORD_LENGTH.least
  return isShort ? tell(message('access.password-length', PASSWORD_LENGTH)) : undefined
})
</script>

<template>
  <FormField v-slot="control" :label="label" :hint="hint" :fault="fault">
    <input
      v-bind="control"
      v-model="model"
      type="password"
      :maxlength="PASSWORD_LENGTH.most"
      :autocomplete="isNew ? 'new-password' : 'current-password'"
    />
  </FormField>
</template>
