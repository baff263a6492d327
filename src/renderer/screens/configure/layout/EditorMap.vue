<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { formatNumber } from '../../../i18n/format'
import PlantMap from '../../../map/PlantMap.vue'
import { useDraft } from '../draft'
import { may } from '../../../stores/role'
import { FINEST_STEP, useEditor } from './editor'
import { removeSelected } from './removal'
import { t } from './texts'
import { useTools } from './tools'

const NUDGES: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}

const draft = useDraft()
const editor = useEditor()
const map = useTemplateRef('map')
const { pickable, aim, pick, hover, grab, overlay } = useTools()

const selected = computed(() => [
  ...(editor.selected ? [editor.selected] : []),
  ...editor.marked.map((id) => ({ kind: 'station' as const, id })),
])
const cursor = computed(() => {
  if (editor.tool === 'select') return undefined
  return editor.tool === 'align' ? 'move' : 'crosshair'
})

watch(
  () => draft.site.stations.find(({ id }) => id === editor.marked[0]) ?? editor.station ?? editor.node,
  (place) => place && map.value?.reveal(place),
)

function press(event: KeyboardEvent): void {
  if ((event.target as Element).role !== 'application' || event.ctrlKey || event.metaKey || event.altKey) return
  const place = editor.station ?? editor.node
  if (event.key === 'Escape') {
    if (editor.selected) editor.select(undefined)
    else editor.tool = 'select'
    return
  }
  if (!may('engineer')) return
  if (event.key === 'Delete' || event.key === 'Backspace') void removeSelected()
  else if (event.key === 'Enter' && map.value) pick({ ...map.value.view.centre, level: map.value.level || undefined })
  else if (place && event.key in NUDGES) {
    const [dx, dy] = NUDGES[event.key].map((sign) => sign * editor.snap * (event.shiftKey ? 10 : 1))
    editor.moveSelected(editor.snapped({ x: place.x + dx, y: place.y + dy }, FINEST_STEP / 10))
  } else return
  event.preventDefault()
}
</script>

<template>
  <PlantMap
    ref="map"
    v-model:level="editor.level"
    :site="draft.site"
    :floor-plan="draft.floorPlan"
    :selected="selected"
    :pickable="pickable"
    :grab="may('engineer') ? grab : undefined"
    :overlay="overlay"
    :cursor="cursor"
    :fit-key="draft.floorPlan?.image"
    @pick="pick"
    @hover="hover"
    @keydown.capture="press"
  />
  <div class="status row small muted">
    <span class="grow truncate" data-needs="engineer" role="status">{{ t(`hint.${editor.tool}`) }}</span>
    <span v-if="aim">X {{ formatNumber(aim.x, 2) }} m · Y {{ formatNumber(aim.y, 2) }} m</span>
  </div>
</template>

<style scoped>
.status {
  flex: none;
  padding: 4px 12px;
  border-top: 1px solid var(--line);
}
</style>
