<script setup lang="ts">
import { BatteryCharging, CircleDot, MousePointer2, Package, Spline, SquareParking } from '@lucide/vue'
import { computed, onUnmounted, useTemplateRef, watch } from 'vue'
import TabBar from '../../../components/TabBar.vue'
import { formatNumber } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { may } from '../../../stores/role'
import ClosureField from './ClosureField.vue'
import EdgeFields from './EdgeFields.vue'
import { DRAWING_TOOLS, FINEST_STEP, useEditor } from './editor'
import EditorMap from './EditorMap.vue'
import FloorPlanFields from './FloorPlanFields.vue'
import LimitList from './LimitList.vue'
import NodeFields from './NodeFields.vue'
import PlaceFinder from './PlaceFinder.vue'
import StationFields from './StationFields.vue'
import { t } from './texts'
import TrafficFields from './TrafficFields.vue'

const ICONS = {
  select: MousePointer2,
  transfer: Package,
  charger: BatteryCharging,
  parking: SquareParking,
  node: CircleDot,
  edge: Spline,
}
const SNAPS = [0.1, 0.5, 1, 5]

const draft = useDraft()
const editor = useEditor()
onUnmounted(() => (editor.tool = 'select'))

const side = useTemplateRef('side')
// Selecting or removing something replaces the control that did it, and the keyboard must not lose its place.
watch(
  [() => editor.selected, () => editor.routes],
  () =>
    document.activeElement === document.body &&
    side.value?.querySelector<HTMLElement>('.scrolls button, [type=search]')?.focus(),
  { flush: 'post' },
)

const toolName = (tool: (typeof DRAWING_TOOLS)[number]): string =>
  tool === 'select' || tool === 'node' || tool === 'edge' ? t(`tool.${tool}`) : word(`kind.${tool}`)

const tabs = computed(() => [
  { name: 'selection' as const, label: t('selection') },
  { name: 'limits' as const, label: t('limits'), count: draft.site.limits?.length },
  { name: 'traffic' as const, label: t('traffic') },
  { name: 'floorPlan' as const, label: t('floorPlan') },
])
</script>

<template>
  <div class="editor grow">
    <div class="column">
      <div class="toolbar" data-needs="engineer" role="group" :aria-label="t('tools')">
        <button
          v-for="tool in DRAWING_TOOLS"
          :key="tool"
          class="quiet"
          :aria-pressed="editor.tool === tool"
          @click="editor.tool = tool"
        >
          <component :is="ICONS[tool]" />{{ toolName(tool) }}
        </button>
        <select v-model="editor.snap" class="push" :aria-label="t('snap')">
          <option :value="FINEST_STEP">{{ t('noSnap') }}</option>
          <option v-for="step in SNAPS" :key="step" :value="step">
            {{ t('snapTo', { metres: formatNumber(step, 1) }) }}
          </option>
        </select>
      </div>
      <EditorMap />
    </div>
    <div ref="side" class="side column">
      <TabBar v-model="editor.side" :label="t('details')" :tabs="tabs" />
      <PlaceFinder v-if="editor.side === 'selection' && !(editor.station ?? editor.node ?? editor.edge)" />
      <div v-else :key="editor.selections" class="stack padded scrolls">
        <TrafficFields v-if="editor.side === 'traffic'" />
        <fieldset v-else-if="editor.side !== 'selection'" class="contents" role="none" :disabled="!may('engineer')">
          <LimitList v-if="editor.side === 'limits'" />
          <FloorPlanFields v-else />
        </fieldset>
        <ClosureField v-else-if="!may('engineer')" />
        <StationFields v-else-if="editor.station" :station="editor.station" />
        <NodeFields v-else-if="editor.node" :node="editor.node" />
        <EdgeFields v-else-if="editor.edge" :edge="editor.edge" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 400px;
}
.column {
  display: flex;
  flex-direction: column;
}
.toolbar {
  gap: 2px;
  padding: 3px 8px;
}
.side {
  border-left: 1px solid var(--line);
}
</style>
