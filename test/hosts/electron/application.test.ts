import { fork, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { version } from '../../../package.json'
import { openPage } from '../../support/browser'
import { startConsole } from '../../support/cli'
import { scratchFolder } from '../../support/scratch'

const LAUNCH = join(import.meta.dirname, 'launch.js')

const runToEnd = (...switches) =>
  spawnSync(process.execPath, [LAUNCH, '.', ...switches], { encoding: 'utf8', timeout: 100_000 })

async function launch() {
  const child = fork(LAUNCH, ['.', `--data=${scratchFolder()}`], { execArgv: [], serialization: 'advanced' })
  const exited = once(child, 'exit')
  onTestFinished(() => child.kill('SIGKILL') && exited)
  const waiting = new Map()
  child.on('message', ({ id, result }) => waiting.get(id)?.(result))
  const [{ loaded: home }] = await once(child, 'message')
  const act = (action, ...values) =>
    new Promise((resolve) => {
      waiting.set(waiting.size, resolve)
      child.send({ id: waiting.size - 1, action, values }, () => undefined)
    })
  return { act, home, child, exited }
}

describe('the built application, on the stand-in for Electron', () => {
  test('switches the task API on, for keys', async () => {
    const { act } = await launch()
    await act('call', 'taskApi.switch', { on: true, port: 0 })
    const { origin } = (await act('call', 'taskApi.get', {})).value
    const { key } = (await act('call', 'taskApi.addKey', { name: 'MES' })).value
    const status = async (headers) => (await fetch(`${origin}/api/v1/health`, { headers })).status
    expect([await status({}), await status({ authorization: `Bearer ${key}` })]).toEqual([401, 200])
  })

  test('runs the real screens over the bridge, and obeys its menu', async () => {
    const { act, home, child } = await launch()
    const origin = 'http://127.0.0.1:8470/'
    const page = await openPage(origin, {
      async before(page) {
        await page.route('**', async (route) =>
          route.fulfill(await act('fetch', route.request().url().replace(origin, home))),
        )
        await page.exposeFunction('overBridge', (name, input) => act('call', name, input))
        await page.addInitScript(() => {
          // Like the real bridge, this refuses Vue's proxies.
          const call = (name, input) => window.overBridge(name, structuredClone(input))
          window.yardmaster = { call, onMenu: (listener) => (window.fromMenu = listener) }
        })
      },
    })
    child.on('message', ({ menu }) => menu && page.evaluate((values) => window.fromMenu(...values), menu))
    await page.getByText('Proven best').first().waitFor()
    await act('click', 'approve-all')
    await expect
      .poll(async () => (await act('call', 'console.watch', {})).value.robots.some(({ order }) => order))
      .toBe(true)
    await act('click', 'show:log')
    await page
      .getByRole('row', { name: /approved/i })
      .first()
      .waitFor()
  })

  test('locks its window down', async () => {
    const { act, home } = await launch()
    expect(await act('guards')).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      bridge: ['call', 'onMenu'],
      navigates: false,
      opens: 'deny',
      grants: false,
      keepsAwake: 'prevent-display-sleep',
    })
    expect((await act('fetch', home)).headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';/,
    )
    for (const path of ['../main/cli.js', '..%2fmain%2fcli.js', '%2e%2e/%2e%2e/package.json']) {
      expect((await act('fetch', home + path)).status).toBe(404)
    }
    for (const frame of [null, { url: home }]) {
      expect(await act('callFromFrame', frame, 'console.watch', {})).toMatchObject({ ok: false })
    }
    expect(await act('call', 'task.add', { from: 'nowhere' })).toMatchObject({
      ok: false,
      failure: { kind: 'invalid' },
    })
  })

  test('has a menu with shortcuts, in the chosen language', async () => {
    const { act } = await launch()
    await act('call', 'console.prefer', { language: 'de' })
    const menu = await act('menu')
    expect(menu.find(({ id }) => id === 'approve-all').label).toBe('Alle freigeben')
    expect(new Set(menu.flatMap(({ accelerator }) => accelerator ?? [])).size).toBe(menu.length)
  })

  test('asks once before quitting, and dispatches while the question stands', async () => {
    const { act, exited } = await launch()
    await act('close')
    expect(await act('close')).toEqual({ closed: false, questions: ['Quitting stops dispatch.'] })
    await act('answer', 'Keep dispatching')
    await expect.poll(async () => (await act('call', 'console.watch', {})).value.proposal?.status).toBe('optimal')
    await act('close')
    await act('answer', 'Quit')
    expect(await exited).toEqual([0, null])
  })

  test('passes its self-test, and knows its version', () => {
    const { status, stdout } = runToEnd('--self-test', '--second-instance')
    expect(stdout).toMatch(/Screens: loaded in a window.*\nThe self-test passed/)
    expect(status).toBe(0)
    expect(runToEnd('--version').stdout).toBe(`${version}\n`)
  })

  test('gives way to a window that is open, and to a browser console on its folder', async () => {
    expect(runToEnd('--second-instance')).toMatchObject({ status: 3, stderr: expect.stringMatching(/already open/) })
    const data = scratchFolder()
    await startConsole('serve', '--port', '0', '--data', data)
    expect(runToEnd(`--data=${data}`)).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/^\[error box\].*console/),
    })
  })
})
