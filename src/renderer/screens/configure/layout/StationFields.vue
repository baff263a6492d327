<script setup lang="ts">
import { computed } from 'vue'
import { farStationWarnings } from '@shared/far-stations'
import { STATION_KINDS, type Station } from '@shared/site'
import CheckField from '../../../components/CheckField.vue'
import { fieldsOf, suggest } from '../../../components/forms'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import SelectField from '../../../components/SelectField.vue'
import TextField from '../../../components/TextField.vue'
import { tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { useEditor } from './editor'
import PlaceFields from './PlaceFields.vue'
import SelectionHead from './SelectionHead.vue'
import SettledField from './SettledField.vue'
import { t } from './texts'

const props = defineProps<{ station: Station }>()
const draft = useDraft()
const editor = useEditor()

const fields = fieldsOf(() => props.station, editor.putStation)
const kinds = computed(() => STATION_KINDS.map((value) => ({ value, label: word(`kind.${value}`) })))
const farWarning = computed(() => farStationWarnings({ stations: [props.station], routes: draft.site.routes }).at(0))
const isTaken = (name: string): boolean => draft.site.stations.some(({ id }) => id === name)
</script>

<template>
  <SelectionHead :title="`${word('station')} ${station.id}`" />
  <div class="columns">
    <SettledField v-model="fields.id" :label="t('id')" :is-taken="isTaken" required />
    <SelectField v-model="fields.kind" :label="t('kind')" :options="kinds" />
  </div>
  <PlaceFields :model-value="station" @update:model-value="editor.putStation" />
  <p v-if="farWarning" class="callout medium small">{{ tell(farWarning) }}</p>
  <div class="columns">
    <TextField v-model="fields.name" :label="word('name')" />
    <SettledField v-model="fields.zone" :label="word('zone')" :suggestions="suggest(editor.zones)" />
  </div>
  <NamesField v-model="fields.robotTypes" :label="word('robotTypes')" :names="draft.robotTypes" :none="word('all')" />
  <div v-if="draft.site.routes" class="joins row">
    <SettledField
      v-model="fields.node"
      class="grow"
      :label="t('joinsAt')"
      :placeholder="t('nearest')"
      :suggestions="editor.nodeSuggestions"
      strict
    />
    <button v-if="station.node !== undefined" @click="editor.select({ kind: 'node', id: station.node })">
      {{ t('show') }}
    </button>
  </div>
  <NumberField
    v-if="station.kind === 'transfer'"
    v-model="fields.height"
    :label="t('loadHeight')"
    unit="m"
    :min="-1_000"
    :max="1_000"
  />
  <CheckField
    :model-value="station.closed"
    :label="word('closed')"
    @update:model-value="fields.closed = $event || undefined"
  />
</template>

<style scoped>
.joins {
  align-items: start;
}
.joins > button {
  margin-top: 21px;
}
</style>
