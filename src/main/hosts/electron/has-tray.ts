import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

const WATCHER = 'org.kde.StatusNotifierWatcher'
const [PATH, GET, PROPERTY] = [
  '/StatusNotifierWatcher',
  'org.freedesktop.DBus.Properties.Get',
  'IsStatusNotifierHostRegistered',
]

/** The same question for each program that may be there to put it. */
const QUESTIONS = [
  [
    'dbus-send',
    '--session',
    '--print-reply',
    `--dest=${WATCHER}`,
    PATH,
    GET,
    `string:${WATCHER}`,
    `string:${PROPERTY}`,
  ],
  ['busctl', '--user', 'get-property', WATCHER, PATH, WATCHER, PROPERTY],
]

/** Whether the desktop shows tray icons now. Electron makes one without complaint where nobody could see it. */
export async function hasTray(): Promise<boolean> {
  if (process.platform !== 'linux') return true
  for (const [program, ...args] of QUESTIONS) {
    const reply = await promisify(execFile)(program, args, { timeout: 2_000 }).catch(() => undefined)
    if (reply) return /\btrue\b/.test(reply.stdout)
  }
  return false
}
