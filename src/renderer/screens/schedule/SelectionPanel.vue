<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { tell } from '../../i18n'
import { word } from '../../i18n/words'
import { t as dispatchText } from '../dispatch/texts'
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
  <section class="selection keep-clear notice-room" :aria-label="dispatchText('selection')">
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
    <button
      v-if="schedule.selectedLane || schedule.selectedTask"
      class="clear quiet small icon"
      :title="dispatchText('clearSelection')"
      @click="schedule.selection = {}"
    >
      <X />
    </button>
  </section>
</template>

<style scoped>
/* Its height is fixed, so that the lanes do not jump as the selection changes. */
.selection {
  position: relative;
  display: grid;
  flex: none;
  grid-template: auto 1fr auto / minmax(0, 1fr);
  gap: 3px;
  height: 88px;
  padding: 7px 36px 7px 12px;
  overflow: hidden auto;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.clear {
  position: absolute;
  top: 6px;
  right: 6px;
}
</style>
