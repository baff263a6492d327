<script setup lang="ts">
import { Info, Maximize, Minus, Plus } from '@lucide/vue'
import { computed, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { FloorPlan } from '@shared/operations'
import type { Place, Site } from '@shared/site'
import { useElementSize } from '../components/element-size'
import { usePalette } from '../components/palette'
import { compareText, formatNumber } from '../i18n/format'
import { word } from '../i18n/words'
import { mapGestures, ZOOM_STEP } from './gestures'
import { hitTest } from './hit'
import { useLayer, useSlowLayer } from './layers'
import MapLegend from './MapLegend.vue'
import { paintForeground } from './paint-foreground'
import { floorPlanCorners, paintFloorPlan, paintGrid, paintStations, paintZones, zonesOf } from './paint-ground'
import { paintNetwork } from './paint-network'
import {
  levelOf,
  markRadius,
  networkOn,
  NO_LEVEL,
  type MapDrag,
  type MapItem,
  type MapMove,
  type MapPointer,
  type MapRobot,
  type Paint,
} from './scene'
import { t } from './texts'
import { boxAround, View } from './view'

const HIT_PIXELS = 12

// Fills its parent. `site` and its lists are replaced, never changed in place, and should not be deeply reactive.
const props = withDefaults(
  defineProps<{
    site: Pick<Site, 'stations' | 'routes'>
    floorPlan?: FloorPlan
    robots?: readonly MapRobot[]
    moves?: readonly MapMove[]
    selected?: readonly MapItem[]
    /** What the pointer can hit, in order of precedence. With `node`, nodes are drawn larger and named. */
    pickable?: readonly MapItem['kind'][]
    /** Asked when a drag begins, with the pointer where it was pressed. */
    grab?: (pointer: MapPointer) => MapDrag | undefined
    /** Paints on top of everything, and again whenever something reactive that it reads has changed. */
    overlay?: (paint: Paint) => void
    /** The map shows everything again when this changes. */
    fitKey?: string | number
    cursor?: string
  }>(),
  {
    floorPlan: undefined,
    robots: () => [],
    moves: () => [],
    selected: () => [],
    pickable: () => ['robot', 'station'],
    grab: undefined,
    overlay: undefined,
    fitKey: undefined,
    cursor: undefined,
  },
)
const chosenLevel = defineModel<string | undefined>('level')
const emit = defineEmits<{
  pick: [pointer: MapPointer]
  activate: [pointer: MapPointer]
  hover: [pointer: MapPointer | undefined]
}>()

const keysId = useId()
const surface = useTemplateRef('surface')
const size = useElementSize(surface)
const palette = usePalette()
const view = shallowRef(new View(0, 0))
const hovered = shallowRef<MapItem>()
const legendShown = shallowRef(false)
const picture = shallowRef<HTMLImageElement>()

// Each step depends on as little as it can, so that a moving robot or a dragged station leaves the network alone.
const routes = computed(() => props.site.routes)
const nodeLevels = computed(() => new Set(routes.value?.nodes.map(levelOf)))
const levels = computed(() => {
  const places = [...props.site.stations, ...props.robots]
  return [...new Set([...nodeLevels.value, ...places.map(levelOf)])].sort(compareText)
})
const level = computed(() => levels.value.find((each) => each === chosenLevel.value) ?? levels.value[0] ?? NO_LEVEL)
const onLevel = (place: Place): boolean => levelOf(place) === level.value
const network = computed(() => networkOn(routes.value, level.value))
const stations = computed(() => props.site.stations.filter(onLevel))
const zones = computed(() => zonesOf(stations.value))
const scene = computed(() => ({
  level: level.value,
  stations: stations.value,
  network: network.value,
  robots: props.robots.filter(onLevel),
}))
const stationsIn = (shown: View): Site['stations'] =>
  stations.value.filter((station) => shown.shows(station, HIT_PIXELS))
const nodesPickable = computed(() => props.pickable.includes('node'))

watch(
  () => props.floorPlan?.image,
  (source, _, onCleanup) => {
    picture.value = undefined
    if (!source) return
    const image = Object.assign(new Image(), { src: source, onload: () => (picture.value = image) }) as HTMLImageElement
    onCleanup(() => (image.onload = null))
  },
  { immediate: true },
)
const planHere = computed(() => {
  const { floorPlan } = props
  const here = floorPlan && (floorPlan.level === undefined || floorPlan.level === level.value)
  return here ? floorPlan : undefined
})

useSlowLayer(useTemplateRef('ground'), view, palette, (paint) => {
  paintGrid(paint)
  if (picture.value && planHere.value) paintFloorPlan(paint, picture.value, planHere.value)
  paintNetwork(paint, network.value, nodesPickable.value)
})
useSlowLayer(useTemplateRef('places'), view, palette, (paint) => {
  const inView = stationsIn(paint.view)
  paintZones(paint, zones.value)
  paintStations(paint, inView, 0.8 * markRadius(paint.view, inView.length))
})
useLayer(useTemplateRef('fleet'), view, palette, (paint) => {
  const robots = scene.value.robots.filter((robot) => paint.view.shows(robot, HIT_PIXELS))
  const inView = stationsIn(paint.view)
  paintForeground(paint, {
    scene: { ...scene.value, robots, stations: inView },
    zones: zones.value,
    moves: props.moves,
    selected: props.selected,
    hovered: hovered.value,
    radius: markRadius(paint.view, robots.length || inView.length),
    nameNodes: nodesPickable.value,
  })
  props.overlay?.(paint)
})

/** The view that `fit` last gave. Until the user leaves it, the map stays fitted as its size changes. */
let fittedView = view.value

function fit(): void {
  const corners = picture.value && planHere.value ? floorPlanCorners(planHere.value, picture.value) : []
  const everything = boxAround([...stations.value, ...network.value.nodes, ...scene.value.robots, ...corners])
  view.value = fittedView = view.value.fitted(everything ?? { left: 0, right: 100, bottom: 0, top: 60 })
}

watch(size, ({ width, height }) => {
  if (!width || !height) return
  const untouched = view.value === fittedView
  view.value = view.value.resized(width, height)
  if (untouched) fit()
})
watch([picture, level], () => view.value === fittedView && fit())
watch(() => props.fitKey, fit)

/** Brings a place into view, on its level. */
function reveal(place: Place): void {
  chosenLevel.value = levelOf(place)
  if (!view.value.shows(place, -2 * HIT_PIXELS)) view.value = view.value.centredOn(place)
}

function pointerAt(event: MouseEvent): MapPointer {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {}
  const at = view.value.toPlant({ x: event.clientX - left, y: event.clientY - top })
  const hit = hitTest(scene.value, at, HIT_PIXELS / view.value.scale, props.pickable)
  return { ...at, level: level.value || undefined, hit, event }
}

const gestures = mapGestures({
  view,
  pointerAt,
  fit,
  grab: (pointer) => props.grab?.(pointer),
  pick: (pointer) => emit('pick', pointer),
  hover(pointer) {
    if (JSON.stringify(pointer?.hit) !== JSON.stringify(hovered.value)) hovered.value = pointer?.hit
    emit('hover', pointer)
  },
})

const scaleMetres = computed(() => view.value.roundMetres(50))

defineExpose({ fit, reveal, view, level })
</script>

<template>
  <div class="map">
    <div
      ref="surface"
      class="surface"
      role="application"
      tabindex="0"
      :aria-label="t('map')"
      :aria-describedby="keysId"
      :data-view="`${view.centre.x} ${view.centre.y} ${view.scale}`"
      :style="{ cursor: cursor ?? (hovered ? 'pointer' : 'grab') }"
      v-on="gestures"
      @dblclick="emit('activate', pointerAt($event))"
    >
      <canvas ref="ground" /><canvas ref="places" /><canvas ref="fleet" />
    </div>
    <p :id="keysId" class="visually-hidden">{{ t('keys') }}</p>
    <div class="tools row">
      <select
        v-if="levels.length > 1"
        :value="level"
        :aria-label="word('level')"
        @change="chosenLevel = ($event.target as HTMLSelectElement).value"
      >
        <option v-for="each in levels" :key="each" :value="each">
          {{ each ? `${word('level')} ${each}` : t('noLevel') }}
        </option>
      </select>
      <button type="button" class="icon" :title="t('zoomIn')" @click="view = view.zoomed(ZOOM_STEP)"><Plus /></button>
      <button type="button" class="icon" :title="t('zoomOut')" @click="view = view.zoomed(1 / ZOOM_STEP)">
        <Minus />
      </button>
      <button type="button" class="icon" :title="t('fit')" @click="fit"><Maximize /></button>
      <button
        type="button"
        class="icon"
        :title="t('legend')"
        :aria-pressed="legendShown"
        @click="legendShown = !legendShown"
      >
        <Info />
      </button>
    </div>
    <MapLegend v-if="legendShown" class="key" />
    <div class="scale small muted" :style="{ width: `${scaleMetres * view.scale}px` }">
      {{ formatNumber(scaleMetres, 2) }} m
    </div>
    <slot />
  </div>
</template>

<style scoped>
.map {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  background: var(--map-floor);
}
.surface,
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.surface {
  outline-offset: -2px;
  touch-action: none;
}
canvas {
  transform-origin: 0 0;
  pointer-events: none;
}
.tools,
.key,
.scale {
  position: absolute;
}
.tools {
  top: 8px;
  right: 8px;
  gap: 4px;
}
.tools select {
  max-width: 180px;
}
.key {
  top: 44px;
  right: 8px;
}
.scale {
  right: 12px;
  bottom: 8px;
  border-bottom: 2px solid;
  text-align: center;
  white-space: nowrap;
  pointer-events: none;
}
</style>
