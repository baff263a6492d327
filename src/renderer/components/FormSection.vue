<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string; text?: string }>()
const id = useId()
</script>

<template>
  <section class="stack" :aria-labelledby="id">
    <div>
      <div class="head row">
        <h2 :id="id" class="grow">{{ title }}</h2>
        <slot name="tools" />
      </div>
      <p v-if="text" class="muted small">{{ text }}</p>
    </div>
    <slot />
  </section>
</template>

<style scoped>
section {
  gap: 10px;
}
.head {
  min-height: 29px;
  margin-bottom: 4px;
  padding-bottom: 4px;
  border-bottom: 1px solid var(--line);
}
</style>
