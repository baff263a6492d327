<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, onScopeDispose, provide } from 'vue'
import { tell } from '../i18n'
import { formatDuration, formatTime } from '../i18n/format'
import { ENLARGEMENT } from '../map/layers'
import PlantMap from '../map/PlantMap.vue'
import { mapRobots } from '../screens/dispatch/map-data'
import PriorityBadge from '../shell/alarms/PriorityBadge.vue'
import { useConsole } from '../stores/console'
import { isWallShown } from '../stores/navigation'
import { useOutlook } from './outlook'
import { t } from './texts'

/** The core answers every five seconds even if nothing has changed. */
const STALE_SECONDS = 10
const MOST = { alarms: 3, late: 3, lines: 13 }

provide(ENLARGEMENT, 2)

const core = useConsole()
const { next, late } = useOutlook()

const robots = computed(() => mapRobots(core.state.robots, core.config.settings))
const alarms = computed(() => core.state.alarms.filter(({ shelved, clearedAt }) => !shelved && clearedAt === undefined))
const isStale = computed(() => core.outage !== undefined || core.age > STALE_SECONDS)
const warning = computed(() => {
  const { held, link, schedule } = core.state
  if (link && !link.connected) return t('disconnected')
  return held ? t('held') : schedule?.question && t('asks')
})
/** An alarm takes two lines. */
const roomForNext = computed(
  () =>
    MOST.lines - (2 * Math.min(alarms.value.length, MOST.alarms) || 1) - (Math.min(late.value.length, MOST.late) || 1),
)

const counted = ({ length }: unknown[]): string => (length ? ` (${length})` : '')

const leave = (): void => void (isWallShown.value = false)
const leaveByKey = ({ key }: KeyboardEvent): unknown => key === 'Escape' && leave()
addEventListener('keydown', leaveByKey)
onScopeDispose(() => removeEventListener('keydown', leaveByKey))
</script>

<template>
  <main class="wall" :aria-label="t('title')">
    <header class="row">
      <h1 class="truncate">{{ core.state.site.name }}</h1>
      <span v-if="core.state.fleet === 'simulated'" class="badge simulated">{{ t('simulated') }}</span>
      <strong v-if="warning" class="badge medium" role="status">{{ warning }}</strong>
      <strong class="clock push">{{ formatTime(core.now) }}</strong>
      <button class="quiet icon" :title="t('leave')" @click="leave"><X /></button>
    </header>
    <div class="floor" inert>
      <div class="enlarged">
        <PlantMap :site="core.config.site" :floor-plan="core.config.floorPlan" :robots="robots" />
      </div>
    </div>
    <div class="lists">
      <section :aria-label="t('alarms')">
        <h2>{{ t('alarms') }}{{ counted(alarms) }}</h2>
        <p v-for="alarm in alarms.slice(0, MOST.alarms)" :key="alarm.key" class="clamp">
          <PriorityBadge :priority="alarm.priority" /> {{ tell(alarm.message) }}
        </p>
        <p v-if="!alarms.length" class="muted">{{ t('noAlarms') }}</p>
      </section>
      <section :aria-label="t('late')">
        <h2>{{ t('late') }}{{ counted(late) }}</h2>
        <p v-for="{ task, lateSeconds } in late.slice(0, MOST.late)" :key="task.id" class="row">
          <span class="grow truncate">{{ task.from }} → {{ task.to }}</span>
          <strong class="medium">+{{ formatDuration(lateSeconds) }}</strong>
        </p>
        <p v-if="!late.length" class="muted">{{ t('noneLate') }}</p>
      </section>
      <section :aria-label="t('next')">
        <h2>{{ t('next') }}{{ counted(next) }}</h2>
        <p v-for="{ task, robot, at } in next.slice(0, roomForNext)" :key="task.id" class="row">
          <strong>{{ formatTime(at!) }}</strong>
          <span class="grow truncate">{{ task.from }} → {{ task.to }}</span>
          <span class="robot truncate">{{ robot }}</span>
        </p>
        <p v-if="!next.length" class="muted">{{ t('nothingNext') }}</p>
      </section>
    </div>
    <div v-if="isStale" class="stale" role="alert">
      <strong>{{ t('stale') }}</strong>
      <span>{{ t('staleText', { age: formatDuration(core.age) }) }}</span>
    </div>
  </main>
</template>

<style scoped>
/* On a 55-inch screen a capital is 19 mm high, which reads well from five metres. */
.wall {
  position: relative;
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 11fr) minmax(0, 9fr);
  height: 100%;
  background: var(--surface);
  font-size: min(3.9vh, 2.2vw);
  line-height: 1.3;
}
header {
  grid-column: 1 / -1;
  gap: 0.6em;
  padding: 0.2em 0.3em 0.2em 0.6em;
  border-bottom: 1px solid var(--line);
}
h1 {
  font-size: 1.2em;
}
.clock {
  font-size: 1.7em;
}
.wall .badge {
  height: auto;
  padding: 0 0.3em;
  font-size: 0.85em;
  line-height: inherit;
}
.wall .badge :deep(svg) {
  width: 0.9em;
  height: 0.9em;
}
.floor {
  overflow: hidden;
}
/* The map draws its marks and names in pixels. */
.enlarged {
  display: grid;
  width: 50%;
  height: 50%;
  transform: scale(2);
  transform-origin: 0 0;
}
.enlarged :deep(button) {
  display: none;
}
.lists {
  padding: 0 0.6em;
  overflow: hidden;
  border-left: 1px solid var(--line);
}
h2 {
  margin-top: 0.5em;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-size: 1em;
}
.lists .row {
  gap: 0.6em;
}
.robot {
  max-width: 30%;
}
.stale {
  position: absolute;
  inset: 30% 0;
  display: grid;
  place-content: center;
  background: var(--high);
  box-shadow: 0 0 0 100vmax rgb(128 128 128 / 70%);
  color: var(--surface);
  font-size: 1.4em;
  pointer-events: none;
  text-align: center;
}
.stale strong {
  font-size: 2.4em;
}
</style>
