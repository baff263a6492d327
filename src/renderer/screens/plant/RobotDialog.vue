<script setup lang="ts">
import { computed, reactive } from 'vue'
import { BOUNDS } from '@shared/bounds'
import { ROBOT_MODES, VDA_VERSIONS } from '@shared/scenario'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { may } from '../../stores/role'
import { factsOf, formOf } from './robot-form'
import RobotTypeField from './RobotTypeField.vue'
import { t } from './texts'

// Without an id it adds a robot.
const props = defineProps<{ id?: string }>()
const core = useConsole()

const present = computed(() => (props.id === undefined ? undefined : core.robotsById.get(props.id)))
const shown = formOf(present.value)
const form = reactive({ ...shown })

const { stations, routes } = core.config.site
const docks = stations
  .filter(({ kind }) => kind !== 'transfer')
  .map(({ id, kind }) => ({ value: id, label: word(`kind.${kind}`) }))
const levels = [...new Set([...stations, ...(routes?.nodes ?? [])].flatMap(({ level }) => level ?? []))].map(
  (value) => ({ value }),
)
const modes = ROBOT_MODES.map((value) => ({ value, label: t(`mode.${value}`) }))
const versions = [{ value: undefined, label: t('detect') }, ...VDA_VERSIONS.map((value) => ({ value, label: value }))]
const tied = computed(() => Boolean(form.manufacturer || form.serialNumber))

function standOn(at: string | undefined): void {
  const station = core.stationsById.get(at ?? '')
  Object.assign(form, { at }, station && { x: station.x, y: station.y, level: station.level })
}

/** A robot that is put somewhere else no longer stands on its station. */
function moveTo(axis: 'x' | 'y', value: number | undefined): void {
  if (value !== form[axis]) Object.assign(form, { [axis]: value, at: undefined })
}

async function save(): Promise<void> {
  const facts = factsOf(form, shown, present.value)
  await call(props.id === undefined ? 'robot.add' : 'robot.edit', facts)
  useNotices().done(t(props.id === undefined ? 'robotAdded' : 'editRobot', { id: facts.id }))
}
</script>

<template>
  <AppDialog :title="id === undefined ? t('addRobot') : t('editRobot', { id })" :action="save">
    <p v-if="id !== undefined && !present" class="callout medium">{{ t('robotGone') }}</p>
    <p v-else-if="core.state.fleet === 'live' && tied" class="callout">{{ t('liveHint') }}</p>
    <TextField v-if="id === undefined" v-model="form.id" :label="t('robotId')" required />
    <div class="columns">
      <NumberField v-model="form.battery" :label="word('battery')" unit="%" :min="0" :max="100" required />
      <RobotTypeField v-if="may('engineer')" v-model="form.type" :is-new="id === undefined" />
      <SelectField v-model="form.mode" :label="t('mode')" :options="modes" />
    </div>
    <div class="columns">
      <NumberField
        v-for="axis in ['x', 'y'] as const"
        :key="axis"
        :model-value="form[axis]"
        :label="axis.toUpperCase()"
        unit="m"
        :min="-BOUNDS.coordinate"
        :max="BOUNDS.coordinate"
        required
        @update:model-value="moveTo(axis, $event)"
      />
      <TextField v-if="levels.length" v-model="form.level" :label="word('level')" :suggestions="levels" strict />
    </div>
    <TextField
      :model-value="form.at"
      :label="t('standsOn')"
      :hint="t('standsOnHint')"
      :suggestions="docks"
      strict
      @update:model-value="standOn"
    />
    <fieldset :disabled="!may('engineer')">
      <legend class="muted">{{ t('vehicle') }}</legend>
      <div class="columns">
        <TextField v-model="form.manufacturer" :label="t('manufacturer')" :required="tied" />
        <TextField v-model="form.serialNumber" :label="t('serialNumber')" :required="tied" />
        <SelectField v-model="form.version" :label="t('version')" :options="versions" />
      </div>
    </fieldset>
  </AppDialog>
</template>

<style scoped>
legend {
  width: 100%;
  margin: 4px 0 8px;
  border-bottom: 1px solid var(--line);
}
</style>
