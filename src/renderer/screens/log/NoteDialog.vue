<script setup lang="ts">
import { shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import TextField from '../../components/TextField.vue'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

const text = shallowRef<string>()

async function add(): Promise<void> {
  await call('log.note', { text: text.value ?? '' })
  useNotices().done(t('addNote'))
}
</script>

<template>
  <AppDialog :title="t('addNote')" :submit-label="t('addNote')" :action="add" size="wide">
    <TextField v-model="text" :label="t('note')" :hint="t('noteHint')" :maxlength="500" required />
  </AppDialog>
</template>
