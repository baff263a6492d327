<script setup lang="ts">
import { CirclePause, CirclePlay, CircleQuestionMark, Monitor, Moon, UserRound } from '@lucide/vue'
import type { Language } from '@shared/messages'
import { formatClock, formatDay } from '../i18n/format'
import { useConsole } from '../stores/console'
import { isWallShown } from '../stores/navigation'
import { usePreferences } from '../stores/preferences'
import { setHeld, signOn } from './commands'
import FleetMark from './FleetMark.vue'
import { openManual } from './manual'
import { t } from './texts'

const core = useConsole()
const preferences = usePreferences()

const chooseLanguage = (event: Event): unknown =>
  preferences.prefer({ language: (event.target as HTMLSelectElement).value as Language })
</script>

<template>
  <header class="row" :class="{ simulation: core.state.fleet === 'simulated' }">
    <img src="./logo.svg" alt="Yardmaster" width="28" height="28" />
    <h1 class="truncate" :title="core.state.site.name">{{ core.state.site.name }}</h1>
    <FleetMark />
    <span class="push" />
    <button
      :class="{ primary: core.state.held }"
      data-needs="supervisor"
      @click="$event.detail > 1 || setHeld(!core.state.held)"
    >
      <component :is="core.state.held ? CirclePlay : CirclePause" />{{ t(core.state.held ? 'resume' : 'hold') }}
    </button>
    <div class="clock row">
      <strong>{{ formatClock(core.now) }}</strong>
      <span class="muted">{{ formatDay(core.now) }}<br />{{ core.state.site.timeZone }}</span>
    </div>
    <button
      class="quiet operator"
      :title="t('signOn')"
      :aria-label="t('signedOn', { operator: core.state.operator })"
      @click="signOn"
    >
      <UserRound /><span class="truncate">{{ core.state.operator }}</span>
    </button>
    <select :value="preferences.language" :aria-label="t('language')" @change="chooseLanguage">
      <option value="en" lang="en">English</option>
      <option value="de" lang="de">Deutsch</option>
    </select>
    <button
      class="quiet icon"
      :title="t('darkTheme')"
      :aria-pressed="preferences.theme === 'dark'"
      @click="preferences.prefer({ theme: preferences.theme === 'dark' ? 'light' : 'dark' })"
    >
      <Moon />
    </button>
    <button class="quiet icon" :title="t('wall')" @click="isWallShown = true"><Monitor /></button>
    <button class="quiet icon" :title="t('help')" @click="openManual"><CircleQuestionMark /></button>
  </header>
</template>

<style scoped>
header {
  flex: none;
  gap: 10px;
  height: 46px;
  padding: 0 10px 0 26px;
  background: var(--surface);
  border-bottom: 1px solid var(--line);
}
header.simulation {
  box-shadow: inset 0 3px var(--simulated);
}
h1 {
  margin-left: 24px;
}
.clock {
  flex: none;
  padding: 0 8px;
}
.clock strong {
  font-size: 18px;
}
.clock span {
  font-size: 11px;
  line-height: 1.2;
}
.operator {
  max-width: 170px;
}
select {
  flex: none;
  background: var(--surface);
  border-color: transparent;
}
/* The site's name matters more. */
@media (width < 1200px) {
  .clock span {
    display: none;
  }
  .operator {
    max-width: 110px;
  }
}
</style>
