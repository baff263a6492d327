import { join } from 'node:path'
import { app, BrowserWindow, Menu, nativeTheme, powerMonitor, powerSaveBlocker, Tray } from 'electron'
import type { Preferences } from '@shared/api/console'
import { causeOf, UserError } from '@shared/errors'
import { message, say, type Language } from '@shared/messages'
import type { Desk } from '../../access/sign-ins'
import { answer } from '../../api/dispatcher'
import { Core } from '../../app/core'
import { Diagnostics } from '../diagnostics'
import { NetworkConsole } from '../http/network-console'
import { TaskApiOnOwnPort } from '../http/task-api/own-port'
import { systemUser } from '../machine'
import { answerCalls } from './calls'
import { Closing } from './closing'
import { isDamage, offerBackups } from './damaged-database'
import { answerDesktopCalls, type Notes } from './desktop-calls'
import { Dialogs } from './dialogs'
import { EXIT_REFUSED } from './exit-codes'
import { saveDiagnostics, showAbout } from './help'
import { guardKeys } from './keys'
import { systemLanguage } from './language'
import { LoginItem } from './login-item'
import { ManualWindow } from './manual-window'
import { addContextMenu, applicationMenu, trayMenu, type MenuActions } from './menu'
import { notifyWhileAway } from './notifications'
import { serveScreens } from './screens'
import { utilityChildren } from './utility-children'
import { keepScreensAlive } from './watchdog'
import { bringToFront, iconOf, openWindow } from './window'
import { WindowMemory } from './window-memory'

const LOOK_MS = 250

/** Nothing if the database is damaged and the person restores no backup. */
async function openCore(dataFolder: string, builtFolder: string, diagnostics: Diagnostics): Promise<Core | undefined> {
  const startChild = diagnostics.watching(utilityChildren(builtFolder))
  try {
    return new Core({
      dataFolder,
      startChild,
      operator: systemUser(),
      keepsSignOn: true,
      onDefect: diagnostics.onDefect,
    })
  } catch (error) {
    if (!isDamage(error)) throw error
    console.error(`yardmaster: ${causeOf(error)}`)
    diagnostics.warn(causeOf(error))
    return (await offerBackups(dataFolder)) ? openCore(dataFolder, builtFolder, diagnostics) : undefined
  }
}

/** Starts the core, and gives it a window, menus and a tray icon. */
export async function openDesktopConsole(dataFolder: string, builtFolder: string): Promise<void> {
  const diagnostics = new Diagnostics(dataFolder)
  const core = await openCore(dataFolder, builtFolder, diagnostics)
  if (!core) return app.exit(EXIT_REFUSED)
  diagnostics.started('window')
  // Electron's own answer is an error box, behind which dispatch would stand still.
  process.on('uncaughtException', (error) => console.error('yardmaster: internal error:', error))
  const taskApi = (core.taskApi = new TaskApiOnOwnPort(core))
  void taskApi.resume()
  const network = (core.network = new NetworkConsole(core, join(builtFolder, '../renderer')))
  void network.resume()

  const desk: Desk = {}
  const preferences = (): Preferences => (core.desks.find(desk) ?? core.desks).preferences
  const language = (): Language => preferences().language ?? systemLanguage()
  const isHeld = (): boolean => core.shift.ledger.memory.held
  const memory = new WindowMemory()
  serveScreens(builtFolder)
  const window = openWindow(builtFolder, memory.bounds())
  memory.follow(window)
  const dialogs = new Dialogs(language, window)
  const notes: Notes = { unsavedSites: [], news: [] }
  const manual = new ManualWindow(iconOf(builtFolder, 256), language)
  const closing = new Closing({ core, window, dialogs, memory, notes })
  const loginItem = new LoginItem(dataFolder)
  const tray = new Tray(iconOf(builtFolder, process.platform === 'darwin' ? 18 : 64))

  let shown = ''
  function showMenus({ always = false } = {}): void {
    if (window.isDestroyed()) return
    const { theme } = preferences()
    const seated = core!.desks.find(desk)
    const mayDecide = seated !== undefined && seated.role !== 'viewer'
    const state = { theme, mayDecide, language: language(), held: isHeld(), site: core!.shift.ledger.config.site.name }
    if (!always && shown === JSON.stringify(state)) return
    shown = JSON.stringify(state)
    const menuState = { ...state, startsAtLogin: loginItem.isOn }
    Menu.setApplicationMenu(applicationMenu(menuState, actions))
    // That gives the menu to every window, and in the manual's no shortcut may approve anything.
    for (const other of BrowserWindow.getAllWindows()) if (other !== window) other.removeMenu()
    nativeTheme.themeSource = theme ?? 'system'
    tray.setContextMenu(trayMenu(menuState, actions))
    tray.setToolTip(say(message(state.held ? 'tray.held' : 'tray.dispatching', { site: state.site }), state.language))
  }
  const attempt = (work: () => unknown): void =>
    void Promise.try(work).then(
      () => showMenus({ always: true }),
      (error) => dialogs.showFailure(error),
    )

  const actions: MenuActions = {
    // On a Mac the menu works while the window is hidden, and nothing may be approved unseen.
    send: (command) => (window.isVisible() ? window.webContents.send('menu', command) : bringToFront(window)),
    open: () => bringToFront(window),
    close: () => window.close(),
    hold: (held) =>
      attempt(async () => {
        const result = await answer(core, 'dispatch.hold', { held }, undefined, desk)
        if (!result.ok) throw new UserError(result.failure.message)
      }),
    startAtLogin: (on) => attempt(() => loginItem.switchTo(on)),
    zoom: (step) => memory.zoom(window, step),
    saveDiagnostics: () => attempt(() => saveDiagnostics(core, dialogs)),
    about: () => attempt(() => showAbout(core, dialogs, manual)),
    quit: () => void closing.askToQuit(),
  }
  showMenus()
  setInterval(showMenus, LOOK_MS)

  answerCalls(window, core, desk)
  answerDesktopCalls(window, dialogs, notes)
  guardKeys(window.webContents, () => actions.hold(!isHeld()))
  addContextMenu(window.webContents, language)
  keepScreensAlive(window, diagnostics, (news) => Object.assign(notes, { unsavedSites: [], news: [news] }))
  window.webContents.setWindowOpenHandler(({ url }) => {
    manual.show(url)
    return { action: 'deny' }
  })
  notifyWhileAway(core, window, iconOf(builtFolder, 64), language)
  tray.on('click', actions.open)
  app.on('second-instance', actions.open).on('activate', actions.open)
  powerMonitor.on('resume', () => core.site.sleep.hearOfWaking())
  powerSaveBlocker.start('prevent-display-sleep')
}
