import { BrowserWindow, type NativeImage } from 'electron'
import { MANUAL_FOLDER } from '@shared/desktop'
import type { Language } from '@shared/messages'
import { addContextMenu } from './menu'
import { HOME, LOCKED_DOWN } from './screens'
import { bringToFront } from './window'

export const MANUAL = HOME + MANUAL_FOLDER

/** A second window for the manual, so that the plant stays in view. It has no way to the core. */
export class ManualWindow {
  private window?: BrowserWindow

  constructor(
    private readonly icon: NativeImage,
    private readonly language: () => Language,
  ) {}

  /** Does nothing for an address outside the manual. */
  show(url: string): void {
    if (!url.startsWith(MANUAL)) return
    if (!this.window || this.window.isDestroyed()) this.window = this.open()
    // It rejects when the reader moves on before the page has loaded.
    this.window.loadURL(url).catch(() => undefined)
    bringToFront(this.window)
  }

  private open(): BrowserWindow {
    const window = new BrowserWindow({ icon: this.icon, width: 1100, height: 740, webPreferences: LOCKED_DOWN })
    const { webContents } = window
    // Without the console's menu, no shortcut pressed here can approve anything.
    window.removeMenu()
    webContents.setIgnoreMenuShortcuts(process.platform === 'darwin')
    addContextMenu(webContents, this.language)
    webContents.on('will-navigate', (event) => event.url.startsWith(MANUAL) || event.preventDefault())
    webContents.on('before-input-event', (_event, { type, key, alt, control, meta }) => {
      if (type !== 'keyDown') return
      if (key === 'Escape' || (key === 'w' && (control || meta))) window.close()
      else if (alt && key === 'ArrowLeft') webContents.navigationHistory.goBack()
      else if (alt && key === 'ArrowRight') webContents.navigationHistory.goForward()
    })
    return window
  }
}
