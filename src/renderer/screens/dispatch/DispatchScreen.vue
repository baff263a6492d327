<script setup lang="ts">
import { computed } from 'vue'
import SearchBox from '../../components/SearchBox.vue'
import TabBar from '../../components/TabBar.vue'
import { useConsole } from '../../stores/console'
import DispatchMap from './DispatchMap.vue'
import FleetSummary from './FleetSummary.vue'
import JobTable from './JobTable.vue'
import ObstacleCallout from './ObstacleCallout.vue'
import ProposalPanel from './ProposalPanel.vue'
import RejectedTable from './RejectedTable.vue'
import { TABS, useReview } from './review'
import SelectionPanel from './SelectionPanel.vue'
import { t } from './texts'
import WaitingTable from './WaitingTable.vue'

const LISTS = { waiting: WaitingTable, jobs: JobTable, rejected: RejectedTable }

const core = useConsole()
const review = useReview()

const tabs = computed(() => {
  const { waiting } = review
  const marks = {
    proposal: { count: review.pending.length },
    waiting: { count: waiting.length, alert: waiting.some((task) => task.impossible) },
    jobs: { count: review.jobs.length, alert: review.jobs.some((robot) => robot.obstacle) },
    rejected: { count: core.state.rejections.length },
  }
  return TABS.map((name) => ({ name, label: t(`tab.${name}`), ...marks[name] }))
})
</script>

<template>
  <div class="dispatch">
    <div class="panel">
      <FleetSummary />
      <DispatchMap />
      <SelectionPanel />
    </div>
    <div class="panel">
      <TabBar v-model="review.tab" :label="t('title')" :tabs="tabs" />
      <ProposalPanel v-if="review.tab === 'proposal'" />
      <template v-else>
        <div class="toolbar"><SearchBox v-model="review.search" /></div>
        <component :is="LISTS[review.tab]" />
      </template>
      <ObstacleCallout />
    </div>
  </div>
</template>

<style scoped>
.dispatch {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(360px, 1fr) clamp(580px, 45%, 780px);
  gap: 8px;
}
</style>
