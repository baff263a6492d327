<script setup lang="ts">
import { Pause, Play } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { VehicleView } from '@shared/api/link'
import BatteryLevel from '../../components/BatteryLevel.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import SearchBox from '../../components/SearchBox.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatDuration, matchesSearch, UNKNOWN } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import AdoptDialog from './AdoptDialog.vue'
import { setPaused } from './commands'
import { t } from './texts'

const props = defineProps<{ vehicles?: VehicleView[] }>()
const core = useConsole()
const search = shallowRef('')

const nameOf = ({ manufacturer, serialNumber }: VehicleView): string => `${manufacturer} / ${serialNumber}`
const isSending = computed(() => Boolean(core.state.link?.sendsOrders))
const rows = computed(() => (props.vehicles ?? []).filter((one) => matchesSearch(search.value, nameOf(one), one.robot)))

function stateOf({ contact, paused, operatingMode, manufacturer, serialNumber }: VehicleView): string {
  if (contact === 'unheard' && /[/+#]/.test(manufacturer + serialNumber)) return t('noTopic')
  if (contact !== 'online') return t(`contact.${contact}`)
  return paused ? t('paused') : operatingMode === 'AUTOMATIC' ? t('contact.online') : (operatingMode ?? '')
}

function notesOf({ doubt, errors, unusable }: VehicleView): string[] {
  const odd = doubt ? [tell(doubt)] : unusable.length ? [t('unusable', { fields: unusable.join(', ') })] : []
  return [...odd, ...errors]
}

function factsheetOf({ factsheet }: VehicleView): string {
  if (!factsheet) return UNKNOWN
  return factsheet.mostNodes ? t('mostNodes', { count: factsheet.mostNodes }) : t('factsheetRead')
}

const age = ({ heardAt }: VehicleView): string =>
  heardAt === undefined ? UNKNOWN : formatDuration(Math.max(0, core.now - heardAt) / 1_000)

const columns = computed((): Column<VehicleView>[] => [
  { key: 'vehicle', label: t('vehicle'), share: 1.5, text: nameOf },
  { key: 'robot', label: word('robot'), text: (one) => one.robot },
  { key: 'version', label: t('version'), width: 80, text: (one) => one.version },
  { key: 'factsheet', label: t('factsheet'), width: 120, text: factsheetOf },
  { key: 'battery', label: word('battery'), width: 100, sort: (one) => one.battery },
  { key: 'state', label: word('state'), share: 3, text: stateOf },
  { key: 'age', label: t('age'), width: 120, end: true, text: age, sort: (one) => one.heardAt },
  { key: 'ignored', label: t('setAside'), width: 110, end: true, text: (one) => `${one.ignored}` },
  { key: 'actions', label: word('actions'), width: 150, end: true, hideLabel: true },
])
</script>

<template>
  <div v-if="vehicles" class="toolbar">
    <SearchBox v-model="search" />
    <span class="muted push">{{ t('noSafetyStop') }}</span>
    <button :disabled="!isSending" data-needs="supervisor" @click="setPaused(true)">
      <Pause />{{ t('pauseAll') }}
    </button>
    <button :disabled="!isSending" data-needs="supervisor" @click="setPaused(false)">
      <Play />{{ t('resumeAll') }}
    </button>
  </div>
  <DataTable :label="t('vehicles')" :rows="rows" :columns="columns" :row-key="nameOf" :filter-key="search">
    <template #battery="{ row }"><BatteryLevel :percent="row.battery" /></template>
    <template #state="{ row }">
      <span :class="{ 'badge medium': row.robot && (row.contact !== 'online' || row.doubt) }">{{ stateOf(row) }}</span>
      <span class="truncate muted" :title="notesOf(row).join('\n')">{{ notesOf(row).join('; ') }}</span>
    </template>
    <template #actions="{ row }">
      <button
        v-if="row.robot === undefined"
        class="small primary"
        :disabled="row.heardAt === undefined"
        data-needs="engineer"
        @click="openDialog(AdoptDialog, { vehicle: row })"
      >
        {{ t('adopt') }}…
      </button>
      <button
        v-else
        class="small"
        :title="t('noSafetyStop')"
        :disabled="!isSending || row.contact === 'offline'"
        data-needs="supervisor"
        @click="$event.detail > 1 || setPaused(!row.paused, row.robot)"
      >
        {{ t(row.paused ? 'resume' : 'pause') }}
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="vehicles?.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noVehicles')" :text="t(vehicles ? 'noVehiclesText' : 'noVehiclesYet')" />
    </template>
  </DataTable>
</template>
