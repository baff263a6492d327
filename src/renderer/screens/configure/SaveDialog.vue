<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue'
import { computed } from 'vue'
import { farStationWarnings } from '@shared/far-stations'
import { useQuery } from '../../client/query'
import AppDialog from '../../components/AppDialog.vue'
import FormSection from '../../components/FormSection.vue'
import MessageList from '../../components/MessageList.vue'
import PlanDifference from '../../components/PlanDifference.vue'
import { tell } from '../../i18n'
import { useConsole } from '../../stores/console'
import { useNotices } from '../../stores/notices'
import { useDraft } from './draft'
import OvertakenNote from './OvertakenNote.vue'
import { t } from './texts'

const draft = useDraft()
const { data, error, loading } = useQuery('config.preview', () =>
  draft.changes.length ? { config: draft.config } : undefined,
)

const farStations = computed(() => {
  const { stations, routes } = useConsole().config.site
  return draft.site.stations === stations && draft.site.routes === routes ? [] : farStationWarnings(draft.site)
})

// Saving does not wait for the preview, which may take two whole time limits.
const save = async (): Promise<unknown> => useNotices().done(t('saved', { version: await draft.save() }))
</script>

<template>
  <AppDialog :title="t('saveTitle')" size="wide" :action="draft.changes.length ? save : undefined">
    <template v-if="draft.changes.length">
      <OvertakenNote />
      <p v-for="(warning, index) in farStations" :key="index" class="callout medium">{{ tell(warning) }}</p>
      <FormSection :title="t('changes')"><MessageList :messages="draft.changes" /></FormSection>
      <FormSection :title="t('effect')">
        <p v-if="loading" class="row muted" role="status"><LoaderCircle class="spin" />{{ t('solving') }}</p>
        <p v-else-if="error" class="callout high" role="alert">{{ error }}</p>
        <PlanDifference v-else-if="data" :difference="data" />
      </FormSection>
    </template>
    <p v-else>{{ t('nothingChanged') }}</p>
  </AppDialog>
</template>
