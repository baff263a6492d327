import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { prepareComputer } from './application'

test('without a tray it asks before it closes, names what is unsaved, and dispatches meanwhile', async (context) => {
  const { open, focus, xdotool, windows, pressButton } = await prepareComputer(context)
  const { page, call, clickMenu, answerDialogs, exited } = await open()
  await focus('Test hall')
  await xdotool('key', 'alt+F4')
  await focus('^Yardmaster$')
  await clickMenu('quit')
  await call('robot.remove', { robot: 'R2' })
  await expect.poll(async () => (await call('console.watch')).proposal.moves).toHaveLength(1)
  expect(await windows('^Yardmaster$')).toHaveLength(1)
  await pressButton(0)
  await expect.poll(() => windows('^Yardmaster$')).toEqual([])

  await clickMenu('show:configure')
  await page.getByRole('checkbox').first().click()
  const asked = await answerDialogs('showMessageBox', { response: 0 })
  await expect
    .poll(() => clickMenu('quit').then(async () => (await asked()).at(-1).detail))
    .toContain('Unsaved changes to the configuration of Test hall will be lost.')
  await answerDialogs('showMessageBox', { response: 1 })
  await xdotool('windowactivate', '--sync', (await windows('Test hall'))[0], 'key', 'ctrl+q')
  expect(await exited).toBe(0)
})

test('with a tray, closing keeps dispatch alive and says so once', async (context) => {
  const { open, electron, data, clickTrayIcon, focus, xdotool, windows } = await prepareComputer(context, {
    tray: true,
  })
  const { call, answerDialogs } = await open()
  const told = await answerDialogs('showMessageBox', { response: 0 })
  const close = async () => {
    await focus('Test hall')
    await xdotool('key', 'alt+F4')
    await expect.poll(() => windows('Test hall')).toEqual([])
  }
  await close()
  await call('robot.remove', { robot: 'R2' })
  await expect.poll(async () => (await call('console.watch')).proposal.moves).toHaveLength(1)

  await clickTrayIcon()
  await close()
  await electron('--data', data).ended
  await focus('Test hall')
  expect(await told()).toMatchObject([{ message: 'Yardmaster keeps dispatching.' }])
})

test.for(['SIGINT', 'SIGHUP'])('ends cleanly when its terminal sends %s', async (signal, context) => {
  const { npmCommand, data, focus, diagnosticLog } = await prepareComputer(context)
  const { child, ended } = npmCommand(['--data', data], { detached: true })
  await focus('Test hall')
  // As a terminal does: to every process of the group.
  process.kill(-child.pid, signal)
  const { status, stderr } = await ended
  expect(stderr).not.toMatch(/yardmaster:|connection is not open/)
  expect(status).toBe(0)
  expect(diagnosticLog().split('for a window')[1]).toMatch(/Stopped with code 0/)
  expect(diagnosticLog()).not.toMatch(/ error /)
  expect(existsSync(join(data, 'yardmaster.db-wal'))).toBe(false)
})

test('reloads screens that crash or freeze, and holds dispatch while they are frozen', async (context) => {
  const { open, focus, xdotool, diagnosticLog } = await prepareComputer(context)
  const { app } = await open()
  // Playwright gives up a page that has crashed.
  const inPage = (code) =>
    app.evaluate(({ webContents }, code) => webContents.getAllWebContents()[0].executeJavaScript(code), code)
  const pid = () => app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId())
  const textAfter = async (ended) => {
    await expect.poll(async () => [0, ended].includes(await pid()), { timeout: 60_000 }).toBe(false)
    return inPage('document.body.innerText')
  }

  const first = await pid()
  process.kill(first, 'SIGKILL')
  await expect.poll(() => textAfter(first)).toContain('The screens crashed')
  expect(diagnosticLog()).toContain("The screens' process ended (killed")

  const second = await pid()
  await focus('Test hall')
  await inPage('void setTimeout(() => { for (;;); })')
  await xdotool('key', 'ctrl+shift+h')
  await expect
    .poll(() => app.evaluate(({ Menu }) => Boolean(Menu.getApplicationMenu().getMenuItemById('resume'))))
    .toBe(true)
  expect(await pid()).toBe(second)
  await expect.poll(() => textAfter(second), { timeout: 60_000 }).toMatch(/Dispatch is held[^]*The screens froze/)
  expect(diagnosticLog()).toContain('The screens froze')
})

test('offers the backups of a damaged database, and passes over one that is damaged too', async (context) => {
  const { open, electron, data, focus, windows, pressButton, diagnosticLog } = await prepareComputer(context)
  const first = await open()
  await first.call('backup.create')
  first.child.kill()
  await first.exited
  writeFileSync(join(data, 'yardmaster.db'), 'Not a database. '.repeat(1_000))
  writeFileSync(join(data, 'backups/manual-newest.db'), 'Nor is this. '.repeat(1_000))

  const declined = electron('--data', data)
  await pressButton(0)
  expect(await declined.ended).toMatchObject({ status: 3, stderr: expect.stringContaining('is damaged') })

  electron('--data', data)
  const box = await focus('^Yardmaster$')
  await pressButton(1)
  await expect.poll(() => windows('^Yardmaster$')).not.toContain(box)
  await pressButton(1)
  await focus('Test hall')
  expect(diagnosticLog()).toContain('is damaged')
  const kept = readdirSync(join(data, 'backups')).find((name) => name.startsWith('before-restore'))
  expect(readFileSync(join(data, 'backups', kept), 'utf8')).toMatch(/^Not a database/)
})

test('says so when a browser console has its folder', async (context) => {
  const { npmCommand, electron, data, pressButton } = await prepareComputer(context, { scenario: null })
  const { printed } = npmCommand(['serve', '--port', '0', '--data', data])
  await expect.poll(() => printed.stdout).toMatch(/dispatching/)
  const { ended } = electron(`--data=${data}`)
  await pressButton(0)
  expect(await ended).toMatchObject({ status: 3, stderr: expect.stringContaining('Another console') })
})

test('starts at log-in on the same data folder, whatever its name', async (context) => {
  const { open, home, run, start, focus } = await prepareComputer(context, { scenario: null })
  const data = join(home, 'Halle 3 "50% $HOME" \\ ü')
  const { clickMenu, child, exited } = await open(['--data', data])
  const entries = () =>
    readdirSync(join(home, '.config/autostart')).map((name) => join(home, '.config/autostart', name))
  for (const count of [1, 0, 1]) {
    await clickMenu('start-at-login')
    await expect.poll(entries).toHaveLength(count)
  }
  child.kill()
  await exited

  start('gio', ['launch', entries()[0]], { stdio: 'ignore' })
  const pid = Number(await run('xdotool', 'getwindowpid', await focus(' Yardmaster$')))
  process.kill(pid)
  const log = () => readFileSync(join(data, 'logs/yardmaster.log'), 'utf8')
  await expect.poll(log).toMatch(new RegExp(`as process ${pid} [^]*Stopped`))
})
