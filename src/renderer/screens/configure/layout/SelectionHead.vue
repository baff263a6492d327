<script setup lang="ts">
import { ArrowLeft, Trash2 } from '@lucide/vue'
import { word } from '../../../i18n/words'
import { useEditor } from './editor'
import { removeSelected } from './removal'
import { t } from './texts'

defineProps<{ title: string }>()
const editor = useEditor()
</script>

<template>
  <div class="row">
    <button class="quiet small icon" :title="t('backToList')" @click="editor.select(undefined)"><ArrowLeft /></button>
    <h2 class="grow truncate" :title="title">{{ title }}</h2>
    <button class="small" data-needs="engineer" @click="removeSelected"><Trash2 />{{ word('remove') }}</button>
  </div>
</template>
