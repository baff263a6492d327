<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue'
import { computed } from 'vue'
import type { WaitingTask } from '@shared/plan'
import type { TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatDuration, matchesSearch } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import OverrideDialog from './OverrideDialog.vue'
import { useReview } from './review'
import { t } from './texts'

type Row = TaskRecord & Pick<WaitingTask, 'explanation' | 'impossible'>

const core = useConsole()
const review = useReview()

const waiting = computed(() =>
  (core.state.proposal?.waiting ?? [])
    .flatMap(({ task: id, explanation, impossible }): Row | [] => {
      const task = core.tasksById.get(id)
      return task ? { ...task, explanation, impossible } : []
    })
    .sort((a, b) => Number(b.impossible ?? false) - Number(a.impossible ?? false)),
)
const rows = computed(() =>
  review.search
    ? waiting.value.filter((row) => matchesSearch(review.search, row.id, row.from, row.to, tell(row.explanation)))
    : waiting.value,
)
const selected = computed({
  get: () => (review.selection.task === undefined ? [] : [review.selection.task]),
  set: ([task]) => (review.selection = { robots: [], task }),
})

const columns = computed((): Column<Row>[] => [
  { key: 'task', label: word('task'), width: 140, text: (row) => row.id },
  { key: 'why', label: t('why'), text: (row) => tell(row.explanation) },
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
    @activate="askWhyNot"
  >
    <template #task="{ row }">
      <div class="two-lines">
        <strong class="truncate" :title="row.id">{{ row.id }}</strong>
        <span class="muted small truncate">{{ row.from }} → {{ row.to }}</span>
      </div>
    </template>
    <template #why="{ row }">
      <span class="clamp small" :title="tell(row.explanation)">
        <strong v-if="row.impossible" class="medium">{{ t('impossible') }}</strong> {{ tell(row.explanation) }}
      </span>
    </template>
    <template #actions="{ row }">
      <button class="small icon" :title="t('whyNot')" @click="askWhyNot(row)"><CircleQuestionMark /></button>
    </template>
    <template #empty>
      <EmptyState v-if="waiting.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noneWaiting')" :text="t('noneWaitingText')" />
    </template>
  </DataTable>
</template>
