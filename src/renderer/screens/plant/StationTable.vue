<script setup lang="ts">
import { computed } from 'vue'
import type { Station } from '@shared/site'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { matchesSearch } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { showTab } from '../configure/tabs'
import { setClosed } from './commands'
import { t } from './texts'

const props = defineProps<{ search: string }>()
const core = useConsole()

const occupants = computed(() => new Map(core.state.robots.map((robot) => [robot.at, robot.id])))
const kind = (station: Station): string => word(`kind.${station.kind}`)
const state = (station: Station): string => (station.closed ? word('closed') : t('open'))

const rows = computed(() =>
  core.config.site.stations.filter((station) =>
    matchesSearch(props.search, station.id, station.name, station.zone, kind(station), state(station)),
  ),
)

const columns = computed((): Column<Station>[] => [
  { key: 'id', label: word('station'), text: (station) => station.id },
  { key: 'name', label: t('name'), share: 2, text: (station) => station.name },
  { key: 'kind', label: t('kind'), text: kind },
  { key: 'zone', label: word('zone'), text: (station) => station.zone },
  { key: 'types', label: word('robotTypes'), text: (station) => station.robotTypes?.join(', ') ?? word('all') },
  { key: 'robot', label: word('robot'), text: (station) => occupants.value.get(station.id) },
  { key: 'state', label: word('state'), width: 100, text: state },
  { key: 'actions', label: word('actions'), width: 90, end: true, hideLabel: true },
])
</script>

<template>
  <DataTable
    :label="word('stations')"
    :rows="rows"
    :columns="columns"
    :row-key="(station) => station.id"
    :filter-key="search"
  >
    <template #id="{ row }"
      ><strong class="truncate" :title="row.id">{{ row.id }}</strong></template
    >
    <template #state="{ row }"
      ><span :class="{ 'badge medium': row.closed }">{{ state(row) }}</span></template
    >
    <template #actions="{ row }">
      <button class="small" data-needs="supervisor" @click="$event.detail > 1 || setClosed(row.id, !row.closed)">
        {{ t(row.closed ? 'reopenStation' : 'closeStation') }}
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="core.config.site.stations.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noStations')" :text="t('noStationsText')">
        <button @click="showTab('layout')">{{ t('toLayout') }}</button>
      </EmptyState>
    </template>
  </DataTable>
</template>
