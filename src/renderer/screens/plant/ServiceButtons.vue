<script setup lang="ts">
import { computed } from 'vue'
import type { RobotView } from '@shared/api/console'
import { controlsTraffic } from '@shared/traffic'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { setInService } from './commands'
import TakeOutDialog from './TakeOutDialog.vue'
import { t } from './texts'

defineProps<{ robot: RobotView }>()
const core = useConsole()
const keepsItsPlace = computed(() => core.state.fleet !== 'manual' && controlsTraffic(core.config))
</script>

<template>
  <button
    class="small"
    data-needs="supervisor"
    @click="$event.detail > 1 || setInService(robot.id, Boolean(robot.outOfService))"
  >
    {{ t(robot.outOfService ? 'putBack' : 'takeOut') }}
  </button>
  <button
    v-if="keepsItsPlace && !robot.removedAt"
    class="small"
    data-needs="supervisor"
    @click="openDialog(TakeOutDialog, { id: robot.id, removed: true })"
  >
    {{ t('declareRemoved') }}…
  </button>
</template>
