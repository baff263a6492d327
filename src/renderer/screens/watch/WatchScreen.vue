<script setup lang="ts">
import { shallowRef } from 'vue'
import { usePeriod } from '../../components/period'
import PeriodPicker from '../../components/PeriodPicker.vue'
import TabBar from '../../components/TabBar.vue'
import ChartGrid from './ChartGrid.vue'
import RobotTimeline from './RobotTimeline.vue'
import { t } from './texts'

const TABS = ['charts', 'timeline'] as const

const tab = shallowRef<(typeof TABS)[number]>('charts')
const period = usePeriod()
const hours = shallowRef<number>()
</script>

<template>
  <div class="panel">
    <div class="head row">
      <TabBar v-model="tab" :label="t('title')" :tabs="TABS.map((name) => ({ name, label: t(name) }))" />
      <PeriodPicker v-model="period" class="push" />
      <select v-model="hours" :aria-label="t('span')">
        <option :value="undefined">{{ t('wholePeriod') }}</option>
        <option v-for="count in [4, 1]" :key="count" :value="count">{{ t('lastHours', { count }) }}</option>
      </select>
    </div>
    <component :is="tab === 'charts' ? ChartGrid : RobotTimeline" :period="period" :hours="hours" />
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
