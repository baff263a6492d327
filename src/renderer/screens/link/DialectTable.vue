<script setup lang="ts">
import { computed } from 'vue'
import { profileOf } from '@shared/operations'
import DataTable from '../../components/DataTable.vue'
import type { Column } from '../../components/table'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { may } from '../../stores/role'
import DialectDialog from './DialectDialog.vue'
import { t } from './texts'

interface Row {
  type?: string
}

const core = useConsole()
const rows = computed((): Row[] => [...core.robotTypes.map((type) => ({ type })), {}])
const edit = ({ type }: Row): void => openDialog(DialectDialog, { type })
const dialectOf = ({ type }: Row): string => t(`dialect.${profileOf(core.config.operations, type).dialect ?? 'none'}`)

const columns = computed((): Column<Row>[] => [
  { key: 'type', label: t('robotType'), text: ({ type }) => type ?? t('otherTypes') },
  { key: 'dialect', label: t('dialect'), share: 2, text: dialectOf },
  { key: 'actions', label: word('actions'), width: 120, end: true, hideLabel: true },
])
</script>

<template>
  <div class="toolbar">
    <p class="grow muted">{{ t('dialectsText') }}</p>
  </div>
  <DataTable
    :label="t('dialects')"
    :rows="rows"
    :columns="columns"
    :row-key="({ type }) => `:${type ?? ''}`"
    @activate="may('engineer') && edit($event)"
  >
    <template #actions="{ row }">
      <button class="small" data-needs="engineer" @click="edit(row)">{{ word('edit') }}</button>
    </template>
  </DataTable>
</template>
