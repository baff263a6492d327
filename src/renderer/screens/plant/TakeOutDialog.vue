<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { JobChoice } from '@shared/api/plant'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import ChoiceField from '../../components/ChoiceField.vue'
import { describeMove } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

// With `removed`, the robot is off the floor too.
const props = defineProps<{ id: string; removed?: boolean }>()
const core = useConsole()

// The robot goes on while this is open, so the question follows its job.
const order = computed(() => core.robotsById.get(props.id)?.order)
const loaded = computed(() => order.value?.stage === 'picked')
const names = computed(() => {
  const { target = '', destination = '' } = order.value ?? {}
  const from = core.tasksById.get(target)?.from ?? ''
  return { robot: props.id, task: target, from, to: destination, job: order.value ? describeMove(order.value) : '' }
})
const options = computed(() => {
  const values: JobChoice[] = loaded.value ? ['finish', 'unloaded-reopen', 'unloaded-cancel'] : ['finish', 'take-back']
  return values
    .filter((value) => value !== 'unloaded-reopen' || !order.value?.returning)
    .filter((value) => value !== 'finish' || !props.removed)
    .map((value) => {
      const key = value === 'finish' && loaded.value ? 'deliver' : value
      return { value, label: t(`job.${key}`, names.value), hint: t(`jobHint.${key}`, names.value) }
    })
})
const chosen = shallowRef<JobChoice>()
const choice = computed(() => options.value.find(({ value }) => value === chosen.value)?.value)
const title = computed(() => t(props.removed ? 'declareRemovedOne' : 'takeOutOne', { id: props.id }))

async function takeOut(): Promise<void> {
  const job = order.value && choice.value && { order: order.value.id, choice: choice.value }
  if (props.removed) await call('robot.declareRemoved', { robot: props.id, job })
  else await call('robot.setService', { robot: props.id, inService: false, job })
  useNotices().done(title.value)
}
</script>

<template>
  <AppDialog
    :title="title"
    :submit-label="t(removed ? 'declareRemoved' : 'takeOut')"
    :action="takeOut"
    :disabled="order && !choice"
    danger
  >
    <p v-if="removed">{{ t('removedText', names) }}</p>
    <ChoiceField
      v-if="order"
      v-model="chosen"
      :label="t(loaded ? 'loadQuestion' : 'jobQuestion', names)"
      :options="options"
    />
    <p v-else-if="!removed">{{ t('jobEnded', names) }}</p>
  </AppDialog>
</template>
