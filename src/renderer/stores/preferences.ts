import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { Preferences } from '@shared/api/console'
import { call } from '../client/call'
import { setLanguage } from '../i18n'
import { useConsole } from './console'
import { useNotices } from './notices'

/** Language, theme and sound: what the core has stored, else what the system suggests. */
export const usePreferences = defineStore('preferences', () => {
  const core = useConsole()
  const whileSignedOut = shallowRef<Preferences>({})
  const stored = computed(() => (core.ready ? core.state.preferences : whileSignedOut.value))
  const language = computed(() => stored.value.language ?? (navigator.language.startsWith('de') ? 'de' : 'en'))

  const systemDark = matchMedia('(prefers-color-scheme: dark)')
  const systemIsDark = shallowRef(systemDark.matches)
  systemDark.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))
  const theme = computed(() => stored.value.theme ?? (systemIsDark.value ? 'dark' : 'light'))

  watch(language, setLanguage, { immediate: true })
  // At once, because canvases read their colours from the document as soon as they see the change.
  watch(theme, (next) => (document.documentElement.dataset.theme = next), { immediate: true, flush: 'sync' })

  return {
    whileSignedOut,
    language,
    theme,
    muted: computed(() => stored.value.muted ?? false),
    prefer: (change: Preferences) => useNotices().attempt(() => call('console.prefer', change)),
  }
})
