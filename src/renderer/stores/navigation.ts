import { readonly, shallowRef, watch, type Component } from 'vue'
import { SCREENS, type MenuCommand, type Screen } from '@shared/api'
import type { Remedy } from '@shared/records'

/** The default export of `screens/NAME/screen.ts`, which is all that the shell needs to offer a screen. */
export interface ScreenDefinition {
  title: () => string
  icon: Component
  component: Component
  /** Keeps its state, such as a draft, while another screen is shown. */
  keepAlive?: boolean
  /** Why the screen wants another visit, if it does: the navigation marks it. */
  reminder?: () => string | undefined
  /** What Help opens, as in `configuring.html#layout`. By default the supervisor's guide. */
  manualPage?: () => string
  /** Takes files that are dropped on the window, whichever screen is shown. */
  takeFiles?: (files: File[]) => unknown
  /** Picks out what an alarm is about. */
  pointAt?: (remedy: Remedy) => void
  /** Entries of the native menu that this screen's code carries out, whichever screen is shown. */
  commands?: Partial<Record<MenuCommand, () => unknown>>
}

const screenInAddress = (): Screen | undefined => SCREENS.find((name) => `#${name}` === location.hash)

/** Absent until the site is known, unless the address names a screen. */
const shown = shallowRef(screenInAddress())
addEventListener('hashchange', () => (shown.value = screenInAddress() ?? shown.value))

export function openOn(name: Screen): void {
  shown.value ??= name
}

export const currentScreen = readonly(shown)

export function showScreen(name: Screen): void {
  shown.value = name
  history.replaceState(null, '', `#${name}`)
}

/** The wall display takes the whole window. Its address is `#wall`, so that a computer can start with it. */
export const isWallShown = shallowRef(location.hash === '#wall')
addEventListener('hashchange', () => (isWallShown.value = location.hash === '#wall'))
watch(isWallShown, (isShown) => history.replaceState(null, '', `#${isShown ? 'wall' : (shown.value ?? '')}`))
