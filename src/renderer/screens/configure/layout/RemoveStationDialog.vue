<script setup lang="ts">
import type { Message } from '@shared/messages'
import type { Station } from '@shared/site'
import AppDialog from '../../../components/AppDialog.vue'
import MessageList from '../../../components/MessageList.vue'
import { word } from '../../../i18n/words'
import { useEditor } from './editor'
import { t } from './texts'

const props = defineProps<{ station: Station; dependents: Message[] }>()
const editor = useEditor()

const hasWork = props.dependents.some(({ code }) => code === 'depends.task' || code === 'depends.order')
const act = (): void => editor.putStation(hasWork ? { ...props.station, closed: true } : undefined)
</script>

<template>
  <AppDialog
    :title="t('removeStation', { id: station.id })"
    :submit-label="hasWork ? t('closeInstead') : word('remove')"
    :action="hasWork && station.closed ? undefined : act"
    :danger="!hasWork"
  >
    <p>{{ t('dependents', { id: station.id }) }}</p>
    <MessageList :messages="dependents" />
    <p class="callout" :class="{ medium: hasWork }">{{ t(hasWork ? 'inUse' : 'removalEffect') }}</p>
  </AppDialog>
</template>
