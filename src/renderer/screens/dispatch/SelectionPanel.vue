<script setup lang="ts">
import { computed } from 'vue'
import { listSome, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { addTask, cancelTask, editTask, setClosed } from '../plant/commands'
import { t as plantText } from '../plant/texts'
import OverrideDialog from './OverrideDialog.vue'
import { useReview, whyItWaits } from './review'
import SelectedRobot from './SelectedRobot.vue'
import SelectionFrame from './SelectionFrame.vue'
import { t } from './texts'

const core = useConsole()
const review = useReview()

const robots = computed(() => review.selection.robots.flatMap((id) => core.robotsById.get(id) ?? []))
const station = computed(() => core.stationsById.get(review.selection.station ?? ''))
const task = computed(() => core.tasksById.get(review.selection.task ?? ''))
const waiting = computed(() => review.waiting.find(({ id }) => id === task.value?.id))

const stationFacts = computed(() => {
  if (!station.value) return ''
  const { id, kind, zone, robotTypes } = station.value
  const tasks = core.state.tasks.filter(({ from }) => from === id).map((each) => each.id)
  const occupant = core.state.robots.find(({ at }) => at === id)
  const facts = [
    word(`kind.${kind}`),
    zone && `${word('zone')} ${zone}`,
    robotTypes && `${word('robotTypes')}: ${robotTypes.join(', ')}`,
    occupant && t('takenBy', { robot: occupant.id }),
    tasks.length && t('stationTasks', { tasks: listSome(tasks, 5) }),
  ]
  return facts.filter(Boolean).join(' · ')
})
</script>

<template>
  <SelectionFrame
    :height="116"
    :has-selection="!!(robots.length || station || task)"
    @clear="review.selection = { robots: [] }"
  >
    <SelectedRobot v-if="robots.length === 1" :robot="robots[0]" />
    <p v-else-if="robots.length">
      {{
        t('manySelected', {
          count: robots.length,
          robots: listSome(
            robots.map(({ id }) => id),
            12,
          ),
        })
      }}
    </p>
    <template v-else-if="station">
      <div class="row">
        <h2 class="truncate">{{ station.id }}</h2>
        <span class="truncate">{{ station.name }}</span>
        <span v-if="station.closed" class="badge medium">{{ word('closed') }}</span>
      </div>
      <p class="muted">{{ stationFacts }}</p>
      <div class="row wrap">
        <button v-if="station.kind === 'transfer'" class="small" data-needs="supervisor" @click="addTask(station.id)">
          {{ t('taskFromHere') }}
        </button>
        <button
          v-else
          class="small"
          data-needs="supervisor"
          @click="
            openDialog(OverrideDialog, {
              goal: { action: station.kind === 'charger' ? 'charge' : 'park', target: station.id },
            })
          "
        >
          {{ t('sendHere') }}
        </button>
        <button
          class="small"
          data-needs="supervisor"
          @click="$event.detail > 1 || setClosed(station.id, !station.closed)"
        >
          {{ plantText(station.closed ? 'reopenStation' : 'closeStation') }}
        </button>
      </div>
    </template>
    <template v-else-if="task">
      <div class="row">
        <h2 class="truncate">{{ task.id }}</h2>
        <span class="truncate">{{ task.from }} → {{ task.to }}</span>
      </div>
      <p>{{ waiting ? whyItWaits(waiting) : plantText(`task.${task.state}`) }}</p>
      <div class="row wrap">
        <button
          class="small"
          data-needs="supervisor"
          @click="openDialog(OverrideDialog, { goal: { action: 'task', target: task.id } })"
        >
          {{ t('whyNot') }}
        </button>
        <button class="small" data-needs="supervisor" @click="editTask(task.id)">{{ word('edit') }}</button>
        <button class="small" data-needs="supervisor" @click="cancelTask(task.id)">
          {{ plantText('cancelTask') }}
        </button>
      </div>
    </template>
    <p v-else class="hint muted">{{ t('nothingSelected') }}</p>
  </SelectionFrame>
</template>

<style scoped>
.hint {
  grid-row: 2;
  place-self: center;
  max-width: 420px;
  text-align: center;
}
</style>
