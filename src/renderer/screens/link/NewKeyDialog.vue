<script setup lang="ts">
import AppDialog from '../../components/AppDialog.vue'
import CopyButton from '../../components/CopyButton.vue'
import FormField from '../../components/FormField.vue'
import { t } from './texts'

defineProps<{ secret: string }>()
const selectAll = (event: Event): void => (event.target as HTMLInputElement).select()
</script>

<template>
  <AppDialog :title="t('newKey')" size="wide">
    <FormField v-slot="control" :label="t('key')" :hint="t('newKeyHint')">
      <input v-bind="control" :value="secret" readonly @focus="selectAll" />
      <CopyButton :text="secret" />
    </FormField>
  </AppDialog>
</template>
