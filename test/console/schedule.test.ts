import { expect, test } from 'vitest'
import { apiAt } from '../link/live'
import { robot, task } from '../support/plants'
import { button, configure, field, goTo, openPlant, openTab, row, saveDraft, shows } from './console'
import {
  approveSchedule,
  expectTasks,
  head,
  inMinutes,
  lane,
  lanes,
  openSchedule,
  revision,
  selection,
  step,
  twoEnds,
} from './schedule'

const notices = (page) => page.getByRole('log', { name: 'Notices' })
const navigationMark = (page) => button(page.getByRole('navigation'), 'Schedule').getAttribute('title')
const inBerlin = (at) => new Date(at).toLocaleTimeString('en-GB', { timeZone: 'Europe/Berlin' }).slice(0, 5)

test('a first schedule is summed up; one press approves it, and the step that is due sets off', async () => {
  const tasks = [task('T1', 'S1', 'S2'), twoEnds().tasks[1]]
  const { server, page } = await openSchedule({ tasks })
  await shows(revision(page), /A schedule awaits your approval[^]*Tasks\s+2[^]*Approval: by hand/)
  expect(await revision(page).innerText()).not.toContain('T1')
  expect(await navigationMark(page)).toBe('The schedule needs your answer')
  await step(lane(page, 'R1'), /Task T1 · S1 → S2 .* Proposed/).waitFor()

  await approveSchedule(page)
  await expectTasks(server, { R1: ['T1 under-way'], R2: ['T2 approved'] })
  expect(await navigationMark(page)).toBeNull()

  await step(page, /T1 .* Under way/).click()
  await shows(selection(page), /R1 · Task T1[^]*approved by Early shift/)
  await button(selection(page), 'Done').click()
  await expectTasks(server, { R1: [], R2: ['T2 approved'] })

  const [{ pickupAt, deliveryAt }] = await server.call('schedule.expected')
  await goTo(page, 'Plant')
  await shows(row(page, 'T2'), new RegExp(`${inBerlin(pickupAt)} → ${inBerlin(deliveryAt)}[^]*R2`))
})

test('an approval of a schedule that has changed is refused, with the difference', async () => {
  const { server, page } = await openSchedule()
  const shown = await server.call('schedule.get')
  await page.route('**/rpc/schedule.get', (route) => route.fulfill({ json: { ok: true, value: shown } }))
  await server.call('robot.setService', { robot: 'R2', inService: false })
  await expectTasks(server, { R1: ['T1 proposed', 'T2 proposed'], R2: [] })

  await button(page, 'Approve schedule').click()
  await shows(revision(page).getByRole('alert'), /Nothing was approved[^]*has changed[^]*T2.*R1/)
  await expectTasks(server, { R1: ['T1 proposed', 'T2 proposed'], R2: [] })
})

test('a revision lists its differences, holds still while it is read, and takes in newer tasks when asked', async () => {
  const { server, page } = await openSchedule()
  await approveSchedule(page)
  await server.call('task.add', { id: 'T3', from: 'S2', to: 'S1' })
  await shows(revision(page), /Answer by \d\d:\d\d[^]*R1 gets T3/)
  await step(page, /Task T3 .* New/).waitFor()

  // From another system: what a person changes is worked in at once.
  const { key } = await server.call('taskApi.addKey', { name: 'MES' })
  await Promise.all([
    page.waitForResponse('**/rpc/schedule.reading'),
    revision(page).hover({ position: { x: 9, y: 9 } }),
  ])
  await apiAt(server.origin, key)('POST', '/tasks', { id: 'T4', from: 'S4', to: 'S3' })
  await shows(revision(page), '1 task has come in since')
  expect(await step(page, /T4/).count()).toBe(0)
  await button(page, 'Update').click()
  await button(revision(page).getByRole('list', { name: 'Differences' }), /T4/).click()
  await shows(selection(page), /R2 · Task T4[^]*Proposed/)
})

test('a revision that nobody reads is no longer held', async () => {
  const told = []
  const before = async (page) => {
    await page.clock.install()
    page.on('request', (request) => request.url().endsWith('schedule.reading') && told.push(request))
  }
  const { page } = await openSchedule({ tasks: [task('T1')] }, { before })
  await expect.poll(() => told.length).toBeGreaterThan(0)
  await page.clock.runFor(19_000)
  await page.waitForResponse('**/rpc/console.changes', { timeout: 30_000 })
  const sofar = told.length
  await page.clock.runFor(7_000)
  await page.evaluate(() => fetch('/'))
  expect(told).toHaveLength(sofar)
  await revision(page).hover()
  await expect.poll(() => told.length).toBeGreaterThan(sofar)
})

