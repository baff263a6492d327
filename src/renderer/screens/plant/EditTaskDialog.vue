<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import TextField from '../../components/TextField.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'
import UrgencyFields from './UrgencyFields.vue'

const props = defineProps<{ id: string }>()
const core = useConsole()

const task = core.tasksById.get(props.id)
// Left empty, since a list of suggestions offers only what matches the text.
const to = shallowRef<string>()
const drops = computed(() =>
  core.config.site.stations
    .filter(({ kind, closed }) => kind === 'transfer' && !closed)
    .map((station) => ({ value: station.id, label: station.name })),
)
const dropHint = computed(() => {
  const robot = core.tasksById.get(props.id)?.robot
  const station = core.stationsById.get(to.value ?? task?.to ?? '')
  if (station?.closed) return t('dropClosed', { id: station.id })
  return robot === undefined ? station?.name : t('dropHint', { robot })
})
const priority = shallowRef(task?.priority)
const notBefore = shallowRef(task?.notBefore)
const dueAt = shallowRef(task?.dueAt)

/** Sends only what was edited here, since somebody else may have changed the rest meanwhile. */
async function save(): Promise<void> {
  await call('task.edit', {
    id: props.id,
    to: to.value,
    priority: priority.value === task?.priority ? undefined : (priority.value ?? 0),
    notBefore: notBefore.value === task?.notBefore ? undefined : (notBefore.value ?? null),
    dueAt: dueAt.value === task?.dueAt ? undefined : (dueAt.value ?? null),
  })
  useNotices().done(t('editTask', { id: props.id }))
}
</script>

<template>
  <AppDialog :title="t('editTask', { id })" :action="save">
    <p v-if="task" class="muted">{{ task.from }} → {{ task.to }}</p>
    <TextField
      v-model="to"
      :label="t('newDrop')"
      :placeholder="t('sameDrop')"
      :hint="dropHint"
      :suggestions="drops"
      strict
    />
    <UrgencyFields v-model:priority="priority" v-model:not-before="notBefore" v-model:due-at="dueAt" />
  </AppDialog>
</template>
