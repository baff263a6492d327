import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { causeOf } from '@shared/errors'
import { childrenIn } from './children'
import { EXIT_REFUSED } from '../electron/exit-codes'
import { hasDisplay } from '../machine'

const DOWNLOAD_PATIENCE_MS = 300_000
/** A window that fails later than this had started, and the browser is no answer to that. */
const START_UP_MS = 15_000

/** Electron's binary, fetched on first use. Importing `electron` would do the same, but could not say why it failed. */
function electronBinary(): string {
  const chosen = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (chosen) return join(chosen, 'electron')
  let folder: string
  try {
    folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'))
  } catch {
    throw new Error('this installation does not include Electron')
  }
  const pointer = join(folder, 'path.txt')
  if (!existsSync(pointer)) {
    console.error('Downloading Electron…')
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_PATIENCE_MS })
  }
  if (!existsSync(pointer)) throw new Error('Electron could not be downloaded')
  return join(folder, 'dist', readFileSync(pointer, 'utf8').trim())
}

/** Runs the window to its end and returns its exit code. Throws the reason if it cannot start. */
async function runWindow(builtFolder: string, switches: string[]): Promise<number> {
  if (!hasDisplay()) throw new Error('there is no display')
  if (process.getuid?.() === 0) throw new Error("Electron's sandbox does not run as root")
  const args = [join(builtFolder, '../..'), ...switches]
  const child = spawn(electronBinary(), args, { stdio: 'inherit' })
  const started = performance.now()
  let wasStopped = false
  const stop = (): void => {
    wasStopped = true
    child.kill('SIGTERM')
  }
  process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null]
    const hasRun = wasStopped || code === 0 || code === EXIT_REFUSED || performance.now() - started > START_UP_MS
    if (!hasRun) throw new Error(`Electron ended at once (${signal ?? `exit code ${code}`})`)
    return code ?? 1
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop).off('SIGHUP', stop)
  }
}

export interface OpenOptions {
  browser?: boolean
  data?: string
  selfTest?: boolean
}

async function testBrowserHost(builtFolder: string): Promise<void> {
  const { screensAreBuilt, selfTest } = await import('../self-test')
  const hasPassed = await selfTest(childrenIn(builtFolder), screensAreBuilt(builtFolder), console.log)
  process.exitCode = hasPassed ? 0 : 1
}

async function openInBrowser(url: string): Promise<void> {
  if (!hasDisplay() || !process.stdout.isTTY) return
  const { default: open } = await import('open')
  await open(url).catch(() => console.error('No browser could be opened. Open the address above yourself.'))
}

/** The console in its own window where Electron can start, and otherwise in the browser. */
export async function openConsole(options: OpenOptions, builtFolder: string): Promise<void> {
  if (!options.browser) {
    const switches = [
      ...(options.data === undefined ? [] : [`--data=${options.data}`]),
      ...(options.selfTest ? ['--self-test'] : []),
    ]
    try {
      process.exitCode = await runWindow(builtFolder, switches)
      return
    } catch (error) {
      console.error(`Using the browser instead of a window: ${causeOf(error)}.`)
    }
  }
  if (options.selfTest) return testBrowserHost(builtFolder)
  const { serve } = await import('./serve')
  await serve(options, builtFolder, openInBrowser)
}
