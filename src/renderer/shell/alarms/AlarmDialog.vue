<script setup lang="ts">
import { computed } from 'vue'
import type { Alarm } from '@shared/records'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatMoment } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { closeDialog, openDialog, openDialogs } from '../../stores/dialogs'
import { useNotices } from '../../stores/notices'
import { acknowledge, isNew, remedyOf, showRemedy } from './alarms'
import PriorityBadge from './PriorityBadge.vue'
import ShelveDialog from './ShelveDialog.vue'
import { t } from './texts'

const core = useConsole()
const notices = useNotices()
const time = (at: number): string => formatMoment(at, core.state.now)
const unacknowledged = computed(() => core.state.alarms.filter(isNew))

function stateOf({ shelved, clearedAt, acknowledged }: Alarm): string {
  if (clearedAt !== undefined) return t('cleared', { time: time(clearedAt) })
  if (shelved) return t('shelvedBy', { ...shelved, time: time(shelved.until) })
  return acknowledged ? t('acknowledgedBy', acknowledged) : t('new')
}

const columns = computed((): Column<Alarm>[] => [
  { key: 'priority', label: word('priority'), width: 104 },
  {
    key: 'time',
    label: word('time'),
    width: 120,
    text: (alarm) => time(alarm.raisedAt),
    sort: (alarm) => alarm.raisedAt,
  },
  { key: 'message', label: t('alarm'), share: 2.6, text: (alarm) => tell(alarm.message) },
  { key: 'state', label: word('state'), text: stateOf },
  { key: 'actions', label: word('actions'), width: 270, end: true, hideLabel: true },
])

const unshelve = ({ key }: Alarm): unknown =>
  notices.attempt(() => call('alarm.shelve', { key, minutes: 0, reason: '' }))

function show(alarm: Alarm): void {
  openDialogs.value.forEach(({ id }) => closeDialog(id))
  showRemedy(alarm)
}
</script>

<template>
  <AppDialog :title="t('alarms')" size="full">
    <div class="list panel">
      <DataTable
        :label="t('alarms')"
        :rows="core.state.alarms"
        :columns="columns"
        :row-key="(alarm) => alarm.key"
        :row-height="46"
      >
        <template #priority="{ row }"><PriorityBadge :priority="row.priority" /></template>
        <template #message="{ row }">
          <component :is="isNew(row) ? 'strong' : 'span'" class="clamp" :title="tell(row.message)">{{
            tell(row.message)
          }}</component>
        </template>
        <template #state="{ row }"
          ><span class="clamp small" :title="stateOf(row)">{{ stateOf(row) }}</span></template
        >
        <template #actions="{ row }">
          <button v-if="remedyOf(row)" type="button" class="small" @click="show(row)">{{ t('show') }}</button>
          <button
            type="button"
            class="small"
            :disabled="Boolean(row.acknowledged)"
            data-needs="supervisor"
            @click="acknowledge([row])"
          >
            {{ t('acknowledge') }}
          </button>
          <button v-if="row.shelved" type="button" class="small" data-needs="supervisor" @click="unshelve(row)">
            {{ t('unshelve') }}
          </button>
          <button
            v-else
            type="button"
            class="small"
            :disabled="row.clearedAt !== undefined"
            data-needs="supervisor"
            @click="openDialog(ShelveDialog, { alarm: row })"
          >
            {{ t('shelve') }}
          </button>
        </template>
        <template #empty><EmptyState :title="t('none')" :text="t('noneText')" /></template>
      </DataTable>
    </div>
    <template #footer>
      <button
        type="button"
        :disabled="!unacknowledged.length"
        data-needs="supervisor"
        @click="acknowledge(unacknowledged)"
      >
        {{ t('acknowledgeAll') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.list {
  height: 420px;
}
</style>
