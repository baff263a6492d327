<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { Order } from '@shared/records'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import CheckField from '../../components/CheckField.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { isLoaded } from '../plant/robot-state'
import { describeChoice } from './choices'
import { t } from './texts'

const props = defineProps<{ order: Order }>()
const core = useConsole()

const { robot, target } = props.order
const title = t('takeBackOne', { move: describeChoice(props.order) })
const unloaded = shallowRef<boolean>()
const loaded = computed(() => {
  const present = core.robotsById.get(robot)
  return props.order.action === 'task' && present !== undefined && isLoaded(present)
})

async function takeBack(): Promise<void> {
  await call('job.takeBack', { robot, order: props.order.id, unloaded: unloaded.value })
  useNotices().done(title)
}
</script>

<template>
  <AppDialog :title="title" :submit-label="t('takeBack')" :action="takeBack" :disabled="loaded && !unloaded" danger>
    <p>{{ t(order.action === 'task' ? 'takeBackTask' : 'takeBackTrip', { robot, target }) }}</p>
    <CheckField v-if="loaded" v-model="unloaded" :label="t('unloaded', { robot })" />
  </AppDialog>
</template>
