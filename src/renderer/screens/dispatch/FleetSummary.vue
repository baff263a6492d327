<script setup lang="ts">
import { Download, Plus } from '@lucide/vue'
import { computed } from 'vue'
import type { RobotView } from '@shared/api/console'
import { formatNumber } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { exportToday } from '../log/export'
import { addTask } from '../plant/commands'
import { isOutOfAction } from '../plant/robot-state'
import { t as plantText } from '../plant/texts'
import { t } from './texts'

const GROUPS = ['working', 'onCharger', 'other', 'out'] as const
const core = useConsole()

function groupOf(robot: RobotView): (typeof GROUPS)[number] {
  if (isOutOfAction(robot)) return 'out'
  if (robot.order?.action === 'task') return 'working'
  const charges = robot.order
    ? robot.order.action === 'charge'
    : core.stationsById.get(robot.at ?? '')?.kind === 'charger'
  return charges ? 'onCharger' : 'other'
}

const groups = computed(() => Map.groupBy(core.state.robots, groupOf))
</script>

<template>
  <div class="toolbar">
    <dl class="figures">
      <div v-for="group in GROUPS" :key="group">
        <dt>{{ t(`fleet.${group}`) }}</dt>
        <dd>{{ formatNumber(groups.get(group)?.length ?? 0) }}</dd>
      </div>
    </dl>
    <button class="push" data-needs="supervisor" @click="addTask()"><Plus />{{ plantText('addTask') }}</button>
    <button :title="t('exportTodayHint')" @click="exportToday"><Download />{{ t('exportToday') }}</button>
  </div>
</template>

<style scoped>
.toolbar {
  padding-block: 5px;
}
.figures {
  gap: 4px 22px;
}
</style>
