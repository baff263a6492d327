<script setup lang="ts">
import { computed } from 'vue'
import {
  APPROVAL_MODES,
  MOVE_KINDS,
  PLANNING_MODES,
  plansBySchedule,
  SCHEDULE_APPROVALS,
  type ShiftHours,
} from '@shared/operations'
import DayTimeline from '../../../components/DayTimeline.vue'
import FormSection from '../../../components/FormSection.vue'
import NumberField from '../../../components/NumberField.vue'
import RowList from '../../../components/RowList.vue'
import SelectField from '../../../components/SelectField.vue'
import TextField from '../../../components/TextField.vue'
import TimeField from '../../../components/TimeField.vue'
import { choicesOf, settingName, word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { may } from '../../../stores/role'
import { t as scheduleText } from '../../schedule/texts'
import { useDraftFields, useOperationsGroup } from '../fields'
import { freeName, isRepeated } from '../names'
import { t as common } from '../texts'
import TimeZoneField from '../TimeZoneField.vue'
import { t } from './texts'

const SHIFT_HOURS = 8

const core = useConsole()
const site = useDraftFields('site')
const operations = useDraftFields('operations')
const approval = useOperationsGroup('approval')
const bySchedule = computed(() => plansBySchedule(operations))
const isGreedy = computed(() => operations.engine === 'greedy')
const shiftNames = computed(() => operations.shifts.map(({ name }) => name))

function nextShift(): ShiftHours {
  const from = operations.shifts.at(-1)?.to ?? '06:00'
  const hour = (Number(from.slice(0, 2)) + SHIFT_HOURS) % 24
  const to = `${String(hour).padStart(2, '0')}${from.slice(2)}`
  return { name: freeName(`${word('shift')} `, shiftNames.value), from, to }
}
</script>

<template>
  <div class="sheet">
    <div class="stack">
      <FormSection :title="t('approval')" :text="t('approvalText')">
        <p v-if="core.state.approvesAll" class="callout medium">{{ t('approvesAll') }}</p>
        <div class="columns">
          <SelectField
            v-model="operations.planning"
            :label="settingName('planning')"
            :hint="
              t(isGreedy && operations.planning === 'schedule' ? 'greedyPlanning' : `planning.${operations.planning}`)
            "
            :options="choicesOf(PLANNING_MODES)"
          />
          <SelectField
            v-model="operations.scheduleApproval"
            :label="settingName('scheduleApproval')"
            :hint="bySchedule ? scheduleText(`modeText.${operations.scheduleApproval}`) : t('onlyBySchedule')"
            :options="choicesOf(SCHEDULE_APPROVALS)"
          />
        </div>
        <p v-if="bySchedule" class="muted">{{ t('outsideSchedule') }}</p>
        <div v-for="kinds in [MOVE_KINDS.slice(0, 2), MOVE_KINDS.slice(2)]" :key="kinds[0]" class="columns">
          <SelectField
            v-for="kind in kinds"
            :key="kind"
            v-model="approval[kind]"
            :label="settingName(`approval.${kind}`)"
            :options="choicesOf(APPROVAL_MODES)"
          />
        </div>
        <div class="columns">
          <NumberField
            v-model="operations.countdownSeconds"
            :label="settingName('countdownSeconds')"
            :hint="t('countdownHint')"
            unit="s"
            :min="1"
            :max="3_600"
            required
          />
          <NumberField
            v-model="operations.rejectMinutes"
            :label="settingName('rejectMinutes')"
            :hint="t('rejectHint')"
            unit="min"
            :min="0.1"
            :max="1_440"
            required
          />
        </div>
      </FormSection>
      <FormSection :title="t('alarms')">
        <div class="columns">
          <NumberField
            v-model="operations.waitAlarmMinutes"
            :label="settingName('waitAlarmMinutes')"
            unit="min"
            :min="0.1"
            :max="10_080"
            required
          />
          <NumberField
            v-model="operations.stallAlarmSeconds"
            :label="settingName('stallAlarmSeconds')"
            :hint="t('stallHint')"
            unit="s"
            :min="1"
            :max="86_400"
            required
          />
        </div>
        <div class="columns">
          <NumberField
            v-model="operations.notChargingAlarmSeconds"
            :label="settingName('notChargingAlarmSeconds')"
            :hint="t('notChargingHint')"
            unit="s"
            :min="1"
            :max="86_400"
            required
          />
          <span />
        </div>
      </FormSection>
    </div>
    <fieldset class="stack" role="none" :disabled="!may('engineer')">
      <FormSection :title="t('site')">
        <div class="columns">
          <TextField v-model="site.name" :label="settingName('name')" required />
          <TimeZoneField v-model="site.timeZone" />
        </div>
        <div class="columns">
          <NumberField
            v-model="operations.snapshotDays"
            :label="settingName('snapshotDays')"
            :hint="t('snapshotHint')"
            :unit="t('days')"
            :min="1"
            :max="3_650"
            integer
            required
          />
          <span />
        </div>
      </FormSection>
      <FormSection :title="settingName('shifts')" :text="t('shiftsText')">
        <DayTimeline :spans="operations.shifts" />
        <RowList
          v-slot="{ row }"
          v-model="operations.shifts"
          columns="minmax(0, 1fr) 84px 84px"
          :add-label="t('addShift')"
          :create="nextShift"
          :most="24"
        >
          <TextField
            v-model="row.name"
            :label="word('name')"
            :error="isRepeated(row.name, shiftNames) ? common('usedTwice') : undefined"
            required
          />
          <TimeField v-model="row.from" :label="word('from')" />
          <TimeField v-model="row.to" :label="word('until')" />
        </RowList>
      </FormSection>
    </fieldset>
  </div>
</template>
