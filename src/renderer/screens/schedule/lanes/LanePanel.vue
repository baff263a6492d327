<script setup lang="ts">
import { LoaderCircle, Plus, Undo2, ZoomIn, ZoomOut } from '@lucide/vue'
import { shallowRef } from 'vue'
import EmptyState from '../../../components/EmptyState.vue'
import SearchBox from '../../../components/SearchBox.vue'
import { tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { showScreen } from '../../../stores/navigation'
import { addTask } from '../../plant/commands'
import { t as plantText } from '../../plant/texts'
import { addCharge, keepFree, moveStep } from '../overrides/commands'
import { undoOverride } from '../overrides/overrides'
import { FILTERS, useSchedule } from '../schedule'
import SelectionPanel from '../SelectionPanel.vue'
import { isAhead } from '../steps'
import { t } from '../texts'
import { selectionAfter } from './arrows'
import LaneChart from './LaneChart.vue'
import { SPANS, USUAL_SPAN } from './time-scale'

const core = useConsole()
const schedule = useSchedule()
const filters = Object.keys(FILTERS) as (keyof typeof FILTERS)[]
const span = shallowRef(USUAL_SPAN)

const zoom = (by: number): void => void (span.value = SPANS[SPANS.indexOf(span.value) - by] ?? span.value)

function commandOf({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
  if (altKey) return undefined
  if (ctrlKey || metaKey) return key === 'z' && schedule.view?.undoable ? undoOverride : undefined
  const [robot, step] = [schedule.selectedLane?.robot, schedule.selectedStep]
  const next = selectionAfter(key, schedule.shownLanes, robot, step?.id)
  if (next) return () => (schedule.selection = next)
  const move = (): unknown => step && isAhead(step) && moveStep(step)
  const commands: Record<string, () => unknown> = {
    '+': () => zoom(1),
    '-': () => zoom(-1),
    '0': () => (span.value = USUAL_SPAN),
    escape: () => (schedule.selection = {}),
    enter: move,
    m: move,
    c: () => robot && addCharge(robot, step?.id),
    f: () => robot && keepFree(robot),
  }
  return commands[key.toLowerCase()]
}

function press(event: KeyboardEvent): void {
  const command = commandOf(event)
  if (!command) return
  event.preventDefault()
  command()
}
</script>

<template>
  <div class="panel">
    <div class="toolbar">
      <SearchBox v-model="schedule.search" class="search" />
      <select v-model="schedule.filter" :aria-label="t('show')">
        <option v-for="filter in filters" :key="filter" :value="filter">{{ t(`filter.${filter}`) }}</option>
      </select>
      <button class="icon" :title="t('zoomIn')" @click="zoom(1)"><ZoomIn /></button>
      <button class="icon" :title="t('zoomOut')" @click="zoom(-1)"><ZoomOut /></button>
      <span class="solving" :title="core.state.schedule?.solving ? t('solving') : undefined">
        <LoaderCircle v-if="core.state.schedule?.solving" class="spin muted" />
      </span>
      <button
        v-if="schedule.view?.undoable"
        :title="tell(schedule.view.undoable)"
        data-needs="supervisor"
        @click="$event.detail > 1 || undoOverride()"
      >
        <Undo2 />{{ t('undo') }}
      </button>
      <button data-needs="supervisor" @click="addTask()"><Plus />{{ plantText('addTask') }}</button>
    </div>
    <p v-if="schedule.error && !core.outage" class="callout high" role="alert">{{ schedule.error }}</p>
    <LaneChart v-if="schedule.shownLanes.length" :span="span" @keydown="press" @zoom="zoom" />
    <EmptyState v-else-if="schedule.lanes.length" :title="word('noMatch')" />
    <EmptyState v-else-if="core.state.robots.length" :title="word('loading')" />
    <EmptyState v-else :title="t('noRobots')" :text="t('noRobotsText')">
      <button @click="showScreen('plant')">{{ plantText('title') }}</button>
    </EmptyState>
    <SelectionPanel />
  </div>
</template>

<style scoped>
/* One line always, so that the lanes do not jump when a button comes or goes. */
.toolbar {
  flex-wrap: nowrap;
}
.search {
  flex: 0 1 200px;
  min-width: 64px;
}
.solving {
  display: flex;
  flex: none;
  width: 16px;
  margin-right: auto;
}
</style>
