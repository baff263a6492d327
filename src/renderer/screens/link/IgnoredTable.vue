<script setup lang="ts">
import { computed } from 'vue'
import { IGNORED_KINDS, type LinkTraffic } from '@shared/api/link'
import DataTable from '../../components/DataTable.vue'
import EmptyState from '../../components/EmptyState.vue'
import type { Column } from '../../components/table'
import { tell } from '../../i18n'
import { formatClock, formatNumber } from '../../i18n/format'
import { word } from '../../i18n/words'
import { t } from './texts'

defineProps<{ traffic?: LinkTraffic }>()

const columns = computed((): Column<LinkTraffic['lastIgnored'][number]>[] => [
  { key: 'at', label: word('time'), width: 100, text: ({ at }) => formatClock(at), sort: ({ at }) => at },
  { key: 'topic', label: t('topic'), text: ({ topic }) => topic },
  { key: 'kind', label: word('type'), width: 170, text: ({ kind }) => t(`kind.${kind}`) },
  { key: 'cause', label: word('reason'), share: 2, text: ({ cause }) => tell(cause) },
])
</script>

<template>
  <dl v-if="traffic" class="figures padded">
    <div>
      <dt>{{ t('received') }}</dt>
      <dd>{{ formatNumber(traffic.received) }}</dd>
    </div>
    <div v-for="kind in IGNORED_KINDS" :key="kind">
      <dt>{{ t(`kind.${kind}`) }}</dt>
      <dd>{{ formatNumber(traffic.ignored[kind]) }}</dd>
    </div>
  </dl>
  <DataTable
    :label="t('ignored')"
    :rows="traffic?.lastIgnored ?? []"
    :columns="columns"
    :row-key="({ number }) => `${number}`"
  >
    <template #empty><EmptyState :title="t('noneIgnored')" :text="t('noneIgnoredText')" /></template>
  </DataTable>
</template>
