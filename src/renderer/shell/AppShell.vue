<script setup lang="ts">
import { computed, watch, watchEffect } from 'vue'
import EmptyState from '../components/EmptyState.vue'
import { useConsole } from '../stores/console'
import { closeDialog, openDialogs } from '../stores/dialogs'
import { currentScreen, isWallShown, openOn, showScreen } from '../stores/navigation'
import { useNotices } from '../stores/notices'
import { usePreferences } from '../stores/preferences'
import WallDisplay from '../wall/WallDisplay.vue'
import SignInPage from './account/SignInPage.vue'
import AlarmBar from './alarms/AlarmBar.vue'
import AppHeader from './AppHeader.vue'
import { catchFiles, runCommand, showNews } from './commands'
import { ignoreHeldEnter } from './held-keys'
import NoticeList from './NoticeList.vue'
import { screens } from './screens'
import StatusBanners from './StatusBanners.vue'
import { t } from './texts'

const core = useConsole()
usePreferences()
void core.follow()
window.yardmaster?.onMenu(runCommand)
addEventListener('keydown', ignoreHeldEnter, { capture: true })
// Not before the operator's language is known.
watch(() => core.ready, showNews, { once: true, flush: 'post' })

const screen = computed(() => screens.find(({ name }) => name === currentScreen.value))
watchEffect(() => core.ready && openOn(core.state.schedule ? 'schedule' : 'dispatch'))

watchEffect(() => (document.title = core.ready ? `${core.state.site.name} – Yardmaster` : 'Yardmaster'))

// A dialog or an undo must not act on a namesake once another site is open, nor in the name of another account.
watch(
  () => core.ready && `${core.state.site.id} ${core.state.role && core.state.operator}`,
  () => {
    openDialogs.value = []
    useNotices().dismissUndoable()
  },
)
</script>

<template>
  <WallDisplay v-if="core.ready && isWallShown" />
  <div v-else class="shell" @dragover="catchFiles" @drop="catchFiles">
    <AppHeader v-if="core.ready" />
    <StatusBanners />
    <div v-if="core.ready" class="middle">
      <nav :aria-label="t('screens')">
        <button
          v-for="each in screens"
          :key="each.name"
          :aria-current="each === screen ? 'page' : undefined"
          :title="each.reminder?.()"
          @click="showScreen(each.name)"
        >
          <component :is="each.icon" />{{ each.title() }}
        </button>
      </nav>
      <main :class="{ stale: core.outage }" :aria-label="screen?.title()">
        <KeepAlive><component :is="screen.component" v-if="screen?.keepAlive" :key="screen.name" /></KeepAlive>
        <component :is="screen.component" v-if="screen && !screen.keepAlive" :key="screen.name" />
      </main>
      <NoticeList />
      <component
        :is="dialog.component"
        v-for="dialog in openDialogs"
        :key="dialog.id"
        v-bind="dialog.props"
        @close="closeDialog(dialog.id)"
      />
    </div>
    <SignInPage v-else-if="core.isSignedOut" />
    <EmptyState v-else-if="!core.outage" :title="t('connecting')" />
    <AlarmBar v-if="core.ready" />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.middle {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
}
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 80px;
  overflow: hidden auto;
  background: var(--surface);
  border-right: 1px solid var(--line);
}
nav button {
  position: relative;
  flex-direction: column;
  gap: 3px;
  height: auto;
  padding: 11px 2px;
  background: none;
  border: 0;
  border-radius: 0;
  color: var(--muted);
  font-size: 12px;
  line-height: 1.2;
  white-space: normal;
  outline-offset: -2px;
}
nav button[aria-current] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
  color: var(--text);
}
nav button[title]::after {
  content: '';
  position: absolute;
  top: 8px;
  right: 18px;
  padding: 4px;
  background: var(--accent);
  border-radius: 50%;
}
nav .lucide {
  width: 20px;
  height: 20px;
}
/* A screen's root fills this one cell. */
.middle main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 0;
  padding: 8px;
  overflow: auto;
}
.middle main.stale {
  background: repeating-linear-gradient(-45deg, var(--high-soft) 0 8px, var(--page) 8px 16px);
  filter: saturate(0.5);
}
</style>
