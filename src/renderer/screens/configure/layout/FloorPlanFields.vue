<script setup lang="ts">
import { ImagePlus, Move, Ruler, Trash2 } from '@lucide/vue'
import { onUnmounted, shallowRef, useTemplateRef } from 'vue'
import { BOUNDS } from '@shared/bounds'
import NumberField from '../../../components/NumberField.vue'
import { sayFailure } from '../../../i18n'
import { word } from '../../../i18n/words'
import { boxAround } from '../../../map/view'
import { useDraft } from '../draft'
import { useImportQueue } from '../import/queue'
import { showTab } from '../tabs'
import AngleField from './AngleField.vue'
import { useEditor } from './editor'
import { PICTURE_TYPES, readPicture } from './picture'
import PlaceFields from './PlaceFields.vue'
import { t } from './texts'

const ICONS = { measure: Ruler, align: Move }
const WIDTH_WITHOUT_LAYOUT = 100

const draft = useDraft()
const editor = useEditor()
const queue = useImportQueue()
const chooser = useTemplateRef('chooser')
const failure = shallowRef<unknown>()
onUnmounted(() => editor.tool in ICONS && (editor.tool = 'select'))

async function choose(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement
  const files = [...(input.files ?? [])]
  const [file] = files
  input.value = ''
  if (!file) return
  // A ROS map brings its own size and place, which the import reads.
  if (files.some(({ name }) => /\.(ya?ml|pgm)$/i.test(name))) return queue.add(files).then(() => showTab('import'))
  failure.value = undefined
  try {
    const image = await readPicture(file)
    const { left = 0, right = 0, bottom = 0 } = boxAround([...draft.site.stations, ...editor.routes.nodes]) ?? {}
    const widthMetres = Math.ceil(right - left) || WIDTH_WITHOUT_LAYOUT
    draft.floorPlan = { x: left, y: bottom, widthMetres, ...draft.floorPlan, image }
  } catch (error) {
    failure.value = error
  }
}

function setWidth(widthMetres: number | undefined): void {
  if (draft.floorPlan && widthMetres) draft.floorPlan = { ...draft.floorPlan, widthMetres }
}
</script>

<template>
  <p class="muted">{{ t('floorPlanText') }}</p>
  <input
    ref="chooser"
    type="file"
    :accept="[...PICTURE_TYPES, '.yaml', '.yml', '.pgm'].join()"
    multiple
    hidden
    @change="choose"
  />
  <div class="row">
    <button @click="chooser?.click()"><ImagePlus />{{ t('choosePicture') }}</button>
    <button v-if="draft.floorPlan" class="push" @click="draft.floorPlan = undefined">
      <Trash2 />{{ word('remove') }}
    </button>
  </div>
  <p v-if="failure" class="callout high" role="alert">{{ sayFailure(failure) }}</p>
  <template v-if="draft.floorPlan">
    <NumberField
      :model-value="draft.floorPlan.widthMetres"
      :label="t('width')"
      unit="m"
      :min="0.01"
      :max="BOUNDS.metres"
      required
      @update:model-value="setWidth"
    />
    <fieldset>
      <legend class="muted">{{ t('corner') }}</legend>
      <PlaceFields v-model="draft.floorPlan" :no-level="word('all')" />
    </fieldset>
    <AngleField
      :model-value="draft.floorPlan.rotation"
      :label="t('rotation')"
      @update:model-value="draft.floorPlan = { ...draft.floorPlan, rotation: $event }"
    />
    <button
      v-for="(icon, tool) in ICONS"
      :key="tool"
      :aria-pressed="editor.tool === tool"
      @click="editor.tool = editor.tool === tool ? 'select' : tool"
    >
      <component :is="icon" />{{ t(`tool.${tool}`) }}
    </button>
  </template>
</template>
