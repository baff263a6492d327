import { shell } from 'electron'
import { message } from '@shared/messages'
import { version } from '../../../../package.json'
import type { Core } from '../../app/core'
import { bugReport, versionsOf } from '../bug-report'
import type { Dialogs } from './dialogs'
import { MANUAL, type ManualWindow } from './manual-window'

export async function showAbout(core: Core, dialogs: Dialogs, manual: ManualWindow): Promise<void> {
  const button = await dialogs.ask({
    type: 'info',
    text: message('input.text', { text: `Yardmaster ${version}` }),
    details: [message('about.detail', { versions: versionsOf(core).join('\n'), folder: core.folder.path })],
    buttons: ['desktop.ok', 'about.licences'],
  })
  if (button === 1) manual.show(`${MANUAL}licences.html`)
}

/** Needs nothing of the screens, since they may be what is wrong. */
export async function saveDiagnostics(core: Core, dialogs: Dialogs): Promise<void> {
  const path = await dialogs.save(
    `yardmaster-diagnostics-${new Date().toISOString().slice(0, 10)}.txt`,
    bugReport(core),
  )
  if (path === undefined) return
  const button = await dialogs.ask({
    type: 'info',
    text: message('save.done', { path }),
    details: [message('about.diagnostics')],
    buttons: ['desktop.ok', 'save.show'],
  })
  if (button === 1) shell.showItemInFolder(path)
}
