<script setup lang="ts">
import { computed } from 'vue'
import type { TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { formatDuration, formatMoment, formatNumber, formatTime, matchesSearch, UNKNOWN } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { may } from '../../stores/role'
import { cancelTask, editTask } from './commands'
import { t } from './texts'

const REFRESH_MS = 1_000

const props = defineProps<{ search: string }>()
const core = useConsole()

const rows = computed(() =>
  core.state.tasks.filter((task) => matchesSearch(props.search, task.id, task.from, task.to, task.robot)),
)

const query = useQuery('schedule.expected', () => core.state.schedule && {})
useRefresh(query.reload, REFRESH_MS)
const expected = computed(() => new Map(query.data.value?.map((times) => [times.task, times])))

function expectedTimes(task: TaskRecord): string {
  const times = expected.value.get(task.id)
  if (!times) return UNKNOWN
  const delivery = formatTime(times.deliveryAt)
  return times.pickupAt === undefined ? `→ ${delivery}` : `${formatTime(times.pickupAt)} → ${delivery}`
}

const expectedColumn = (): Column<TaskRecord> => ({
  key: 'expected',
  label: t('expected'),
  width: 150,
  text: expectedTimes,
  sort: (task) => expected.value.get(task.id)?.deliveryAt,
})

const dueAt = (task: TaskRecord): number | undefined => (task.dueAt ? Date.parse(task.dueAt) : undefined)
const station = (id: string): string => [id, core.stationsById.get(id)?.name].filter(Boolean).join(' · ')

function age(task: TaskRecord): string {
  const at = readyAt(task)
  return at > core.state.now
    ? t('startsAt', { time: formatMoment(at, core.now) })
    : formatDuration((core.now - at) / 1_000)
}

function state(task: TaskRecord): string {
  if (task.state === 'open' && readyAt(task) > core.state.now) return t('task.announced')
  const order = core.robotsById.get(task.robot ?? '')?.order
  return t(order?.returning ? 'task.returning' : `task.${task.state}`)
}

const columns = computed((): Column<TaskRecord>[] => [
  { key: 'id', label: word('task'), share: 3, text: (task) => task.id },
  { key: 'from', label: t('from'), share: 2, text: (task) => station(task.from) },
  { key: 'to', label: t('to'), share: 2, text: (task) => station(task.to) },
  {
    key: 'priority',
    label: word('priority'),
    width: 80,
    end: true,
    text: (task) => formatNumber(task.priority ?? 0, 2),
    sort: (task) => task.priority ?? 0,
  },
  { key: 'age', label: t('age'), width: 100, end: true, text: age, sort: (task) => -readyAt(task) },
  { key: 'due', label: t('due'), width: 170, sort: dueAt },
  ...(core.state.schedule ? [expectedColumn()] : []),
  { key: 'state', label: word('state'), width: 190, text: state },
  {
    key: 'robot',
    label: word('robot'),
    width: robotColumnWidth(),
    text: (task) => task.robot ?? expected.value.get(task.id)?.robot,
  },
  { key: 'actions', label: word('actions'), width: 186, end: true, hideLabel: true },
])
</script>

<template>
  <DataTable
    :label="word('tasks')"
    :rows="rows"
    :columns="columns"
    :row-key="(task) => task.id"
    :filter-key="search"
    @activate="may('supervisor') && editTask($event.id)"
  >
    <template #id="{ row }"
      ><strong class="truncate" :title="row.id">{{ row.id }}</strong></template
    >
    <template #due="{ row }">
      <template v-if="row.dueAt">
        {{ formatMoment(Date.parse(row.dueAt), core.state.now) }}
        <span v-if="Date.parse(row.dueAt) < core.now" class="badge medium">{{ t('late') }}</span>
      </template>
    </template>
    <template #actions="{ row }">
      <button class="small" data-needs="supervisor" @click="editTask(row.id)">{{ word('edit') }}</button>
      <button class="small" data-needs="supervisor" @click="cancelTask(row.id)">{{ t('cancelTask') }}</button>
    </template>
    <template #empty>
      <EmptyState v-if="core.state.tasks.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noTasks')" :text="t('noTasksText')" />
    </template>
  </DataTable>
</template>
