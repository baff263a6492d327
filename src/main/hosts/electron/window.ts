import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { BrowserWindow, protocol, session } from 'electron'
import { PAGE_HEADERS } from '../page-headers'

const SCHEME = 'yardmaster'
export const HOME = `${SCHEME}://console/`

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

/** Must be called before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

async function screenFile(folder: string, url: string): Promise<Response> {
  const { pathname } = new URL(url)
  const path = join(folder, pathname === '/' ? 'index.html' : pathname)
  const isOurs = url.startsWith(HOME) && path.startsWith(folder + sep)
  const bytes = isOurs ? await readFile(path).catch(() => undefined) : undefined
  if (!bytes) return new Response(null, { status: 404 })
  const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream'
  return new Response(bytes, { headers: { ...PAGE_HEADERS, 'content-type': type } })
}

/** A window that shows the screens and can reach nothing else. */
export function openWindow(builtFolder: string): BrowserWindow {
  protocol.handle(SCHEME, ({ url }) => screenFile(join(builtFolder, '../renderer'), url))
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  session.defaultSession.setPermissionCheckHandler(() => false)

  const window = new BrowserWindow({
    title: 'Yardmaster',
    icon: join(builtFolder, '../../resources/icon.png'),
    width: 1600,
    height: 950,
    minWidth: 1024,
    minHeight: 640,
    webPreferences: {
      preload: join(builtFolder, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // An alarm must sound while the window is hidden too.
      backgroundThrottling: false,
      spellcheck: false,
    },
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  // Dispatch lives in this process, so screens that crash only need loading again.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') setTimeout(() => window.isDestroyed() || window.webContents.reload(), 1_000)
  })
  void window.loadURL(HOME)
  return window
}
