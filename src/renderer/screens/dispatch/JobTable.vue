<script setup lang="ts">
import { Undo2 } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { RobotView } from '@shared/api/console'
import type { Order } from '@shared/records'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatDuration, matchesSearch } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { describeOrder, isOutOfAction } from '../plant/robot-state'
import RobotStateText from '../plant/RobotStateText.vue'
import { markJob, mayMarkPicked, takeBack } from './jobs'
import { useReview } from './review'
import RobotCell from './RobotCell.vue'
import { useSelectedRows } from './table-selection'
import { t } from './texts'

type Job = RobotView & { order: Order }

const core = useConsole()
const review = useReview()

const progress = ({ obstacle, order }: Job): string => (obstacle ? tell(obstacle) : describeOrder(order))
const rows = computed(() =>
  review.jobs
    .filter((job) => !review.search || matchesSearch(review.search, job.id, describeMove(job.order), progress(job)))
    .sort((a, b) => Number(Boolean(b.obstacle)) - Number(Boolean(a.obstacle))),
)
const selected = useSelectedRows(useTemplateRef('table'), () =>
  rows.value.map((job) => ({ key: job.order.id, robot: job.id })),
)

const columns = computed((): Column<Job>[] => [
  { key: 'robot', label: word('robot'), width: robotColumnWidth({ shortened: true }), text: (job) => job.id },
  { key: 'job', label: t('job'), text: (job) => describeMove(job.order) },
  {
    key: 'since',
    label: t('since'),
    width: 82,
    end: true,
    text: (job) => formatDuration((core.now - job.order.startedAt) / 1_000),
    sort: (job) => -job.order.startedAt,
  },
  {
    key: 'actions',
    label: word('actions'),
    width: core.state.fleet === 'manual' ? 190 : 112,
    end: true,
    hideLabel: true,
  },
])
</script>

<template>
  <DataTable
    ref="table"
    v-model:selected="selected"
    :label="t('tab.jobs')"
    :rows="rows"
    :columns="columns"
    :row-key="(job) => job.order.id"
    :row-height="44"
    :filter-key="review.search"
    select="one"
  >
    <template #robot="{ row }"><RobotCell :id="row.id" /></template>
    <template #job="{ row }">
      <div class="two-lines">
        <div class="row">
          <strong class="truncate">{{ describeMove(row.order) }}</strong>
          <RobotStateText v-if="isOutOfAction(row)" :robot="row" />
        </div>
        <span class="small truncate" :class="row.obstacle ? 'medium' : 'muted'" :title="progress(row)">{{
          progress(row)
        }}</span>
      </div>
    </template>
    <template #actions="{ row }">
      <button
        v-if="mayMarkPicked(row.order)"
        class="small"
        data-needs="supervisor"
        @click="$event.detail > 1 || markJob(row.order, 'markPicked')"
      >
        {{ t('picked') }}
      </button>
      <button class="small" data-needs="supervisor" @click="$event.detail > 1 || markJob(row.order, 'markDone')">
        {{ t('done') }}
      </button>
      <button class="quiet small icon" :title="t('takeBack')" data-needs="supervisor" @click="takeBack(row.order)">
        <Undo2 />
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="review.jobs.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noJobs')" :text="t('noJobsText')" />
    </template>
  </DataTable>
</template>
