<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import type { EdgeDriving, NodeDriving } from '@shared/driving'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import SelectField from '../../../components/SelectField.vue'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import AngleField from './AngleField.vue'
import { t } from './texts'

type Entry = NodeDriving[number] & EdgeDriving[number]

// What vehicles are told at a node or, with `ends`, on an edge.
const props = defineProps<{ ends?: { from: string; to: string } }>()
const entries = defineModel<Entry[]>()
const draft = useDraft()

const LIMITS = [
  { name: 'maxSpeed', unit: 'm/s', min: 0.001 },
  { name: 'maxHeight', unit: 'm', min: 0 },
  { name: 'minHeight', unit: 'm', min: -1_000 },
] as const

const ways = (): { value: Entry['way']; label: string }[] => [
  { value: undefined, label: t('bothWays') },
  { value: 'forward', label: `${props.ends?.from} → ${props.ends?.to}` },
  { value: 'back', label: `${props.ends?.to} → ${props.ends?.from}` },
]
const turning = (): { value: boolean | undefined; label: string }[] => [
  { value: undefined, label: t('notSaid') },
  { value: true, label: t('allowed') },
  { value: false, label: t('notAllowed') },
]

/** Without `change`, the entry is removed. */
function put(index: number, change?: Partial<Entry>): void {
  const all = entries.value ?? []
  const next = all.toSpliced(index, 1, ...(change ? [{ ...all[index], ...change }] : []))
  entries.value = next.length ? next : undefined
}
</script>

<template>
  <fieldset class="stack tight">
    <legend>{{ t('driving') }}</legend>
    <div v-for="(entry, index) in entries" :key="index" class="callout stack tight">
      <NamesField
        :model-value="entry.robotTypes"
        :label="t('forTypes')"
        :names="draft.robotTypes"
        :none="word('all')"
        @update:model-value="put(index, { robotTypes: $event })"
      />
      <div v-if="ends" class="pairs">
        <SelectField
          :model-value="entry.way"
          :label="t('way')"
          :options="ways()"
          @update:model-value="put(index, { way: $event })"
        />
        <NumberField
          v-for="{ name, unit, min } in LIMITS"
          :key="name"
          :model-value="entry[name]"
          :label="t(name)"
          :unit="unit"
          :min="min"
          :max="1_000"
          @update:model-value="put(index, { [name]: $event })"
        />
        <AngleField
          :model-value="entry.orientation"
          :label="t(entry.orientationType === 'GLOBAL' ? 'theta' : 'orientation')"
          @update:model-value="put(index, { orientation: $event })"
        />
        <SelectField
          :model-value="entry.rotationAllowed"
          :label="t('rotationAllowed')"
          :options="turning()"
          @update:model-value="put(index, { rotationAllowed: $event })"
        />
      </div>
      <AngleField
        v-else
        :model-value="entry.theta"
        :label="t('theta')"
        @update:model-value="put(index, { theta: $event })"
      />
      <p v-if="entry.actions?.length" class="small">
        {{ t('requiredActions', { names: entry.actions.map(({ type }) => type).join(', ') }) }}
      </p>
      <p v-if="entry.trajectory" class="small">{{ t('hasTrajectory') }}</p>
      <div>
        <button class="small" @click="put(index)"><Trash2 />{{ t('removeDriving') }}</button>
      </div>
    </div>
    <div>
      <button class="small" @click="put(entries?.length ?? 0, {})">
        <Plus />{{ t(ends ? 'addLimits' : 'addHeading') }}
      </button>
    </div>
  </fieldset>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 8px;
}
</style>
