<script setup lang="ts">
import { LoaderCircle, TriangleAlert } from '@lucide/vue'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { OFFERED_OPTIONS, type ImportOptions, type ImportTarget, type Question } from '@shared/api/imports'
import type { Simulate } from '@shared/api/sites'
import type { Message } from '@shared/messages'
import { call } from '../../../client/call'
import { useQuery } from '../../../client/query'
import ChoiceField from '../../../components/ChoiceField.vue'
import TextField from '../../../components/TextField.vue'
import { sayFailure, tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import PlantMap from '../../../map/PlantMap.vue'
import { useConsole } from '../../../stores/console'
import { useNotices } from '../../../stores/notices'
import SimulateFields from '../sites/SimulateFields.vue'
import ColumnTable from './ColumnTable.vue'
import EntryTable from './EntryTable.vue'
import OptionField, { type OptionName } from './OptionField.vue'
import { useImportQueue, type ChosenFile } from './queue'
import StatusFields from './StatusFields.vue'
import TallyList from './TallyList.vue'
import { t } from './texts'

const props = defineProps<{ file: ChosenFile }>()

const core = useConsole()
const queue = useImportQueue()
const options = shallowRef<ImportOptions>({})
const chosenTarget = shallowRef<ImportTarget>()
const siteName = shallowRef<string>()
const simulate = shallowRef<Simulate>()
const isImporting = shallowRef(false)
const failure = shallowRef<unknown>()

const { name, base64 } = props.file
const picture = shallowRef(props.file.picture)
const picturePicker = useTemplateRef('picturePicker')
const request = computed(() => ({
  name,
  base64,
  picture: picture.value,
  options: options.value,
  into: chosenTarget.value,
  simulate: simulate.value,
}))
const preview = useQuery('import.preview', () => request.value)
watch([() => core.state.site.id, () => core.configVersion], () => isImporting.value || preview.reload())
watch(request, () => (failure.value = undefined))

// The first answer tells the file's form, and how the last file of that form was read.
const form = shallowRef<string>()
const recalled = shallowRef<ImportOptions>()
watch(preview.data, (data) => {
  if (form.value || !data?.form) return
  form.value = data.form.key
  const { sheet, ...rest } = data.form.options ?? {}
  if (data.form.options)
    options.value = recalled.value = data.list?.sheets.includes(sheet ?? '') ? { sheet, ...rest } : rest
})
const isRecalling = computed(() => options.value === recalled.value && !preview.current.value && !preview.error.value)

function forget(): void {
  recalled.value = undefined
  options.value = {}
}

async function choosePicture(event: Event): Promise<void> {
  const [file] = (event.target as HTMLInputElement).files ?? []
  if (file) picture.value = (await queue.take(file)).at(0)?.base64
}

/** One line for each fault, without the name of the file, which stands above. */
function faultsIn(refused: Message): Message[] {
  const { code, params = {} } = refused
  if (code === 'input.at' && params.place === name) return faultsIn(params.cause as Message)
  return code === 'input.several' ? (params.faults as Message[]) : [refused]
}

const list = computed(() => preview.data.value?.list)
const summary = computed(() => preview.data.value?.summary)
const layout = computed(() => preview.data.value?.layout)
const refusal = computed((): string[] => {
  const refused = preview.data.value?.refusal
  const failed = failure.value ? sayFailure(failure.value) : preview.error.value
  return failed ? [failed] : refused ? faultsIn(refused.message).map(tell) : []
})

// A refusal takes the summary away, but not the choices that led to it.
const format = shallowRef(summary.value?.format)
const asked = shallowRef(new Set<Question | undefined>())
watch(preview.data, (data) => {
  format.value = data?.summary?.format ?? format.value
  const offered = data?.summary?.warnings.map(({ code }) => OFFERED_OPTIONS[code]) ?? []
  const given = Object.keys(recalled.value ?? {}) as Question[]
  asked.value = new Set([...asked.value, data?.refusal?.option, ...offered, ...given])
})

/** None where the file brings robots, and otherwise as many as can park, within reason. */
const suggestedRobots = computed(() => {
  if (summary.value?.tallies.some(({ things }) => things === 'robots')) return 0
  return Math.min(20, layout.value?.stations.filter(({ kind }) => kind === 'parking').length || 5)
})

const isLayout = computed(() => ['lif', 'opentcs', 'rmf'].includes(format.value ?? ''))
const into = computed({
  get: () => chosenTarget.value ?? summary.value?.into ?? (simulate.value ? 'new' : 'current'),
  set: (target) => (chosenTarget.value = target),
})
const targets = computed(() => {
  const site = core.state.site.name
  const fresh = { value: 'new', label: t('into.new'), hint: t('into.newHint', { site }) } as const
  if (format.value === 'scenario') return into.value === 'new' ? [fresh] : []
  if (!isLayout.value && list.value?.kind !== 'stations') return []
  return [
    fresh,
    { value: 'current', label: site, hint: t(isLayout.value ? 'into.layoutHint' : 'into.stationsHint') } as const,
  ]
})
watch(targets, ({ length }) => length || (chosenTarget.value = undefined))

const LIST_OPTIONS = {
  robots: ['decimalMark', 'unit', 'batteryScale'],
  tasks: ['dateOrder', 'timeZone', 'priorityOrder'],
  stations: ['decimalMark', 'unit'],
} as const

/** In view are the options that say what the file is, and those that it has asked for. The rest are folded away. */
const optionNames = computed(() => {
  const { kind, sheets = [] } = list.value ?? {}
  const shown = new Set<OptionName>()
  const folded = new Set<OptionName>(list.value ? ['headerLine', ...(kind ? LIST_OPTIONS[kind] : [])] : [])
  if (sheets.length > 1) shown.add('sheet')
  if (list.value) shown.add('as')
  if (into.value === 'new' && format.value !== 'scenario') shown.add('timeZone')
  if (format.value === 'lif') shown.add('unit')
  if (isLayout.value) folded.add('edges')
  if (!sheets.length) folded.add('encoding')
  for (const option of asked.value)
    if (option && option !== 'columns' && option !== 'statuses' && option !== 'picture') shown.add(option)
  return { shown, folded: [...folded].filter((option) => !shown.has(option)) }
})
const found = computed((): Partial<Record<OptionName, string>> => {
  return { as: list.value?.kind, sheet: list.value?.sheet, timeZone: (summary.value?.site ?? core.state.site).timeZone }
})

const changesNothing = computed(() => {
  return (
    summary.value?.into === 'current' &&
    summary.value.tallies.every(({ added, changed, removed }) => !(added + changed + removed))
  )
})
const isBusy = computed(() => isImporting.value || preview.loading.value)

async function carryOut(): Promise<void> {
  const { file } = props
  isImporting.value = true
  try {
    const result = await call('import.apply', {
      ...request.value,
      siteName: siteName.value,
      site: core.state.site.id,
      form: form.value,
    })
    queue.note(name, result)
    useNotices().done(t('imported', { file: name, site: result.site.name }))
    // A workbook may hold its robots and tasks on further sheets.
    if ((list.value?.sheets.length ?? 0) < 2) return queue.leave(file)
    chosenTarget.value = undefined
  } catch (error) {
    failure.value = error
  }
  isImporting.value = false
  await preview.reload()
}
</script>

<template>
  <div class="toolbar">
    <h2 class="truncate">{{ name }}</h2>
    <span v-if="format" class="badge">{{ t(`format.${format}`) }}</span>
    <span class="row muted" role="status">
      <template v-if="isBusy"><LoaderCircle class="spin" /> {{ t(isImporting ? 'importing' : 'reading') }}</template>
    </span>
    <span class="push muted">{{
      queue.waiting.length > 1 ? t('waiting', { count: queue.waiting.length - 1 }) : ''
    }}</span>
    <button :disabled="isImporting" @click="queue.leave(file)">
      {{ queue.waiting.length > 1 ? t('skip') : word(changesNothing ? 'close' : 'cancel') }}
    </button>
    <button
      class="primary"
      :disabled="isBusy || !preview.current.value || !summary || changesNothing"
      @click="carryOut"
    >
      {{ t('import') }}
    </button>
  </div>
  <div v-if="(preview.data.value || refusal.length) && !isRecalling" class="body grow">
    <fieldset class="choices stack scrolls padded" :disabled="isImporting">
      <div v-if="recalled" class="callout accent stack tight">
        <p>{{ t('recalled') }}</p>
        <button @click="forget">{{ t('forget') }}</button>
      </div>
      <template v-if="asked.has('picture') || picture">
        <button @click="picturePicker?.click()">{{ t('choosePicture') }}</button>
        <input ref="picturePicker" type="file" accept=".pgm,.png" hidden @change="choosePicture" />
      </template>
      <ChoiceField v-if="targets.length" v-model="into" :label="t('into')" :options="targets" />
      <TextField v-if="into === 'new'" v-model="siteName" :label="t('siteName')" :placeholder="summary?.site.name" />
      <SimulateFields v-if="into === 'new'" v-model="simulate" :suggested="suggestedRobots" :hint="t('robotsHint')" />
      <OptionField
        v-for="each in optionNames.shown"
        :key="each"
        v-model="options"
        :name="each"
        :list="list"
        :found="found[each]"
      />
      <StatusFields
        v-if="list?.kind"
        :kind="list.kind"
        :statuses="list.statuses"
        :model-value="options.statuses"
        @update:model-value="options = { ...options, statuses: $event }"
      />
      <details v-if="optionNames.folded.length">
        <summary>{{ t('moreOptions') }}</summary>
        <div class="stack">
          <OptionField
            v-for="each in optionNames.folded"
            :key="each"
            v-model="options"
            :name="each"
            :list="list"
            :found="found[each]"
          />
        </div>
      </details>
    </fieldset>
    <div class="result stack scrolls padded" tabindex="0">
      <div v-if="refusal.length" class="callout high stack tight" role="alert">
        <strong>{{ t('refused') }}</strong>
        <p v-for="(fault, index) in refusal" :key="index">{{ fault }}</p>
      </div>
      <template v-if="summary">
        <h3>
          {{ t('effect', { site: summary.into === 'new' ? (siteName ?? summary.site.name) : summary.site.name }) }}
        </h3>
        <TallyList :tallies="summary.tallies" />
        <p v-if="changesNothing && summary.tallies.length" class="callout accent">{{ t('nothingNew') }}</p>
      </template>
      <ColumnTable
        v-if="list"
        :list="list"
        :model-value="options.columns"
        @update:model-value="options = { ...options, columns: $event }"
      />
      <EntryTable
        v-if="summary && preview.data.value?.entries"
        :entries="preview.data.value.entries"
        :time-zone="summary.site.timeZone"
      />
      <div v-if="summary?.warnings.length" class="callout low stack tight">
        <strong class="row"><TriangleAlert /> {{ t('warnings', { count: summary.warnings.length }) }}</strong>
        <ul>
          <li v-for="(warning, index) in summary.warnings" :key="index">{{ tell(warning) }}</li>
        </ul>
      </div>
      <div v-if="layout" class="map">
        <PlantMap
          :site="layout"
          :floor-plan="preview.data.value?.floorPlan"
          :pickable="[]"
          :fit-key="JSON.stringify([options, into])"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.body {
  display: grid;
  grid-template: minmax(0, 1fr) / 300px minmax(0, 1fr);
}
.choices {
  border-right: 1px solid var(--line);
}
.result > * {
  flex: none;
}
.result > .map {
  display: flex;
  flex: 1 0 220px;
  position: relative;
  border: 1px solid var(--line);
}
details > .stack {
  margin-top: 8px;
}
</style>
