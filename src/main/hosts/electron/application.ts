import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { app } from 'electron'
import { causeOf, detailOf } from '@shared/errors'
import { message, say } from '@shared/messages'
import { dataFolderOf, usualDataFolder } from '../machine'
import { startOf } from './arguments'
import { runCommand } from './command'
import { Dialogs } from './dialogs'
import { EXIT_REFUSED } from './exit-codes'
import { systemLanguage } from './language'
import { registerScheme } from './screens'

/** The words after the program's name. From a clone, Electron is given the application's folder too. */
function givenArguments(): string[] {
  const args = process.argv.slice(1)
  return process.defaultApp
    ? args.toSpliced(
        args.findIndex((word) => !word.startsWith('-')),
        1,
      )
    : args
}

/** Chromium's lock and the window's own files go by this folder, so each data folder can have a window. */
function chooseProfile(dataFolder: string): void {
  if (dataFolder === usualDataFolder()) return
  const name = createHash('sha256').update(dataFolder).digest('hex').slice(0, 12)
  app.setPath('userData', join(app.getPath('userData'), 'profiles', name))
}

async function refuse(error: unknown): Promise<void> {
  console.error(`yardmaster: ${causeOf(error)}`)
  await new Dialogs(systemLanguage).ask({ type: 'error', text: message('start.failed'), details: [detailOf(error)] })
  app.exit(EXIT_REFUSED)
}

export function runApplication(builtFolder: string): void {
  // Each way of running ends the program itself.
  app.on('window-all-closed', () => undefined)
  const start = startOf(givenArguments())
  // Awaiting `whenReady` at the top level would hang: `ready` waits for the entry module to finish.
  if ('command' in start) return void app.whenReady().then(() => runCommand(start.command, builtFolder))

  const dataFolder = dataFolderOf(start.data)
  // A self-test has a data folder of its own, so it may run beside the console.
  chooseProfile(start.isSelfTest ? 'self-test' : dataFolder)
  if (!start.isSelfTest && !app.requestSingleInstanceLock()) {
    console.error(`yardmaster: ${say(message('host.already-open'))}`)
    return app.exit(EXIT_REFUSED)
  }
  // Windows shows notifications only for an application that it knows by the installer's id.
  if (process.platform === 'win32') app.setAppUserModelId('app.yardmaster.console')
  registerScheme()
  app
    .whenReady()
    .then(async () =>
      start.isSelfTest
        ? (await import('./self-test')).runSelfTest(builtFolder)
        : (await import('./desktop-console')).openDesktopConsole(dataFolder, builtFolder),
    )
    .catch(refuse)
}
