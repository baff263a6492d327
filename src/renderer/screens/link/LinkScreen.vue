<script setup lang="ts">
import { computed, onScopeDispose, shallowRef } from 'vue'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import TabBar from '../../components/TabBar.vue'
import ActionTable from './ActionTable.vue'
import BrokerPanel from './BrokerPanel.vue'
import DialectTable from './DialectTable.vue'
import IgnoredTable from './IgnoredTable.vue'
import TaskApiPanel from './TaskApiPanel.vue'
import { t } from './texts'
import VehicleTable from './VehicleTable.vue'

/** A stranger's message changes nothing that the console watches, so the link is also asked by the clock. */
const POLL_MS = 1_000

const link = useQuery('link.get', () => ({}))
useRefresh(link.reload, 500)
const timer = setInterval(link.reload, POLL_MS)
onScopeDispose(() => clearInterval(timer))

const traffic = computed(() => link.data.value?.traffic)
const tab = shallowRef<'vehicles' | 'ignored' | 'dialects' | 'actions' | 'api'>('vehicles')
const tabs = computed(() => {
  const ignored = traffic.value && Object.values(traffic.value.ignored).reduce((sum, count) => sum + count)
  return [
    { name: 'vehicles' as const, label: t('vehicles'), count: traffic.value?.vehicles.length },
    { name: 'ignored' as const, label: t('ignored'), count: ignored, alert: Boolean(ignored) },
    { name: 'dialects' as const, label: t('dialects') },
    { name: 'actions' as const, label: t('parameters') },
    { name: 'api' as const, label: t('taskApi') },
  ]
})
</script>

<template>
  <div class="panel">
    <BrokerPanel v-if="link.data.value" :link="link.data.value" />
    <TabBar v-model="tab" :label="t('title')" :tabs="tabs" />
    <VehicleTable v-if="tab === 'vehicles'" :vehicles="traffic?.vehicles" />
    <IgnoredTable v-else-if="tab === 'ignored'" :traffic="traffic" />
    <DialectTable v-else-if="tab === 'dialects'" />
    <ActionTable v-else-if="tab === 'actions'" />
    <TaskApiPanel v-else />
  </div>
</template>
