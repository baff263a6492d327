import { app, dialog, powerSaveBlocker, type BrowserWindow } from 'electron'
import { causeOf } from '@shared/errors'
import { message, say, type Language, type MessageCode } from '@shared/messages'
import { version } from '../../../../package.json'
import { Core } from '../../app/core'
import { Diagnostics } from '../diagnostics'
import { dataFolderOf, systemUser } from '../machine'
import { answerCalls } from './calls'
import { TaskApiOnOwnPort } from '../http/task-api/own-port'
import { EXIT_REFUSED } from './exit-codes'
import { setMenu } from './menu'
import { runSelfTest } from './self-test'
import { utilityChildren } from './utility-children'
import { openWindow, registerScheme } from './window'

const languageOf = (core: Core): Language =>
  core.preferences.language ?? (app.getLocale().startsWith('de') ? 'de' : 'en')

/** Asks without blocking, so that dispatch goes on for as long as the question stands. */
function confirmBeforeClosing(window: BrowserWindow, core: Core): void {
  let isAsking = false
  window.on('close', (event) => {
    event.preventDefault()
    if (isAsking) return
    isAsking = true
    const text = (code: MessageCode): string => say({ code }, languageOf(core))
    const buttons = [text('quit.stay'), text('quit.go')]
    const question = { message: text('quit.question'), detail: text('quit.detail'), buttons, defaultId: 0, cancelId: 0 }
    void dialog.showMessageBox(window, { type: 'warning', title: 'Yardmaster', ...question }).then(({ response }) => {
      isAsking = false
      if (response === 1) void quit(core)
    })
  })
}

async function quit(core: Core): Promise<void> {
  try {
    await core.taskApi?.close?.()
    await core.close()
  } finally {
    app.exit(0)
  }
}

function start(builtFolder: string): void {
  const dataFolder = dataFolderOf(app.commandLine.getSwitchValue('data') || undefined)
  const diagnostics = new Diagnostics(dataFolder)
  const core = new Core({
    dataFolder,
    startChild: diagnostics.watching(utilityChildren(builtFolder)),
    operator: systemUser(),
    keepsSignOn: true,
    onDefect: diagnostics.onDefect,
  })
  diagnostics.started('window')
  const taskApi = (core.taskApi = new TaskApiOnOwnPort(core))
  void taskApi.resume()
  const window = openWindow(builtFolder)
  const showMenu = (): void => setMenu(languageOf(core), (command) => window.webContents.send('menu', command))
  showMenu()

  answerCalls(window, core, (name) => name === 'console.prefer' && showMenu())
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  confirmBeforeClosing(window, core)
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void quit(core))
  powerSaveBlocker.start('prevent-display-sleep')
}

export function runApplication(builtFolder: string): void {
  if (app.commandLine.hasSwitch('version')) {
    console.log(version)
    return app.exit(0)
  }
  // A self-test has a data folder of its own, so it may run beside the console.
  const isSelfTest = app.commandLine.hasSwitch('self-test')
  if (!isSelfTest && !app.requestSingleInstanceLock()) {
    console.error(`yardmaster: ${say(message('host.already-open'))}`)
    return app.exit(EXIT_REFUSED)
  }
  registerScheme()
  // Awaiting this at the top level would hang: `ready` waits for the entry module to finish.
  app
    .whenReady()
    .then(() => (isSelfTest ? runSelfTest(builtFolder) : start(builtFolder)))
    .catch((error: unknown) => {
      console.error(`yardmaster: ${causeOf(error)}`)
      dialog.showErrorBox('Yardmaster', causeOf(error))
      app.exit(EXIT_REFUSED)
    })
}
