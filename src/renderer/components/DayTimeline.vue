<script setup lang="ts">
import { computed } from 'vue'
import { formatTime } from '../i18n/format'
import { useConsole } from '../stores/console'
import { t } from './texts'

const DAY = 1_440
const HOURS = [0, 3, 6, 9, 12, 15, 18, 21]
const MOST_LANES = 6

// Spans of the site's day. One may cross midnight, and one that ends when it begins lasts all day.
const props = defineProps<{ spans: readonly { from: string; to: string; name?: string }[] }>()
const core = useConsole()

const minuteOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3))
const share = (minutes: number): string => `${(100 * minutes) / DAY}%`

interface Bar {
  start: number
  end: number
  text: string
}

function barsOf({ from, to, name }: (typeof props.spans)[number]): Bar[] {
  const [start, end, text] = [minuteOf(from), minuteOf(to), name ?? `${from}–${to}`]
  if (start === end) return [{ start: 0, end: DAY, text }]
  if (start < end) return [{ start, end, text }]
  return [{ start, end: DAY, text }, ...(end ? [{ start: 0, end, text }] : [])]
}

/** Spans that overlap go on lanes of their own, until those run out. */
const lanes = computed(() => {
  const filled: Bar[][] = [[]]
  for (const bars of props.spans.map(barsOf)) {
    const isFree = (lane: Bar[]): boolean => bars.every((a) => lane.every((b) => a.end <= b.start || b.end <= a.start))
    const lane = filled.find(isFree) ?? filled.at(MOST_LANES - 1)
    if (lane) lane.push(...bars)
    else filled.push(bars)
  }
  return filled
})
</script>

<template>
  <!-- The fields beside it say the same. -->
  <div class="day small" aria-hidden="true">
    <div v-for="(lane, index) in lanes" :key="index" class="lane">
      <span
        v-for="({ start, end, text }, place) in lane"
        :key="place"
        class="bar truncate"
        :title="text"
        :style="{ left: share(start), width: share(end - start) }"
        >{{ end - start >= (text.length * DAY) / 70 ? text : '' }}</span
      >
    </div>
    <div class="hours muted">
      <span v-for="hour in HOURS" :key="hour">{{ String(hour).padStart(2, '0') }}:00</span>
    </div>
    <span class="now" :title="t('now')" :style="{ left: share(minuteOf(formatTime(core.now))) }" />
  </div>
</template>

<style scoped>
.day,
.lane {
  position: relative;
}
.lane {
  height: 24px;
  background: var(--sunken);
}
.bar {
  position: absolute;
  inset-block: 2px;
  min-width: 3px;
  background: var(--accent-soft);
  border: 1px solid var(--accent);
  border-radius: 3px;
  text-align: center;
}
.hours {
  display: flex;
}
.hours span {
  flex: 1;
  padding-left: 3px;
  border-left: 1px solid var(--control-line);
}
.now {
  position: absolute;
  top: -3px;
  bottom: 14px;
  border-left: 2px dotted var(--text);
}
</style>
