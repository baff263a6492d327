<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { call } from '../../client/call'
import { entriesAreSound } from '../../components/forms'
import PasswordField from '../../components/PasswordField.vue'
import TextField from '../../components/TextField.vue'
import { sayFailure } from '../../i18n'
import { word } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import SignedOutAlarms from './SignedOutAlarms.vue'
import { t } from './texts'

const isDesktop = window.yardmaster !== undefined
const core = useConsole()
const form = useTemplateRef('form')
const name = shallowRef<string>()
const password = shallowRef('')
const failure = shallowRef<unknown>()
const isBusy = shallowRef(false)

onMounted(() => form.value?.querySelector('input')?.focus())

async function signIn(): Promise<void> {
  if (isBusy.value || !entriesAreSound(form.value)) return
  isBusy.value = true
  failure.value = undefined
  try {
    await core.changeSignIn(() => call('session.signIn', { name: name.value!, password: password.value }))
  } catch (error) {
    failure.value = error
    form.value?.querySelector<HTMLInputElement>('[type=password]')?.select()
  } finally {
    isBusy.value = false
  }
}
</script>

<template>
  <main class="page grow scrolls stack">
    <form ref="form" class="panel stack" novalidate :aria-busy="isBusy" @submit.prevent="signIn">
      <h1 class="row"><img src="../logo.svg" alt="" width="32" height="32" />Yardmaster</h1>
      <TextField v-model="name" :label="word('name')" required />
      <PasswordField v-model="password" :label="t('password')" />
      <p v-if="failure" class="callout high" role="alert">{{ sayFailure(failure) }}</p>
      <button class="primary">{{ t('signIn') }}</button>
      <p class="muted small">{{ t('goesOn') }} {{ t('lost') }}</p>
    </form>
    <SignedOutAlarms v-if="isDesktop" />
  </main>
</template>

<style scoped>
.page {
  align-items: center;
  padding: 8vh 16px 16px;
}
form {
  flex: none;
  width: 360px;
  padding: 24px;
}
</style>
