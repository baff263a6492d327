<script setup lang="ts">
import { shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'
import UrgencyFields from './UrgencyFields.vue'

const props = defineProps<{ id: string }>()

const task = useConsole().tasksById.get(props.id)
const priority = shallowRef(task?.priority)
const notBefore = shallowRef(task?.notBefore)
const dueAt = shallowRef(task?.dueAt)

/** Sends only what was edited here, since somebody else may have changed the rest meanwhile. */
async function save(): Promise<void> {
  await call('task.edit', {
    id: props.id,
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
    <UrgencyFields v-model:priority="priority" v-model:not-before="notBefore" v-model:due-at="dueAt" />
  </AppDialog>
</template>
