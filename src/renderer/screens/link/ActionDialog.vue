<script setup lang="ts">
import { computed, reactive, shallowRef, watch } from 'vue'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import FormField from '../../components/FormField.vue'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { ACTION_TYPES, linesOf, parameterSets, readLines, withParameters, type Owner } from './action-parameters'
import { t } from './texts'

const props = defineProps<{ owner: Owner }>()
const core = useConsole()

const { kind } = props.owner
const isStation = kind === 'station'
const name = shallowRef(props.owner.name)
const names = computed(() => (isStation ? [...core.stationsById.keys()] : core.robotTypes).map((value) => ({ value })))

// What the chosen one has already is shown, so that saving cannot replace it unseen.
const texts = reactive<Record<string, string>>({})
const existing = computed(() => parameterSets(core.config).find((set) => set.kind === kind && set.name === name.value))
watch(
  () => JSON.stringify(existing.value),
  () => ACTION_TYPES.forEach((type) => (texts[type] = linesOf(existing.value?.actions[type]).join('\n'))),
  { immediate: true },
)

function faultOf(type: string): string | undefined {
  const { faulty: line } = readLines(texts[type])
  return line && t('faultyLine', { line })
}

function save(): Promise<unknown> {
  const entries = ACTION_TYPES.map((type) => [type, readLines(texts[type]).parameters]).filter(([, given]) => given)
  const config = withParameters(
    core.config,
    { kind, name: name.value },
    entries.length ? Object.fromEntries(entries) : undefined,
  )
  return call('config.save', { config, basedOn: core.configVersion, site: core.state.site.id })
}
</script>

<template>
  <AppDialog :title="t('parameters')" :action="save" size="wide">
    <TextField
      v-model="name"
      :label="isStation ? word('station') : t('robotType')"
      :placeholder="isStation ? undefined : t('otherTypes')"
      :suggestions="names"
      :strict="isStation"
      :required="isStation"
    />
    <p class="muted">{{ t('linesHint') }}</p>
    <div v-for="pair in [ACTION_TYPES.slice(0, 2), ACTION_TYPES.slice(2)]" :key="pair[0]" class="columns">
      <FormField v-for="type in pair" :key="type" v-slot="control" :label="type" :fault="faultOf(type)">
        <textarea v-bind="control" v-model="texts[type]" rows="3" spellcheck="false" />
      </FormField>
    </div>
  </AppDialog>
</template>
