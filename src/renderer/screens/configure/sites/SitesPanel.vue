<script setup lang="ts">
import { Download, FlaskConical, Plus, Upload } from '@lucide/vue'
import { computed, shallowRef, watch } from 'vue'
import type { SiteSummary } from '@shared/api/sites'
import { call } from '../../../client/call'
import { saveDownload } from '../../../client/download'
import { useQuery } from '../../../client/query'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import { formatNumber } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { openDialog } from '../../../stores/dialogs'
import { useNotices } from '../../../stores/notices'
import { showTab } from '../tabs'
import SiteDialog from './SiteDialog.vue'
import { t } from './texts'

const core = useConsole()
const { data: sites, error, reload } = useQuery('site.list', () => ({}))
watch(() => core.config, reload)

const showsArchived = shallowRef(false)
const archivedCount = computed(() => sites.value?.filter(({ archived }) => archived).length ?? 0)
const shown = computed(() => sites.value?.filter(({ archived }) => !archived || showsArchived.value))

const setArchived = ({ id }: SiteSummary, archived: boolean): unknown =>
  useNotices().attempt(() => call('site.setArchived', { site: id, archived }).then(reload))

function open({ id, name }: SiteSummary): void {
  const title = t('openSite', { name })
  const text = t('leaving', { name: core.state.site.name })
  openDialog(ConfirmDialog, { title, text, submitLabel: t('switch'), action: () => call('site.open', { site: id }) })
}

const exportSite = ({ id, name }: SiteSummary): unknown =>
  useNotices().attempt(async () => saveDownload(await call('site.export', { site: id })), t('exportSite', { name }))
</script>

<template>
  <div class="toolbar">
    <p class="muted grow">{{ t('text') }}</p>
    <label v-if="archivedCount" class="row">
      <input v-model="showsArchived" type="checkbox" />{{ t('showArchived', { number: archivedCount }) }}
    </label>
    <button data-needs="engineer" @click="showTab('import')"><Upload />{{ t('import') }}</button>
    <button class="primary" data-needs="engineer" @click="openDialog(SiteDialog, {})"><Plus />{{ t('new') }}</button>
  </div>
  <div class="grow scrolls padded">
    <p v-if="error" class="callout high" role="alert">{{ error }}</p>
    <table class="plain">
      <thead>
        <tr>
          <th>{{ t('site') }}</th>
          <th class="end">{{ word('robots') }}</th>
          <th class="end">{{ word('actions') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="site in shown" :key="site.id">
          <th scope="row">
            <div class="row">
              <strong>{{ site.name }}</strong>
              <span v-if="site.simulated" class="badge simulated"><FlaskConical />{{ t('simulated') }}</span>
              <span v-if="site.current" class="badge accent">{{ t('current') }}</span>
            </div>
          </th>
          <td class="end">{{ formatNumber(site.robots) }}</td>
          <td>
            <div class="actions row">
              <button v-if="site.archived" class="small" data-needs="engineer" @click="setArchived(site, false)">
                {{ t('bringBack') }}
              </button>
              <template v-else-if="!site.current">
                <button class="small" data-needs="engineer" @click="open(site)">{{ t('open') }}</button>
                <button class="small" data-needs="engineer" @click="setArchived(site, true)">{{ t('archive') }}</button>
              </template>
              <button class="small" data-needs="engineer" @click="openDialog(SiteDialog, { original: site })">
                {{ t('duplicate') }}
              </button>
              <button class="small" data-needs="engineer" @click="exportSite(site)">
                <Download />{{ t('export') }}
              </button>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.actions {
  justify-content: end;
}
</style>
