// A Linux desktop for one test: an X server, a window manager and a session bus, and on request a tray and notifications.
import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, chownSync, existsSync, mkdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { scratchFolder } from '../../support/scratch'
import { skipForLackOf } from '../../support/skip'

/** Each program, with the Debian package that brings it. */
const BASICS = {
  Xvfb: 'xvfb',
  openbox: 'openbox',
  xdotool: 'xdotool',
  'dbus-daemon': 'dbus',
  'dbus-send': 'dbus',
  gio: 'libglib2.0-bin',
}
const TRAY = {
  'status-notifier-watcher': 'haskell-status-notifier-item-utils',
  'gtk-sni-tray-standalone': 'haskell-gtk-sni-tray-utils',
}
const TRAY_WATCHER = 'org.kde.StatusNotifierWatcher'
const NOTIFICATIONS = { dunst: 'dunst libnotify4' }

/** Electron's sandbox does not run as root, so root hands the desktop to the user "nobody". */
const NOBODY = 65_534
export const USER = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {}

const isInstalled = (program) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, program)))

export const userCanRead = (path) => spawnSync('test', ['-r', path], USER).status === 0

/** A scratch folder that belongs to the desktop's user. */
export function userFolder(parent = scratchFolder(), name = 'user') {
  const folder = join(parent, name)
  mkdirSync(folder)
  chmodSync(parent, 0o755)
  if (USER.uid) chownSync(folder, USER.uid, USER.gid)
  return folder
}

export async function startDesktop(context, { tray = false, notifications = false } = {}) {
  if (process.platform !== 'linux') skipForLackOf(context, 'The tests of the window run on Linux only.')
  const programs = { ...BASICS, ...(tray && TRAY), ...(notifications && NOTIFICATIONS) }
  const missing = new Set(Object.keys(programs).flatMap((name) => (isInstalled(name) ? [] : programs[name])))
  if (missing.size) skipForLackOf(context, `The window's tests need: apt-get install ${[...missing].join(' ')}`)

  const home = userFolder()
  const env = { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' }

  /** Starts a program as the desktop's user, until the test ends. */
  function start(program, args = [], { signal = 'SIGTERM', ...options } = {}) {
    const child = spawn(program, args, { ...USER, env, cwd: home, stdio: ['ignore', 'pipe', 'ignore'], ...options })
    const exited = once(child, 'exit')
    onTestFinished(() => (child.kill(signal) ? exited : undefined))
    return child
  }
  const firstLine = async (child) => String((await once(child.stdout, 'data'))[0]).trim()
  const run = async (program, ...args) =>
    (await promisify(execFile)(program, args, { ...USER, env, cwd: home })).stdout.trim()
  const succeeds = (...command) => run(...command).then(Boolean, () => false)
  const bus = (name, path, method, ...args) =>
    run('dbus-send', '--session', '--print-reply', `--dest=${name}`, path, method, ...args)
  const isOnBus = async (name) =>
    /true/.test(await bus('org.freedesktop.DBus', '/', 'org.freedesktop.DBus.NameHasOwner', `string:${name}`))

  const trayProperty = (name) =>
    bus(
      TRAY_WATCHER,
      '/StatusNotifierWatcher',
      'org.freedesktop.DBus.Properties.Get',
      `string:${TRAY_WATCHER}`,
      `string:${name}`,
    )
  async function clickTrayIcon() {
    const [, name, path] = /string "([^"/]+)([^"]*)"/.exec(await trayProperty('RegisteredStatusNotifierItems'))
    await bus(name, path || '/StatusNotifierItem', 'org.kde.StatusNotifierItem.Activate', 'int32:0', 'int32:0')
  }

  const screen = ['-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset']
  env.DISPLAY = `:${await firstLine(start('Xvfb', ['-displayfd', '1', ...screen], { uid: undefined, gid: undefined }))}`
  const busConfig = ['--session', `--address=unix:path=${home}/bus`, '--print-address', '--nofork']
  // With nowhere to look for services, the bus starts none of those that this computer happens to have.
  const busEnv = { ...env, XDG_DATA_DIRS: home }
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(start('dbus-daemon', busConfig, { env: busEnv }))
  start('openbox')
  await expect.poll(() => succeeds('xdotool', 'get_num_desktops')).toBe(true)
  let notified = ''
  if (notifications) {
    const dunst = start('dunst', ['-print'])
    dunst.stdout.on('data', (text) => (notified += text))
    await expect.poll(() => isOnBus('org.freedesktop.Notifications')).toBe(true)
  }
  if (tray) {
    start('status-notifier-watcher')
    await expect.poll(() => isOnBus(TRAY_WATCHER)).toBe(true)
    start('gtk-sni-tray-standalone', ['--bottom'])
    await expect.poll(() => trayProperty('IsStatusNotifierHostRegistered')).toMatch(/true/)
  }

  const xdotool = (...args) => run('xdotool', ...args)
  /** The ids of the windows on the screen whose title matches. */
  const windows = (title) =>
    xdotool('search', '--onlyvisible', '--name', title).then(
      (ids) => ids.split('\n'),
      // The search fails if any window goes away while it looks.
      ({ stderr }) => (stderr.includes('BadWindow') ? windows(title) : []),
    )
  /** Waits for such a window, and gives it the keyboard. */
  async function focus(title) {
    await expect.poll(() => windows(title), { message: `a window named ${title}` }).not.toEqual([])
    const [id] = await windows(title)
    await xdotool('windowactivate', '--sync', id)
    return id
  }
  /** Works the system's dialog for saving a file. It ignores Save while it is still completing the name. */
  async function saveAs(path) {
    const title = '^Save '
    await focus(title)
    await xdotool('key', 'ctrl+a', 'type', path)
    await expect.poll(() => xdotool('key', 'alt+s', 'sleep', '0.3').then(() => windows(title))).toEqual([])
  }
  /** Presses a button of the application's message box, counted from its first. */
  async function pressButton(index) {
    await focus('^Yardmaster$')
    await xdotool('key', ...Array(index).fill('Tab'), 'Return')
  }
  /** Keeps keys down until they have repeated for a second. */
  const holdKeys = (keys) => xdotool('keydown', keys, 'sleep', '1.7', 'keyup', keys)
  /** What the notifications so far have said, as a person reads them. */
  const notices = () =>
    [...notified.matchAll(/summary: '(.*)'\n\s*body: '([^]*?)'\n\s*icon:/g)].map(
      ([, title, body]) => `${title}: ${body}`,
    )
  const clickNotification = () => run('dunstctl', 'action')
  return {
    clickNotification,
    notifications: notices,
    pressButton,
    holdKeys,
    home,
    env,
    start,
    run,
    clickTrayIcon,
    xdotool,
    windows,
    focus,
    saveAs,
  }
}
