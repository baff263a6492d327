import type { MenuCommand } from '@shared/api'
import { call } from '../client/call'
import { useConsole } from '../stores/console'
import { openDialog } from '../stores/dialogs'
import { showScreen } from '../stores/navigation'
import { useNotices } from '../stores/notices'
import { screens } from './screens'
import SignOnDialog from './SignOnDialog.vue'
import { t } from './texts'

export const signOn = (): void => openDialog(SignOnDialog, {})

export function setHeld(held: boolean): Promise<boolean> {
  return useNotices().attempt(() => call('dispatch.hold', { held }), t(held ? 'hold' : 'resume'))
}

/** Carries out an entry of the native menu. */
export function runCommand(command: MenuCommand): void {
  const core = useConsole()
  if (!core.ready) return
  if (command === 'toggle-hold') return void setHeld(!core.state.held)
  // A dialog covers the screen, and nothing may be approved unseen.
  if (document.querySelector('dialog[open]')) return
  if (command === 'sign-on') return signOn()
  for (const { name, commands } of screens) {
    if (command === `show:${name}`) showScreen(name)
    commands?.[command]?.()
  }
}
