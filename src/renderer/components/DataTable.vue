<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, onActivated, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { useElementSize } from './element-size'
import { sortRows, sortValueOf, usePointerPresence, useStillLines, type Column, type Line, type Sorting } from './table'
import { t } from './texts'

const HEAD_HEIGHT = 28
const SPARE_ROWS = 6

// Draws only the rows in view, and keeps their order while the pointer is over them. Its parent gives it a height.
// Arrow keys move the selection, Shift extends it, Space toggles a row and Enter emits `activate`.
const props = withDefaults(
  defineProps<{
    label: string
    rows: readonly Row[]
    columns: Column<Row>[]
    rowKey: (row: Row) => string
    /** Names a row for screen readers, where its key does not. */
    rowName?: (row: Row) => string
    rowHeight?: number
    select?: 'one' | 'many'
    /** Changes when the user searches or filters, which rearranges the rows even under the pointer. */
    filterKey?: string
  }>(),
  { rowName: undefined, rowHeight: 32, select: undefined, filterKey: '' },
)
const selected = defineModel<string[]>('selected', { default: () => [] })
const emit = defineEmits<{ activate: [row: Row] }>()
defineSlots<Record<string, (props: { row: Row }) => unknown> & { empty?: () => unknown }>()

const id = useId()
const scroller = useTemplateRef('scroller')
const size = useElementSize(scroller)
const scrollTop = shallowRef(0)
const pointer = usePointerPresence()
const sorting = shallowRef<Sorting>()
const cursor = shallowRef<string>()
let anchor: string | undefined
/** Where the cursor was put, and the row that came next. */
let place: { index: number; next?: string } | undefined

const sorted = computed(() => {
  const column = props.columns.find(({ key }) => key === sorting.value?.key)
  return sortRows(props.rows, column, sorting.value?.descending).map((row) => ({ key: props.rowKey(row), row }))
})
const lines = useStillLines<Row>(
  () => sorted.value,
  () => pointer.present.value && props.rows.length > 0,
  () => JSON.stringify([sorting.value, props.filterKey]),
)
const indexOf = (key: string | undefined): number => lines.value.findIndex((line) => line.key === key)

const first = computed(() => Math.max(0, Math.floor(scrollTop.value / props.rowHeight) - SPARE_ROWS))
const inView = computed(() =>
  lines.value.slice(first.value, first.value + Math.ceil(size.value.height / props.rowHeight) + 2 * SPARE_ROWS),
)
const template = computed(() => {
  const widths = props.columns.map(({ width, share = 1 }) => (width ? `${width}px` : `minmax(56px, ${share}fr)`))
  return [...(props.select === 'many' ? ['32px'] : []), ...widths].join(' ')
})
const chosen = computed(() => new Set(selected.value))
const allChosen = computed(() => sorted.value.length > 0 && sorted.value.every(({ key }) => chosen.value.has(key)))
const cursorId = computed(() => {
  const offset = inView.value.findIndex(({ key }) => key === cursor.value)
  return offset < 0 ? undefined : `${id}-${first.value + offset}`
})

function sortBy(key: string): void {
  place = undefined
  scroller.value?.scrollTo({ top: 0 })
  const now = sorting.value
  if (now?.key !== key) sorting.value = { key, descending: false }
  else sorting.value = now.descending ? undefined : { key, descending: true }
}

function sortState(key: string): 'ascending' | 'descending' | undefined {
  if (sorting.value?.key !== key) return undefined
  return sorting.value.descending ? 'descending' : 'ascending'
}

function putCursor(key: string): void {
  const index = indexOf(key)
  cursor.value = key
  place = { index, next: lines.value[index + 1]?.key }
}

/** Once the cursor's row has left its place, as an approved move does, keys go on from the gap: between two rows. */
function cursorPosition(): number {
  const [at, next] = [indexOf(cursor.value), indexOf(place?.next)]
  if (!place || (at >= 0 && (next < 0 || next > at))) return at
  return (next < 0 ? place.index : next) - 0.5
}

/** Scrolls a row into view and puts the keyboard's cursor on it. */
function reveal(key: string): void {
  const index = indexOf(key)
  if (index < 0 || !scroller.value) return
  putCursor(key)
  const top = index * props.rowHeight
  const lowest = top + props.rowHeight + HEAD_HEIGHT - scroller.value.clientHeight
  scroller.value.scrollTop = Math.min(top, Math.max(lowest, scroller.value.scrollTop))
}

function choose({ key, gone }: Line<Row>, how: { range?: boolean; toggle?: boolean }): void {
  putCursor(key)
  if (!props.select || gone) return
  if (props.select === 'many' && how.range && indexOf(anchor) >= 0) {
    const [from, to] = [indexOf(anchor), indexOf(key)].sort((a, b) => a - b)
    selected.value = lines.value.slice(from, to + 1).flatMap((line) => (line.gone ? [] : line.key))
    return
  }
  anchor = key
  if (props.select === 'one' || !how.toggle) selected.value = [key]
  else selected.value = chosen.value.has(key) ? selected.value.filter((each) => each !== key) : [...selected.value, key]
}

const chooseAll = (all: boolean): void => void (selected.value = all ? sorted.value.map(({ key }) => key) : [])
const onControl = (event: Event): boolean => Boolean((event.target as Element).closest('button, input, label, a'))

function click(event: MouseEvent, line: Line<Row>): void {
  if (!onControl(event)) choose(line, { range: event.shiftKey, toggle: event.ctrlKey || event.metaKey })
}

