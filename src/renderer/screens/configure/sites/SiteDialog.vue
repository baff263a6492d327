<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Simulate, SiteSummary } from '@shared/api/sites'
import { call } from '../../../client/call'
import AppDialog from '../../../components/AppDialog.vue'
import CheckField from '../../../components/CheckField.vue'
import TextField from '../../../components/TextField.vue'
import { settingName } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { showTab } from '../tabs'
import TimeZoneField from '../TimeZoneField.vue'
import SimulateFields from './SimulateFields.vue'
import { t } from './texts'

// Makes a copy of `original` or, without one, an empty site.
const { original = undefined } = defineProps<{ original?: SiteSummary }>()
const core = useConsole()

const name = shallowRef(original && t('copyOf', { name: original.name }))
const timeZone = shallowRef(Intl.DateTimeFormat().resolvedOptions().timeZone)
const simulated = shallowRef(original?.simulated ?? false)
const simulate = shallowRef<Simulate>()

async function create(): Promise<void> {
  if (!name.value) return
  if (original) return call('site.duplicate', { site: original.id, name: name.value, simulated: simulated.value })
  await call('site.create', { name: name.value, timeZone: timeZone.value, simulate: simulate.value })
  showTab('layout')
}
</script>

<template>
  <AppDialog
    :title="original ? t('duplicateSite', { name: original.name }) : t('newTitle')"
    :submit-label="t('create')"
    :action="create"
  >
    <TextField v-model="name" :label="settingName('name')" required />
    <template v-if="original">
      <CheckField v-model="simulated" :label="t('simulate')" />
      <p class="muted">{{ t('duplicateText') }}</p>
    </template>
    <template v-else>
      <TimeZoneField v-model="timeZone" />
      <SimulateFields v-model="simulate" :suggested="5" :hint="t('robotsOfNewSite')" />
    </template>
    <p class="callout" :class="{ medium: core.state.fleet !== 'simulated' }">
      {{ t('leaving', { name: core.state.site.name }) }}
    </p>
  </AppDialog>
</template>