test('by exception, routine work is approved unasked, and a task that would be late is asked about', async () => {
  const { server, page } = await openSchedule()
  await button(page, 'Switch to by exception').click()
  await shows(revision(page), /Nothing to approve[^]*Approval: by exception/)
  await expectTasks(server, { R1: ['T1 approved'], R2: ['T2 approved'] })

  await server.call('task.add', { id: 'Rush', from: 'S1', to: 'S4', dueAt: inMinutes(0.5) })
  await shows(revision(page), /awaits your approval[^]*Rush will be \d+ min late/)
  await step(page, /Rush .* late, due at/).waitFor()
  await approveSchedule(page)
  await shows(revision(page), /Needs attention\s+Task Rush \(R1\): .* late/)
})

test('while dispatch is held, the screen says so and approves nothing', async () => {
  const { page } = await openSchedule()
  await button(page, 'Hold dispatch').click()
  await shows(revision(page), 'Dispatch is held')
  expect(await button(page, 'Approve schedule').isDisabled()).toBe(true)
})

test('the menu’s command approves only a schedule that is in view', async () => {
  async function before(page) {
    await page.addInitScript(() => {
      const headers = {
        authorization: `Bearer ${new URL(location.href).searchParams.get('token')}`,
        'content-type': 'application/json',
      }
      const call = async (name, input) =>
        (await fetch(`/rpc/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })).json()
      window.yardmaster = { call, onMenu: (listener) => (window.menu = listener) }
    })
  }
  const { server, page } = await openSchedule({}, { before })
  await goTo(page, 'Dispatch')
  await page.evaluate(() => (window.menu('approve-all'), window.menu('approve-all')))
  await button(page, 'Approve schedule').click({ trial: true })
  await expectTasks(server, { R1: ['T1 proposed'], R2: ['T2 proposed'] })
  await page.evaluate(() => window.menu('approve-all'))
  await expectTasks(server, { R1: ['T1 approved'], R2: ['T2 approved'] })
})

test('a fault of the scheduler is shown with its cause', async () => {
  const { server, page } = await openSchedule()
  await approveSchedule(page)
  const state = await server.state()
  state.schedule.fault = { code: 'schedule.failed', params: { cause: 'out of memory' } }
  const value = { picture: 'failed', patch: { set: state }, desk: {} }
  await page.route('**/rpc/console.changes', (route) => route.fulfill({ json: { ok: true, value } }))
  await shows(revision(page), /No new schedule[^]*Approved steps go on.*out of memory/)
})

test('a site that plans by rounds opens on Dispatch, and can be switched over and back', async () => {
  const { server, page } = await openPlant(twoEnds())
  await goTo(page, 'Schedule')
  await button(page, 'Plan by schedule').click()
  await step(lane(page, 'R2'), /Task T2/).waitFor()
  await shows(notices(page), 'Plan by schedule')

  await configure(page, /Charging and/)
  await shows(page.getByRole('main'), /No effect on the schedule[^]*No effect on the schedule/)
  await openTab(page, 'Operations')
  await field(page, 'Planning').selectOption('rounds')
  await shows(page.getByRole('main'), 'No effect while the site plans by rounds')
  expect((await saveDraft({ page, server })).operations.planning).toBe('rounds')
  await goTo(page, 'Schedule')
  await shows(page.getByRole('main'), 'This site plans by rounds')
})

test('of 200 lanes only those in view are drawn; keys and the search reach the others', async () => {
  const more = Array.from({ length: 198 }, (_, index) => robot(`R${index + 3}`, 500 + index, 90, { mode: 'manual' }))
  const { page } = await openSchedule({ robots: [...twoEnds().robots, ...more] })
  expect(await lanes(page).getByRole('group').count()).toBeLessThan(30)

  await head(page, 'R1').click()
  for (let press = 0; press < 20; press++) await page.keyboard.press('PageDown')
  await shows(selection(page), 'R200')
  await head(page, 'R200').waitFor()

  await field(page, 'Search').fill('s3')
  await expect.poll(() => lanes(page).getByRole('group').count()).toBe(1)
  await step(lane(page, 'R2'), /Task T2/).waitFor()
  await shows(revision(page), 'includes robots that the search or filter hides')
})
