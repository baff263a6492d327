<script setup lang="ts">
import { shallowRef } from 'vue'
import { DIALECTS, profileOf } from '@shared/operations'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import SelectField from '../../components/SelectField.vue'
import { useConsole } from '../../stores/console'
import { withProfile } from './profiles'
import { t } from './texts'

const props = defineProps<{ type?: string }>()
const core = useConsole()

const chosen = shallowRef<(typeof DIALECTS)[number] | 'none'>(
  profileOf(core.config.operations, props.type).dialect ?? 'none',
)
const options = (['none', ...DIALECTS] as const).map((value) => ({ value, label: t(`dialect.${value}`) }))

function save(): Promise<unknown> {
  const config = withProfile(core.config, props.type, { dialect: chosen.value === 'none' ? undefined : chosen.value })
  return call('config.save', { config, basedOn: core.configVersion, site: core.state.site.id })
}
</script>

<template>
  <AppDialog :title="type ?? t('otherTypes')" :action="save">
    <SelectField v-model="chosen" :label="t('dialect')" :options="options" :hint="t('dialectHint')" />
  </AppDialog>
</template>
