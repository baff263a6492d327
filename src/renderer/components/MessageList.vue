<script setup lang="ts">
import type { Message } from '@shared/messages'
import { tell } from '../i18n'
import { word } from '../i18n/words'

const MOST_LISTED = 40

defineProps<{ messages: readonly Message[] }>()
</script>

<template>
  <ul>
    <li v-for="(each, index) in messages.slice(0, MOST_LISTED)" :key="index">{{ tell(each) }}</li>
    <li v-if="messages.length > MOST_LISTED">{{ word('more', { count: messages.length - MOST_LISTED }) }}</li>
  </ul>
</template>
