<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { controlsTraffic } from '@shared/traffic'
import { usePeriod } from '../../components/period'
import PeriodPicker from '../../components/PeriodPicker.vue'
import TabBar from '../../components/TabBar.vue'
import { useConsole } from '../../stores/console'
import ChartGrid from './ChartGrid.vue'
import RobotTimeline from './RobotTimeline.vue'
import { t } from './texts'
import TrafficLosses from './TrafficLosses.vue'

const TABS = { charts: ChartGrid, timeline: RobotTimeline, traffic: TrafficLosses }
type Tab = keyof typeof TABS

const core = useConsole()
const tab = shallowRef<Tab>('charts')
const tabs = computed(() =>
  (Object.keys(TABS) as Tab[])
    .filter((name) => name !== 'traffic' || controlsTraffic(core.config))
    .map((name) => ({ name, label: t(name) })),
)
const period = usePeriod()
const hours = shallowRef<number>()
</script>

<template>
  <div class="panel">
    <div class="head row">
      <TabBar v-model="tab" :label="t('title')" :tabs="tabs" />
      <PeriodPicker v-model="period" class="push" />
      <select v-model="hours" :aria-label="t('span')">
        <option :value="undefined">{{ t('wholePeriod') }}</option>
        <option v-for="count in [4, 1]" :key="count" :value="count">{{ t('lastHours', { count }) }}</option>
      </select>
    </div>
    <component :is="TABS[tab]" :period="period" :hours="hours" />
  </div>
</template>

<style scoped>
.head {
  flex: none;
  height: 44px;
  padding-right: 12px;
  border-bottom: 1px solid var(--line);
}
.head .tabs {
  align-self: end;
  border: 0;
}
</style>
