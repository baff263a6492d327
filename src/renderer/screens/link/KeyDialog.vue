<script setup lang="ts">
import { shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import CheckField from '../../components/CheckField.vue'
import TextField from '../../components/TextField.vue'
import { openDialog } from '../../stores/dialogs'
import NewKeyDialog from './NewKeyDialog.vue'
import { t } from './texts'

const name = shallowRef<string>()
const readOnly = shallowRef(false)

async function add(): Promise<void> {
  const { key } = await call('taskApi.addKey', { name: name.value!, readOnly: readOnly.value })
  openDialog(NewKeyDialog, { secret: key })
}
</script>

<template>
  <AppDialog :title="t('addKey')" :submit-label="t('addKey')" :action="add">
    <TextField v-model="name" :label="t('keyName')" :hint="t('keyNameHint')" :maxlength="100" required />
    <CheckField v-model="readOnly" :label="t('readOnlyKey')" />
  </AppDialog>
</template>
