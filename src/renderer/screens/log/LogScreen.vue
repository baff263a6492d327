<script setup lang="ts">
import { NotebookPen } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { REPORTS, type ReportKind } from '@shared/api/reports'
import { usePeriod } from '../../components/period'
import PeriodPicker from '../../components/PeriodPicker.vue'
import TabBar from '../../components/TabBar.vue'
import { openDialog } from '../../stores/dialogs'
import EventLog from './EventLog.vue'
import NoteDialog from './NoteDialog.vue'
import ScheduleLog from './ScheduleLog.vue'
import { t } from './texts'

const period = usePeriod()
const report = shallowRef<ReportKind>('events')
const tabs = computed(() => REPORTS.map((name) => ({ name, label: t(`report.${name}`) })))
</script>

<template>
  <div class="panel">
    <div class="head row">
      <TabBar v-model="report" :label="t('title')" :tabs="tabs" />
      <PeriodPicker v-model="period" class="push" />
      <button data-needs="supervisor" @click="openDialog(NoteDialog, {})"><NotebookPen />{{ t('addNote') }}…</button>
    </div>
    <component :is="report === 'events' ? EventLog : ScheduleLog" :period="period" />
  </div>
</template>

<style scoped>
.head {
  flex: none;
  height: 44px;
  padding-right: 12px;
  border-bottom: 1px solid var(--line);
}
.head .tabs {
  align-self: end;
  border: 0;
}
</style>
