<script setup lang="ts">
import { computed } from 'vue'
import type { ChargingSlot, Settings } from '@shared/settings'
import DayTimeline from '../../../components/DayTimeline.vue'
import { fieldsOfModel } from '../../../components/forms'
import NamesField from '../../../components/NamesField.vue'
import RowList from '../../../components/RowList.vue'
import TimeField from '../../../components/TimeField.vue'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { t } from './texts'

const model = defineModel<Settings>({ required: true })
const settings = fieldsOfModel(model)
const core = useConsole()

const robots = computed(() => core.state.robots.map(({ id }) => id))
const newSlot = (): ChargingSlot => ({ from: '12:00', to: '12:30' })
</script>

<template>
  <DayTimeline :spans="settings.chargingSlots" />
  <RowList
    v-slot="{ row }"
    v-model="settings.chargingSlots"
    columns="84px 84px minmax(0, 1fr)"
    :add-label="t('addSlot')"
    :create="newSlot"
  >
    <TimeField v-model="row.from" :label="word('from')" />
    <TimeField v-model="row.to" :label="word('until')" />
    <NamesField v-model="row.robots" :label="word('robots')" :names="robots" :none="t('allRobots')" strict />
  </RowList>
</template>
