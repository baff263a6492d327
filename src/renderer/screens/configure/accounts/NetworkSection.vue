<script setup lang="ts">
import { call } from '../../../client/call'
import { useQuery } from '../../../client/query'
import { useRefresh } from '../../../client/refresh'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import FormSection from '../../../components/FormSection.vue'
import { tell } from '../../../i18n'
import { useConsole } from '../../../stores/console'
import { openDialog } from '../../../stores/dialogs'
import NetworkDialog from './NetworkDialog.vue'
import { t } from './texts'

const core = useConsole()
const { data: network, reload } = useQuery('network.get', () => ({}))
useRefresh(reload, 300)

const stop = (): void =>
  openDialog(ConfirmDialog, {
    title: t('stop'),
    text: t('stopText'),
    submitLabel: t('stop'),
    action: () => call('network.switchOff', {}),
  })
</script>

<template>
  <FormSection v-if="network" :title="t('network')">
    <template v-if="network.origin">
      <p>{{ t('servedAt', { origin: network.origin }) }}</p>
      <p>{{ t('wallAt', { origin: network.origin }) }}</p>
    </template>
    <p v-else class="muted">{{ t('notServed') }}</p>
    <p v-if="network.fault" class="callout high">{{ tell(network.fault) }}</p>
    <p v-if="!network.isSwitchable" class="muted">{{ t('byFlags') }}</p>
    <div v-else class="row">
      <button :disabled="!core.state.role" @click="openDialog(NetworkDialog, { saved: network.settings })">
        {{ t('serve') }}…
      </button>
      <button v-if="network.origin || network.fault" @click="stop">{{ t('stop') }}</button>
    </div>
  </FormSection>
</template>
