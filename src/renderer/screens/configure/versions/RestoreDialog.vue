<script setup lang="ts">
import { computed, watch } from 'vue'
import { call } from '../../../client/call'
import { useQuery } from '../../../client/query'
import AppDialog from '../../../components/AppDialog.vue'
import FormSection from '../../../components/FormSection.vue'
import MessageList from '../../../components/MessageList.vue'
import { formatDateTime } from '../../../i18n/format'
import { useConsole } from '../../../stores/console'
import { useNotices } from '../../../stores/notices'
import { t } from './texts'

const props = defineProps<{ version: number; savedAt: number }>()
const core = useConsole()

const title = computed(() => t('restoreTitle', { version: props.version }))
const { data: changes, error, reload } = useQuery('config.previewRestore', () => ({ version: props.version }))
watch(() => core.config, reload)

async function restore(): Promise<void> {
  await call('config.restore', { version: props.version })
  useNotices().done(title.value)
}
</script>

<template>
  <AppDialog :title="title" :submit-label="title" :action="restore" :disabled="!changes?.length" danger>
    <p>{{ t('restoreText', { time: formatDateTime(savedAt) }) }}</p>
    <p v-if="error" class="callout high" role="alert">{{ error }}</p>
    <FormSection v-else-if="changes?.length" :title="t('willChange')"><MessageList :messages="changes" /></FormSection>
    <p v-else-if="changes" class="callout">{{ t('sameAsNow') }}</p>
  </AppDialog>
</template>
