<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import type { ConfigVersion } from '@shared/api/sites'
import { useQuery } from '../../../client/query'
import PageStepper from '../../../components/PageStepper.vue'
import { tell } from '../../../i18n'
import { formatDateTime } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { useConsole } from '../../../stores/console'
import { openDialog } from '../../../stores/dialogs'
import RestoreDialog from './RestoreDialog.vue'
import { t } from './texts'

const PAGE = 50

const core = useConsole()
const offset = shallowRef(0)
const versions = useQuery('config.versions', () => ({}))
watch(
  () => core.config,
  () => {
    offset.value = 0
    void versions.reload()
  },
)

const restore = ({ version, savedAt }: ConfigVersion): void => openDialog(RestoreDialog, { version, savedAt })
</script>

<template>
  <div class="grow scrolls padded" tabindex="0">
    <p v-if="versions.error.value" class="callout high" role="alert">{{ versions.error.value }}</p>
    <table class="plain">
      <thead>
        <tr>
          <th>{{ t('version') }}</th>
          <th>{{ t('saved') }}</th>
          <th>{{ word('operator') }}</th>
          <th class="changes">{{ t('changes') }}</th>
          <th class="end">{{ word('actions') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="each in versions.data.value?.slice(offset, offset + PAGE)" :key="each.version">
          <th scope="row">{{ each.version }}</th>
          <td>{{ formatDateTime(each.savedAt) }}</td>
          <td>{{ each.operator }}</td>
          <td>
            <p v-for="(change, index) in each.changes" :key="index">{{ tell(change) }}</p>
          </td>
          <td class="end">
            <span v-if="each.version === core.configVersion" class="badge accent">{{ t('inForce') }}</span>
            <button v-else class="small" data-needs="engineer" @click="restore(each)">{{ t('restore') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="(versions.data.value?.length ?? 0) > PAGE" class="row padded">
    <PageStepper v-model="offset" class="push" :total="versions.data.value?.length ?? 0" :size="PAGE" />
  </div>
</template>

<style scoped>
.changes {
  width: 55%;
}
tbody > tr > * {
  vertical-align: top;
}
</style>
