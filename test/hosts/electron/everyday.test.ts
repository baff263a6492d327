import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { version } from '../../../package.json'
import { prepareComputer } from './application'
import { userFolder } from './desktop'

const button = (within, name) => within.getByRole('button', { name, exact: true })

test('says whether a file was saved, cancelled or could not be written', async (context) => {
  const { open, home } = await prepareComputer(context)
  const { app, page, clickMenu, answerDialogs, notices } = await open()
  const folder = userFolder(home, 'reports')
  const filePath = join(folder, 'log.csv')
  const exportLog = () => button(page.getByRole('dialog'), 'Export').click()

  const asked = await answerDialogs('showSaveDialog', { canceled: true, filePath: '' })
  await clickMenu('export-log')
  await exportLog()
  await expect.poll(notices).toMatch(/Cancelled: Test-hall-.*\.csv was not saved/)
  expect(await asked()).toMatchObject([
    { title: expect.stringMatching(/^Save Test-hall/), filters: [{ extensions: ['csv'] }] },
  ])

  chmodSync(folder, 0o555)
  await answerDialogs('showSaveDialog', { canceled: false, filePath })
  await clickMenu('export-log')
  await exportLog()
  await page.getByRole('alert').getByText(`Cannot write ${filePath}: you may not write there`).waitFor()

  chmodSync(folder, 0o755)
  await exportLog()
  await expect.poll(notices).toContain(`Saved ${filePath}`)
  expect(readdirSync(folder)).toEqual(['log.csv'])
  await app.evaluate(({ shell }) => void (shell.showItemInFolder = (path) => (globalThis.shown ??= path)))
  await page.evaluate((path) => window.desktop.showInFolder(path), home)
  await button(page, 'Show in folder').click()
  await expect.poll(() => app.evaluate(() => globalThis.shown)).toBe(filePath)
})

test('takes a key that is held for one press', async (context) => {
  const { open, focus, holdKeys } = await prepareComputer(context)
  const { page, call, isHeld } = await open()
  await page.getByText('Proven best').first().waitFor()
  await page.evaluate(() => window.yardmaster.onMenu((command) => (window.heard = [...(window.heard ?? []), command])))
  await focus('Test hall')
  await holdKeys('ctrl+Return')
  await holdKeys('ctrl+shift+h')
  await expect.poll(isHeld).toBe(true)
  await button(page, 'Resume dispatch').focus()
  await holdKeys('Return')
  await expect.poll(isHeld).toBe(false)

  expect(await page.evaluate(() => window.heard)).toEqual(['approve-all'])
  const { rows } = await call('log.page', { day: new Date().toISOString().slice(0, 10), event: 'dispatch' })
  expect(rows.map(({ detail }) => detail.code)).toEqual(['log.resumed', 'log.held'])
})

test('has every menu in German, copies and pastes, and undoes from the menu', async (context) => {
  const { open, focus, xdotool } = await prepareComputer(context)
  const { app, page, call, clickMenu } = await open()
  await call('taskApi.switch', { on: true, port: 0 })
  await clickMenu('show:link')
  await page.getByRole('tab', { name: /Task API/ }).click()
  await page.getByRole('button', { name: /key/i }).first().click()
  await page.getByRole('dialog').getByRole('textbox').fill('MES')
  await page.keyboard.press('Enter')
  await button(page, 'Copy').click()
  await button(page, 'Copied').waitFor()
  const key = await page.getByRole('dialog').getByRole('textbox').inputValue()
  await page.keyboard.press('Escape')

  await clickMenu('sign-on')
  const name = page.getByLabel('Your name')
  await focus('Test hall')
  await app.evaluate(({ Menu }) => {
    const { popup } = Menu.prototype
    Menu.prototype.popup = function (...args) {
      this.once('menu-will-show', () => (globalThis.isShown = true))
      popup.apply(this, args)
    }
  })
  await name.click({ button: 'right' })
  await expect.poll(() => app.evaluate(() => globalThis.isShown)).toBe(true)
  await xdotool('sleep', '0.3', 'key', 'p')
  await expect.poll(() => name.inputValue()).toBe(key)
  await clickMenu('undo')
  await expect.poll(() => name.inputValue()).toBe('')
  await page.keyboard.press('Escape')

  await clickMenu('show:configure')
  await page.getByRole('checkbox').first().click()
  await page.getByRole('tab', { name: 'Layout' }).click()
  const isUnsaved = () =>
    page
      .getByRole('navigation')
      .getByTitle(/unsaved/)
      .count()
      .then(Boolean)
  for (const [command, expected] of [
    ['undo', false],
    ['redo', true],
  ]) {
    await clickMenu(command)
    await expect.poll(isUnsaved).toBe(expected)
  }

  await clickMenu('redo')
  await page.getByText('There is nothing to redo here').waitFor()

  const items = () =>
    app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap((item) => [item, ...item.submenu.items])
        .map(({ label, accelerator }) => ({ label, accelerator }))
        .filter(({ label }) => label),
    )
  const english = await items()
  const shortcuts = english.flatMap(({ accelerator }) => accelerator ?? [])
  expect(new Set(shortcuts).size).toBe(shortcuts.length)
  await call('console.prefer', { language: 'de' })
  await expect.poll(async () => (await items()).filter(({ label }, at) => label === english[at].label)).toEqual([])
})

