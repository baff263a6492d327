<script setup lang="ts">
import { Camera, Download, FolderClock } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { LogQuery } from '@shared/api/reports'
import { DECISIONS, LOG_EVENTS, type Decision, type LogEvent, type LogRow } from '@shared/records'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import PageStepper from '../../components/PageStepper.vue'
import type { PeriodChoice } from '../../components/period'
import SearchBox from '../../components/SearchBox.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { formatDateTime, formatMetres, formatNumber } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { t as autoExportText } from './auto-export-texts'
import AutoExportDialog from './AutoExportDialog.vue'
import ExportDialog from './ExportDialog.vue'
import { PAGE_SIZE, usePages } from './pages'
import { detailOf, moveOf, whatHappened } from './rows'
import SnapshotDialog from './SnapshotDialog.vue'
import { sayEvent, t } from './texts'

const REFRESH_MS = 2_000
const COUNTS = ['approved', 'overridden', 'rejected', 'delivered', 'alarms'] as const

const core = useConsole()
const { period } = defineProps<{ period: PeriodChoice }>()
const event = shallowRef<LogEvent>()
const decision = shallowRef<Decision>()
const search = shallowRef('')
const selected = shallowRef<string[]>([])

const query = computed((): LogQuery => ({
  ...period,
  event: event.value,
  decision: decision.value,
  search: search.value.trim() || undefined,
}))
const { data: page, answer, error, offset } = usePages('log.page', query, REFRESH_MS)

const chosen = computed(() => page.value?.rows.find(({ id }) => String(id) === selected.value[0]))

const columns = computed((): Column<LogRow>[] => [
  { key: 'time', label: word('time'), width: 76, text: (row) => row.time.slice(11, 19), sort: false },
  { key: 'event', label: t('event'), width: 200, text: whatHappened, sort: false },
  { key: 'robot', label: word('robot'), width: robotColumnWidth(), text: (row) => row.robot, sort: false },
  { key: 'move', label: word('move'), width: 150, text: moveOf, sort: false },
  {
    key: 'distance',
    label: word('distance'),
    width: 76,
    end: true,
    text: ({ distance }) => (distance === undefined ? '' : formatMetres(distance)),
    sort: false,
  },
  { key: 'detail', label: t('detail'), text: detailOf, sort: false },
  { key: 'operator', label: word('operator'), width: 120, text: (row) => row.operator, sort: false },
  { key: 'actions', label: word('actions'), width: 40, end: true, hideLabel: true },
])

function openSnapshot(row: LogRow): void {
  if (row.snapshot !== undefined) openDialog(SnapshotDialog, { snapshot: row.snapshot, row })
}
</script>

<template>
  <div class="toolbar">
    <select v-model="event" :aria-label="t('event')">
      <option :value="undefined">{{ t('allEvents') }}</option>
      <option v-for="each in LOG_EVENTS" :key="each" :value="each">{{ sayEvent(each) }}</option>
    </select>
    <select v-model="decision" :aria-label="t('decision')">
      <option :value="undefined">{{ t('allDecisions') }}</option>
      <option v-for="each in DECISIONS" :key="each" :value="each">{{ t(`total.${each}`) }}</option>
    </select>
    <SearchBox v-model="search" />
    <button class="push" data-needs="engineer" @click="openDialog(AutoExportDialog, {})">
      <FolderClock />{{ autoExportText('title') }}…
    </button>
    <button class="primary" @click="openDialog(ExportDialog, { query })"><Download />{{ t('export') }}…</button>
  </div>
  <div class="toolbar">
    <dl class="figures">
      <div v-for="count in COUNTS" :key="count">
        <dt>{{ t(`total.${count}`) }}</dt>
        <dd>{{ formatNumber(page?.totals[count]) }}</dd>
      </div>
      <div>
        <dt>{{ t('total.metres') }}</dt>
        <dd>{{ formatMetres(page?.totals.metres) }}</dd>
      </div>
    </dl>
    <span v-if="page" class="muted push"
      >{{ formatDateTime(page.from) }} – {{ formatDateTime(page.to) }} ({{ core.state.site.timeZone }})</span
    >
  </div>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <DataTable
    v-model:selected="selected"
    :label="t('title')"
    :rows="page?.rows ?? []"
    :columns="columns"
    :row-key="(row) => String(row.id)"
    :row-height="30"
    :filter-key="JSON.stringify(answer?.input)"
    select="one"
    @activate="openSnapshot"
  >
    <template #actions="{ row }">
      <button
        v-if="row.snapshot !== undefined"
        class="quiet small icon"
        :title="t('snapshot')"
        @click="openSnapshot(row)"
      >
        <Camera />
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="!page" :title="error ? '' : word('loading')" />
      <EmptyState v-else-if="event || decision || query.search" :title="word('noMatch')" />
      <EmptyState v-else :title="t('empty')" :text="t('emptyText')" />
    </template>
  </DataTable>
  <div v-if="page?.matching" class="foot row keep-clear">
    <p v-if="chosen" class="grow small">
      {{
        [chosen.time, whatHappened(chosen), chosen.robot, moveOf(chosen), detailOf(chosen), chosen.operator]
          .filter(Boolean)
          .join(' · ')
      }}
    </p>
    <p v-else class="grow small muted">{{ t('selectHint') }}</p>
    <PageStepper v-model="offset" :total="page.matching" :size="PAGE_SIZE" />
  </div>
</template>

<style scoped>
.foot {
  flex: none;
  padding: 6px 12px;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
