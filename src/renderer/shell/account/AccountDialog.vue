<script setup lang="ts">
import { shallowRef } from 'vue'
import { message } from '@shared/messages'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import PasswordField from '../../components/PasswordField.vue'
import TextField from '../../components/TextField.vue'
import { tell } from '../../i18n'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import PasswordDialog from './PasswordDialog.vue'
import { t } from './texts'

const core = useConsole()
const name = shallowRef<string>()
const password = shallowRef('')

const signIn = (): Promise<void> =>
  core.changeSignIn(() => call('session.signIn', { name: name.value!, password: password.value }))
const signOut = (): unknown => useNotices().attempt(() => core.changeSignIn(() => call('session.signOut', {})))
</script>

<template>
  <AppDialog :title="t('changeOfShift')" :submit-label="t('signIn')" :action="signIn" size="wide">
    <p>{{ t('present', { name: core.state.operator, role: tell(message(`role.${core.state.role ?? 'viewer'}`)) }) }}</p>
    <TextField v-model="name" :label="word('name')" required />
    <PasswordField v-model="password" :label="t('password')" />
    <template #footer>
      <button type="button" @click="signOut">{{ t('signOut') }}</button>
      <button type="button" @click="openDialog(PasswordDialog, {})">{{ t('changePassword') }}…</button>
    </template>
  </AppDialog>
</template>
