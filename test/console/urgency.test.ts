import { expect, test } from 'vitest'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { button, dialog, field, goTo, openPlant, openTab, row, rows, shows, submit } from './console'

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString()
const firstLines = async (within) => (await rows(within).allInnerTexts()).map((text) => text.trim().split('\n')[0])
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

test('the urgent come first and look it, and "Waiting" counts the tasks that await approval', async () => {
  const { page } = await openPlant({
    stations: [...[1, 2, 3, 4].map((n) => transfer(`S${n}`, 100 * n)), charger('C1', 500), parking('P1', 0)],
    robots: [robot('R0', 5, 95), ...[1, 2, 3, 4].map((n) => robot(`R${n}`, 100 * n, 95)), robot('R9', 490, 19)],
    tasks: [
      task('New', 'S1', 'S2'),
      task('Old', 'S2', 'S1', { minutesOld: 7 }),
      task('Rush', 'S3', 'S1', { priority: 5 }),
      task('Late', 'S4', 'S1', { dueAt: inMinutes(-1) }),
    ],
  })
  expect(await firstLines(page)).toEqual(['R9', 'R4', 'R3', 'R2', 'R1', 'R0'])
  await shows(row(page, 'R9'), /Charge C1\s+urgent/)
  await shows(row(page, 'R4'), 'late since')
  await shows(row(page, 'R3'), 'Priority 5')
  await shows(row(page, 'R2'), /waiting [78] min/)

  const waiting = page.getByRole('tab', { name: 'Waiting' })
  await shows(waiting, /Waiting\s+4/)
  await button(page, 'Approve R1 → Task New').click()
  await shows(waiting, /Waiting\s+3/)
  await waiting.click()
  expect(await firstLines(page)).toEqual(['Late', 'Rush', 'Old'])
  await shows(row(page, 'Rush'), 'Proposed for R3, and not yet approved')
})

test('the override list has the nearest first and the impossible marked, follows the plant, and leaves the map in view', async () => {
  const { server, page } = await openPlant({
    stations: [transfer('S1', 90), transfer('S2', 20), charger('C1', 50), parking('P1', 5), parking('P2', 70)],
    robots: [robot('R1', 0, 80), robot('R2', 50, 30, { at: 'C1' })],
    tasks: [task('T1'), task('T2', 'S2', 'S1', { robotTypes: ['lift'] })],
  })
  await button(page, 'Override R1').click()
  await shows(row(dialog(page), 'Task T2'), /20 m\s+Not possible: R1 is not of a type/)
  // Only a solve shows this one: R2 is too empty to leave.
  await shows(row(dialog(page), 'Charge C1'), 'Not possible')
  await page.mouse.move(0, 0)
  await expect
    .poll(() => firstLines(dialog(page)))
    .toEqual(['Wait', 'Park P1', 'Park P2', 'Task T1', 'Task T2', 'Charge C1'])
  expect(overlap(await dialog(page).boundingBox(), await page.getByRole('application').boundingBox())).toBe(false)

  await server.call('task.add', { id: 'T3', from: 'S2', to: 'S1' })
  await server.call('station.setClosed', { id: 'P1', closed: true })
  await shows(row(dialog(page), 'Park P1'), /Not possible: .*P1 is closed/)
  await shows(row(dialog(page), 'Task T3'), '20 m')
  await dialog(page).getByRole('combobox', { name: 'Show' }).selectOption('Tasks')
  await expect.poll(() => firstLines(dialog(page))).toEqual(['Task T3', 'Task T1', 'Task T2'])
})

test('notices cover nothing of the map', async () => {
  const { page } = await openPlant({
    robots: [1, 2, 3].map((n) => robot(`R${n}`, n)),
    tasks: [1, 2, 3].map((n) => task(`T${n}`)),
  })
  for (const n of [1, 2, 3]) await button(page, new RegExp(`^Approve R${n} `)).click()
  const notices = page.locator('.notice')
  await expect.poll(() => notices.count()).toBe(3)
  const map = await page.getByRole('application').boundingBox()
  for (const notice of await notices.all()) expect(overlap(await notice.boundingBox(), map)).toBe(false)
})

test('among 200 robots, the critical ones keep their labels', async () => {
  const robots = Array.from({ length: 200 }, (_, n) =>
    robot(`R${n}`, n % 20, n % 47 === 46 ? 12 : 80, { y: Math.floor(n / 20) }),
  )
  const noteTexts = () => {
    const { fillText } = CanvasRenderingContext2D.prototype
    window.drawn = new Set()
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.drawn.add(text.replace('\u00a0', ' '))
      fillText.call(this, text, ...place)
    }
  }
  const { page } = await openPlant({ robots }, { before: (page) => page.addInitScript(noteTexts) })
  await expect
    .poll(() => page.evaluate(() => [...window.drawn]))
    .toEqual(expect.arrayContaining([46, 93, 140, 187].map((n) => `R${n} · 12 %`)))
})

async function openWithLoad() {
  const { server, page } = await openPlant({
    stations: [transfer('S1', 10), transfer('S2', 60), transfer('S3', 30)],
    robots: [robot('R1', 0)],
    tasks: [task('T1', 'S1', 'S2', { priority: 1 }), task('T2', 'S3', 'S2')],
  })
  await server.call('proposal.approve', { moves: [{ robot: 'R1', action: 'task', target: 'T1' }] })
  await server.call('job.markPicked', { robot: 'R1', order: (await server.state()).robots[0].order.id })
  await goTo(page, 'Plant')
  await shows(row(page, 'T1'), 'On board')
  return { server, page }
}

test('closing a station warns of what is bound for it, and the load gets another drop', async () => {
  const { server, page } = await openWithLoad()
  await openTab(page, 'Stations')
  await button(row(page, 'S2'), 'Close').click()
  await shows(dialog(page), 'R1 is carrying a load to S2. Task T2 needs it, and will wait.')
  expect((await server.call('config.get')).version).toBe(1)
  await submit(page, 'Close S2')

  await button(page, 'Decide…').click()
  await button(dialog(page), 'Change drop…').click()
  await shows(dialog(page), 'S2 is closed. Choose another station.')
  await field(dialog(page), 'New drop').fill('S3')
  await submit(page, 'Save')
  await shows(dialog(page), 'Every affected job has been dealt with.')
  expect((await server.state()).robots[0].order).toMatchObject({ destination: 'S3', stage: 'picked' })
})

test('taking a loaded robot out of service asks about the load', async () => {
  const { server, page } = await openWithLoad()
  await openTab(page, 'Robots')
  await button(row(page, 'R1'), 'Take out of service').click()
  await shows(dialog(page), 'R1 has the load on board. What becomes of it?')
  expect(await button(dialog(page), 'Take out of service').isDisabled()).toBe(true)
  await dialog(page).getByText('is back at S1').click()
  await submit(page, 'Take out of service')
  const { robots, tasks } = await server.state()
  expect([robots[0].outOfService, robots[0].order, tasks[0].state]).toEqual([true, undefined, 'open'])
})
