import { MANUAL_FOLDER } from '@shared/desktop'
import { currentScreen } from '../stores/navigation'
import { screens } from './screens'

/** Opens the manual beside the console, at what the screen in view names. */
export function openManual(): void {
  const page = screens.find(({ name }) => name === currentScreen.value)?.manualPage?.() ?? 'supervisor-guide.html'
  window.open(MANUAL_FOLDER + page, 'manual')
}
