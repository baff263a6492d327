<script setup lang="ts">
import { computed } from 'vue'
import type { StudyRequest } from '@shared/api/what-if'
import { fieldsOfModel, suggest } from '../../components/forms'
import NumberField from '../../components/NumberField.vue'
import RowList from '../../components/RowList.vue'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { t } from './texts'
import { openChargers } from './what-if'

const COLUMNS = 'minmax(0, 1fr) 110px 110px'
const SPELL = { afterMinutes: 60, minutes: 30 }

const model = defineModel<StudyRequest>({ required: true })
const request = fieldsOfModel(model)
const core = useConsole()

const robots = computed(() => suggest(core.state.robots.map(({ id }) => id)))
const chargers = computed(() => suggest(openChargers(core.config)))
</script>

<template>
  <RowList
    v-slot="{ row }"
    v-model="request.breakdowns"
    :columns="COLUMNS"
    :add-label="t('addBreakdown')"
    :create="() => ({ robot: '', ...SPELL })"
  >
    <TextField v-model="row.robot" :label="word('robot')" :suggestions="robots" strict required />
    <NumberField v-model="row.afterMinutes" :label="t('after')" unit="min" :min="0" required />
    <NumberField v-model="row.minutes" :label="t('lasting')" unit="min" :min="1" required />
  </RowList>
  <RowList
    v-slot="{ row }"
    v-model="request.outages"
    :columns="COLUMNS"
    :add-label="t('addOutage')"
    :create="() => ({ charger: '', ...SPELL })"
  >
    <TextField v-model="row.charger" :label="word('kind.charger')" :suggestions="chargers" strict required />
    <NumberField v-model="row.afterMinutes" :label="t('after')" unit="min" :min="0" required />
    <NumberField v-model="row.minutes" :label="t('lasting')" unit="min" :min="1" required />
  </RowList>
</template>
