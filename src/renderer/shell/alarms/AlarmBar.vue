<script setup lang="ts">
import { Bell, Volume2, VolumeX } from '@lucide/vue'
import { computed } from 'vue'
import { tell } from '../../i18n'
import { formatMoment } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { openDialog } from '../../stores/dialogs'
import { usePreferences } from '../../stores/preferences'
import AlarmDialog from './AlarmDialog.vue'
import { acknowledge, isNew, remedyOf, showRemedy } from './alarms'
import PriorityBadge from './PriorityBadge.vue'
import { useAlarmSound } from './sound'
import { t } from './texts'

const core = useConsole()
const preferences = usePreferences()

const unshelved = computed(() => core.state.alarms.filter((alarm) => !alarm.shelved))
const shelvedCount = computed(() => core.state.alarms.length - unshelved.value.length)
const counts = computed(() =>
  (['high', 'medium', 'low'] as const)
    .map((priority) => ({ priority, count: unshelved.value.filter((alarm) => alarm.priority === priority).length }))
    .filter(({ count }) => count > 0),
)
const calling = computed(() => unshelved.value.filter((alarm) => isNew(alarm) && alarm.clearedAt === undefined))
const first = computed(() => calling.value.at(0) ?? unshelved.value.find(isNew) ?? unshelved.value.at(0))
const soundBlocked = useAlarmSound(computed(() => (preferences.muted ? [] : calling.value)))
</script>

<template>
  <section class="bar row" :class="calling[0] && `calling-${calling[0].priority}`" :aria-label="t('alarms')">
    <button class="small" @click="openDialog(AlarmDialog, {})"><Bell />{{ t('alarms') }}</button>
    <PriorityBadge v-for="each in counts" :key="each.priority" v-bind="each" />
    <span v-if="shelvedCount" class="badge">{{ t('shelvedCount', { count: shelvedCount }) }}</span>
    <p class="grow truncate" role="status" :title="first && tell(first.message)">
      <template v-if="first">
        <span class="muted">{{ formatMoment(first.raisedAt, core.state.now) }} · </span>
        <span v-if="first.clearedAt" class="muted"
          >{{ t('cleared', { time: formatMoment(first.clearedAt, core.state.now) }) }} ·
        </span>
        <component :is="first === calling[0] ? 'strong' : 'span'">{{ tell(first.message) }}</component>
      </template>
      <span v-else-if="!shelvedCount" class="muted">{{ t(core.outage ? 'unknown' : 'none') }}</span>
    </p>
    <span v-if="soundBlocked" class="muted small">{{ t('soundBlocked') }}</span>
    <button v-if="first && remedyOf(first)" class="small" @click="showRemedy(first)">{{ t('show') }}</button>
    <button
      v-if="first && isNew(first)"
      class="small"
      data-needs="supervisor"
      @click="$event.detail > 1 || acknowledge([first])"
    >
      {{ t('acknowledge') }}
    </button>
    <button
      class="quiet small"
      :title="t('mute')"
      :aria-label="t('mute')"
      :aria-pressed="preferences.muted"
      @click="preferences.prefer({ muted: !preferences.muted })"
    >
      <template v-if="preferences.muted"><VolumeX />{{ t('muted') }}</template>
      <Volume2 v-else />
    </button>
  </section>
</template>

<style scoped>
.bar {
  flex: none;
  height: 38px;
  padding: 0 10px;
  background: var(--surface);
  border-top: 1px solid var(--line);
}
.calling-high {
  background: var(--high-soft);
  box-shadow: inset 0 2px var(--high);
}
.calling-medium {
  background: var(--medium-soft);
  box-shadow: inset 0 2px var(--medium);
}
.calling-low {
  background: var(--low-soft);
  box-shadow: inset 0 2px var(--low);
}
</style>
