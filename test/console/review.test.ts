import { expect, test } from 'vitest'
import { openPage } from '../support/browser'
import { charger, parking, robot, task, transfer } from '../support/plants'
import {
  button,
  clickMap,
  decisions,
  dialog,
  field,
  holdBackNews,
  openPlant,
  openTab,
  row,
  rows,
  servePlant,
  shows,
  submit,
} from './console'

const THREE = {
  stations: [transfer('S1', 10), transfer('S2', 60, 20), transfer('S3', 110, 40)],
  robots: [robot('R1', 0), robot('R2', 50, 60, { y: 20 }), robot('R10', 100, 70, { y: 40 })],
  tasks: [task('T1', 'S1', 'S2'), task('T2', 'S2', 'S3'), task('T3', 'S3', 'S1')],
}
const order = async (page) =>
  (await page.locator('[role=rowgroup] > [role=row]').allInnerTexts()).map((text) => text.match(/R\d+/)[0])
const selection = (page) => page.getByRole('region', { name: 'Selection' })

test('one move is approved, one rejected and allowed again, by mouse', async () => {
  const { server, page } = await openPlant(THREE)
  await button(page, 'Approve R1 → Task T1').click()
  await button(page, 'Reject R2 → Task T2').click()
  await expect.poll(() => decisions(server)).toEqual(['approved R1 T1', 'rejected R2 T2'])

  await openTab(page, 'Rejected')
  await button(row(page, 'Task T2'), 'Allow again').click()
  await shows(page.getByRole('main'), 'Nothing is rejected')
  await openTab(page, 'Proposal')
  await shows(row(page, 'R2'), 'Task T2')
})

test('a selection is approved and rejected by keyboard alone', async () => {
  const { server, page } = await openPlant(THREE)
  await page.getByRole('grid').focus()
  for (const key of ['ArrowDown', 'Shift+ArrowDown', 'a']) await page.keyboard.press(key)
  await expect.poll(() => decisions(server)).toEqual(['approved R1 T1', 'approved R2 T2'])

  await expect.poll(() => order(page)).toEqual(['R10'])
  for (const key of ['End', 'r']) await page.keyboard.press(key)
  await page.keyboard.type('Aisle is wet\n')
  await expect
    .poll(() => server.log({ decision: 'rejected' }))
    .toMatchObject([{ robot: 'R10', reason: 'Aisle is wet' }])
  await expect.poll(() => page.evaluate(() => document.activeElement.role)).toBe('grid')
})

test('the keyboard goes on from the move that it approved', async () => {
  const { server, page } = await openPlant(THREE)
  await page.getByRole('grid').focus()
  for (const key of ['ArrowDown', 'ArrowDown', 'a']) await page.keyboard.press(key)
  await expect.poll(() => order(page)).toEqual(['R1', 'R10'])
  for (const key of ['ArrowDown', 'a']) await page.keyboard.press(key)
  await expect.poll(() => decisions(server)).toEqual(['approved R2 T2', 'approved R10 T3'])
})

test('long ids that differ only at their ends can be told apart', async () => {
  const { page } = await openPlant({ robots: [42, 43].map((n) => robot(`Forklift-of-the-northern-hall-00${n}`, n)) })
  const names = rows(page).locator('strong[title^=Forklift]')
  expect(await names.allInnerTexts()).toEqual(['Forklift-o…n-hall-0042', 'Forklift-o…n-hall-0043'])
  expect(await names.first().evaluate((name) => name.scrollWidth <= name.clientWidth)).toBe(true)
})

test('sorting counts as people do, and a search approves only what it shows', async () => {
  const { server, page } = await openPlant(THREE)
  await button(page, 'Robot').click()
  await button(page, 'Robot').click()
  expect(await order(page)).toEqual(['R10', 'R2', 'R1'])

  await field(page, 'Show').selectOption('Charging')
  await shows(page.getByRole('main'), 'Nothing matches')
  await field(page, 'Show').selectOption('Tasks')
  await page.getByRole('searchbox').fill('t2')
  await button(page, 'Approve the 1 shown').click()
  await expect.poll(() => decisions(server)).toEqual(['approved R2 T2'])
})

test('map and table select together, and the map works by keyboard', async () => {
  const { page } = await openPlant(THREE)
  await clickMap(page, 50, 20)
  await shows(page.getByRole('row', { selected: true }), 'R2')
  await shows(selection(page), 'Picks up at S2')
  await clickMap(page, 100, 40, { modifiers: ['Shift'] })
  await button(page, 'Approve 2 selected').waitFor()
  await clickMap(page, 10, 0)
  await shows(selection(page), /S1[^]*Tasks from here: T1/)

  const map = page.getByRole('application')
  const view = async () => (await map.getAttribute('data-view')).split(' ').map(Number)
  const fitted = await view()
  for (const key of ['+', '+', '+', '+', 'ArrowUp']) await map.press(key)
  expect((await view())[1]).toBeGreaterThan(fitted[1])
  await row(page, 'Task T1').click()
  await expect.poll(async () => (await view()).slice(0, 2)).toEqual([0, 0])
  await map.press('0')
  expect(await view()).toEqual(fitted)
})

