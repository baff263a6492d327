import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { app, protocol, session, type WebPreferences } from 'electron'
import { PAGE_HEADERS } from '../page-headers'

const SCHEME = 'yardmaster'
export const HOME = `${SCHEME}://console/`

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'text/plain; charset=utf-8',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

/** For every window. */
export const LOCKED_DOWN: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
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

/** Serves the screens and the manual to the windows, which may reach nothing else and open nothing by themselves. */
export function serveScreens(builtFolder: string): void {
  protocol.handle(SCHEME, ({ url }) => screenFile(join(builtFolder, '../renderer'), url))
  const { defaultSession } = session
  const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write'
  defaultSession.setPermissionRequestHandler((_contents, permission, grant) => grant(isGranted(permission)))
  defaultSession.setPermissionCheckHandler((_contents, permission) => isGranted(permission))
  defaultSession.on('will-download', (event) => event.preventDefault())
  // Chromium would otherwise fetch a dictionary from the internet.
  defaultSession.setSpellCheckerLanguages([])
  app.on('web-contents-created', (_event, contents) => contents.setWindowOpenHandler(() => ({ action: 'deny' })))
}
