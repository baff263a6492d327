<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import SearchBox from '../../components/SearchBox.vue'
import TabBar from '../../components/TabBar.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import ObstacleCallout from '../dispatch/ObstacleCallout.vue'
import { addRobot, addTask } from './commands'
import RobotTable from './RobotTable.vue'
import StationTable from './StationTable.vue'
import TaskTable from './TaskTable.vue'
import { t } from './texts'

const TABLES = { tasks: TaskTable, robots: RobotTable, stations: StationTable }

const core = useConsole()
const tab = shallowRef<keyof typeof TABLES>('tasks')
const search = shallowRef('')
watch(tab, () => (search.value = ''))

const tabs = computed(() => [
  { name: 'tasks' as const, label: word('tasks'), count: core.state.tasks.length },
  { name: 'robots' as const, label: word('robots'), count: core.state.robots.length },
  { name: 'stations' as const, label: word('stations'), count: core.config.site.stations.length },
])
</script>

<template>
  <div class="panel">
    <TabBar v-model="tab" :label="t('title')" :tabs="tabs" />
    <div class="toolbar">
      <SearchBox v-model="search" />
      <button v-if="tab === 'tasks'" class="primary push" data-needs="supervisor" @click="addTask()">
        <Plus />{{ t('addTask') }}
      </button>
      <button v-if="tab === 'robots'" class="primary push" data-needs="engineer" @click="addRobot">
        <Plus />{{ t('addRobot') }}
      </button>
    </div>
    <component :is="TABLES[tab]" :search="search" />
    <ObstacleCallout />
  </div>
</template>
