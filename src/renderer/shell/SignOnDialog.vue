<script setup lang="ts">
import { shallowRef } from 'vue'
import { call } from '../client/call'
import { useQuery } from '../client/query'
import AppDialog from '../components/AppDialog.vue'
import TextField from '../components/TextField.vue'
import { useConsole } from '../stores/console'
import { t } from './texts'

const core = useConsole()
const name = shallowRef<string>()
const { data: about } = useQuery('console.about', () => ({}))
</script>

<template>
  <AppDialog
    :title="t('signOn')"
    :submit-label="t('signOn')"
    :action="() => call('console.signOn', { operator: name ?? '' })"
  >
    <TextField
      v-model="name"
      :label="t('yourName')"
      :hint="t('signOnHint', { operator: core.state.operator })"
      required
    />
    <p v-if="about" class="muted small">{{ t('about', { version: about.version, folder: about.dataFolder }) }}</p>
  </AppDialog>
</template>
