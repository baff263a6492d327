<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Move } from '@shared/plan'
import type { LogRow } from '@shared/records'
import { call } from '../../client/call'
import { saveDownload } from '../../client/download'
import { useQuery } from '../../client/query'
import AppDialog from '../../components/AppDialog.vue'
import DataTable from '../../components/DataTable.vue'
import PlanStatus from '../../components/PlanStatus.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatBattery, formatClock, formatMetres } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import PlantMap from '../../map/PlantMap.vue'
import type { MapMove, MapPointer, MapRobot } from '../../map/scene'
import { batteryAlert } from '../dispatch/map-data'
import { t } from './texts'

const props = defineProps<{ snapshot: number; row: LogRow }>()

const { data, error } = useQuery('log.snapshot', () => ({ snapshot: props.snapshot }))
const selected = shallowRef(props.row.robot === undefined ? [] : [props.row.robot])

const robots = computed(() => {
  if (!data.value) return new Map<string, MapRobot>()
  const { robots, settings } = data.value.scenario
  return new Map(
    robots.map((robot): [string, MapRobot] => {
      const working = robot.job ? 'busy' : 'free'
      const look = (robot.mode ?? 'automatic') === 'automatic' ? working : 'unavailable'
      return [robot.id, { ...robot, look, alert: batteryAlert(robot.battery, settings) }]
    }),
  )
})

/** The decision's own move comes first. */
const moves = computed(
  () =>
    data.value?.moves.toSorted((a, b) => Number(b.robot === props.row.robot) - Number(a.robot === props.row.robot)) ??
    [],
)

const lines = computed(() => {
  const stations = new Map(data.value?.scenario.site.stations.map((station) => [station.id, station]))
  const pickups = new Map(data.value?.scenario.tasks.map((task) => [task.id, task.from]))
  return moves.value.flatMap(({ robot, action, target = '' }): MapMove | [] => {
    const start = robots.value.get(robot)
    const end = stations.get(action === 'task' ? (pickups.get(target) ?? '') : target)
    return start && end && action !== 'stay' ? { robot, path: [start, end], look: 'proposed' } : []
  })
})

const columns: Column<Move>[] = [
  { key: 'robot', label: word('robot'), width: 84, text: (move) => move.robot },
  {
    key: 'battery',
    label: word('battery'),
    width: 70,
    end: true,
    text: (move) => formatBattery(robots.value.get(move.robot)?.battery),
  },
  { key: 'move', label: word('move'), text: describeMove },
  {
    key: 'distance',
    label: word('distance'),
    width: 72,
    end: true,
    text: (move) => formatMetres(move.distance),
    sort: (move) => move.distance,
  },
]

const pick = ({ hit }: MapPointer): void => void (selected.value = hit?.kind === 'robot' ? [hit.id] : [])
const save = async (): Promise<void> => saveDownload(await call('log.saveSnapshot', { snapshot: props.snapshot }))
</script>

<template>
  <AppDialog
    :title="t('snapshotTitle', { time: formatClock(row.at) })"
    size="full"
    :submit-label="t('saveScenario')"
    :cancel-label="word('close')"
    :action="save"
    :disabled="!data"
  >
    <p v-if="error" class="callout medium" role="alert">{{ error }}</p>
    <div v-else-if="data" class="sides">
      <div class="panel">
        <PlantMap
          :site="data.scenario.site"
          :robots="[...robots.values()]"
          :moves="lines"
          :selected="selected.map((id) => ({ kind: 'robot', id }))"
          @pick="pick"
        />
      </div>
      <div class="panel">
        <div class="toolbar">
          <PlanStatus :status="data.status" />
          <span class="muted">{{
            t('snapshotCounts', { robots: robots.size, tasks: data.scenario.tasks.length })
          }}</span>
        </div>
        <DataTable
          v-model:selected="selected"
          :label="word('move')"
          :rows="moves"
          :columns="columns"
          :row-key="(move) => move.robot"
          :row-height="44"
          select="one"
        >
          <template #move="{ row: move }">
            <div class="two-lines">
              <strong class="truncate">{{ describeMove(move) }}</strong>
              <span class="muted small truncate" :title="tell(move.explanation)">{{ tell(move.explanation) }}</span>
            </div>
          </template>
        </DataTable>
      </div>
    </div>
    <p v-else class="muted">{{ word('loading') }}</p>
    <template #footer
      ><span v-if="data?.scenario.site.routes" class="muted small">{{ t('straightLines') }}</span></template
    >
  </AppDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: 500px / minmax(0, 1fr) 540px;
  gap: 12px;
}
</style>