test('rows hold still under the pointer, and a move that changes lapses instead of turning into another', async () => {
  const { server, page } = await openPlant(THREE)
  await button(page, 'Approve R1 → Task T1').hover()
  await server.call('task.cancel', { id: 'T1' })
  await shows(row(page, /R1\s*80/), 'Wait')
  expect(await order(page)).toEqual(['R1', 'R2', 'R10', 'R1'])
  await page.mouse.down()
  await page.mouse.up()

  await page.getByRole('banner').hover()
  await expect.poll(() => order(page)).toEqual(['R2', 'R10', 'R1'])
  expect(await decisions(server)).toEqual([])
})

test.each([
  [
    'the battery has fallen',
    'robot.edit',
    robot('R1', 0, 22),
    /R1 → Task T1: R1 has 22 %, below the critical level/,
    'Charge C1',
  ],
  ['the task is cancelled', 'task.cancel', { id: 'T1' }, /R1 → Task T1: T1 was cancelled/, 'Charge C1'],
])('stale-approval: when %s, the move is withheld with its reason', async (_, method, input, reason, replanned) => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0, 45)], tasks: [task('T1')] })
  const release = await holdBackNews(page)
  await server.call(method, input)
  await button(page, 'Approve all').click()
  await shows(page.getByRole('main'), reason)
  release()
  await shows(row(page, 'R1'), replanned)
  expect(await decisions(server)).toEqual([])
})

const SWAP = {
  stations: [charger('C1', 100), parking('P1', 120)],
  robots: [robot('R1', 100, 95, { at: 'C1' }), robot('R2', 0, 20)],
}

test('partial-approval: dependent moves are shown as such and approved together', async () => {
  const { server, page } = await openPlant(SWAP)
  await shows(row(page, 'Charge C1'), 'with R1')
  await shows(row(page, 'Park P1'), 'frees a place for R2')
  await button(page, 'Approve R2 → Charge C1').click()
  await expect.poll(async () => (await decisions(server)).sort()).toEqual(['approved R1 P1', 'approved R2 C1'])
})

test('partial-approval: with the first move rejected, the charger is not promised twice', async () => {
  const { server, page } = await openPlant(SWAP)
  await holdBackNews(page)
  await button(page, 'Reject R1 → Park P1').click()
  await button(page, 'Approve R2 → Charge C1').click()
  await shows(page.getByRole('main'), /withheld[^]*R2 → Charge C1: /)
  expect(await decisions(server)).toEqual(['rejected R1 P1'])
})

test('two windows approve once', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')] })
  const other = await openPage(server.url)
  await holdBackNews(page)
  await button(other, 'Approve all').click()
  await expect.poll(() => decisions(server)).toHaveLength(1)
  await button(page, 'Approve all').click()
  await shows(page.getByRole('log', { name: 'Notices' }), 'Already decided: R1 → Task T1')
  expect(await decisions(server)).toEqual(['approved R1 T1'])
})

