<script setup lang="ts">
import { computed } from 'vue'
import type { ConsoleState } from '@shared/api/console'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import { robotColumnWidth } from '../../components/robot-column'
import type { Column } from '../../components/table'
import { formatMoment, matchesSearch } from '../../i18n/format'
import { describeMove, word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { choiceKey, describeChoice } from './choices'
import { useDecisions } from './decisions'
import { useReview } from './review'
import { t } from './texts'

const core = useConsole()
const review = useReview()
const decisions = useDecisions()

const rows = computed(() => core.state.rejections.filter((row) => matchesSearch(review.search, describeChoice(row))))

const columns = computed((): Column<ConsoleState['rejections'][number]>[] => [
  { key: 'robot', label: word('robot'), width: robotColumnWidth(), text: (row) => row.robot },
  { key: 'move', label: word('move'), text: describeMove },
  {
    key: 'until',
    label: t('until'),
    width: 140,
    text: (row) => formatMoment(row.until, core.state.now),
    sort: (row) => row.until,
  },
  { key: 'actions', label: word('actions'), width: 132, end: true, hideLabel: true },
])
</script>

<template>
  <DataTable
    :label="t('tab.rejected')"
    :rows="rows"
    :columns="columns"
    :row-key="choiceKey"
    :filter-key="review.search"
  >
    <template #actions="{ row }"
      ><button class="small" data-needs="supervisor" @click="decisions.allowAgain([row])">
        {{ t('allowAgain') }}
      </button></template
    >
    <template #empty>
      <EmptyState v-if="core.state.rejections.length" :title="word('noMatch')" />
      <EmptyState v-else :title="t('noneRejected')" :text="t('noneRejectedText')" />
    </template>
  </DataTable>
</template>
