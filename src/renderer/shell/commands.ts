import type { MenuCommand } from '@shared/api'
import { call } from '../client/call'
import { isTextField } from '../components/forms'
import { tell } from '../i18n'
import { useConsole } from '../stores/console'
import { openDialog } from '../stores/dialogs'
import { isWallShown, showScreen } from '../stores/navigation'
import { useNotices } from '../stores/notices'
import { may } from '../stores/role'
import AccountDialog from './account/AccountDialog.vue'
import AlarmDialog from './alarms/AlarmDialog.vue'
import { openManual } from './manual'
import { screens } from './screens'
import SignOnDialog from './SignOnDialog.vue'
import { t } from './texts'

export const signOn = (): void => openDialog(useConsole().state.role ? AccountDialog : SignOnDialog, {})

export function setHeld(held: boolean): Promise<boolean> {
  return useNotices().attempt(() => call('dispatch.hold', { held }), t(held ? 'hold' : 'resume'))
}

const isDialogOpen = (): boolean => Boolean(document.querySelector('dialog[open]'))

/** For `dragover` and `drop`. Left to itself, a browser would leave the console to show the file. */
export function catchFiles(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  if (event.type !== 'drop' || !useConsole().ready || isDialogOpen() || !may('supervisor')) return
  for (const { takeFiles } of screens) takeFiles?.([...event.dataTransfer.files])
}

/** Tells what the desktop application knows and these screens do not, such as that they crashed. */
export async function showNews(): Promise<void> {
  for (const news of (await window.desktop?.takeNews()) ?? []) useNotices().show({ state: 'warning', text: tell(news) })
}

/** Carries out an entry of the native menu. */
export function runCommand(command: MenuCommand): void {
  if (command === 'manual') return openManual()
  if (!useConsole().ready) return
  if (command === 'show-alarms') return openDialog(AlarmDialog, {})
  const isEdit = command === 'undo' || command === 'redo'
  if (isEdit && isTextField(document.activeElement)) return void document.execCommand(command)
  // A dialog covers the screen, and nothing may be approved unseen.
  if (isDialogOpen()) return void useNotices().show({ state: 'cancelled', text: t('dialogFirst') })
  if (command === 'sign-on') return signOn()
  isWallShown.value = false
  const screen = screens.find(({ name }) => command === `show:${name}`)
  if (screen) return showScreen(screen.name)
  const outcomes = screens.map(({ commands }) => commands?.[command]?.())
  if (isEdit && !outcomes.some(Boolean)) useNotices().show({ state: 'cancelled', text: t(`nothing.${command}`) })
}