function press(event: KeyboardEvent): void {
  if (event.target !== scroller.value || !lines.value.length) return
  const [at, from] = [indexOf(cursor.value), cursorPosition()]
  const page = Math.max(1, Math.floor(size.value.height / props.rowHeight) - 1)
  const targets: Record<string, number> = {
    ArrowDown: Math.floor(from + 1),
    ArrowUp: Math.ceil(from - 1),
    PageDown: Math.floor(from + page),
    PageUp: Math.ceil(from - page),
    Home: 0,
    End: Infinity,
  }
  const command = event.ctrlKey || event.metaKey
  if (event.key in targets) {
    const line = lines.value[Math.max(0, Math.min(lines.value.length - 1, targets[event.key]))]
    if (!command) choose(line, { range: event.shiftKey })
    reveal(line.key)
  } else if (event.key === ' ' && at >= 0) choose(lines.value[at], { toggle: true })
  else if (event.key === 'Enter' && at >= 0 && !lines.value[at].gone) emit('activate', lines.value[at].row)
  else if (event.key === 'a' && command && props.select === 'many') chooseAll(true)
  else if (event.key === 'Escape' && props.select === 'many' && selected.value.length) chooseAll(false)
  else return
  event.preventDefault()
}

watch(
  () => props.filterKey,
  () => {
    place = undefined
    scroller.value?.scrollTo({ top: 0 })
  },
)
// An element forgets how far it was scrolled while its screen is put away.
onActivated(() => scroller.value?.scrollTo({ top: scrollTop.value }))

defineExpose({ reveal })
</script>

<template>
  <div class="table">
    <div
      ref="scroller"
      class="scroller"
      :class="{ bare: !lines.length }"
      role="grid"
      tabindex="0"
      :aria-label="label"
      :aria-rowcount="lines.length + 1"
      :aria-multiselectable="select === 'many'"
      :aria-activedescendant="cursorId"
      :style="{ '--columns': template, '--row-height': `${rowHeight}px`, '--head-height': `${HEAD_HEIGHT}px` }"
      @scroll="scrollTop = scroller?.scrollTop ?? 0"
      @keydown="press"
    >
      <div class="line head" role="row" aria-rowindex="1">
        <div v-if="select === 'many'" class="tick" role="columnheader">
          <label>
            <input type="checkbox" :checked="allChosen" @change="chooseAll(!allChosen)" />
            <span class="visually-hidden">{{ t('selectAll') }}</span>
          </label>
        </div>
        <div
          v-for="column in columns"
          :key="column.key"
          class="cell"
          :class="{ end: column.end }"
          role="columnheader"
          :aria-sort="sortState(column.key)"
        >
          <button v-if="sortValueOf(column)" type="button" @click="sortBy(column.key)">
            {{ column.label }}
            <component :is="sorting?.descending ? ArrowDown : ArrowUp" v-if="sortState(column.key)" />
          </button>
          <span v-else :class="{ 'visually-hidden': column.hideLabel }">{{ column.label }}</span>
        </div>
      </div>
      <div
        v-if="lines.length"
        role="rowgroup"
        :style="{ height: `${lines.length * rowHeight}px`, paddingTop: `${first * rowHeight}px` }"
        @pointermove="pointer.moved"
        @pointerleave="pointer.left"
      >
        <div
          v-for="(line, offset) in inView"
          :id="`${id}-${first + offset}`"
          :key="line.key"
          class="line"
          :class="{ gone: line.gone, cursor: line.key === cursor }"
          role="row"
          :inert="line.gone"
          :aria-rowindex="first + offset + 2"
          :aria-selected="select ? chosen.has(line.key) : undefined"
          @click="click($event, line)"
          @dblclick="onControl($event) || emit('activate', line.row)"
        >
          <div v-if="select === 'many'" class="tick" role="gridcell">
            <label>
              <input
                type="checkbox"
                tabindex="-1"
                :aria-label="t('selectRow', { name: rowName?.(line.row) ?? line.key })"
                :checked="chosen.has(line.key)"
                @change="choose(line, { toggle: true })"
              />
            </label>
          </div>
          <div v-for="column in columns" :key="column.key" class="cell" :class="{ end: column.end }" role="gridcell">
            <slot :name="column.key" :row="line.row">
              <span class="truncate" :title="column.text?.(line.row)">{{ column.text?.(line.row) }}</span>
            </slot>
          </div>
        </div>
      </div>
    </div>
    <slot v-if="!lines.length" name="empty" />
  </div>
</template>

<style scoped>
.table {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.scroller {
  position: relative;
  flex: 1 1 0;
  overflow: auto;
  overflow-anchor: none;
  outline-offset: -2px;
}
.scroller.bare {
  flex: none;
}
.line {
  display: grid;
  grid-template-columns: var(--columns);
  height: var(--row-height);
  padding: 0 4px;
  border-bottom: 1px solid var(--line);
}
.line:hover {
  background: var(--sunken);
}
.line[aria-selected] {
  user-select: none;
}
.line[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.scroller:focus-visible .cursor {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.line.gone {
  opacity: 0.35;
}
.line.head {
  position: sticky;
  top: 0;
  z-index: 1;
  height: var(--head-height);
  background: var(--sunken);
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
  white-space: nowrap;
}
.head button {
  gap: 2px;
  min-width: 24px;
  height: 24px;
  padding: 0;
  background: none;
  border: 0;
  color: inherit;
}
.head .lucide {
  width: 12px;
  height: 12px;
}
.cell {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
  padding: 0 6px;
  overflow: hidden;
}
.cell.end {
  justify-content: flex-end;
}
.tick label {
  display: grid;
  place-items: center;
  height: 100%;
}
</style>
