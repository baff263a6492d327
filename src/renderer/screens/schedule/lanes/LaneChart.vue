<script setup lang="ts">
import { computed, nextTick, onScopeDispose, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { useElementSize } from '../../../components/element-size'
import { formatTime, shortId, siteZone } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { useDrag } from '../overrides/drag'
import type { Drop } from '../overrides/places'
import { useSchedule } from '../schedule'
import { isAhead } from '../steps'
import { t } from '../texts'
import LaneRow from './LaneRow.vue'
import { TimeScale } from './time-scale'

const LANE_HEIGHT = 32
const AXIS_HEIGHT = 26
/** Drawn beyond what is in view, so that scrolling shows no gap. */
const SPARE = { lanes: 3, pixels: 200 }
/** A drag this near an edge scrolls the lanes. */
const EDGE_PIXELS = 24
const EDGE_SCROLL_MS = 40

// Draws only the lanes and steps that are in view. Its left end follows the clock.
const props = defineProps<{ span: number }>()
const emit = defineEmits<{ zoom: [by: number] }>()
const core = useConsole()
const schedule = useSchedule()
const drag = useDrag()

const [activeId, keysId] = [useId(), useId()]
const chart = useTemplateRef('chart')
const size = useElementSize(chart)
const scrolled = shallowRef({ left: 0, top: 0 })

const now = computed<number>((before) => (schedule.isFrozen && before ? before : core.now))
const headWidth = computed(() => {
  const letters = schedule.lanes.reduce((most, { robot }) => Math.max(most, shortId(robot).length), 3)
  return 138 + 8 * letters
})
const viewWidth = computed(() => size.value.width - headWidth.value)
const scale = computed(() => TimeScale.around(now.value, props.span, viewWidth.value))

const lastEnd = computed(() =>
  schedule.lanes.reduce(
    (last, { steps, keepFree }) => Math.max(last, steps.at(-1)?.end ?? 0, ...keepFree.map(({ to }) => to)),
    0,
  ),
)
const width = computed(() => Math.max(viewWidth.value, scale.value.x(lastEnd.value) + 60))
const period = computed(() => ({
  from: scale.value.at(Math.max(0, scrolled.value.left - SPARE.pixels)),
  to: scale.value.at(Math.min(width.value, scrolled.value.left + viewWidth.value + SPARE.pixels)),
}))
const ticks = computed(() => scale.value.ticks(period.value, siteZone.value))

/** Those whose label neither the clock nor the robots' names would cover. */
const labelledTicks = computed(() => ticks.value.filter((tick) => scale.value.x(tick) > scale.value.x(now.value) + 42))

const rows = computed(() => {
  const first = Math.max(0, Math.floor(scrolled.value.top / LANE_HEIGHT) - SPARE.lanes)
  const count = Math.ceil(size.value.height / LANE_HEIGHT) + 2 * SPARE.lanes
  return schedule.shownLanes.slice(first, first + count).map((lane, index) => ({ lane, index: first + index }))
})
const isActiveDrawn = computed(() => rows.value.some(({ lane }) => lane === schedule.selectedLane))

function readScroll(): void {
  if (chart.value) scrolled.value = { left: chart.value.scrollLeft, top: chart.value.scrollTop }
}

/** The least scrolling that brings `from` to `to` into a view of this length; `from` wins if both do not fit. */
const scrollFor = (from: number, to: number, present: number, length: number): number =>
  Math.min(from, Math.max(present, to - length))

function revealSelection(): void {
  const index = schedule.shownLanes.findIndex((lane) => lane === schedule.selectedLane)
  if (!chart.value || index < 0 || drag.isPressed) return
  const { start = 0, end = 0 } = schedule.selectedStep ?? {}
  const { left, top } = scrolled.value
  chart.value.scrollTo(
    scrollFor(scale.value.x(start) - EDGE_PIXELS, scale.value.x(end) + EDGE_PIXELS, left, viewWidth.value),
    scrollFor(index * LANE_HEIGHT, (index + 1) * LANE_HEIGHT, top, size.value.height - AXIS_HEIGHT),
  )
  readScroll()
}
watch([() => schedule.selection, () => size.value.height > 0], revealSelection, { flush: 'post' })

watch(
  () => props.span,
  async (span, before) => {
    const left = (scrolled.value.left * before) / span
    await nextTick()
    chart.value?.scrollTo({ left })
    readScroll()
    if (schedule.selectedStep) revealSelection()
  },
)

function turnWheel(event: WheelEvent): void {
  if (!event.ctrlKey) return
  event.preventDefault()
  emit('zoom', -Math.sign(event.deltaY))
}

/** A point of the window within the part that scrolls, if it is over the chart. */
function inView({ x, y }: { x: number; y: number }): { x: number; y: number } | undefined {
  const box = chart.value?.getBoundingClientRect()
  if (!box || x < box.left || x > box.right || y < box.top || y > box.bottom) return undefined
  return { x: x - box.left - headWidth.value, y: y - box.top - AXIS_HEIGHT }
}

drag.locate = (pointer, dragged): Drop | undefined => {
  const point = inView(pointer)
  const lane = point && point.y >= 0 && schedule.shownLanes[Math.floor((point.y + scrolled.value.top) / LANE_HEIGHT)]
  if (!lane) return undefined
  const at = scale.value.at(point.x + scrolled.value.left)
  const next = lane.steps.find((step) => isAhead(step) && step.id !== dragged.id && (step.start + step.end) / 2 > at)
  return { robot: lane.robot, before: next?.id }
}

const edgeScroll = setInterval(() => {
  const point = drag.pointer && inView(drag.pointer)
  if (!point) return
  const push = (at: number, length: number): number =>
    (EDGE_PIXELS / 2) * (Number(at > length - EDGE_PIXELS / 2) - Number(at < 0))
  chart.value?.scrollBy(push(point.x, viewWidth.value), push(point.y, size.value.height - AXIS_HEIGHT))
  drag.aim()
}, EDGE_SCROLL_MS)
onScopeDispose(() => clearInterval(edgeScroll))

const px = (pixels: number): string => `${pixels}px`
const placed = (at: number): { left: string } => ({ left: px(headWidth.value + scale.value.x(at)) })
const until = computed(() => schedule.view?.revision?.until)
</script>

<template>
  <div
    ref="chart"
    class="chart grow scrolls"
    role="listbox"
    tabindex="0"
    :aria-label="t('lanes')"
    :aria-describedby="keysId"
    :aria-activedescendant="isActiveDrawn ? activeId : undefined"
    :style="{ '--head': px(headWidth), '--lane': px(LANE_HEIGHT), '--axis': px(AXIS_HEIGHT) }"
    @scroll.passive="readScroll"
    @wheel="turnWheel"
  >
    <div
      class="sheet-of-lanes"
      :style="{ width: px(headWidth + width), height: px(AXIS_HEIGHT + schedule.shownLanes.length * LANE_HEIGHT) }"
    >
      <div class="axis small muted" aria-hidden="true">
        <span v-for="tick in labelledTicks" :key="tick" :style="placed(tick)">
          {{ formatTime(tick) }}
        </span>
        <strong class="clock" :style="placed(now)">{{ formatTime(now) }}</strong>
        <div class="corner row">
          {{ word('robot') }}<span class="push">{{ t('batteryHead') }}</span>
        </div>
      </div>
      <div aria-hidden="true">
        <div v-for="tick in ticks" :key="tick" class="rule" :style="placed(tick)" />
        <div v-if="until !== undefined" class="later" :style="placed(until)" />
        <div class="rule now" :style="placed(now)" />
      </div>
      <LaneRow
        v-for="{ lane, index } in rows"
        :key="lane.robot"
        :style="{ top: px(AXIS_HEIGHT + index * LANE_HEIGHT) }"
        :lane="lane"
        :scale="scale"
        :period="period"
        :now="now"
        :active-id="activeId"
      />
    </div>
    <p :id="keysId" hidden>{{ t('keys') }}</p>
  </div>
</template>

<style scoped>
.chart {
  isolation: isolate;
  background: var(--raised);
  outline-offset: 0;
  margin: 0 2px 2px;
  user-select: none;
}
.sheet-of-lanes {
  position: relative;
  min-height: 100%;
  overflow: clip;
}
.axis {
  position: sticky;
  top: 0;
  z-index: 4;
  height: var(--axis);
  background: var(--surface);
  border-bottom: 1px solid var(--line);
}
.axis > :is(span, strong) {
  position: absolute;
  top: 4px;
  translate: -50%;
}
.clock {
  padding: 0 5px;
  background: var(--text);
  border-radius: 3px;
  color: var(--surface);
}
.corner {
  position: sticky;
  left: 0;
  width: var(--head);
  height: 100%;
  padding: 0 8px 0 10px;
  background: var(--surface);
  border-right: 1px solid var(--line);
  white-space: nowrap;
}
.rule,
.later {
  position: absolute;
  top: 0;
  bottom: 0;
  pointer-events: none;
}
.rule {
  border-left: 1px solid color-mix(in srgb, var(--line) 55%, transparent);
}
.now {
  margin-left: -1px;
  border-left: 2px solid var(--text);
  opacity: 0.75;
}
.later {
  right: 0;
  background: color-mix(in srgb, var(--page) 45%, transparent);
  border-left: 1px dashed var(--accent);
}
</style>
