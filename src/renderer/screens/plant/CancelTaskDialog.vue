<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { LOAD_CHOICES, type LoadChoice } from '@shared/api/plant'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import ChoiceField from '../../components/ChoiceField.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'

const props = defineProps<{ id: string }>()
const core = useConsole()

// The task goes on while this is open, so the question follows its state.
const task = computed(() => core.tasksById.get(props.id))
const loaded = computed(() => task.value?.state === 'picked')
const names = computed(() => {
  const { from = '', to = '', robot = '' } = task.value ?? {}
  return { id: props.id, from, to, robot }
})
const load = shallowRef<LoadChoice>()
const options = computed(() =>
  LOAD_CHOICES.map((value) => ({ value, label: t(`load.${value}`, names.value), hint: t(`loadHint.${value}`) })),
)

async function cancel(): Promise<void> {
  await call('task.cancel', { id: props.id, load: loaded.value ? load.value : undefined })
  useNotices().done(t('cancelTitle', { id: props.id }))
}
</script>

<template>
  <AppDialog
    :title="t('cancelTitle', { id })"
    :submit-label="t('cancelTask')"
    :cancel-label="t('keepTask')"
    :action="cancel"
    :disabled="!task || (loaded && !load)"
    danger
  >
    <p v-if="!task">{{ t('taskEnded') }}</p>
    <ChoiceField v-else-if="loaded" v-model="load" :label="t('loadQuestion', names)" :options="options" />
    <p v-else>{{ t(task.state === 'assigned' ? 'cancelAssigned' : 'cancelOpen', names) }}</p>
  </AppDialog>
</template>
