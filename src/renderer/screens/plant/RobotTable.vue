<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { RobotView } from '@shared/api/console'
import BatteryLevel from '../../components/BatteryLevel.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { formatNumber, matchesSearch, UNKNOWN } from '../../i18n/format'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { may } from '../../stores/role'
import { editRobot, removeRobot, setInService } from './commands'
import { knownBattery, lastHeard, neverHeard, robotState } from './robot-state'
import RobotStateText from './RobotStateText.vue'
import { t } from './texts'

const props = defineProps<{ search: string }>()
const core = useConsole()

const vehicle = ({ vda5050 }: RobotView): string | undefined =>
  vda5050 && `${vda5050.manufacturer} / ${vda5050.serialNumber}`

function position(robot: RobotView): string {
  if (neverHeard(robot)) return UNKNOWN
  return `${formatNumber(robot.x, 1)} / ${formatNumber(robot.y, 1)} m${robot.level ? ` · ${robot.level}` : ''}`
}

const rows = computed(() =>
  props.search
    ? core.state.robots.filter((robot) =>
        matchesSearch(props.search, robot.id, robot.type, vehicle(robot), robotState(robot).text),
      )
    : core.state.robots,
)

const columns = computed((): Column<RobotView>[] => {
  const heard: Column<RobotView> = {
    key: 'heard',
    label: t('heard'),
    width: 120,
    text: (robot) => lastHeard(robot, core.now),
    sort: (robot) => robot.telemetry?.seenAt,
  }
  return [
    { key: 'id', label: word('robot'), width: robotColumnWidth(), text: (robot) => robot.id },
    { key: 'type', label: word('type'), text: (robot) => robot.type },
    { key: 'battery', label: word('battery'), width: 100, sort: knownBattery },
    { key: 'state', label: word('state'), share: 3, text: (robot) => robotState(robot).text },
    { key: 'position', label: t('position'), share: 1.6, text: position, sort: false },
    { key: 'vehicle', label: t('vehicle'), share: 1.8, text: vehicle },
    ...(core.state.fleet === 'live' ? [heard] : []),
    { key: 'actions', label: word('actions'), width: 290, end: true, hideLabel: true },
  ]
})
</script>

<template>
  <DataTable
    :label="word('robots')"
    :rows="rows"
    :columns="columns"
    :row-key="(robot) => robot.id"
    :filter-key="search"
    @activate="may('supervisor') && editRobot($event.id)"
  >
    <template #id="{ row }"
      ><strong class="truncate" :title="row.id">{{ row.id }}</strong></template
    >
    <template #battery="{ row }"
      ><BatteryLevel :percent="knownBattery(row)" :charging="row.telemetry?.charging"
    /></template>
    <template #state="{ row }">
      <RobotStateText :robot="row" />
      <span v-if="row.telemetry?.errors?.length" class="truncate muted" :title="row.telemetry.errors.join('\n')">{{
        row.telemetry.errors.join('; ')
      }}</span>
    </template>
    <template #actions="{ row }">
      <button class="small" data-needs="supervisor" @click="setInService(row.id, Boolean(row.outOfService))">
        {{ t(row.outOfService ? 'putBack' : 'takeOut') }}
      </button>
      <button class="small" data-needs="supervisor" @click="editRobot(row.id)">{{ word('edit') }}</button>
      <button class="small icon" :title="word('remove')" data-needs="engineer" @click="removeRobot(row.id)">
        <Trash2 />
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="core.state.robots.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noRobots')" :text="t('noRobotsText')" />
    </template>
  </DataTable>
</template>