test('remembers its size, place and zoom, but stays on the display', async (context) => {
  const { open, focus, xdotool } = await prepareComputer(context)
  const looks = ({ app }) =>
    app.evaluate(({ BrowserWindow }) => {
      const [window] = BrowserWindow.getAllWindows()
      return { ...window.getBounds(), zoom: window.webContents.getZoomLevel() }
    })
  const end = ({ child, exited }) => child.kill() && exited

  const first = await open()
  const file = join(await first.app.evaluate(({ app }) => app.getPath('userData')), 'window.json')
  const remembered = () => JSON.parse(readFileSync(file, 'utf8'))
  const id = await focus('Test hall')
  await xdotool('key', 'ctrl+equal', 'ctrl+plus', 'ctrl+KP_Add', 'ctrl+minus')
  await xdotool('windowsize', id, '1200', '700', 'windowmove', id, '90', '60')
  await expect.poll(remembered).toMatchObject({ zoomLevel: 1, bounds: { width: 1200 } })
  const before = await looks(first)
  await expect.poll(() => remembered().bounds.y).toBe(before.y)
  await end(first)

  const second = await open()
  await expect.poll(() => looks(second)).toEqual(before)
  await end(second)

  writeFileSync(file, JSON.stringify({ bounds: { x: 5_000, y: -3_000, width: 3_000, height: 700 } }))
  const { x, y, width } = await looks(await open())
  expect([x, y].every((place) => place >= 0 && place < 50) && width <= 1_920).toBe(true)
})

test('opens the manual at the screen in view, and gives versions, licences and diagnostics', async (context) => {
  const { open, home, focus, xdotool } = await prepareComputer(context)
  const { app, page, call, clickMenu, answerDialogs } = await open()
  await clickMenu('show:log')
  await focus('Test hall')
  const [manual] = await Promise.all([app.waitForEvent('window'), xdotool('key', 'F1')])
  await expect.poll(() => manual.locator(':target').allInnerTexts()).toEqual(['Hand over'])
  expect(await manual.evaluate(() => [typeof window.yardmaster, typeof window.desktop])).toEqual([
    'undefined',
    'undefined',
  ])
  await manual.getByRole('navigation').getByRole('link').first().click()
  await expect
    .poll(() =>
      manual
        .getByRole('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0)

  for (const screen of await page.getByRole('navigation').getByRole('button').all()) {
    await manual.goto('yardmaster://console/manual/index.html')
    await screen.click()
    await button(page, 'Manual for this screen').click()
    await manual.waitForURL(({ pathname }) => !pathname.endsWith('index.html'))
    await manual.locator(manual.url().includes('#') ? ':target' : 'h1').waitFor()
  }

  // Hold builds the menu anew.
  await clickMenu('hold')
  await button(page, 'Resume dispatch').waitFor()
  const menuBars = () =>
    app.evaluate(
      ({ BrowserWindow }) => BrowserWindow.getAllWindows().filter((window) => window.isMenuBarVisible()).length,
    )
  expect(await menuBars()).toBe(1)

  const boxes = await answerDialogs('showMessageBox', { response: 1 })
  await clickMenu('about')
  await manual.getByRole('heading', { name: /^clingo-wasm/ }).waitFor()
  await manual.getByRole('heading', { name: /noto-sans/ }).waitFor()
  expect(await boxes()).toMatchObject([
    { message: `Yardmaster ${version}`, detail: expect.stringMatching(/Electron \d+[^]*SQLite 3/) },
  ])

  const { key } = await call('taskApi.addKey', { name: 'MES' })
  await call('link.save', { address: 'mqtt://127.0.0.1:9', user: 'plant', password: 'hunter22' })
  await app.evaluate(() => void Promise.reject(new Error('Cannot reach mqtt://plant:hunter22@127.0.0.1:9')))
  const filePath = join(home, 'report.txt')
  await answerDialogs('showSaveDialog', { canceled: false, filePath })
  const told = await answerDialogs('showMessageBox', { response: 0 })
  await clickMenu('diagnostics')
  await expect.poll(told).toMatchObject([{ message: `Saved ${filePath}` }])
  const report = readFileSync(filePath, 'utf8')
  expect(report).toMatch(/"robots": 2[^]*started for a window[^]*Cannot reach mqtt/)
  for (const secret of [key, 'hunter22', 'Test hall', home]) expect(report).not.toContain(secret)
})