test('a countdown is shown, and holding dispatch stops it and every approval', async () => {
  const operations = {
    approval: { task: 'countdown', charge: 'countdown', 'idle-charge': 'countdown', park: 'countdown' },
    countdownSeconds: 600,
  }
  const { page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')], operations })
  await button(page, 'Approval: countdown').waitFor()
  await shows(row(page, 'R1'), /goes out in\s(9|10) min/)

  await button(page, 'Hold dispatch').click()
  await shows(page.locator('body'), 'Dispatch is held.')
  expect(await button(page, 'Approve all').isDisabled()).toBe(true)
  expect(await row(page, 'R1').innerText()).not.toContain('goes out in')
  await button(page, 'Resume dispatch').click()
  await shows(row(page, 'R1'), 'goes out in')
})

test('"Why not this robot?" names the rule, or the price; the override is pinned, undone and logged', async () => {
  const { server, page } = await openPlant({
    robots: [robot('R1', 0, 80, { type: 'lift' }), robot('R2', 30, 80, { type: 'tug' })],
    tasks: [
      task('T1', 'S1', 'S2', { priority: 1, robotTypes: ['lift'] }),
      task('T2', 'S2', 'S1', { robotTypes: ['lift'] }),
    ],
  })
  await openTab(page, 'Waiting')
  await shows(row(page, 'T2'), 'goes to a task that comes before it')

  async function giveT2ToR1() {
    await button(row(page, 'T2'), 'Why not this robot?').click()
    await row(dialog(page), 'R2').click()
    await shows(dialog(page), /Not possible\s+R2 is not of a type that T2 admits/)
    expect(await button(dialog(page), 'Confirm override').isDisabled()).toBe(true)
    await row(dialog(page), 'R1').click()
    await shows(dialog(page), /Empty travel\s+\+50 m[^]*Tasks that now wait: T1/)
    await submit(page, 'Confirm override')
    await shows(row(page, 'R1'), /Task T2\s+Override/)
  }
  await giveT2ToR1()
  await button(page, 'Release the override of R1').click()
  await shows(row(page, 'R1'), 'Task T1')

  await openTab(page, 'Waiting')
  await giveT2ToR1()
  await button(page, 'Approve R1 → Task T2').click()
  await expect.poll(() => decisions(server)).toEqual(['overridden R1 T2'])
})

test('override-nearly-empty: the reserve refuses, the critical level asks for a reason, a charger works', async () => {
  const { server, page } = await openPlant({
    stations: [transfer('S1', 10), transfer('S2', 60), charger('C1', 100), charger('C2', 110)],
    settings: { drainPerKm: 50 },
    robots: [robot('R1', 0, 12)],
    tasks: [task('T1')],
  })
  async function tryTarget(target) {
    await button(page, 'Override R1').click()
    await row(dialog(page), target).click()
  }
  await tryTarget('Task T1')
  await shows(dialog(page), /Not possible\s+R1 would have 7 % left .* reserve of 10 %/)
  await row(dialog(page), 'Charge C2').click()
  await submit(page, 'Confirm override')
  await shows(row(page, 'R1'), /Charge C2\s+urgent\s+Override/)
  await button(page, 'Undo').click()

  await server.call('robot.edit', robot('R1', 0, 20))
  await shows(row(page, 'R1'), /20 %[^]*Charge C1/)
  await tryTarget('Task T1')
  await shows(dialog(page), /soft rule\s+R1 has 20 %, below the critical level of 25 %/)
  await button(dialog(page), 'Override anyway').click()
  await shows(dialog(page), 'Please fill this in.')
  await field(dialog(page), 'Reason for breaking it').fill('Line 2 is stopping')
  await submit(page, 'Override anyway')
  await button(page, 'Approve R1 → Task T1').click()
  await expect.poll(() => server.log({ decision: 'overridden' })).toMatchObject([{ reason: 'Line 2 is stopping' }])
})

test('a long solve can be stopped, and the plan from before is then not shown as proven', async () => {
  const spread = (index, prime) => (index * prime) % 997
  const forty = (make) => Array.from({ length: 40 }, (_, index) => make(index))
  const { server, page } = await openPlant({
    stations: forty((index) => transfer(`S${index}`, spread(index, 211), spread(index, 467))),
    robots: forty((index) => robot(`R${index}`, spread(index, 379), 80, { y: spread(index, 613) })),
    tasks: forty((index) => task(`T${index}`, `S${index}`, `S${(index + 1) % 40}`)),
  })
  const { version, config } = await server.call('config.get')
  config.operations.engine = 'asp'
  // A limit that binds keeps clingo alone from a proof.
  for (const station of config.site.stations) station.zone = 'Hall'
  config.site.limits = [{ id: 'Half', zone: 'Hall', max: 20 }]
  config.settings.timeLimitSeconds = 600
  await server.call('config.save', { config, basedOn: version })

  await button(page, 'Stop solving').click()
  await shows(page.getByRole('main'), 'Out of date')
  expect(await page.getByRole('main').innerText()).not.toContain('Proven best')
})

test('a robot about to finish is shown with its next task, which cannot be approved yet', async () => {
  const server = await servePlant({
    stations: [transfer('S1', 0), transfer('S2', 3_000)],
    robots: [robot('R1', 0)],
    tasks: [task('T1'), task('T2', 'S2', 'S1')],
    settings: { lookAheadSeconds: 3_600 },
    operations: { demand: { tasksPerHour: 0 } },
  })
  await server.call('site.duplicate', { site: (await server.state()).site.id, name: 'Rehearsal', simulated: true })
  const page = await openPage(server.url)
  await button(page, 'Approve R1 → Task T1').click()
  await button(page, '20×').click()
  await shows(row(page, 'R1'), /Task T2\s+next, in about \d+ min/)
  expect(await button(page, 'Approve all').isDisabled()).toBe(true)
})

test('with 1,000 robots only the rows in view are drawn, and all of them are approved', async () => {
  const thousand = (make) =>
    Array.from({ length: 1_000 }, (_, index) => make(index, (index % 40) * 10, Math.floor(index / 40) * 10))
  const { server, page } = await openPlant({
    stations: thousand((index, x, y) => parking(`P${index}`, x + 2, y)),
    robots: thousand((index, x, y) => robot(`R${index}`, x, 95, { y })),
  })
  expect(await rows(page).count()).toBeLessThan(40)
  await clickMap(page, 200, 120)
  await shows(page.getByRole('row', { selected: true }), 'Park P500')
  await button(page, 'Approve all').click()
  await expect.poll(async () => (await server.state()).robots.filter(({ order }) => order).length).toBe(1_000)
})
