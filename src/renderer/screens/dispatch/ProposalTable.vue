<script setup lang="ts">
import { Check, Pencil, PinOff, X } from '@lucide/vue'
import { computed, useTemplateRef } from 'vue'
import type { ProposedMove } from '@shared/api/console'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { formatMetres } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { may } from '../../stores/role'
import { addRobot } from '../plant/commands'
import { t as plantText } from '../plant/texts'
import { choiceKey, describeChoice } from './choices'
import { useDecisions } from './decisions'
import MoveCell from './MoveCell.vue'
import OverrideDialog from './OverrideDialog.vue'
import { useReview } from './review'
import RobotCell from './RobotCell.vue'
import { useSelectedRows } from './table-selection'
import { t } from './texts'

const core = useConsole()
const review = useReview()
const decisions = useDecisions()

// A row is a move, not a robot: if the robot gets another move, the row under the pointer lapses instead of changing.
const selected = useSelectedRows(useTemplateRef('table'), () =>
  review.shown.map((move) => ({ key: choiceKey(move), robot: move.robot })),
)

const columns = computed((): Column<ProposedMove>[] => [
  { key: 'robot', label: word('robot'), width: robotColumnWidth({ shortened: true }), text: (move) => move.robot },
  { key: 'move', label: t('moveAndWhy'), text: describeMove },
  {
    key: 'distance',
    label: word('distance'),
    width: 68,
    end: true,
    text: (move) => (move.state === 'idle' ? '' : formatMetres(move.distance)),
    sort: (move) => move.distance,
  },
  { key: 'actions', label: word('actions'), width: 98, end: true, hideLabel: true },
])

const override = ({ robot }: ProposedMove): void => openDialog(OverrideDialog, { robot })
</script>

<template>
  <DataTable
    ref="table"
    v-model:selected="selected"
    :label="t('tab.proposal')"
    :rows="review.shown"
    :columns="columns"
    :row-key="choiceKey"
    :row-name="(move) => move.robot"
    :row-height="52"
    :filter-key="`${review.filter} ${review.search}`"
    select="many"
    @activate="may('supervisor') && override($event)"
  >
    <template #robot="{ row }"><RobotCell :id="row.robot" /></template>
    <template #move="{ row }"><MoveCell :move="row" /></template>
    <template #actions="{ row }">
      <template v-if="row.state === 'pending' || row.state === 'next'">
        <button
          v-if="row.state === 'pending'"
          class="small icon"
          :title="t('approve')"
          :aria-label="t('approveOne', { move: describeChoice(row) })"
          :disabled="!decisions.mayApprove"
          data-needs="supervisor"
          @click="$event.detail > 1 || decisions.approve([row])"
        >
          <Check />
        </button>
        <button
          class="small icon"
          :title="t('reject')"
          :aria-label="t('rejectOne', { move: describeChoice(row) })"
          data-needs="supervisor"
          @click="$event.detail > 1 || decisions.reject(row)"
        >
          <X />
        </button>
      </template>
      <button
        v-if="row.pinned"
        class="quiet small icon"
        :title="t('release')"
        :aria-label="t('releaseOne', { robot: row.robot })"
        data-needs="supervisor"
        @click="decisions.release(row.robot)"
      >
        <PinOff />
      </button>
      <button
        v-else
        class="quiet small icon"
        :title="t('override')"
        :aria-label="t('overrideTitle', { robot: row.robot })"
        data-needs="supervisor"
        @click="override(row)"
      >
        <Pencil />
      </button>
    </template>
    <template #empty>
      <EmptyState v-if="review.moves.length" :title="word('noMatch')" />
      <EmptyState
        v-else-if="!core.state.robots.length"
        :title="plantText('noRobots')"
        :text="plantText('noRobotsText')"
      >
        <button data-needs="engineer" @click="addRobot">{{ plantText('addRobot') }}</button>
      </EmptyState>
      <EmptyState v-else-if="!core.state.proposal" :title="t('firstRound')" :text="t('firstRoundText')" />
      <EmptyState
        v-else-if="core.state.proposal.status === 'infeasible'"
        :title="word('status.infeasible')"
        :text="t('noPlanText')"
      />
      <EmptyState v-else :title="t('noneFree')" :text="t('noneFreeText')" />
    </template>
  </DataTable>
</template>
