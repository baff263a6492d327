<script setup lang="ts" generic="Value extends { x: number; y: number; level?: string }">
import { BOUNDS } from '@shared/bounds'
import { fieldsOfModel, suggest } from '../../../components/forms'
import NumberField from '../../../components/NumberField.vue'
import { word } from '../../../i18n/words'
import { useEditor } from './editor'
import SettledField from './SettledField.vue'

defineProps<{ noLevel?: string }>()
const model = defineModel<Value>({ required: true })
const place = fieldsOfModel(model)
const editor = useEditor()
</script>

<template>
  <div class="columns">
    <NumberField
      v-for="axis in ['x', 'y'] as const"
      :key="axis"
      v-model="place[axis]"
      :label="axis.toUpperCase()"
      unit="m"
      :min="-BOUNDS.coordinate"
      :max="BOUNDS.coordinate"
      required
    />
    <SettledField
      v-model="place.level"
      :label="word('level')"
      :suggestions="suggest(editor.levels)"
      :placeholder="noLevel"
    />
  </div>
</template>
