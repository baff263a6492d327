// The built application in a real Electron, with its sandbox on.
import { once } from 'node:events'
import { chmodSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { _electron } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { charger, parking, robot, scenarioFile, task, transfer } from '../../support/plants'
import { scratchFolder } from '../../support/scratch'
import { skipForLackOf } from '../../support/skip'
import { startDesktop, USER, userCanRead } from './desktop'

// Not by importing `electron`, which would start its download.
const ELECTRON = resolve(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? 'node_modules/electron/dist', 'electron')
const NO_ELECTRON =
  'Electron is missing. Run "npx install-electron", or name its folder in ELECTRON_OVERRIDE_DIST_PATH.'

let copy

/** The checkout or, where root keeps that to itself, a copy of what runs. */
function applicationFolder() {
  if (userCanRead(resolve('package.json'))) return resolve('.')
  if (copy) return copy
  copy = scratchFolder()
  chmodSync(copy, 0o755)
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const libraries = Object.keys(packages).filter((path) => path && !packages[path].dev && !packages[path].optional)
  for (const path of ['package.json', 'bin', 'out', 'resources', 'encodings', ...libraries]) {
    cpSync(path, join(copy, path), { recursive: true })
  }
  return copy
}

/** Two robots and two tasks, planned by rounds. The robots move only when told. */
export function smallPlant(parts = {}) {
  const now = new Date().toISOString()
  return scenarioFile({
    now,
    stations: [transfer('S1', 10), transfer('S2', 60), charger('C1', 100), parking('P1', 120), parking('P2', 130)],
    robots: [robot('R1', 0), robot('R2', 50)],
    tasks: [task('T1', 'S1', 'S2', { createdAt: now }), task('T2', 'S2', 'S1', { createdAt: now })],
    ...parts,
  })
}

/**
 * A desktop with Yardmaster on it. `scenario` is its site: `smallPlant()` unless given, or `null` for the demo plant.
 * `open` starts the window, as often as the test likes.
 */
export async function prepareComputer(context, { scenario = smallPlant(), ...desktopOptions } = {}) {
  if (!existsSync(ELECTRON)) skipForLackOf(context, NO_ELECTRON)
  const desktop = await startDesktop(context, desktopOptions)
  const folder = applicationFolder()
  const data = join(desktop.home, 'data')
  const env = { ...desktop.env, ELECTRON_OVERRIDE_DIST_PATH: join(ELECTRON, '..') }
  const node = userCanRead(process.execPath) ? process.execPath : join(folder, 'node')
  if (!existsSync(node)) cpSync(process.execPath, node)

  /** Starts a program, and gathers what it prints and how it ends. */
  function watch(program, args, options) {
    const child = desktop.start(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'], ...options })
    const printed = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (printed[stream] += text))
    return { child, printed, ended: once(child, 'close').then(([status]) => ({ status, ...printed })) }
  }
  const electron = (...args) => watch(ELECTRON, [folder, ...args], { signal: 'SIGKILL' })
  const npmCommand = (args, options) => watch(node, [join(folder, 'bin/yardmaster.js'), ...args], options)

  if (scenario) {
    const file = join(desktop.home, 'plant.json')
    writeFileSync(file, JSON.stringify(scenario))
    const { child, printed, ended } = npmCommand(['serve', '--port', '0', '--data', data, '--scenario', file])
    await expect.poll(() => printed.stdout + printed.stderr).toMatch(/dispatching/)
    child.kill()
    await ended
  }

  async function open(args = ['--data', data]) {
    const executablePath = join(desktop.home, 'start-electron')
    const asUser = USER.uid ? `setpriv --reuid=${USER.uid} --regid=${USER.gid} --clear-groups` : ''
    writeFileSync(executablePath, `#!/bin/sh\nexec ${asUser} '${ELECTRON}' "$@"\n`, { mode: 0o755 })
    const options = { executablePath, env, cwd: desktop.home, chromiumSandbox: true, colorScheme: null }
    const app = await _electron.launch({ ...options, args: [folder, ...args] })
    evaluateInTurn(app)
    const child = app.process()
    const exited = once(child, 'exit').then(([status]) => status)
    onTestFinished(() => (child.kill('SIGKILL') ? exited : undefined))
    const page = await app.firstWindow()
    await page.getByRole('navigation').or(page.getByLabel('Password')).waitFor()
    return { app, page, child, exited, ...controlsOf(app, page) }
  }

  const diagnosticLog = () => readFileSync(join(data, 'logs/yardmaster.log'), 'utf8')
  return { ...desktop, data, open, electron, npmCommand, diagnosticLog }
}

/** The debugger breaks into whatever code is running, and may then lose the result. This waits for a turn of its own. */
function evaluateInTurn(app) {
  const evaluate = app.evaluate.bind(app)
  const inTurn = (work) =>
    `return new Promise((resolve) => setImmediate(resolve)).then(() => (${work})(electron, value))`
  app.evaluate = (work, value) => evaluate(new Function('electron', 'value', inTurn(work)), value)
}

function controlsOf(app, page) {
  return {
    /** Calls the core as the screens do. */
    async call(name, input = {}) {
      const { ok, value, failure } = await page.evaluate((args) => window.yardmaster.call(...args), [name, input])
      if (ok) return value
      throw new Error(JSON.stringify(failure))
    },
    isHeld: () => page.getByRole('button', { name: 'Resume dispatch' }).count().then(Boolean),
    notices: () => page.getByRole('log', { name: 'Notices' }).innerText(),
    clickMenu: (id) => app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id),
    /** Answers every native dialog of this kind with `result` from now on, and returns a way to read what they asked. */
    async answerDialogs(kind, result) {
      await app.evaluate(
        ({ dialog }, [kind, result]) => {
          const asked = []
          dialog[kind] = Object.assign(async (...args) => (asked.push(args.at(-1)), result), { asked })
        },
        [kind, result],
      )
      return () => app.evaluate(({ dialog }, kind) => dialog[kind].asked, kind)
    },
  }
}
