import { app, dialog } from 'electron'
import { selfTest, type Step } from '../self-test'
import { answerCalls } from './calls'
import { EXIT_REFUSED } from './exit-codes'
import { serveScreens } from './screens'
import { utilityChildren } from './utility-children'
import { openWindow } from './window'

export async function runSelfTest(builtFolder: string): Promise<void> {
  serveScreens(builtFolder)
  const screens: Step = (core) =>
    new Promise((resolve) => {
      answerCalls(openWindow(builtFolder), core, {}, () => resolve('loaded in a window, and reach the core'))
    })
  const lines: string[] = []
  const hasPassed = await selfTest(utilityChildren(builtFolder), screens, (line) => {
    lines.push(line)
    console.log(line)
  })
  // An installed Windows application has no terminal to print to.
  if (app.isPackaged && process.platform === 'win32') {
    await dialog.showMessageBox({ type: hasPassed ? 'info' : 'error', message: lines.join('\n') })
  }
  app.exit(hasPassed ? 0 : EXIT_REFUSED)
}
