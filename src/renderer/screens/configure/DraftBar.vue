<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue'
import { useConsole } from '../../stores/console'
import { useDraft } from './draft'
import OvertakenNote from './OvertakenNote.vue'
import { t } from './texts'

defineEmits<{ review: [] }>()
const core = useConsole()
const draft = useDraft()
</script>

<template>
  <OvertakenNote />
  <div class="bar row" :class="{ edited: draft.changes.length }">
    <span class="push" role="status">
      <strong v-if="draft.changes.length">{{ t('unsaved', { count: draft.changes.length }) }}</strong>
      <span v-else class="muted">{{ t('inForce', { version: core.configVersion }) }}</span>
    </span>
    <button class="icon" :title="t('undo')" :disabled="!draft.canUndo" data-needs="supervisor" @click="draft.undo">
      <Undo2 />
    </button>
    <button class="icon" :title="t('redo')" :disabled="!draft.canRedo" data-needs="supervisor" @click="draft.redo">
      <Redo2 />
    </button>
    <button :disabled="!draft.changes.length" data-needs="supervisor" @click="draft.discard">{{ t('discard') }}</button>
    <!-- Never disabled: leaving a field for this button may be what makes the first change. -->
    <button :class="{ primary: draft.changes.length }" data-needs="supervisor" @click="$emit('review')">
      {{ t('review') }}
    </button>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  padding: 7px 12px;
  border-top: 1px solid var(--line);
}
.edited {
  background: var(--accent-soft);
}
.push {
  margin-right: 8px;
}
</style>
