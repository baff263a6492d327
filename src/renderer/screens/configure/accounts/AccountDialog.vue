<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { NAME_LENGTH, type Account } from '@shared/api/access'
import { message } from '@shared/messages'
import { ROLES, type Role } from '@shared/roles'
import { call } from '../../../client/call'
import AppDialog from '../../../components/AppDialog.vue'
import ChoiceField from '../../../components/ChoiceField.vue'
import PasswordField from '../../../components/PasswordField.vue'
import TextField from '../../../components/TextField.vue'
import { tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import { t as signInText } from '../../../shell/account/texts'
import { useConsole } from '../../../stores/console'
import { t } from './texts'

const props = defineProps<{ account?: Account }>()
const core = useConsole()

const isFirst = !core.state.role
const name = shallowRef<string>()
const role = shallowRef<Role>(props.account?.role ?? (isFirst ? 'engineer' : 'supervisor'))
const [password, again] = [shallowRef(''), shallowRef('')]
const roles = computed(() =>
  ROLES.map((value) => ({ value, label: tell(message(`role.${value}`)), hint: t(`may.${value}`) })),
)

function save(): Promise<void> {
  const { account } = props
  if (account)
    return call('account.change', { name: account.name, role: role.value, password: password.value || undefined })
  return core.changeSignIn(() => call('account.add', { name: name.value!, role: role.value, password: password.value }))
}
</script>

<template>
  <AppDialog :title="account ? t('edit', { name: account.name }) : t('add')" :action="save" size="wide">
    <TextField v-if="!account" v-model="name" :label="word('name')" :maxlength="NAME_LENGTH" required />
    <ChoiceField v-model="role" :label="t('role')" :options="roles" />
    <p v-if="isFirst && role !== 'engineer'" class="callout medium">{{ t('noEngineer') }}</p>
    <div class="columns">
      <PasswordField
        v-model="password"
        :label="signInText(account ? 'newPassword' : 'password')"
        :hint="account && t('keepsPassword')"
        :optional="account !== undefined"
        is-new
      />
      <PasswordField v-model="again" :label="signInText('again')" :must-be="password" :optional="!password" is-new />
    </div>
  </AppDialog>
</template>
