<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Message } from '@shared/messages'
import type { Order } from '@shared/records'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { sayFailure, tell } from '../../i18n'
import { word } from '../../i18n/words'
import { cancelTask, editTask } from '../plant/commands'
import { t as plantText } from '../plant/texts'
import { describeChoice } from './choices'
import { takeBack } from './jobs'
import { useReview } from './review'
import { t } from './texts'

type Row = Order & { cause: Message }

const review = useReview()
const refusal = shallowRef<string>()

const rows = computed(() =>
  review.jobs.flatMap(({ order, obstacle }): Row | [] => (obstacle ? { ...order, cause: obstacle } : [])),
)
const columns: Column<Row>[] = [
  { key: 'job', label: t('job'), text: describeChoice },
  { key: 'actions', label: word('actions'), width: 460, end: true, hideLabel: true },
]

/** No other route leads to a closed station. */
const isBoundForClosedDrop = ({ action, obstacle, destination, returning, approach }: Row): boolean =>
  action === 'task' &&
  !returning &&
  !approach &&
  obstacle !== undefined &&
  'station' in obstacle &&
  obstacle.station === destination

async function pass({ robot, id }: Row, how: 'reroute' | 'finish'): Promise<void> {
  refusal.value = undefined
  await call('job.passObstacle', { robot, order: id, how }).catch((error) => (refusal.value = sayFailure(error)))
}
</script>

<template>
  <AppDialog :title="t('obstacleTitle')" size="wider">
    <div class="list panel">
      <DataTable
        :label="t('obstacleTitle')"
        :rows="rows"
        :columns="columns"
        :row-key="(row) => row.id"
        :row-height="44"
      >
        <template #job="{ row }">
          <div class="two-lines">
            <strong class="truncate">{{ describeChoice(row) }}</strong>
            <span class="small truncate" :title="tell(row.cause)">{{ tell(row.cause) }}</span>
          </div>
        </template>
        <template #actions="{ row }">
          <button v-if="isBoundForClosedDrop(row)" type="button" class="small" @click="editTask(row.target)">
            {{ t('changeDrop') }}
          </button>
          <button v-else type="button" class="small" @click="pass(row, 'reroute')">{{ t('reroute') }}</button>
          <button type="button" class="small" @click="pass(row, 'finish')">{{ t('finish') }}</button>
          <button type="button" class="small" @click="takeBack(row)">{{ t('takeBack') }}</button>
          <button type="button" class="small" :disabled="row.action !== 'task'" @click="cancelTask(row.target)">
            {{ plantText('cancelTask') }}
          </button>
        </template>
        <template #empty><EmptyState :title="t('noObstacles')" /></template>
      </DataTable>
    </div>
    <p v-if="refusal" class="callout high" role="alert">{{ refusal }}</p>
  </AppDialog>
</template>

<style scoped>
.list {
  height: 300px;
}
</style>
