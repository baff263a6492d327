import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { app, screen, type BrowserWindow, type Rectangle } from 'electron'
import { z } from 'zod'

const FIRST_SIZE = { width: 1600, height: 950 }
const SETTLE_MS = 500

const schema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }).optional(),
  isMaximized: z.boolean().optional(),
  isFullScreen: z.boolean().optional(),
  zoomLevel: z.number().min(-3).max(4).catch(0),
  hasExplainedTray: z.boolean().optional(),
})
type Remembered = z.output<typeof schema>

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value))

/** What belongs to this computer's window and not to the plant. Losing it costs nothing, so it never fails. */
export class WindowMemory {
  remembered: Remembered = { zoomLevel: 0 }
  private readonly path = join(app.getPath('userData'), 'window.json')

  constructor() {
    try {
      this.remembered = schema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      // The first start, or a damaged file.
    }
  }

  remember(change: Partial<Remembered>): void {
    this.remembered = schema.parse({ ...this.remembered, ...change })
    try {
      writeFileSync(this.path, JSON.stringify(this.remembered))
    } catch {
      // It holds for this run.
    }
  }

  /** Where the window was, moved and shrunk onto a display that is still there. */
  bounds(): Partial<Rectangle> {
    const { bounds } = this.remembered
    const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea
    const width = Math.min((bounds ?? FIRST_SIZE).width, area.width)
    const height = Math.min((bounds ?? FIRST_SIZE).height, area.height)
    if (!bounds) return { width, height }
    const x = clamp(bounds.x, area.x, area.x + area.width - width)
    return { x, y: clamp(bounds.y, area.y, area.y + area.height - height), width, height }
  }

  /** Puts the window in the state that it was in, and keeps up with it. */
  follow(window: BrowserWindow): void {
    if (this.remembered.isMaximized) window.maximize()
    if (this.remembered.isFullScreen) window.setFullScreen(true)
    window.webContents.on('dom-ready', () => window.webContents.setZoomLevel(this.remembered.zoomLevel))
    const note = (): void => {
      if (window.isDestroyed() || !window.isVisible() || window.isMinimized()) return
      const [isMaximized, isFullScreen] = [window.isMaximized(), window.isFullScreen()]
      this.remember({
        isMaximized,
        isFullScreen,
        ...(isMaximized || isFullScreen ? {} : { bounds: window.getBounds() }),
      })
    }
    const settle = setTimeout(note, SETTLE_MS)
    window
      .on('resize', () => settle.refresh())
      .on('move', () => settle.refresh())
      .on('close', note)
  }

  /** A step of 0 returns to the actual size. */
  zoom(window: BrowserWindow, step: -1 | 0 | 1): void {
    this.remember({ zoomLevel: step && clamp(this.remembered.zoomLevel + step / 2, -3, 4) })
    window.webContents.setZoomLevel(this.remembered.zoomLevel)
  }
}
