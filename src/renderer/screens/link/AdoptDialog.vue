<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { VehicleView } from '@shared/api/link'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import RobotTypeField from '../plant/RobotTypeField.vue'
import { t } from './texts'

const props = defineProps<{ vehicle: VehicleView }>()
const core = useConsole()

const { manufacturer, serialNumber } = props.vehicle
const robot = shallowRef<string | undefined>(serialNumber)
const type = shallowRef<string>()

const known = computed(() => core.robotsById.get(robot.value ?? ''))
const untied = computed(() => core.state.robots.filter(({ vda5050 }) => !vda5050).map(({ id }) => ({ value: id })))

const adopt = (): Promise<void> =>
  call('link.adopt', { vehicle: { manufacturer, serialNumber }, robot: robot.value!, type: type.value })
</script>

<template>
  <AppDialog :title="t('adoptTitle', { manufacturer, serialNumber })" :submit-label="t('adopt')" :action="adopt">
    <TextField
      v-model="robot"
      :label="word('robot')"
      :hint="t(known ? 'adoptKnown' : 'adoptNew')"
      :error="known?.vda5050 && t('adoptTaken')"
      :suggestions="untied"
      required
    />
    <RobotTypeField v-model="type" :is-new="!known" :placeholder="known?.type" />
  </AppDialog>
</template>
