import { expect, test } from 'vitest'
import { downloadFrom, openPage } from '../support/browser'
import { robot, task, transfer } from '../support/plants'
import { button, decisions, dialog, field, goTo, openPlant, openTab, row, servePlant, shows, submit } from './console'

const ONE = { robots: [robot('R1', 0)], tasks: [task('T1')] }

test('who signs on is logged, and language and theme outlast a reload', async () => {
  const { server, page } = await openPlant(ONE)
  expect(page.url()).not.toContain(server.token)
  await button(page, 'Signed on: Early shift').click()
  await field(dialog(page), 'Your name').fill('Spätschicht')
  await submit(page, 'Sign on')
  await button(page, 'Dark theme').click()
  await field(page, 'Language').selectOption('Deutsch')
  await shows(row(page, 'R1'), 'Auftrag T1')

  await page.reload()
  await button(page, 'Alle freigeben').click()
  expect(await page.evaluate(() => [document.documentElement.lang, document.documentElement.dataset.theme])).toEqual([
    'de',
    'dark',
  ])
  await expect.poll(() => server.log({ event: 'decision' })).toMatchObject([{ operator: 'Spätschicht' }])
})

test('a lost connection is shown, stops approvals, and heals', async () => {
  const { server, page } = await openPlant(ONE)
  await page.route('**/rpc/*', (route) => route.abort())
  await server.call('robot.edit', robot('R1', 0, 70))
  await shows(page.getByRole('alert'), 'No connection to Yardmaster.')
  expect(await button(page, 'Approve all').isDisabled()).toBe(true)
  await button(page, 'Hold dispatch').click()
  await shows(page.getByRole('log', { name: 'Notices' }), /Not done: Hold dispatch\s+Yardmaster did not answer/)

  await server.call('robot.edit', robot('R1', 0, 60))
  await page.unroute('**/rpc/*')
  await shows(row(page, 'R1'), '60 %')
  expect(await page.getByRole('alert').count()).toBe(0)
})

test('an address without its token says which one to open', async () => {
  const page = await openPage((await servePlant(ONE)).origin)
  await shows(page.locator('body'), 'Open the one that Yardmaster printed')
})

test('an empty site says what to do next', async () => {
  const { page } = await openPlant({ stations: [] })
  await shows(page.getByRole('main'), /No robots yet\s+Add one here/)
  await button(page, 'Add task').click()
  await shows(dialog(page), 'A task needs two transfer stations')
})

test('a file dropped on any screen is previewed for import', async () => {
  const { page } = await openPlant({ robots: [robot('R1', 0)] })
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['id,x,y,battery\nR9,1,2,50\n'], 'robots.csv'))
    return transfer
  })
  await page.getByRole('application').dispatchEvent('drop', { dataTransfer })
  await shows(page.getByRole('main'), /robots\.csv[^]*R9/)
})

test('ids that look like markup, templates or object keys stay text', async () => {
  const [markup, template] = ['<img src=x onerror=alert(1)>', '{count} | @:word.all']
  const { server, page } = await openPlant({
    site: { name: '<b>Hall</b>' },
    stations: [transfer('constructor', 10), transfer(' =1+1 ', 60)],
    robots: [robot(markup, 0), robot('__proto__', 50)],
    tasks: [task(template, 'constructor', ' =1+1 '), task('toString', ' =1+1 ', 'constructor')],
  })
  await button(page, `Approve ${markup} → Task ${template}`).click()
  await shows(page.getByRole('log', { name: 'Notices' }), `Approve ${markup} → Task ${template}`)
  await button(page, 'Approve __proto__ → Task toString').click()
  await expect.poll(() => decisions(server)).toEqual([`approved ${markup} ${template}`, 'approved __proto__ toString'])

  await goTo(page, 'Watch')
  await openTab(page, 'Timeline')
  await page.getByRole('img', { name: 'The trips of each robot' }).waitFor()
  for (const screen of ['Plant', 'Log']) {
    await goTo(page, screen)
    await shows(row(page, template), markup)
  }
  await shows(page.getByRole('heading', { level: 1 }), '<b>Hall</b>')
  expect(await page.locator('img[src=x], b').count()).toBe(0)
})

test('through a bridge, as in Electron, calls are plain data and the menu’s commands work', async () => {
  const server = await servePlant(ONE)
  async function before(page) {
    await page.exposeFunction('relay', (name, input) =>
      server.call(name, input).then(
        (value) => ({ ok: true, value }),
        ({ kind, detail }) => ({ ok: false, failure: { kind, message: detail } }),
      ),
    )
    await page.addInitScript(() => {
      // Like the real bridge, cloning throws on a proxy.
      const call = (name, input) => window.relay(name, structuredClone(input))
      window.yardmaster = { call, onMenu: (listener) => (window.menu = listener) }
    })
  }
  const page = await openPage(server.origin, { before })
  const menu = (command) => page.evaluate((name) => window.menu(name), command)
  await row(page, 'Task T1').waitFor()

  await menu('sign-on')
  await menu('approve-all')
  await submit(page, 'Cancel')
  await menu('show:log')
  await button(page, 'Export…').waitFor()
  await menu('approve-all')
  await row(page, 'Task T1').waitFor()
  expect(await decisions(server), 'nothing is approved unseen').toEqual([])
  await menu('approve-all')
  await expect.poll(() => decisions(server)).toEqual(['approved R1 T1'])

  await menu('add-task')
  await field(dialog(page), 'Pick-up').fill('S2')
  await field(dialog(page), 'Drop').fill('S1')
  await submit(page, 'Add task')
  await menu('export-log')
  expect(String((await downloadFrom(page, () => submit(page, 'Export'))).bytes)).toContain('R1,task,T1')
})
