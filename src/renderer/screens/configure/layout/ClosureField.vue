<script setup lang="ts">
import { computed } from 'vue'
import { message } from '@shared/messages'
import CheckField from '../../../components/CheckField.vue'
import { tell } from '../../../i18n'
import { word } from '../../../i18n/words'
import { may } from '../../../stores/role'
import { useDraft } from '../draft'
import { t as common } from '../texts'
import { useEditor } from './editor'
import { describeEdge, setAisleClosed } from './edits'
import SelectionHead from './SelectionHead.vue'

// All that a supervisor may change of a layout.
const draft = useDraft()
const editor = useEditor()

const closed = computed({
  get: () => (editor.station ?? editor.edge)?.closed,
  set(isClosed) {
    if (editor.station) editor.putStation({ ...editor.station, closed: isClosed || undefined })
    else if (editor.edge) draft.site = setAisleClosed(draft.site, editor.edge, Boolean(isClosed))
  },
})
</script>

<template>
  <SelectionHead :title="editor.edge ? describeEdge(editor.edge) : (editor.station ?? editor.node)!.id" />
  <CheckField v-if="!editor.node" v-model="closed" :label="word('closed')" :disabled="!may('supervisor')" />
  <p class="muted">{{ common('restOnlyFor', { role: tell(message('role.engineer')) }) }}</p>
</template>
