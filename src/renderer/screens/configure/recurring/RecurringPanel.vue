<script setup lang="ts">
import { computed } from 'vue'
import { BOUNDS } from '@shared/bounds'
import { WEEKDAYS, type RecurringTask } from '@shared/recurrence'
import FormSection from '../../../components/FormSection.vue'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import RowList from '../../../components/RowList.vue'
import TextField from '../../../components/TextField.vue'
import TimeField from '../../../components/TimeField.vue'
import { word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { useDraftFields } from '../fields'
import { isRepeated } from '../names'
import { t as common } from '../texts'
import DaysField from './DaysField.vue'
import NextTimes from './NextTimes.vue'
import { t } from './texts'

const draft = useDraft()
const operations = useDraftFields('operations')

const tasks = computed({
  get: () => operations.recurringTasks ?? [],
  set: (next) => (operations.recurringTasks = next.length ? next : undefined),
})
const names = computed(() => tasks.value.map(({ id }) => id))
const transfers = computed(() =>
  draft.site.stations.filter(({ kind }) => kind === 'transfer').map(({ id, name }) => ({ value: id, label: name })),
)

const newTask = (): RecurringTask => ({
  id: '',
  from: '',
  to: '',
  everyMinutes: 20,
  start: '06:00',
  end: '22:00',
  days: WEEKDAYS.slice(0, 5),
})
</script>

<template>
  <div class="sheet">
    <FormSection class="whole" :title="common('tab.recurring')" :text="t('text', { zone: draft.site.timeZone })">
      <RowList
        v-slot="{ row }"
        v-model="tasks"
        :add-label="t('add')"
        :none="t('none')"
        :create="newTask"
        :most="BOUNDS.recurringTasks"
      >
        <div class="fields">
          <TextField
            v-model="row.id"
            :label="t('name')"
            :error="isRepeated(row.id, names) ? common('usedTwice') : undefined"
            required
          />
          <TextField v-model="row.from" :label="t('pickup')" :suggestions="transfers" strict required />
          <TextField v-model="row.to" :label="t('drop')" :suggestions="transfers" strict required />
          <NumberField
            v-model="row.everyMinutes"
            :label="t('every')"
            unit="min"
            :min="1"
            :max="1_440"
            integer
            required
          />
          <TimeField v-model="row.start" :label="word('from')" />
          <TimeField v-model="row.end" :label="word('until')" />
          <NumberField v-model="row.dueMinutes" :label="t('dueWithin')" unit="min" :min="0.1" :max="10_080" />
          <NumberField
            v-model="row.priority"
            :label="word('priority')"
            placeholder="0"
            :min="-1e9"
            :max="1e9"
            integer
          />
          <NamesField
            v-model="row.robotTypes"
            :label="word('robotTypes')"
            :names="draft.robotTypes"
            :none="word('all')"
          />
        </div>
        <div class="row wrap">
          <DaysField v-model="row.days" />
          <NextTimes :task="row" :zone="draft.site.timeZone" />
        </div>
      </RowList>
    </FormSection>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: minmax(0, 3fr) repeat(2, minmax(0, 2fr)) 96px 68px 68px 96px 72px minmax(0, 2fr);
  align-items: start;
  gap: 8px;
  padding-right: 24px;
}
</style>
