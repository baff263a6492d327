import { join } from 'node:path'
import { BrowserWindow, nativeImage, type NativeImage, type Rectangle } from 'electron'
import { HOME, LOCKED_DOWN } from './screens'

export const iconOf = (builtFolder: string, width: number): NativeImage =>
  nativeImage.createFromPath(join(builtFolder, '../../resources/icon.png')).resize({ width, quality: 'best' })

/** The window that shows the screens. */
export function openWindow(builtFolder: string, bounds?: Partial<Rectangle>): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Yardmaster',
    icon: iconOf(builtFolder, 256),
    ...bounds,
    minWidth: 1024,
    minHeight: 640,
    webPreferences: {
      ...LOCKED_DOWN,
      preload: join(builtFolder, '../preload/index.cjs'),
      // An alarm must sound while the window is hidden too.
      backgroundThrottling: false,
    },
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  void window.loadURL(HOME)
  return window
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.show()
}
