import type { BrowserWindow } from 'electron'
import { message, type Message } from '@shared/messages'
import type { Diagnostics } from '../diagnostics'

const PING_MS = 1_000
/** Counted in pings and not in time, so that neither sleep nor a busy core looks like frozen screens. */
const FIRST_PATIENCE = 15
const MOST_PATIENCE = 240
const RELOAD_AFTER_MS = 1_000

/** Dispatch lives in this process, so screens that crash or freeze only need loading again. */
export function keepScreensAlive(
  window: BrowserWindow,
  diagnostics: Diagnostics,
  onLoss: (news: Message) => void,
): void {
  const { webContents } = window
  let [missed, patience] = [0, FIRST_PATIENCE]
  // Electron's own `unresponsive` waits for somebody to click, and a stale picture invites nobody to.
  webContents.ipc.on('pong', () => (missed = 0))
  const timer = setInterval(() => {
    if (webContents.isCrashed() || webContents.isDevToolsOpened()) return
    if (++missed < patience) return webContents.send('ping')
    const pid = webContents.getOSProcessId()
    try {
      if (pid) process.kill(pid, 'SIGKILL')
    } catch {
      // It has ended by itself.
    }
  }, PING_MS)
  window.on('closed', () => clearInterval(timer))

  webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    const hasFrozen = missed >= patience
    // On a slow computer a large site may just need longer, and would otherwise never finish loading.
    if (hasFrozen) patience = Math.min(2 * patience, MOST_PATIENCE)
    missed = 0
    diagnostics.warn(hasFrozen ? 'The screens froze' : `The screens' process ended (${reason}, code ${exitCode})`)
    onLoss(message(hasFrozen ? 'window.froze' : 'window.crashed'))
    setTimeout(() => window.isDestroyed() || webContents.reload(), RELOAD_AFTER_MS)
  })
}
