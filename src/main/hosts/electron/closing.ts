import { app, BrowserWindow, powerMonitor } from 'electron'
import { message } from '@shared/messages'
import type { Core } from '../../app/core'
import type { Notes } from './desktop-calls'
import type { Dialogs } from './dialogs'
import { hasTray } from './has-tray'
import { bringToFront } from './window'
import type { WindowMemory } from './window-memory'

interface Parts {
  core: Core
  window: BrowserWindow
  dialogs: Dialogs
  memory: WindowMemory
  notes: Notes
}

/** Every way to close the window or end the program. A person is asked before dispatch stops; the system is not. */
export class Closing {
  private isAsking = false
  private isQuitting = false

  constructor(private readonly parts: Parts) {
    const instead = (act: () => Promise<void>) => (event?: { preventDefault(): void }) => {
      event?.preventDefault()
      void act()
    }
    const quit = (): Promise<void> => this.quit()
    parts.window.on(
      'close',
      instead(() => this.closeWindow()),
    )
    app.on(
      'before-quit',
      instead(() => this.askToQuit()),
    )
    parts.window.on('session-end', quit)
    powerMonitor.on('shutdown', instead(quit))
    // These replace Chromium's own handlers, which would ask. Ctrl+C on `npm start` sends two.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, quit)
  }

  askToQuit(): Promise<void> {
    return this.oneAtATime(() => this.confirmQuit())
  }

  private closeWindow(): Promise<void> {
    const { window, dialogs, memory } = this.parts
    return this.oneAtATime(async () => {
      if (!(await hasTray())) return this.confirmQuit()
      if (!memory.remembered.hasExplainedTray) {
        await dialogs.ask({ type: 'info', text: message('tray.stays'), details: [message('tray.stays-detail')] })
        memory.remember({ hasExplainedTray: true })
      }
      if (!this.isQuitting) window.hide()
    })
  }

  private async confirmQuit(): Promise<void> {
    const { window, dialogs, notes } = this.parts
    const sites = notes.unsavedSites.join(', ')
    bringToFront(window)
    const button = await dialogs.ask({
      type: 'warning',
      text: message('quit.question'),
      details: [message('quit.detail'), ...(sites ? [message('quit.unsaved', { sites })] : [])],
      buttons: ['quit.stay', 'quit.go'],
    })
    if (button === 1) await this.quit()
  }

  private async oneAtATime(ask: () => Promise<void>): Promise<void> {
    if (this.isAsking || this.isQuitting) return
    this.isAsking = true
    await ask().finally(() => (this.isAsking = false))
  }

  private async quit(): Promise<void> {
    if (this.isQuitting) return
    this.isQuitting = true
    const { core } = this.parts
    // A terminal's hang-up has killed Chromium's helpers too, and it would abort for lack of them before we are done.
    app.commandLine.appendSwitch('disable-gpu-process-crash-limit')
    try {
      // The screens go first, so that none calls a core that has closed.
      for (const window of BrowserWindow.getAllWindows()) window.destroy()
      await Promise.all([core.taskApi?.close?.(), core.network?.close?.()])
      await core.close()
    } catch (error) {
      core.options.onDefect(error)
    }
    app.exit(0)
  }
}
