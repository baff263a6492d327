<script setup lang="ts">
import { Construction } from '@lucide/vue'
import { computed } from 'vue'
import { listSome } from '../../i18n/words'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import ObstacleDialog from './ObstacleDialog.vue'
import { t } from './texts'

const core = useConsole()
const affected = computed(() => core.state.robots.flatMap(({ id, obstacle }) => (obstacle ? id : [])))
</script>

<template>
  <div v-if="affected.length" class="callout medium row" role="status">
    <Construction />
    <span class="grow">{{ t('obstacles', { robots: listSome(affected, 4) }) }}</span>
    <button class="small" data-needs="supervisor" @click="openDialog(ObstacleDialog, {})">{{ t('decide') }}</button>
  </div>
</template>
