<script setup lang="ts">
import {
  ArrowDownUp,
  ArrowLeftRight,
  Ban,
  CirclePause,
  ClockAlert,
  GripVertical,
  Hourglass,
  Minus,
  Plus,
} from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import type { Note } from './notes'
import { t } from './texts'

const LOOKS = {
  'left-out': { icon: Ban, tone: 'high' },
  late: { icon: ClockAlert, tone: 'medium' },
  'held-up': { icon: CirclePause, tone: 'medium' },
  removed: { icon: Minus, tone: 'muted' },
  moved: { icon: ArrowDownUp, tone: 'muted' },
  reordered: { icon: ArrowLeftRight, tone: 'muted' },
  added: { icon: Plus, tone: 'muted' },
  waiting: { icon: Hourglass, tone: 'muted' },
}
const UNFOLDED_AT_ONCE = 50

// Shows the `first` few, and folds the rest. With `onPick` the lines are buttons.
const props = defineProps<{
  notes: Note[]
  first: number
  onPick?: (note: Note) => void
  onGrab?: (note: Note, event: PointerEvent) => void
}>()

const unfolded = shallowRef(0)
const shown = computed(() => props.notes.slice(0, props.first + unfolded.value))
const folded = computed(() => props.notes.length - shown.value.length)
</script>

<template>
  <ul v-if="notes.length">
    <li v-for="(note, index) in shown" :key="index">
      <component
        :is="onPick ? 'button' : 'div'"
        class="note"
        :class="[note.kind, { movable: onGrab && note.movable }]"
        @click="onPick?.(note)"
        @pointerdown="onGrab?.(note, $event)"
      >
        <component
          :is="LOOKS[note.kind].icon"
          :class="LOOKS[note.kind].tone"
          role="img"
          :aria-label="t(`kind.${note.kind}`)"
        />
        <span class="grow">{{ note.text }}</span>
        <GripVertical v-if="onGrab && note.movable" class="muted" />
      </component>
    </li>
    <li v-if="folded || unfolded">
      <button type="button" class="fold quiet small" @click="unfolded = folded ? unfolded + UNFOLDED_AT_ONCE : 0">
        {{ folded ? t(shown.length ? 'showMore' : 'showList', { count: folded }) : t('showFewer') }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  padding: 0;
  list-style: none;
}
.note {
  display: flex;
  align-items: start;
  gap: 6px;
  width: 100%;
  height: auto;
  padding: 3px 6px;
  background: none;
  border: 0;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
  outline-offset: -2px;
}
.note .lucide {
  margin-top: 1px;
}
.left-out {
  background: var(--high-soft);
}
.late,
.held-up {
  background: var(--medium-soft);
}
.movable {
  cursor: grab;
  touch-action: none;
}
.fold {
  margin-left: 20px;
  color: var(--accent);
}
</style>
