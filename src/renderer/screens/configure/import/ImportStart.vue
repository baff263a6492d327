<script setup lang="ts">
import { Check, Download, Upload } from '@lucide/vue'
import { shallowRef, useTemplateRef } from 'vue'
import { LIST_KINDS, type ListKind } from '@shared/api/imports'
import type { Message } from '@shared/messages'
import { call } from '../../../client/call'
import { saveDownload } from '../../../client/download'
import { language, tell } from '../../../i18n'
import { useConsole } from '../../../stores/console'
import { showScreen } from '../../../stores/navigation'
import { useNotices } from '../../../stores/notices'
import { useImportQueue } from './queue'
import TallyList from './TallyList.vue'
import { t } from './texts'

const FORMATS = ['xlsx', 'csv'] as const

const core = useConsole()
const queue = useImportQueue()
const { attempt } = useNotices()
const picker = useTemplateRef('picker')
const exportWarnings = shallowRef<Message[]>([])

async function pick(): Promise<void> {
  const input = picker.value!
  const files = [...input.files!]
  // Otherwise choosing the same file again would be no change.
  input.value = ''
  await queue.add(files)
}

const saveTemplate = (kind: ListKind, format: (typeof FORMATS)[number]): Promise<boolean> =>
  attempt(() => call('import.template', { kind, format, language: language() }).then(saveDownload))

async function exportLif(): Promise<void> {
  const { download, warnings } = await call('site.exportLif', {})
  exportWarnings.value = warnings
  await saveDownload(download)
}
</script>

<template>
  <div class="start grow scrolls padded">
    <div class="stack">
      <div class="zone stack">
        <Upload class="muted" />
        <h2>{{ t('drop') }}</h2>
        <p class="muted">{{ t('kinds') }}</p>
        <button class="primary" @click="picker?.click()">{{ t('choose') }}</button>
        <input ref="picker" type="file" multiple hidden @change="pick" />
      </div>
      <div v-for="({ name, summary }, index) in queue.done" :key="index" class="callout stack tight">
        <div class="row">
          <Check />
          <strong class="grow">{{ t('imported', { file: name, site: summary.site.name }) }}</strong>
          <button v-if="index === 0" class="small" @click="showScreen('dispatch')">{{ t('toDispatch') }}</button>
        </div>
        <TallyList :tallies="summary.tallies" />
      </div>
    </div>
    <div class="stack">
      <h2>{{ t('templates') }}</h2>
      <p class="muted">{{ t('templatesHint') }}</p>
      <div v-for="kind in LIST_KINDS" :key="kind" class="row">
        <span class="grow">{{ t(`things.${kind}`) }}</span>
        <button
          v-for="format in FORMATS"
          :key="format"
          :aria-label="t('template', { kind: t(`things.${kind}`), format: format.toUpperCase() })"
          @click="saveTemplate(kind, format)"
        >
          <Download /> {{ format.toUpperCase() }}
        </button>
      </div>
      <h2 class="apart">{{ t('export') }}</h2>
      <p class="muted">{{ t('exportHint', { site: core.state.site.name }) }}</p>
      <div class="row">
        <button data-needs="engineer" @click="attempt(exportLif, t('exportLif'))">
          <Download /> {{ t('exportLif') }}
        </button>
      </div>
      <p v-for="warning in exportWarnings" :key="warning.code" class="callout" role="status">{{ tell(warning) }}</p>
    </div>
  </div>
</template>

<style scoped>
.start {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 320px;
  align-items: start;
  gap: 24px;
}
.zone {
  align-items: center;
  padding: 40px 24px;
  border: 2px dashed var(--control-line);
  border-radius: var(--radius);
  text-align: center;
}
.zone > .lucide {
  width: 32px;
  height: 32px;
}
.zone p {
  max-width: 520px;
}
.apart {
  margin-top: 12px;
}
</style>
