<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { t } from './texts'
import UrgencyFields from './UrgencyFields.vue'

const props = defineProps<{ pickup?: string }>()
const core = useConsole()

const id = shallowRef<string>()
const from = shallowRef(props.pickup)
const to = shallowRef<string>()
const priority = shallowRef<number>()
const notBefore = shallowRef<string>()
const dueAt = shallowRef<string>()
const types = ref<string[]>([])

const stations = computed(() =>
  core.config.site.stations
    .filter(({ kind }) => kind === 'transfer')
    .map((station) => ({ value: station.id, label: station.name })),
)
const nameOf = (station = ''): string | undefined => core.stationsById.get(station)?.name

async function add(): Promise<void> {
  const task = await call('task.add', {
    id: id.value,
    from: from.value ?? '',
    to: to.value ?? '',
    priority: priority.value,
    notBefore: notBefore.value,
    dueAt: dueAt.value,
    robotTypes: types.value.length ? types.value : undefined,
  })
  useNotices().done(t('taskAdded', { id: task.id }))
}
</script>

<template>
  <AppDialog :title="t('addTask')" :submit-label="t('addTask')" :action="add">
    <p v-if="stations.length < 2" class="callout">{{ t('needsStations') }}</p>
    <div class="columns">
      <TextField v-model="from" :label="t('from')" :hint="nameOf(from)" :suggestions="stations" strict required />
      <TextField v-model="to" :label="t('to')" :hint="nameOf(to)" :suggestions="stations" strict required />
    </div>
    <UrgencyFields v-model:priority="priority" v-model:not-before="notBefore" v-model:due-at="dueAt" />
    <TextField v-model="id" :label="t('taskId')" :placeholder="t('nextFree')" />
    <fieldset v-if="core.robotTypes.length > 1">
      <legend>{{ word('robotTypes') }}</legend>
      <div class="row wrap">
        <label v-for="type in core.robotTypes" :key="type" class="row"
          ><input v-model="types" type="checkbox" :value="type" />{{ type }}</label
        >
      </div>
      <p class="muted small">{{ t('typesHint') }}</p>
    </fieldset>
  </AppDialog>
</template>

<style scoped>
label {
  min-height: 24px;
  margin-right: 12px;
}
</style>
