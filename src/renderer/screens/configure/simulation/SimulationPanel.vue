<script setup lang="ts">
import { computed } from 'vue'
import { BOUNDS } from '@shared/bounds'
import { profileOf, type Demand, type RobotProfile } from '@shared/operations'
import { SIMULATION_BOUNDS } from '@shared/simulation'
import { suggest } from '../../../components/forms'
import FormSection from '../../../components/FormSection.vue'
import NamesField from '../../../components/NamesField.vue'
import NumberField from '../../../components/NumberField.vue'
import RowList from '../../../components/RowList.vue'
import TextField from '../../../components/TextField.vue'
import { settingName, word } from '../../../i18n/words'
import { useDraft } from '../draft'
import { useDraftFields, useOperationsGroup } from '../fields'
import { isRepeated } from '../names'
import { t as common } from '../texts'
import { t } from './texts'

const draft = useDraft()
const operations = useDraftFields('operations')
const demand = useOperationsGroup('demand')

const profiled = computed(() => operations.robotProfiles.map(({ type }) => type))
const transfers = computed(() =>
  draft.site.stations.filter(({ kind }) => kind === 'transfer').map(({ id, name }) => ({ value: id, label: name })),
)

function newProfile(): RobotProfile {
  const type = draft.robotTypes.find((each) => !profiled.value.includes(each))
  return { ...profileOf(draft.operations, type), type }
}

const newFlow = (): Demand['flows'][number] => ({ from: '', to: '', perHour: 10 })
</script>

<template>
  <div class="sheet">
    <FormSection class="whole" :title="settingName('robotProfiles')" :text="t('profilesText')">
      <RowList
        v-slot="{ row }"
        v-model="operations.robotProfiles"
        columns="repeat(5, minmax(0, 200px))"
        :add-label="t('addProfile')"
        :create="newProfile"
        :most="BOUNDS.robotTypes"
      >
        <TextField
          v-model="row.type"
          :label="word('type')"
          :suggestions="suggest(draft.robotTypes)"
          :placeholder="t('otherTypes')"
          :error="isRepeated(row.type, profiled) ? common('usedTwice') : undefined"
        />
        <NumberField v-model="row.metresPerSecond" :label="t('speed')" unit="m/s" :min="0.01" :max="20" required />
        <NumberField v-model="row.handlingSeconds" :label="t('handling')" unit="s" :min="0" :max="3_600" required />
        <NumberField
          v-model="row.drainPerKm"
          :label="t('simulatedDrain')"
          :placeholder="t('asSite')"
          unit="%/km"
          :min="0"
          :max="10_000"
        />
        <NumberField
          v-model="row.chargePerMinute"
          :label="t('chargeRate')"
          unit="%/min"
          :min="0.01"
          :max="100"
          required
        />
      </RowList>
    </FormSection>
    <FormSection class="whole" :title="t('demand')" :text="t('demandText')">
      <NumberField
        v-model="demand.tasksPerHour"
        class="random"
        :label="settingName('demand.tasksPerHour')"
        :hint="t('randomHint')"
        :unit="t('perHour')"
        :min="0"
        :max="SIMULATION_BOUNDS.tasksPerHour"
      />
      <RowList
        v-slot="{ row }"
        v-model="demand.flows"
        columns="repeat(7, minmax(0, 200px))"
        :add-label="t('addFlow')"
        :create="newFlow"
      >
        <TextField v-model="row.from" :label="word('from')" :suggestions="transfers" strict required />
        <TextField v-model="row.to" :label="word('to')" :suggestions="transfers" strict required />
        <NumberField
          v-model="row.perHour"
          :label="word('tasks')"
          :unit="t('perHour')"
          :min="0"
          :max="SIMULATION_BOUNDS.tasksPerHour"
          required
        />
        <NumberField
          v-model="row.noticeMinutes"
          :label="t('notice')"
          unit="min"
          placeholder="0"
          :min="0"
          :max="BOUNDS.noticeMinutes"
        />
        <NumberField v-model="row.dueMinutes" :label="t('dueWithin')" unit="min" :min="0.1" :max="10_080" />
        <NumberField v-model="row.priority" :label="word('priority')" placeholder="0" integer />
        <NamesField
          v-model="row.robotTypes"
          :label="word('robotTypes')"
          :names="draft.robotTypes"
          :none="word('all')"
        />
      </RowList>
    </FormSection>
  </div>
</template>

<style scoped>
.random > :deep(.control) {
  width: 200px;
}
</style>
