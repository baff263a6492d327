<script setup lang="ts">
import { UserRoundPlus } from '@lucide/vue'
import type { Account } from '@shared/api/access'
import { message } from '@shared/messages'
import { call } from '../../../client/call'
import { useQuery } from '../../../client/query'
import { useRefresh } from '../../../client/refresh'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import FormSection from '../../../components/FormSection.vue'
import { tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { openDialog } from '../../../stores/dialogs'
import AccountDialog from './AccountDialog.vue'
import NetworkSection from './NetworkSection.vue'
import { t } from './texts'

const core = useConsole()
const { data: accounts, error, reload } = useQuery('account.list', () => ({}))
useRefresh(reload, 300)

function remove({ name }: Account): void {
  const action = (): Promise<void> => call('account.remove', { name })
  openDialog(ConfirmDialog, {
    title: t('removeOne', { name }),
    text: t('removeText'),
    submitLabel: word('remove'),
    action,
  })
}
</script>

<template>
  <div class="sheet">
    <FormSection :title="t('accounts')" :text="t(core.state.role ? 'withAccounts' : 'withoutAccounts')">
      <p v-if="error" class="callout high" role="alert">{{ error }}</p>
      <table v-if="accounts?.length" class="plain">
        <thead>
          <tr>
            <th>{{ word('name') }}</th>
            <th>{{ t('role') }}</th>
            <th class="end">{{ word('actions') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="account in accounts" :key="account.name">
            <th scope="row">{{ account.name }}</th>
            <td>{{ tell(message(`role.${account.role}`)) }}</td>
            <td class="end">
              <span v-if="account.name === core.state.operator" class="badge accent">{{ t('you') }}</span>
              <div v-else class="row">
                <button class="small push" @click="openDialog(AccountDialog, { account })">{{ word('edit') }}</button>
                <button class="small" @click="remove(account)">{{ word('remove') }}</button>
              </div>
            </td>
          </tr>
        </tbody>
      </table>
      <div>
        <button class="primary" @click="openDialog(AccountDialog, {})"><UserRoundPlus />{{ t('add') }}…</button>
      </div>
    </FormSection>
    <NetworkSection />
  </div>
</template>
