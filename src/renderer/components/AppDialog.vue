<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, shallowRef, useId, useTemplateRef } from 'vue'
import { sayFailure } from '../i18n'
import { word } from '../i18n/words'
import { entriesAreSound } from './forms'

// A modal form, open for as long as it is mounted. It closes once `action` succeeds, and shows why if it does not.
const props = defineProps<{
  title: string
  action?: () => unknown
  submitLabel?: string
  cancelLabel?: string
  disabled?: boolean
  danger?: boolean
  /** `beside` keeps to the right, and leaves the map in view. */
  size?: 'wide' | 'wider' | 'full' | 'beside'
}>()
const emit = defineEmits<{ close: [] }>()

const titleId = useId()
const dialog = useTemplateRef('dialog')
const busy = shallowRef(false)
const failure = shallowRef<unknown>()

onMounted(() => {
  dialog.value?.showModal()
  dialog.value?.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled:not([readonly])')?.focus()
})
// Closing, unlike removing, hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())

async function submit(event: Event): Promise<void> {
  if (!props.action || props.disabled || busy.value || !entriesAreSound(event.target as HTMLElement)) return
  busy.value = true
  failure.value = undefined
  try {
    await props.action()
    emit('close')
  } catch (error) {
    failure.value = error
  } finally {
    busy.value = false
  }
}
</script>

<template>
  <dialog ref="dialog" :class="size" :aria-labelledby="titleId" @close="emit('close')">
    <form novalidate :aria-busy="busy" @submit.prevent="submit">
      <div class="head row">
        <h2 :id="titleId" class="grow">{{ title }}</h2>
        <button type="button" class="quiet icon" aria-hidden="true" tabindex="-1" @click="emit('close')"><X /></button>
      </div>
      <div class="body stack" tabindex="0"><slot /></div>
      <p v-if="failure" class="callout high" role="alert">{{ sayFailure(failure) }}</p>
      <div class="foot row">
        <slot name="footer" />
        <button type="button" class="push" autofocus @click="emit('close')">
          {{ cancelLabel ?? word(action ? 'cancel' : 'close') }}
        </button>
        <button v-if="action" type="submit" :class="danger ? 'danger' : 'primary'" :disabled="disabled">
          {{ submitLabel ?? word('save') }}
        </button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 500px;
  max-height: none;
  margin-top: 56px;
  padding: 0;
  background: var(--surface);
  border: 1px solid var(--line);
  border-radius: 6px;
  box-shadow: var(--shadow);
  color: inherit;
  overflow-wrap: anywhere;
}
dialog.wide {
  width: 720px;
}
dialog.wider {
  width: 980px;
}
dialog.full {
  width: 1200px;
}
dialog.beside {
  width: clamp(580px, 43%, 780px);
  margin-right: 8px;
}
dialog.beside::backdrop {
  background: rgb(10 14 18 / 8%);
}
dialog::backdrop {
  background: rgb(10 14 18 / 45%);
}
form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 104px);
}
.head {
  padding: 8px 8px 8px 16px;
  border-bottom: 1px solid var(--line);
}
h2 {
  font-size: 15px;
}
.body {
  padding: 16px;
  overflow: auto;
  outline-offset: -2px;
}
.body > :deep(*) {
  flex-shrink: 0;
}
form > .callout {
  margin: 0 16px 12px;
}
.foot {
  padding: 10px 16px;
  border-top: 1px solid var(--line);
}
form[aria-busy='true'] [type='submit'] {
  opacity: 0.6;
  cursor: progress;
}
</style>
