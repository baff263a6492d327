<script setup lang="ts">
import AppDialog from './AppDialog.vue'

// For what is hard to undo: `text` names the thing and the effect.
defineProps<{ title: string; text: string; submitLabel: string; action: () => unknown }>()
</script>

<template>
  <AppDialog :title="title" :submit-label="submitLabel" :action="action" danger>
    <p>{{ text }}</p>
  </AppDialog>
</template>
