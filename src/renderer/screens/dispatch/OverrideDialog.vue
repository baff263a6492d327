<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { call } from '../../client/call'
import { useQuery } from '../../client/query'
import { useRefresh } from '../../client/refresh'
import AppDialog from '../../components/AppDialog.vue'
import BatteryLevel from '../../components/BatteryLevel.vue'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import PlanDifference from '../../components/PlanDifference.vue'
import SearchBox from '../../components/SearchBox.vue'
import type { Column } from '../../components/table'
import TextField from '../../components/TextField.vue'
import { tell } from '../../i18n'
import { formatMetres, matchesSearch } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { knownBattery } from '../plant/robot-state'
import { useCandidates, type Candidate, type Goal } from './candidates'
import { bareChoice, choiceKey, describeChoice } from './choices'
import { useDecisions } from './decisions'
import { useReview } from './review'
import { t } from './texts'

const KINDS = ['all', 'task', 'charge', 'park'] as const
const PRICE_REFRESH_MS = 3_000

// Given a robot it asks for a target; given a goal it asks for a robot, and so answers "Why not this robot?".
const props = defineProps<{ robot?: string; goal?: Goal }>()
const core = useConsole()
const review = useReview()

const { candidates, error } = useCandidates(props.goal ?? { robot: props.robot ?? '' })
const search = shallowRef('')
const kind = shallowRef<(typeof KINDS)[number]>('all')
const selected = shallowRef<string[]>([])
const reason = shallowRef<string>()

const rows = computed(
  () =>
    candidates.value?.filter(
      ({ action, name, note }) => [action, 'all'].includes(kind.value) && matchesSearch(search.value, name, note),
    ) ?? [],
)
const chosen = computed(() => candidates.value?.find((each) => choiceKey(each) === selected.value[0]))
const choice = computed(() => chosen.value && bareChoice(chosen.value))
const query = useQuery('override.price', () => choice.value)
useRefresh(query.reload, PRICE_REFRESH_MS)
watch(choice, (next) => (review.considered = next))
onScopeDispose(() => (review.considered = undefined))

const price = computed(() => (query.current.value ? query.data.value : undefined))
const possible = computed(() => price.value?.hard.length === 0)
const needsReason = computed(() => possible.value && Boolean(price.value?.soft.length))

function battery(candidate: Candidate): number | undefined {
  const robot = core.robotsById.get(candidate.robot)
  return robot && knownBattery(robot)
}

const columns: Column<Candidate>[] = [
  { key: 'name', label: word(props.goal ? 'robot' : 'target'), text: ({ name }) => name },
  {
    key: 'metres',
    label: word('distance'),
    width: 72,
    end: true,
    text: ({ metres }) => formatMetres(metres),
    sort: ({ metres }) => metres,
  },
  ...(props.goal ? [{ key: 'battery', label: word('battery'), width: 90, sort: battery }] : []),
  { key: 'note', label: t('atPresent'), share: 3, text: ({ note }) => note },
]
const title = props.goal
  ? `${describeMove(props.goal)}: ${t('whyNot')}`
  : t('overrideTitle', { robot: props.robot ?? '' })

async function pin(): Promise<void> {
  if (!choice.value) return
  const asked = choice.value
  const { robot } = asked
  try {
    await call('override.pin', { ...asked, reason: reason.value })
  } catch (error) {
    // The plant has moved on since it was priced.
    void query.reload()
    throw error
  }
  useNotices().done(t('overrideDone', { move: describeChoice(asked) }), () => useDecisions().release(robot))
  review.tab = 'proposal'
  review.selection = { robots: [robot] }
}
</script>

<template>
  <AppDialog
    :title="title"
    size="beside"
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
            @keydown.enter.prevent="selected = rows.slice(0, 1).map(choiceKey)"
          />
          <select v-if="!goal" v-model="kind" :aria-label="t('show')">
            <option v-for="each in KINDS" :key="each" :value="each">{{ t(`filter.${each}`) }}</option>
          </select>
        </div>
        <DataTable
          v-model:selected="selected"
          :label="t(goal ? 'chooseRobot' : 'chooseTarget')"
          :rows="rows"
          :columns="columns"
          :row-key="choiceKey"
          :row-height="34"
          :filter-key="`${kind} ${search}`"
          select="one"
        >
          <template #battery="{ row }"><BatteryLevel :percent="battery(row)" /></template>
          <template #note="{ row }">
            <span v-if="row.why" class="clamp small why" :title="`${tell(row.why)}\n${row.note}`">
              <strong :class="row.verdict === 'hard' ? 'high' : 'medium'"
                >{{ t(row.verdict === 'hard' ? 'hardRule' : 'needsReason') }}:</strong
              >
              {{ tell(row.why) }}
            </span>
            <span v-else class="clamp small why" :title="row.note">{{ row.note }}</span>
          </template>
          <template #empty><EmptyState :title="error ?? word(candidates ? 'noMatch' : 'loading')" /></template>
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
  grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
  gap: 12px;
  height: calc(100vh - 238px);
}
.why {
  line-height: 1.2;
}
h3 {
  font-size: 15px;
}
</style>
