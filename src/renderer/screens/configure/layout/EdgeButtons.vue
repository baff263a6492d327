<script setup lang="ts">
import { word } from '../../../i18n/words'
import { useEditor } from './editor'
import { describeEdge } from './edits'

defineProps<{ label: string; indexes: number[] }>()
const editor = useEditor()
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <div class="row wrap">
      <button v-for="index in indexes" :key="index" class="small" @click="editor.select({ kind: 'edge', index })">
        <span class="truncate">{{ describeEdge(editor.routes.edges[index]) }}</span>
        <span v-if="editor.routes.edges[index].closed" class="medium">{{ word('closed') }}</span>
      </button>
    </div>
  </fieldset>
</template>

<style scoped>
button {
  max-width: 100%;
}
</style>
