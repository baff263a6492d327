import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { version } from '../../../package.json'
import { prepareComputer } from './application'

test('approves what clingo proved in a utility process, exports the log, and has it all after a restart', async (context) => {
  const { open, home, focus, xdotool, saveAs, pressButton, diagnosticLog } = await prepareComputer(context)
  const { app, page, exited, clickMenu } = await open()
  await page.getByText('Proven best').first().waitFor()
  const solvers = [...diagnosticLog().matchAll(/The solver runs as process (\d+)/g)].map(([, pid]) => Number(pid))
  const processes = await app.evaluate(({ app }) => app.getAppMetrics())
  expect(processes.find(({ pid }) => pid === solvers.at(-1))).toMatchObject({ type: 'Utility' })

  await page.getByRole('button', { name: 'Approve all' }).click()
  await clickMenu('export-log')
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click()
  const file = join(home, 'log.csv')
  await saveAs(file)
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8').match(/,approved,/g)).toHaveLength(2)

  await focus('Test hall')
  await xdotool('key', 'alt+F4')
  await pressButton(1)
  expect(await exited).toBe(0)

  const again = await open()
  await again.clickMenu('show:log')
  await expect.poll(() => again.page.getByRole('row', { name: /approved/i }).count()).toBe(2)
})

test('keeps its screens in the sandbox, and away from everything but the core', async (context) => {
  const { app, page, call } = await (await prepareComputer(context)).open()
  const renderer = await app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId())
  const status = readFileSync(`/proc/${renderer}/status`, 'utf8')
  expect(status).toMatch(/^Seccomp:\s+2$/m)
  expect(status).not.toMatch(/^Uid:\s+0\s/m)

  const home = page.url()
  const seen = await page.evaluate(async () => ({
    node: [typeof require, typeof process],
    opened: window.open('about:blank'),
    notifications: await Notification.requestPermission(),
  }))
  expect(seen).toEqual({ node: ['undefined', 'undefined'], opened: null, notifications: 'denied' })
  await page.evaluate(() => void (location.href = 'yardmaster://console/elsewhere'))
  await expect(call('task.add', { from: 'nowhere' })).rejects.toThrow('invalid')
  expect(page.url()).toBe(home)

  const fetched = (path) =>
    app.evaluate(async ({ net }, url) => {
      const { status, headers } = await net.fetch(url)
      return { status, policy: headers.get('content-security-policy') }
    }, `yardmaster://console/${path}`)
  expect((await fetched('')).policy).toMatch(/^default-src 'none'; script-src 'self';/)
  for (const path of ['../main/cli.js', '..%2fmain%2fcli.js', '%2e%2e/%2e%2e/package.json']) {
    expect((await fetched(path)).status).toBe(404)
  }

  const fromAnotherWindow = await app.evaluate(async ({ app, BrowserWindow }) => {
    const other = new BrowserWindow({ webPreferences: { preload: `${app.getAppPath()}/out/preload/index.cjs` } })
    await other.loadURL('yardmaster://console/')
    return other.webContents.executeJavaScript("window.yardmaster.call('console.about', {})")
  })
  expect(fromAnotherWindow).toMatchObject({ ok: false, failure: { message: { code: 'host.wrong-sender' } } })
})

test('switches the task API on, for keys', async (context) => {
  const { call } = await (await prepareComputer(context)).open()
  await call('taskApi.switch', { on: true, port: 0 })
  const { origin } = await call('taskApi.get')
  const { key } = await call('taskApi.addKey', { name: 'MES' })
  const status = async (headers) => (await fetch(`${origin}/api/v1/health`, { headers })).status
  expect([await status({}), await status({ authorization: `Bearer ${key}` })]).toEqual([401, 200])
})

test('passes its self-test beside an open window, which a second start gives way to', async (context) => {
  const { open, electron, npmCommand, data } = await prepareComputer(context, { scenario: null })
  await open()
  expect(await npmCommand(['--self-test']).ended).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Screens: loaded in a window.*\nThe self-test passed/),
  })
  expect((await electron('--version').ended).stdout).toBe(`${version}\n`)
  expect(await electron('--data', data).ended).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/already open/),
  })
})
