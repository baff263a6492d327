<script setup lang="ts">
import { useConsole } from '../../stores/console'
import { useDraft } from './draft'
import { t } from './texts'

const core = useConsole()
const draft = useDraft()
</script>

<template>
  <p v-if="draft.overtaken" class="callout" :class="draft.overtaken.clashed ? 'medium' : 'accent'" role="status">
    {{ t(draft.overtaken.clashed ? 'clashed' : 'carriedOver', { version: core.configVersion }) }}
  </p>
</template>
