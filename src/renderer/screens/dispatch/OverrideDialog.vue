<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { call } from '../../client/call'
import { useQuery } from '../../client/query'
import AppDialog from '../../components/AppDialog.vue'
import BatteryLevel from '../../components/BatteryLevel.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import PlanDifference from '../../components/PlanDifference.vue'
import SearchBox from '../../components/SearchBox.vue'
import type { Column } from '../../components/table'
import TextField from '../../components/TextField.vue'
import { tell } from '../../i18n'
import { matchesSearch } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { knownBattery } from '../plant/robot-state'
import { robotsFor, targetsFor, type Candidate, type Goal } from './candidates'
import { choiceKey, describeChoice } from './choices'
import { useDecisions } from './decisions'
import { useReview } from './review'
import { t } from './texts'

// Given a robot it asks for a target; given a goal it asks for a robot, and so answers "Why not this robot?".
const props = defineProps<{ robot?: string; goal?: Goal }>()
const core = useConsole()
const review = useReview()

// Listed once: a list that changed with each round could not be read.
const candidates = props.goal ? robotsFor(props.goal) : targetsFor(props.robot ?? '')
const search = shallowRef('')
const selected = shallowRef<string[]>([])
const reason = shallowRef<string>()

const rows = computed(() => candidates.filter(({ name, note }) => matchesSearch(search.value, name, note)))
const choice = computed(() => candidates.find((each) => choiceKey(each.choice) === selected.value[0])?.choice)
const query = useQuery('override.price', () => choice.value)
const price = computed(() => (query.current.value ? query.data.value : undefined))
const possible = computed(() => price.value?.hard.length === 0)
const needsReason = computed(() => possible.value && Boolean(price.value?.soft.length))

function battery({ choice }: Candidate): number | undefined {
  const robot = core.robotsById.get(choice.robot)
  return robot && knownBattery(robot)
}

const columns: Column<Candidate>[] = [
  { key: 'name', label: word(props.goal ? 'robot' : 'target'), text: ({ name }) => name },
  ...(props.goal ? [{ key: 'battery', label: word('battery'), width: 90, sort: battery }] : []),
  { key: 'note', label: t('atPresent'), share: 2, text: ({ note }) => note },
]
const title = props.goal
  ? `${describeMove(props.goal)}: ${t('whyNot')}`
  : t('overrideTitle', { robot: props.robot ?? '' })

async function pin(): Promise<void> {
  if (!choice.value) return
  const { robot } = choice.value
  try {
    await call('override.pin', { ...choice.value, reason: reason.value })
  } catch (error) {
    // The plant has moved on since it was priced.
    void query.reload()
    throw error
  }
  useNotices().done(t('overrideDone', { move: describeChoice(choice.value) }), () => useDecisions().release(robot))
  review.tab = 'proposal'
  review.selection = { robots: [robot] }
}
</script>

<template>
  <AppDialog
    :title="title"
    size="wider"
    :submit-label="t(needsReason ? 'confirmAnyway' : 'confirmOverride')"
    :action="pin"
    :disabled="!possible"
  >
    <div class="sides">
      <div class="panel">
        <div class="toolbar">
          <SearchBox
            v-model="search"
            class="grow"
            @keydown.enter.prevent="selected = rows.slice(0, 1).map((row) => choiceKey(row.choice))"
          />
        </div>
        <DataTable
          v-model:selected="selected"
          :label="t(goal ? 'chooseRobot' : 'chooseTarget')"
          :rows="rows"
          :columns="columns"
          :row-key="(row) => choiceKey(row.choice)"
          :row-height="28"
          :filter-key="search"
          select="one"
        >
          <template #battery="{ row }"><BatteryLevel :percent="battery(row)" /></template>
          <template #empty><EmptyState :title="word('noMatch')" /></template>
        </DataTable>
      </div>
      <div class="stack">
        <div class="price stack grow scrolls" role="status" tabindex="0">
          <EmptyState v-if="!choice" :title="t(goal ? 'chooseRobot' : 'chooseTarget')" :text="t('chooseText')" />
          <h3 v-else>{{ describeChoice(choice) }}</h3>
          <template v-if="price">
            <div
              v-for="(violation, index) in possible ? price.soft : price.hard"
              :key="index"
              class="callout"
              :class="possible ? 'medium' : 'high'"
            >
              <strong>{{ t(possible ? 'softRule' : 'hardRule') }}</strong>
              <p>{{ tell(violation.explanation) }}</p>
              <p class="muted small">{{ t('ruleName', { rule: violation.rule }) }}</p>
            </div>
            <PlanDifference v-if="price.difference" :difference="price.difference" />
          </template>
          <p v-else-if="query.loading.value" class="muted">{{ t('pricing') }}</p>
          <p v-else-if="query.error.value" class="callout high">{{ query.error.value }}</p>
        </div>
        <TextField
          v-if="possible"
          v-model="reason"
          :label="t(needsReason ? 'softReason' : 'optionalReason')"
          :required="needsReason"
          :maxlength="500"
        />
      </div>
    </div>
  </AppDialog>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template: 460px / minmax(0, 1fr) minmax(0, 1fr);
  gap: 16px;
}
h3 {
  font-size: 15px;
}
</style>
