<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { StepRow } from '@shared/records'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import PageStepper from '../../components/PageStepper.vue'
import type { PeriodChoice } from '../../components/period'
import { robotColumnWidth } from '../../components/robot-column'
import SearchBox from '../../components/SearchBox.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatClock, formatDuration, formatMoment, formatNumber, UNKNOWN } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { openDialog } from '../../stores/dialogs'
import ExportDialog from './ExportDialog.vue'
import { PAGE_SIZE, usePages } from './pages'
import { sayOutcome, t } from './texts'

const REFRESH_MS = 5_000
const COUNTS = ['steps', 'done', 'open', 'notDone', 'late'] as const
const AS_PLANNED = ['done', 'planned', 'under-way']

const { period } = defineProps<{ period: PeriodChoice }>()
const search = shallowRef('')
const deviations = shallowRef(false)

const query = computed(() => ({ ...period, search: search.value.trim() || undefined, deviations: deviations.value }))
const { data: page, answer, error, offset } = usePages('log.steps', query, REFRESH_MS)

const span = (from?: number, to?: number): string =>
  from === undefined ? UNKNOWN : `${formatClock(from)} – ${to === undefined ? '…' : formatClock(to)}`
const signed = (seconds?: number): string =>
  seconds === undefined ? UNKNOWN : (seconds < 0 ? '−' : seconds > 0 ? '+' : '') + formatDuration(Math.abs(seconds))
const stepOf = (row: StepRow): string => describeMove(row) + (row.action === 'task' ? `: ${row.from} → ${row.to}` : '')
const outcomeOf = ({ outcome, lateSeconds }: StepRow): string =>
  lateSeconds ? t('lateBy', { time: formatDuration(lateSeconds) }) : sayOutcome(outcome)
const dueOf = ({ dueAt }: StepRow): string =>
  dueAt === undefined ? '' : formatMoment(dueAt, page.value?.from ?? dueAt)

const columns = computed((): Column<StepRow>[] =>
  [
    { key: 'robot', label: word('robot'), width: robotColumnWidth(), text: (row: StepRow) => row.robot },
    { key: 'step', label: t('step'), share: 3, text: stepOf },
    { key: 'planned', label: t('planned'), width: 148, text: (row: StepRow) => span(row.plannedStart, row.plannedEnd) },
    { key: 'actual', label: t('actual'), width: 148, text: (row: StepRow) => span(row.actualStart, row.actualEnd) },
    { key: 'delay', label: t('delay'), width: 96, end: true, text: (row: StepRow) => signed(row.delaySeconds) },
    { key: 'due', label: t('due'), width: 70, text: dueOf },
    { key: 'outcome', label: t('outcome'), share: 2, text: outcomeOf },
    { key: 'approvedBy', label: t('approvedBy'), width: 130, text: (row: StepRow) => row.approvedBy },
  ].map((column) => ({ ...column, sort: false })),
)
</script>

<template>
  <div class="toolbar">
    <SearchBox v-model="search" />
    <label class="row"><input v-model="deviations" type="checkbox" />{{ t('onlyDeviations') }}</label>
    <button class="primary push" @click="openDialog(ExportDialog, { query: period, report: 'schedule' })">
      <Download />{{ t('export') }}…
    </button>
  </div>
  <div class="toolbar">
    <dl class="figures">
      <div v-for="count in COUNTS" :key="count">
        <dt>{{ tell({ code: `report.total-${count}` }) }}</dt>
        <dd>{{ formatNumber(page?.totals[count]) }}</dd>
      </div>
      <div>
        <dt>{{ t('meanDelay') }}</dt>
        <dd>{{ signed(page?.totals.meanDelaySeconds) }}</dd>
      </div>
    </dl>
  </div>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <DataTable
    :label="t('report.schedule')"
    :rows="page?.rows ?? []"
    :columns="columns"
    :row-key="(row) => row.id"
    :row-height="30"
    :filter-key="JSON.stringify(answer?.input)"
  >
    <template #outcome="{ row }">
      <span :class="{ 'badge medium': row.lateSeconds || !AS_PLANNED.includes(row.outcome) }">{{
        outcomeOf(row)
      }}</span>
      <span v-if="row.detail" class="muted small truncate" :title="tell(row.detail)">{{ tell(row.detail) }}</span>
    </template>
    <template #empty>
      <EmptyState v-if="!page" :title="error ? '' : word('loading')" />
      <EmptyState v-else-if="page.totals.steps" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noSteps')" :text="t('noStepsText')" />
    </template>
  </DataTable>
  <div v-if="page?.matching" class="foot row keep-clear">
    <p class="grow small muted">{{ t('plannedHint') }}</p>
    <PageStepper v-model="offset" :total="page.matching" :size="PAGE_SIZE" />
  </div>
</template>

<style scoped>
.foot {
  flex: none;
  padding: 6px 12px;
  border-top: 1px solid var(--line);
}
</style>
