<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { may } from '../../stores/role'
import { ACTION_TYPES, linesOf, parameterSets, type Owner } from './action-parameters'
import ActionDialog from './ActionDialog.vue'
import { t } from './texts'

const core = useConsole()
const rows = computed(() => parameterSets(core.config))
const edit = (owner: Owner): void => openDialog(ActionDialog, { owner })

const nameOf = ({ kind, name }: Owner): string =>
  name === undefined ? t('otherTypes') : `${kind === 'station' ? word('station') : t('robotType')} ${name}`

const columns = computed((): Column<(typeof rows.value)[number]>[] => [
  { key: 'owner', label: t('appliesTo'), text: nameOf },
  ...ACTION_TYPES.map((type) => ({
    key: type,
    label: type,
    text: ({ actions }: (typeof rows.value)[number]) => linesOf(actions[type]).join('; '),
  })),
  { key: 'actions', label: word('actions'), width: 120, end: true, hideLabel: true },
])
</script>

<template>
  <div class="toolbar">
    <p class="grow muted">{{ t('parametersText') }}</p>
    <button data-needs="engineer" @click="edit({ kind: 'type' })"><Plus />{{ t('robotType') }}</button>
    <button data-needs="engineer" @click="edit({ kind: 'station' })"><Plus />{{ word('station') }}</button>
  </div>
  <DataTable
    :label="t('parameters')"
    :rows="rows"
    :columns="columns"
    :row-key="nameOf"
    @activate="may('engineer') && edit($event)"
  >
    <template #actions="{ row }">
      <button class="small" data-needs="engineer" @click="edit(row)">{{ word('edit') }}</button>
    </template>
    <template #empty><EmptyState :title="t('noParameters')" /></template>
  </DataTable>
</template>
