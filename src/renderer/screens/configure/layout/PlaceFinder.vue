<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import DataTable from '../../../components/DataTable.vue'
import EmptyState from '../../../components/EmptyState.vue'
import SearchBox from '../../../components/SearchBox.vue'
import type { Column } from '../../../components/table'
import { matchesSearch } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { showTab } from '../tabs'
import { useEditor } from './editor'
import { t } from './texts'

/** Further nodes are found by searching: a layout may have 100,000. */
const MOST_NODES = 500

interface Row {
  kind: 'station' | 'node'
  id: string
  what: string
  zone?: string
}

const draft = useDraft()
const editor = useEditor()
const search = shallowRef('')

const rows = computed(() => {
  const found: Row[] = draft.site.stations
    .filter(({ id, name, zone, kind }) => matchesSearch(search.value, id, name, zone, word(`kind.${kind}`)))
    .map(({ id, kind, zone }) => ({ kind: 'station', id, what: word(`kind.${kind}`), zone }))
  const [most, what] = [found.length + MOST_NODES, t('tool.node')]
  for (const { id } of editor.routes.nodes) {
    if (matchesSearch(search.value, id, what) && found.push({ kind: 'node', id, what }) >= most) break
  }
  return found
})

const columns = computed((): Column<Row>[] => [
  { key: 'id', label: t('id'), text: (row) => row.id },
  { key: 'what', label: t('kind'), width: 124, text: (row) => row.what },
  { key: 'zone', label: word('zone'), text: (row) => row.zone },
])

const open = ({ kind, id }: Row): void => editor.select({ kind, id })
</script>

<template>
  <template v-if="draft.site.stations.length || draft.site.routes">
    <div class="toolbar"><SearchBox v-model="search" class="grow" :placeholder="t('find')" /></div>
    <DataTable
      :label="word('stations')"
      :rows="rows"
      :columns="columns"
      :row-key="(row) => `${row.kind} ${row.id}`"
      :filter-key="search"
      @activate="open"
    >
      <template #id="{ row }">
        <button class="quiet small" @click="open(row)">
          <strong class="truncate">{{ row.id }}</strong>
        </button>
      </template>
      <template #empty><EmptyState :title="word('noMatch')" /></template>
    </DataTable>
  </template>
  <EmptyState v-else :title="t('empty')" :text="t('emptyText')">
    <button data-needs="engineer" @click="showTab('import')">{{ t('importLayout') }}</button>
  </EmptyState>
</template>

<style scoped>
button.quiet {
  max-width: 100%;
  color: var(--accent);
}
</style>
