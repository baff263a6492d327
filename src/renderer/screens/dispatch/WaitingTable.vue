<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue'
import { computed } from 'vue'
import { readyAt } from '@shared/scenario'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { formatDuration, matchesSearch } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { may } from '../../stores/role'
import OverrideDialog from './OverrideDialog.vue'
import { useReview, whyItWaits, type WaitingRow as Row } from './review'
import TaskUrgency from './TaskUrgency.vue'
import { t } from './texts'

const core = useConsole()
const review = useReview()

const rows = computed(() =>
  review.search
    ? review.waiting.filter((row) => matchesSearch(review.search, row.id, row.from, row.to, whyItWaits(row)))
    : review.waiting,
)
const selected = computed({
  get: () => (review.selection.task === undefined ? [] : [review.selection.task]),
  set: ([task]) => (review.selection = { robots: [], task }),
})

const columns = computed((): Column<Row>[] => [
  { key: 'task', label: word('task'), width: 140, text: (row) => row.id },
  { key: 'why', label: t('why'), text: (row) => whyItWaits(row) },
  {
    key: 'waits',
    label: t('waits'),
    width: 88,
    end: true,
    text: (row) => formatDuration((core.now - readyAt(row)) / 1_000),
    sort: (row) => -readyAt(row),
  },
  { key: 'actions', label: word('actions'), width: 40, end: true, hideLabel: true },
])

const askWhyNot = ({ id }: Row): void => openDialog(OverrideDialog, { goal: { action: 'task', target: id } })
</script>

<template>
  <DataTable
    v-model:selected="selected"
    :label="t('tab.waiting')"
    :rows="rows"
    :columns="columns"
    :row-key="(row) => row.id"
    :row-height="44"
    :filter-key="review.search"
    select="one"
    @activate="may('supervisor') && askWhyNot($event)"
  >
    <template #task="{ row }">
      <div class="two-lines">
        <strong class="truncate" :title="row.id">{{ row.id }}</strong>
        <span class="muted small truncate">{{ row.from }} → {{ row.to }}</span>
      </div>
    </template>
    <template #why="{ row }">
      <span class="clamp small grow" :title="whyItWaits(row)">
        <strong v-if="row.impossible" class="medium">{{ t('impossible') }}</strong> {{ whyItWaits(row) }}
      </span>
      <div class="urgency"><TaskUrgency :task="row" /></div>
    </template>
    <template #actions="{ row }">
      <button class="small icon" :title="t('whyNot')" data-needs="supervisor" @click="askWhyNot(row)">
        <CircleQuestionMark />
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="review.waiting.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noneWaiting')" :text="t('noneWaitingText')" />
    </template>
  </DataTable>
</template>

<style scoped>
.urgency {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: 1px;
  justify-items: end;
  max-width: 45%;
}
</style>
