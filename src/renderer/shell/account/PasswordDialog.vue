<script setup lang="ts">
import { shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import PasswordField from '../../components/PasswordField.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

const [present, next, again] = [shallowRef(''), shallowRef(''), shallowRef('')]

async function change(): Promise<void> {
  await useConsole().changeSignIn(() => call('session.changePassword', { present: present.value, next: next.value }))
  useNotices().done(t('changePassword'))
}
</script>

<template>
  <AppDialog :title="t('changePassword')" :action="change">
    <PasswordField v-model="present" :label="t('presentPassword')" />
    <PasswordField v-model="next" :label="t('newPassword')" :hint="t('endsOthers')" is-new />
    <PasswordField v-model="again" :label="t('again')" :must-be="next" is-new />
  </AppDialog>
</template>
