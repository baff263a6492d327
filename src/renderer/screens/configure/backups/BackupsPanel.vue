<script setup lang="ts">
import { DatabaseBackup } from '@lucide/vue'
import type { Backup } from '@shared/api/sites'
import { call } from '../../../client/call'
import { useQuery } from '../../../client/query'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import EmptyState from '../../../components/EmptyState.vue'
import { formatDateTime, formatNumber } from '../../../i18n/format'
import { word } from '../../../i18n/words'
import { openDialog } from '../../../stores/dialogs'
import { useNotices } from '../../../stores/notices'
import { t } from './texts'

const notices = useNotices()
const { data: backups, error, reload } = useQuery('backup.list', () => ({}))
const { data: about } = useQuery('console.about', () => ({}))

const create = (): unknown => notices.run(t('create'), () => call('backup.create', {}).then(reload))

function restore({ name, madeAt }: Backup): void {
  const time = formatDateTime(madeAt)
  const title = t('restoreTitle', { time })
  async function action(): Promise<void> {
    await call('backup.restore', { name })
    notices.done(title)
    await reload()
  }
  openDialog(ConfirmDialog, { title, text: t('restoreText', { time }), submitLabel: t('confirm'), action })
}
</script>

<template>
  <div class="toolbar">
    <div class="muted grow">
      <p>{{ t('text') }}</p>
      <p v-if="about">{{ t('folder', { folder: about.dataFolder }) }}</p>
    </div>
    <button class="primary" data-needs="engineer" @click="$event.detail > 1 || create()">
      <DatabaseBackup />{{ t('create') }}
    </button>
  </div>
  <p v-if="error" class="callout high" role="alert">{{ error }}</p>
  <EmptyState v-if="backups?.length === 0" :title="t('none')" :text="t('noneText')" />
  <div v-else class="grow scrolls padded">
    <table class="plain">
      <thead>
        <tr>
          <th>{{ t('made') }}</th>
          <th>{{ t('file') }}</th>
          <th class="end">{{ t('size') }}</th>
          <th class="end">{{ word('actions') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="backup in backups" :key="backup.name">
          <th scope="row">{{ formatDateTime(backup.madeAt) }}</th>
          <td>
            {{ backup.name }} <span v-if="backup.holdsSecrets" class="badge medium">{{ t('holdsSecrets') }}</span>
          </td>
          <td class="end">{{ formatNumber(backup.bytes / 2 ** 20, 1) }} MB</td>
          <td class="end">
            <button class="small" data-needs="engineer" @click="restore(backup)">{{ t('restore') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
