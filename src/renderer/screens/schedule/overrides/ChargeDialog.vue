<script setup lang="ts">
import { shallowRef } from 'vue'
import NumberField from '../../../components/NumberField.vue'
import SelectField from '../../../components/SelectField.vue'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { useSchedule } from '../schedule'
import { t } from '../texts'
import { placesIn } from './places'
import PricedDialog from './PricedDialog.vue'

const props = defineProps<{ robot: string; before?: string }>()
const { config } = useConsole()

const places = placesIn(useSchedule().lanes.find((lane) => lane.robot === props.robot))
const chargers = [
  { value: undefined, label: t('bestCharger') },
  ...config.site.stations.filter(({ kind }) => kind === 'charger').map(({ id }) => ({ value: id, label: id })),
]

const place = shallowRef((places.find(({ value }) => props.before && value === props.before) ?? places[0]).value)
const charger = shallowRef<string>()
const toBattery = shallowRef<number | undefined>(config.settings.chargedBattery)
</script>

<template>
  <PricedDialog
    :title="t('chargeTitle', { robot })"
    :submit-label="t('confirmCharge')"
    :override="{ kind: 'charge', robot, before: place, charger, toBattery }"
    :done-text="t('chargeTitle', { robot })"
  >
    <SelectField v-model="place" :label="t('place')" :options="places" />
    <div class="columns">
      <SelectField v-model="charger" :label="word('kind.charger')" :options="chargers" />
      <NumberField v-model="toBattery" :label="t('toBattery')" unit="%" :min="1" :max="100" required />
    </div>
  </PricedDialog>
</template>
