<script setup lang="ts">
import { computed } from 'vue'
import { tell } from '../../i18n'
import { word } from '../../i18n/words'
import SelectionFrame from '../dispatch/SelectionFrame.vue'
import { cancelTask, editTask } from '../plant/commands'
import { t as plantText } from '../plant/texts'
import LaneLegend from './lanes/LaneLegend.vue'
import { moveStep } from './overrides/commands'
import { useSchedule } from './schedule'
import SelectedLane from './SelectedLane.vue'
import SelectedStep from './SelectedStep.vue'
import { describeWay, stepOfTask } from './steps'
import { t } from './texts'

const schedule = useSchedule()

const isSelected = ({ task }: { task: string }): boolean => task === schedule.selectedTask?.id
const leftOut = computed(() => schedule.view?.leftOut.find(isSelected))
const note = computed(() => leftOut.value ?? schedule.view?.waiting.find(isSelected))
</script>

<template>
  <SelectionFrame
    class="keep-clear"
    :height="88"
    :has-selection="!!(schedule.selectedLane || schedule.selectedTask)"
    @clear="schedule.selection = {}"
  >
    <SelectedStep v-if="schedule.selectedStep" :step="schedule.selectedStep" />
    <SelectedLane v-else-if="schedule.selectedLane" :lane="schedule.selectedLane" />
    <template v-else-if="schedule.selectedTask">
      <div class="row">
        <h2 class="truncate">{{ word('task') }} {{ schedule.selectedTask.id }}</h2>
        <span class="truncate">{{ describeWay(schedule.selectedTask) }}</span>
        <span v-if="note" class="badge" :class="{ high: leftOut }">
          {{ t(leftOut ? 'kind.left-out' : 'kind.waiting') }}
        </span>
      </div>
      <p>{{ note ? tell(note.explanation) : plantText(`task.${schedule.selectedTask.state}`) }}</p>
      <div class="row wrap">
        <button v-if="leftOut" class="small" data-needs="supervisor" @click="moveStep(stepOfTask(leftOut.task))">
          {{ t('assign') }}
        </button>
        <button class="small" data-needs="supervisor" @click="editTask(schedule.selectedTask.id)">
          {{ t('editTask') }}
        </button>
        <button class="small" data-needs="supervisor" @click="cancelTask(schedule.selectedTask.id)">
          {{ plantText('cancelTask') }}
        </button>
      </div>
    </template>
    <LaneLegend v-else />
  </SelectionFrame>
</template>
