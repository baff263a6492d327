<script setup lang="ts">
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue'
import type { Input } from '@shared/api'
import { linkSettingsSchema, MQTT_VERSIONS, type LinkView } from '@shared/api/link'
import { call } from '../../client/call'
import AppDialog from '../../components/AppDialog.vue'
import FormField from '../../components/FormField.vue'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { sayFailure, tell } from '../../i18n'
import { t } from './texts'

const props = defineProps<{ link: LinkView }>()

const saved = props.link.settings ?? linkSettingsSchema.parse({ address: '' })
const form = reactive({
  ...saved,
  mqttVersion: saved.mqttVersion ?? MQTT_VERSIONS[0],
  prefixes: saved.prefixes.join(', '),
  ...{ password: '', clientKey: '', keyPassphrase: '' },
})
const keepsPassword = computed(
  () => props.link.hasPassword && form.address === saved.address && form.user === saved.user,
)
const keepsKey = computed(() => props.link.hasClientKey && form.address === saved.address)
const versions = MQTT_VERSIONS.map((value) => ({ value, label: value }))
const usesTls = computed(() => /^(mqtts|ssl|tls|wss):/i.test(form.address ?? ''))

const draft = (): Input<'link.save'> => ({
  ...form,
  address: form.address ?? '',
  password: form.password || undefined,
  certificate: usesTls.value ? form.certificate : undefined,
  clientCertificate: usesTls.value ? form.clientCertificate : undefined,
  clientKey: usesTls.value ? form.clientKey : undefined,
  prefixes: form.prefixes?.split(',').filter((prefix) => prefix.trim()),
})

const trial = shallowRef<{ text: string; failed?: boolean }>()
watch(form, () => (trial.value = undefined))
// With the fields for TLS, the answer lies below the fold.
const answer = useTemplateRef('answer')
watch(trial, (now) => now && answer.value?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })

async function test(): Promise<void> {
  const running = (trial.value = { text: t('testing') })
  const result = await call('link.test', draft()).then(
    ({ warning }) =>
      warning ? { text: t('testPartly', { cause: tell(warning) }), failed: true } : { text: t('testPassed') },
    (error) => ({ text: sayFailure(error), failed: true }),
  )
  // An answer about what was typed earlier says nothing about what stands there now.
  if (trial.value === running) trial.value = result
}
</script>

<template>
  <AppDialog :title="t('brokerTitle')" :action="() => call('link.save', draft())" size="wide">
    <TextField v-model="form.address" :label="t('address')" :hint="t('addressHint')" :maxlength="1000" required />
    <div class="columns">
      <TextField v-model="form.user" :label="t('user')" />
      <FormField v-slot="control" :label="t('password')" :hint="keepsPassword ? t('passwordKept') : undefined">
        <input v-bind="control" v-model="form.password" type="password" autocomplete="new-password" />
      </FormField>
    </div>
    <FormField v-if="usesTls" v-slot="control" :label="t('certificate')" :hint="t('certificateHint')">
      <textarea v-bind="control" v-model="form.certificate" rows="2" spellcheck="false" />
    </FormField>
    <div v-if="usesTls" class="columns">
      <FormField v-slot="control" :label="t('clientCertificate')" :hint="t('clientCertificateHint')">
        <textarea v-bind="control" v-model="form.clientCertificate" rows="2" spellcheck="false" />
      </FormField>
      <FormField v-slot="control" :label="t('clientKey')" :hint="t(keepsKey ? 'passwordKept' : 'clientKeyHint')">
        <textarea v-bind="control" v-model="form.clientKey" rows="2" spellcheck="false" autocomplete="off" />
      </FormField>
    </div>
    <FormField v-if="usesTls && form.clientKey.includes('ENCRYPTED')" v-slot="control" :label="t('keyPassphrase')">
      <input v-bind="control" v-model="form.keyPassphrase" type="password" autocomplete="off" />
    </FormField>
    <div class="columns">
      <TextField v-model="form.clientId" :label="t('clientId')" :placeholder="t('anyClientId')" />
      <SelectField v-model="form.mqttVersion" :label="t('mqttVersion')" :options="versions" />
    </div>
    <TextField v-model="form.prefixes" :label="t('prefixes')" :hint="t('prefixesHint')" :maxlength="1000" required />
    <div class="columns">
      <NumberField v-model="form.answerSeconds" :label="t('answerTime')" unit="s" :min="0.1" :max="600" required />
      <NumberField v-model="form.silentSeconds" :label="t('silentTime')" unit="s" :min="1" :max="3600" required />
    </div>
    <div ref="answer" role="status">
      <p v-if="trial" class="callout" :class="{ high: trial.failed }">{{ trial.text }}</p>
    </div>
    <template #footer>
      <button type="button" @click="test">{{ t('test') }}</button>
    </template>
  </AppDialog>
</template>
