<script setup lang="ts">
import { KeyRound } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import type { ApiKey } from '@shared/api/link'
import { call } from '../../client/call'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import NumberField from '../../components/NumberField.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatDateTime } from '../../i18n/format'
import { word } from '../../i18n/words'
import { openDialog } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import KeyDialog from './KeyDialog.vue'
import { t } from './texts'

const query = useQuery('taskApi.get', () => ({}))
useRefresh(query.reload, 500)
const api = query.data

const port = shallowRef<number>()
watch(
  () => api.value?.port,
  (saved) => (port.value = saved),
)

async function toggle(): Promise<void> {
  const on = !api.value?.origin
  await useNotices().run(t(on ? 'switchOn' : 'switchOff'), () => call('taskApi.switch', { on, port: port.value! }))
  await query.reload()
}

function revoke({ id, name }: ApiKey): void {
  const action = (): Promise<void> => call('taskApi.revokeKey', { id })
  openDialog(ConfirmDialog, { title: t('revoke'), text: t('revokeText', { name }), submitLabel: t('revoke'), action })
}

const columns = computed((): Column<ApiKey>[] => [
  { key: 'name', label: t('keyName'), text: ({ name }) => name },
  { key: 'may', label: t('keyMay'), text: ({ readOnly }) => t(readOnly ? 'reads' : 'readsAndWrites') },
  { key: 'made', label: t('made'), text: ({ createdAt }) => formatDateTime(createdAt), sort: ({ id }) => id },
  { key: 'by', label: word('operator'), text: ({ createdBy }) => createdBy },
  { key: 'actions', label: word('actions'), width: 140, end: true, hideLabel: true },
])
</script>

<template>
  <template v-if="api">
    <form class="toolbar" @submit.prevent="toggle">
      <p class="grow">{{ api.origin ? t('apiOn', { address: `${api.origin}/api/v1` }) : t('apiOff') }}</p>
      <template v-if="api.port !== undefined">
        <NumberField
          v-if="!api.origin"
          v-model="port"
          class="port"
          data-needs="engineer"
          :label="t('port')"
          :min="0"
          :max="65535"
          integer
          required
        />
        <button data-needs="engineer">{{ t(api.origin ? 'switchOff' : 'switchOn') }}</button>
      </template>
      <button type="button" class="primary" data-needs="engineer" @click="openDialog(KeyDialog, {})">
        <KeyRound />{{ t('addKey') }}…
      </button>
    </form>
    <p v-if="api.fault" class="callout high">{{ tell(api.fault) }}</p>
    <DataTable :label="t('keys')" :rows="api.keys" :columns="columns" :row-key="({ name }) => name">
      <template #actions="{ row }">
        <button class="small" data-needs="engineer" @click="revoke(row)">{{ t('revoke') }}</button>
      </template>
      <template #empty><EmptyState :title="t('noKeys')" :text="t('noKeysText')" /></template>
    </DataTable>
  </template>
</template>

<style scoped>
.port {
  width: 120px;
}

button {
  align-self: end;
}
</style>
