<script setup lang="ts">
// Says why there is nothing here and what to do next; the slot takes the button that does it.
defineProps<{ title: string; text?: string }>()
</script>

<template>
  <div class="empty stack tight">
    <strong>{{ title }}</strong>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 440px;
  margin: auto;
  padding: 24px;
  text-align: center;
}
.row {
  margin-top: 6px;
}
</style>
