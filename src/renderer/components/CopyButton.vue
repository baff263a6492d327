<script setup lang="ts">
import { Check, Copy, TriangleAlert } from '@lucide/vue'
import { shallowRef } from 'vue'
import { defineTexts } from '../i18n'

const props = defineProps<{ text: string }>()

const t = defineTexts({
  ready: { en: 'Copy', de: 'Kopieren' },
  copied: { en: 'Copied', de: 'Kopiert' },
  failed: { en: 'Not copied', de: 'Nicht kopiert' },
})
const ICONS = { ready: Copy, copied: Check, failed: TriangleAlert }
const state = shallowRef<keyof typeof ICONS>('ready')

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.text)
    state.value = 'copied'
  } catch {
    state.value = 'failed'
  }
}
</script>

<template>
  <button type="button" aria-live="polite" @click="copy"><component :is="ICONS[state]" />{{ t(state) }}</button>
</template>
