<script setup lang="ts">
import { RefreshCw, X } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import type { ScheduleStatus } from '@shared/api/schedule'
import { tell } from '../../i18n'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { showScreen } from '../../stores/navigation'
import ObstacleCallout from '../dispatch/ObstacleCallout.vue'
import { useReview } from '../dispatch/review'
import { useApproval } from './approval'
import ApprovalMode from './ApprovalMode.vue'
import NoteList from './NoteList.vue'
import { noteOfChange, noteOfTask, notesOfStep, urgentFirst, type Note } from './notes'
import { useDrag } from './overrides/drag'
import RevisionHead from './RevisionHead.vue'
import RevisionSummary from './RevisionSummary.vue'
import { useSchedule } from './schedule'
import { isTroubled } from './steps'
import { t } from './texts'

const LISTED = 5

const props = defineProps<{ status: ScheduleStatus }>()
const core = useConsole()
const schedule = useSchedule()
const approval = useApproval()
const review = useReview()
const drag = useDrag()
const body = useTemplateRef('body')

const changes = computed(() => approval.revision?.changes ?? [])
const changeNotes = computed(() => urgentFirst(changes.value, core.tasksById).map(noteOfChange))
const listed = computed(() =>
  schedule.isFirst ? Math.min(LISTED, changes.value.filter(({ kind }) => kind !== 'added').length) : LISTED,
)

/** What is amiss, and is not among the differences. */
const troubles = computed(() => {
  const told = new Set(changes.value.flatMap(({ kind, step, task }) => [`${kind} ${step}`, `${kind} ${task}`]))
  return [
    ...(schedule.view?.leftOut ?? []).map((task) => noteOfTask('left-out', task)),
    ...schedule.steps.filter(isTroubled).flatMap(notesOfStep),
  ].filter(({ kind, about }) => !told.has(`${kind} ${about.step ?? about.task}`))
})
const waiting = computed(() => (schedule.view?.waiting ?? []).map((task) => noteOfTask('waiting', task)))
const newerTasks = computed(
  () => schedule.view?.waiting.filter(({ explanation }) => explanation.code === 'schedule.next-revision').length ?? 0,
)

/** While a revision asks, they are its own first steps, or moves that its approval will cover. */
const singleMoves = computed(() =>
  (approval.revision?.asks || !schedule.view?.isMade) && !props.status.fault ? 0 : review.pending.length,
)

function showSingleMoves(): void {
  review.tab = 'proposal'
  showScreen('dispatch')
}

const pick = ({ about }: Note): void => schedule.show(about)
const grab = ({ movable }: Note, event: PointerEvent): void => movable && drag.press(movable, event)

watch(
  () => approval.refusal,
  () => body.value?.scrollTo(0, 0),
)
</script>

<template>
  <section class="panel" :aria-label="t('revision')">
    <RevisionHead :status="status" />
    <div ref="body" class="body stack grow scrolls" tabindex="0">
      <p v-if="status.fault" class="callout high" role="alert">
        {{ tell(status.fault) }}
      </p>
      <div v-if="approval.refusal" class="callout medium" role="alert">
        <div class="row">
          <strong class="grow">{{ t('refused') }}</strong>
          <button class="quiet small icon" :title="word('close')" @click="approval.refusal = undefined"><X /></button>
        </div>
        <p>{{ tell(approval.refusal.why) }}</p>
        <NoteList :notes="approval.refusal.changes.map(noteOfChange)" :first="3" />
      </div>
      <div v-if="approval.revision" class="stack tight">
        <RevisionSummary :revision="approval.revision" />
        <NoteList :notes="changeNotes" :first="listed" :aria-label="t('changes')" @pick="pick" @grab="grab" />
      </div>
      <div v-if="troubles.length" class="stack tight">
        <h3>{{ t('troubles') }}</h3>
        <NoteList :notes="troubles" :first="LISTED" :aria-label="t('troubles')" @pick="pick" @grab="grab" />
      </div>
      <p v-else-if="schedule.view?.isMade && !approval.revision && !status.fault" class="muted">{{ t('allWell') }}</p>
      <details v-if="waiting.length">
        <summary class="muted">{{ t('waiting', { count: waiting.length }) }}</summary>
        <NoteList :notes="waiting" :first="LISTED" :aria-label="t('kind.waiting')" @pick="pick" />
      </details>
    </div>
    <!-- Below the list, so that its lines stay where they are when one of these comes or goes. -->
    <div v-if="newerTasks" class="callout accent row">
      <span class="grow">{{ t('newer', { count: newerTasks }) }}</span>
      <button class="small" :disabled="Boolean(core.outage)" data-needs="supervisor" @click="approval.update">
        <RefreshCw />{{ t('update') }}
      </button>
    </div>
    <div v-if="singleMoves" class="callout row">
      <span class="grow">{{ t('singleMoves', { count: singleMoves }) }}</span>
      <button class="small" @click="showSingleMoves">{{ t('show') }}</button>
    </div>
    <ObstacleCallout />
    <ApprovalMode :mode="status.approval" />
  </section>
</template>

<style scoped>
.body {
  padding: 8px 12px;
  outline-offset: -2px;
}
.body > * {
  flex: none;
}
</style>
