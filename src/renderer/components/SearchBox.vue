<script setup lang="ts">
import { word } from '../i18n/words'

const model = defineModel<string>({ required: true })
</script>

<template>
  <input v-model="model" type="search" maxlength="200" :aria-label="word('search')" :placeholder="word('search')" />
</template>
