<script setup lang="ts">
import { shallowRef } from 'vue'
import FilePreview from './FilePreview.vue'
import ImportStart from './ImportStart.vue'
import { useImportQueue } from './queue'

const queue = useImportQueue()
const isOver = shallowRef(false)

function drop(event: DragEvent): void {
  isOver.value = false
  void queue.add([...(event.dataTransfer?.files ?? [])])
}
</script>

<template>
  <div
    class="target grow"
    :class="{ over: isOver }"
    @dragover.prevent="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent="drop"
  >
    <FilePreview v-if="queue.waiting.length" :key="queue.waiting[0].key" :file="queue.waiting[0]" />
    <ImportStart v-else />
  </div>
</template>

<style scoped>
.target {
  display: flex;
  flex-direction: column;
}
.over {
  background: var(--accent-soft);
}
</style>
