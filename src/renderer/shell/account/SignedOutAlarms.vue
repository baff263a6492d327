<script setup lang="ts">
import { computed, onScopeDispose, watch } from 'vue'
import { useQuery } from '../../client/query'
import { tell } from '../../i18n'
import { formatMoment, siteZone } from '../../i18n/format'
import { usePreferences } from '../../stores/preferences'
import { isNew } from '../alarms/alarms'
import PriorityBadge from '../alarms/PriorityBadge.vue'
import { useAlarmSound } from '../alarms/sound'
import { t as alarmText } from '../alarms/texts'
import { t } from './texts'

const POLL_MS = 1_000

const preferences = usePreferences()
const { data, reload } = useQuery('session.signedOutState', () => ({}))
const timer = setInterval(reload, POLL_MS)
onScopeDispose(() => clearInterval(timer))

watch(data, (state) => {
  if (!state) return
  siteZone.value = state.timeZone
  preferences.whileSignedOut = state.preferences
})

const alarms = computed(() => data.value?.alarms.filter(({ shelved }) => !shelved) ?? [])
useAlarmSound(computed(() => alarms.value.filter((alarm) => isNew(alarm) && alarm.clearedAt === undefined)))
</script>

<template>
  <section v-if="data && alarms.length" class="panel stack padded" :aria-label="alarmText('alarms')">
    <h2>{{ alarmText('alarms') }}</h2>
    <p v-for="alarm in alarms" :key="alarm.key" class="row">
      <PriorityBadge :priority="alarm.priority" />
      <span class="muted">{{ formatMoment(alarm.raisedAt, data.now) }}</span>
      <span class="grow">
        <template v-if="alarm.clearedAt"
          >{{ alarmText('cleared', { time: formatMoment(alarm.clearedAt, data.now) }) }} ·
        </template>
        {{ tell(alarm.message) }}
      </span>
    </p>
    <p class="muted">{{ t('signInToAct') }}</p>
  </section>
</template>

<style scoped>
section {
  flex: none;
  width: min(800px, 100%);
}
</style>
