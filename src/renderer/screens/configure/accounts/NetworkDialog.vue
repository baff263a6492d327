<script setup lang="ts">
import { reactive } from 'vue'
import type { NetworkSettings } from '@shared/api/access'
import { call } from '../../../client/call'
import AppDialog from '../../../components/AppDialog.vue'
import FormField from '../../../components/FormField.vue'
import NumberField from '../../../components/NumberField.vue'
import TextField from '../../../components/TextField.vue'
import { t } from './texts'

const USUAL: NetworkSettings = { address: '0.0.0.0', port: 8443, certificate: '' }

const props = defineProps<{ saved?: NetworkSettings }>()
const form = reactive({ ...(props.saved ?? USUAL), key: '' })
</script>

<template>
  <AppDialog :title="t('serve')" :submit-label="t('serve')" :action="() => call('network.switchOn', form)" size="wide">
    <div class="columns">
      <TextField v-model="form.address" :label="t('address')" :hint="t('addressHint')" required />
      <NumberField v-model="form.port" :label="t('port')" :min="0" :max="65_535" integer required />
    </div>
    <TextField v-model="form.publicName" :label="t('publicName')" :hint="t('publicNameHint')" />
    <FormField v-slot="control" :label="t('certificate')" :hint="t('certificateHint')">
      <textarea v-bind="control" v-model="form.certificate" rows="3" spellcheck="false" />
    </FormField>
    <FormField v-slot="control" :label="t('key')" :hint="t(saved ? 'keyKept' : 'keyHint')">
      <textarea v-bind="control" v-model="form.key" rows="3" spellcheck="false" autocomplete="off" />
    </FormField>
  </AppDialog>
</template>
