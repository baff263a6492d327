<script setup lang="ts">
import { CheckCheck, X } from '@lucide/vue'
import { computed } from 'vue'
import SearchBox from '../../components/SearchBox.vue'
import { tell } from '../../i18n'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { may } from '../../stores/role'
import ApprovalMode from './ApprovalMode.vue'
import { choiceKey, describeChoice } from './choices'
import { useDecisions } from './decisions'
import OverrideDialog from './OverrideDialog.vue'
import ProposalTable from './ProposalTable.vue'
import RejectDialog from './RejectDialog.vue'
import { FILTERS, useReview } from './review'
import SolveStatus from './SolveStatus.vue'
import { t } from './texts'

const core = useConsole()
const review = useReview()
const decisions = useDecisions()

const filters = Object.keys(FILTERS) as (keyof typeof FILTERS)[]
const someHidden = computed(() => review.shownPending.length < review.pending.length)
/** Overrides that no row shows, as when they leave no plan. They must still be within reach. */
const strayPins = computed(() =>
  core.state.robots.filter(({ id, pin, order }) => pin && !order && !review.moveOf.has(id)),
)

function rejectSelected(): void {
  if (review.selectedPending.length) openDialog(RejectDialog, { moves: review.selectedPending })
}

function press(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || !may('supervisor')) return
  const { robots } = review.selection
  const key = event.key.toLowerCase()
  if (key === 'a' && decisions.mayApprove) void decisions.approve(review.selectedPending)
  else if (key === 'r') rejectSelected()
  else if (key === 'o' && robots.length === 1) openDialog(OverrideDialog, { robot: robots[0] })
  else return
  event.preventDefault()
}
</script>

<template>
  <div class="toolbar">
    <SolveStatus />
    <!-- The second click of a double click would approve the next proposal unseen. -->
    <button
      class="primary"
      :disabled="!review.shownPending.length || !decisions.mayApprove"
      data-needs="supervisor"
      @click="$event.detail > 1 || decisions.approve(review.shownPending)"
    >
      <CheckCheck />{{ someHidden ? t('approveShown', { count: review.shownPending.length }) : t('approveAll') }}
    </button>
  </div>
  <div class="toolbar">
    <SearchBox v-model="review.search" class="grow" />
    <select v-model="review.filter" :aria-label="t('show')">
      <option v-for="filter in filters" :key="filter" :value="filter">{{ t(`filter.${filter}`) }}</option>
    </select>
    <ApprovalMode />
  </div>
  <ProposalTable @keydown="press" />
  <!-- Below the table, so that its rows stay where they are when a note comes or goes. -->
  <div
    class="notes scrolls"
    role="log"
    :tabindex="
      decisions.withheld.length || core.state.proposal?.warnings.length || core.state.proposal?.violations.length
        ? 0
        : undefined
    "
  >
    <div v-if="decisions.withheld.length" class="callout medium">
      <div class="row">
        <strong class="grow">{{ t('withheld', { count: decisions.withheld.length }) }}</strong>
        <button class="quiet small icon" :title="word('close')" @click="decisions.withheld = []"><X /></button>
      </div>
      <p v-for="move in decisions.withheld" :key="choiceKey(move)">{{ describeChoice(move) }}: {{ tell(move.why) }}</p>
      <button
        v-if="decisions.withheld.some(({ unchecked }) => unchecked)"
        class="small"
        :disabled="!decisions.mayApprove"
        @click="decisions.confirmUnchecked()"
      >
        {{ t('confirmUnchecked') }}
      </button>
    </div>
    <p v-for="(violation, index) in core.state.proposal?.violations" :key="index" class="callout high">
      {{ tell(violation.explanation) }}
    </p>
    <p v-for="(warning, index) in core.state.proposal?.warnings" :key="index" class="callout low">
      {{ tell(warning) }}
    </p>
    <div v-for="robot in strayPins" :key="robot.id" class="callout accent row">
      <span v-if="robot.pin" class="grow">{{
        t('pinnedBy', { operator: robot.pin.operator, move: describeChoice(robot.pin) })
      }}</span>
      <button class="small" data-needs="supervisor" @click="decisions.release(robot.id)">{{ t('release') }}</button>
    </div>
  </div>
  <div class="foot row">
    <template v-if="review.selectedPending.length">
      <button
        class="small"
        :disabled="!decisions.mayApprove"
        data-needs="supervisor"
        @click="$event.detail > 1 || decisions.approve(review.selectedPending)"
      >
        {{ t('approveSelected', { count: review.selectedPending.length }) }}
      </button>
      <button class="small" data-needs="supervisor" @click="rejectSelected">
        {{ t('rejectSelected', { count: review.selectedPending.length }) }}
      </button>
    </template>
    <span v-else class="muted small truncate" data-needs="supervisor">{{ t('keys') }}</span>
  </div>
</template>

<style scoped>
.toolbar:first-of-type {
  border-bottom: 0;
}
.notes {
  flex: none;
  max-height: 150px;
}
.foot {
  flex: none;
  height: 36px;
  padding: 0 12px;
  border-top: 1px solid var(--line);
}
</style>
