import { expect, onTestFinished, test } from 'vitest'
import { addUser, makeCertificate, passwordOf } from '../access/support'
import { expectAccessible, openPage } from '../support/browser'
import { startConsole } from '../support/cli'
import { scenarioFile, task } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { button, configure, dialog, enter, field, goTo, openPlant, openTab, row, shows, submit } from './console'
import { inMinutes, revision, step, twoEnds } from './schedule'

const USERS = { wall: 'viewer', ada: 'supervisor', ben: 'supervisor', eve: 'engineer' }
const main = (page) => page.getByRole('main')
const notices = (page) => page.getByRole('log', { name: 'Notices' })

// SCREENSHOTS=folder keeps a picture of each.
async function look(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` })
  await expectAccessible(page, name)
}

async function signIn(within, name, password = passwordOf(name)) {
  await field(within, 'Name').fill(name)
  await field(within, 'Password').fill(password)
  await button(within, 'Sign in').click()
}

/** A plant that plans by schedule, served over TLS. `deskOf` signs in at a browser of its own. */
async function servePlant(context, names, parts = {}) {
  const data = scratchFolder()
  for (const name of names) addUser(data, name, USERS[name])
  const plant = { ...twoEnds(), ...parts, operations: { planning: 'schedule' }, settings: { timeLimitSeconds: 0.3 } }
  const flags = [
    '--data',
    data,
    '--scenario',
    scratchFile('plant.json', scenarioFile(plant)),
    ...makeCertificate(context).flags,
  ]
  async function start(port) {
    const server = await startConsole('serve', '--port', port, ...flags)
    onTestFinished(() => server.stop())
    return server
  }
  const server = await start('0')
  async function deskOf(name, hash = '', options = {}) {
    const page = await openPage(`${server.origin}/${hash}`, { ignoreHTTPSErrors: true, ...options })
    await signIn(page, name)
    await field(page, 'Password').waitFor({ state: 'detached' })
    return page
  }
  return { server, deskOf, startAgain: () => start(new URL(server.origin).port) }
}

const offered = async (page) => (await page.getByRole('button').allInnerTexts()).map((text) => text.trim())
const CHANGES =
  /^(Approve|Add |Hold|Edit|Cancel task|Override|Take out|Correct|Close$|Compare|New |Set up|Switch|Acknowledge)/

test('a viewer sees every screen and exports the log, and is offered nothing that changes the plant', async (context) => {
  const { deskOf } = await servePlant(context, ['wall'])
  const page = await deskOf('wall')
  await step(page, /T1 /).dblclick()
  await page.keyboard.press('m')
  await look(page, 'viewer')
  for (const screen of ['Schedule', 'Dispatch', 'Plant', 'Watch', 'Log', 'What if', 'Link']) {
    await goTo(page, screen)
    for (const tab of [undefined, ...(await page.getByRole('tab').all())]) {
      await tab?.click()
      expect(
        (await offered(page)).filter((name) => CHANGES.test(name)),
        screen,
      ).toEqual([])
    }
  }
  await goTo(page, 'Plant')
  await row(page, 'T1').dblclick()
  expect(await page.getByRole('dialog').count()).toBe(0)
  await configure(page, 'Charging and planning')
  expect(await field(page, 'Idle level').isDisabled()).toBe(true)
  expect(await page.getByRole('tab').allInnerTexts()).not.toContain('Accounts')

  await goTo(page, 'Log')
  await button(page, /^Export/).click()
  await Promise.all([page.waitForEvent('download'), submit(page, /^Export/)])
})

test('a supervisor sets thresholds and closes a station, and cannot change the layout or the rules', async (context) => {
  const { deskOf } = await servePlant(context, ['ada'])
  const page = await deskOf('ada')
  await configure(page, 'Charging and planning')
  await enter(page, 'Idle level', '60')
  await openTab(page, 'Layout')
  await button(page, 'P2').click()
  await field(page, 'Closed').check()
  await page.getByRole('application').press('Delete')
  await look(page, 'supervisor-layout')
  expect(await offered(page)).toEqual(expect.not.arrayContaining(['Remove', 'Charger']))
  await openTab(page, 'Site rules')
  expect(await page.getByRole('textbox').isDisabled()).toBe(true)
  await button(page, 'Preview and save…').click()
  await shows(dialog(page), /Idle level[^]*P2/)
  await submit(page, 'Save')
  await openTab(page, 'Backups')
  expect(await offered(page)).not.toContain('Back up now')
  await openTab(page, 'Versions')
  await shows(main(page), /ada/)
})

test('two supervisors see each other, the second is told who was first, and a third takes over a desk', async (context) => {
  const { deskOf } = await servePlant(context, ['ada', 'ben', 'eve'])
  const [ada, ben] = [await deskOf('ada'), await deskOf('ben')]
  const approve = (page) => button(page, 'Approve schedule').click()
  for (const page of [ada, ben]) await shows(revision(page), /Proposed|No hurry|approve/)
  const { promise: hersIsIn, resolve } = Promise.withResolvers()
  await ben.route('**/rpc/schedule.approve', (route) => hersIsIn.then(() => route.continue()))
  await approve(ben)
  await approve(ada)
  await shows(revision(ben), 'Nothing to approve')
  resolve()
  await shows(notices(ben), 'ada approved it first.')

  await button(ben, 'Hold dispatch').click()
  await shows(ada.locator('body'), 'Dispatch is held.')
  await button(ada, 'Signed on: ada').click()
  await look(ada, 'change-of-shift')
  await signIn(dialog(ada), 'eve')
  await button(ada, 'Signed on: eve').waitFor()
  await button(ada, 'Resume dispatch').click()
  await goTo(ben, 'Log')
  await shows(row(ben, /resumed/), /eve/)

  await configure(ada, 'Accounts')
  await look(ada, 'accounts')
  await button(ada.getByRole('row', { name: /ben/ }), 'Remove').click()
  await submit(ada, 'Remove')
  await signIn(ben, 'ben')
  await shows(main(ben), 'The name or the password is wrong.')
  await look(ben, 'sign-in')
})

test('the first account is made in the console, and its maker goes on without signing in again', async () => {
  const { page, server } = await openPlant({})
  await configure(page, 'Accounts')
  await button(page, 'Add account…').click()
  await field(page, 'Name').fill('eve')
  for (const label of ['Password', 'The same again']) await field(page, label).fill(passwordOf('eve'))
  await look(page, 'add-account')
  await submit(page, 'Save')
  await button(page, 'Signed on: eve').click()
  await expect(server.state()).rejects.toMatchObject({ kind: 'signed-out' })

  await button(page, 'Change password…').click()
  await field(page, 'Present password').fill(passwordOf('eve'))
  for (const label of ['New password', 'The same again']) await field(page, label).fill('a newer password')
  await submit(page, 'Save')
  await button(page, 'Sign out').click()
  await button(page, 'Signed on: eve').waitFor({ state: 'detached' })
  await signIn(page, 'eve', 'a newer password')
  await page.getByRole('navigation').waitFor()
})

test('the wall display shows what is next, late and wrong, says when it is stale, and comes back by itself', async (context) => {
  const tasks = [task('T1', 'S1', 'S2', { notBefore: inMinutes(5) }), task('T2', 'S3', 'S4', { dueAt: inMinutes(-3) })]
  const { server, deskOf, startAgain } = await servePlant(context, ['wall'], { tasks })
  const page = await deskOf('wall', '#wall', { viewport: { width: 1920, height: 1080 } })
  const section = (name) => page.getByRole('region', { name })
  await shows(section('Next half hour'), /S3 → S4[^]*S1 → S2\s+R1/)
  await shows(section('Late'), /S3 → S4\s+\+\d+/)
  await shows(section('Alarms'), /T2/)
  await look(page, 'wall')

  await server.stop('SIGKILL')
  await shows(page.getByRole('alert'), 'Out of date')
  await look(page, 'wall-stale')
  await startAgain()
  await page.getByRole('alert').waitFor({ state: 'detached' })
  await shows(section('Next half hour'), /S1 → S2/)
})
