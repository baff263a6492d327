<script setup lang="ts">
import { Eye, FlaskConical, Hand, Pause, Radio, Unplug } from '@lucide/vue'
import { call } from '../client/call'
import { useConsole } from '../stores/console'
import { useNotices } from '../stores/notices'
import { t } from './texts'

const SPEEDS = [1, 5, 20, 60]

const core = useConsole()
const notices = useNotices()
const setSpeed = (speed: number): Promise<boolean> => notices.attempt(() => call('simulation.setSpeed', { speed }))
</script>

<template>
  <template v-if="core.state.fleet === 'simulated'">
    <span class="badge simulated"><FlaskConical />{{ t('simulated') }}</span>
    <div class="speeds row" data-needs="supervisor" role="group" :aria-label="t('speed')">
      <button class="quiet small icon" :title="t('pause')" :aria-pressed="core.state.speed === 0" @click="setSpeed(0)">
        <Pause />
      </button>
      <button
        v-for="speed in SPEEDS"
        :key="speed"
        class="quiet small"
        :aria-pressed="core.state.speed === speed"
        @click="setSpeed(speed)"
      >
        {{ speed }}×
      </button>
    </div>
  </template>
  <template v-else-if="core.state.link">
    <span v-if="core.state.link.sendsOrders" class="badge accent"><Radio />{{ t('sending') }}</span>
    <span v-else class="badge"><Eye />{{ t('watching') }}</span>
    <span v-if="!core.state.link.connected" class="badge high"><Unplug />{{ t('disconnected') }}</span>
  </template>
  <span v-else class="badge"><Hand />{{ t('manualFleet') }}</span>
</template>

<style scoped>
.speeds {
  flex: none;
  gap: 2px;
}
</style>
