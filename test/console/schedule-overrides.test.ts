import { expect, test } from 'vitest'
import { robot, task } from '../support/plants'
import { button, dialog, enter, field, shows, submit } from './console'
import {
  approveSchedule,
  dragOver,
  expectTasks,
  head,
  lane,
  lanes,
  openSchedule,
  revision,
  selection,
  step,
  twoEnds,
} from './schedule'

const ghost = (page) => page.getByRole('main').getByRole('status')
const AS_PLANNED = { R1: ['T1 approved'], R2: ['T2 approved'] }

test('a step dragged to another robot shows its price, counts once confirmed, and can be undone', async () => {
  const { server, page } = await openSchedule()
  await approveSchedule(page)

  await dragOver(page, step(page, /Task T2/), 'R1', 0.9)
  await shows(ghost(page), /Task T2 → R1\s+Empty travel \+\d+ m · Lateness ±0 s/)
  await page.keyboard.press('Escape')
  await page.mouse.up()
  expect(await page.getByRole('dialog').count()).toBe(0)

  await dragOver(page, step(page, /Task T2/), 'R1', 0.9)
  await page.mouse.up()
  await shows(dialog(page), /Empty travel\s+\+\d+ m/)
  await expectTasks(server, AS_PLANNED)
  await submit(page, 'Move')
  await step(lane(page, 'R1'), /Task T2 .* Approved · Placed by hand/).waitFor()
  await expectTasks(server, { R1: ['T1 approved', 'T2 approved'], R2: [] })

  await button(page, 'Undo override').click()
  await step(lane(page, 'R2'), /Task T2/).waitFor()
  await expectTasks(server, AS_PLANNED)
})

test('by keyboard alone, a step goes ahead of another, at the price of making that one late', async () => {
  const [first, second] = twoEnds().tasks
  const dueAt = new Date(Date.parse(first.notBefore) + 3 * 60_000).toISOString()
  const { server, page } = await openSchedule({ tasks: [{ ...first, dueAt }, second] })
  await approveSchedule(page)

  await lanes(page).focus()
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key)
  await shows(selection(page), 'R2 · Task T2')
  for (const key of ['m', 'ArrowUp', 'Tab', 'Home']) await page.keyboard.press(key)
  await shows(dialog(page), /Lateness\s+\+\d+ min[^]*T1 will be \d+ min late/)
  await page.keyboard.press('Enter')
  await expectTasks(server, { R1: ['T2 approved', 'T1 approved'], R2: [] })

  await dialog(page).waitFor({ state: 'detached' })
  await page.keyboard.press('Control+z')
  await expectTasks(server, AS_PLANNED)
})

test('a task that is left out says why, and an impossible override names its cause and changes nothing', async () => {
  const tasks = [...twoEnds().tasks, task('T3', 'S1', 'S2', { robotTypes: ['crane'] })]
  const { server, page } = await openSchedule({ tasks })
  const note = button(revision(page), /Left out.*T3/)
  await shows(note, 'No robot is of a type')

  await dragOver(page, note, 'R2', 0.9)
  await shows(ghost(page), /Not possible: .*R2/)
  await page.mouse.up()
  await shows(dialog(page), /Give Task T3 to a robot[^]*Not possible[^]*R2/)
  expect(await button(dialog(page), 'Give to this robot').isDisabled()).toBe(true)
  await page.keyboard.press('Enter')
  await expectTasks(server, { R1: ['T1 proposed'], R2: ['T2 proposed'] })
})

test('a charge is added up to the level that was asked for', async () => {
  const robots = [twoEnds().robots[0], robot('R2', 100, 75, { y: 10, at: 'P2' })]
  const { server, page } = await openSchedule({ robots })
  await head(page, 'R2').click()
  await button(selection(page), 'Add a charge…').click()
  await enter(dialog(page), 'Charge to', '50')
  await shows(dialog(page), 'R2 has 75 % already')
  await enter(dialog(page), 'Charge to', '85')
  await shows(dialog(page), /Empty travel\s+\+\d+ m/)
  await submit(page, 'Add the charge')

  await step(lane(page, 'R2'), /Charge C1 .* Placed by hand/).waitFor()
  const [charge] = (await server.call('schedule.get')).lanes[1].steps
  expect(charge).toMatchObject({ action: 'charge', target: 'C1' })
  expect(charge.battery).toBeGreaterThanOrEqual(85)

  await approveSchedule(page)
  await step(lane(page, 'R2'), /Charge C1 .* Under way/).click()
  await shows(selection(page), /Battery then (8[5-9]|9\d) %/)
})

test('a robot is kept free, so its task goes to another, until that is ended', async () => {
  const { server, page } = await openSchedule()
  await head(page, 'R2').click()
  await page.keyboard.press('f')
  await field(dialog(page), 'For').fill('90')
  await shows(dialog(page), /Empty travel\s+\+\d+ m[^]*T2/)
  await submit(page, 'Keep free')
  await shows(lane(page, 'R2'), 'Kept free until')
  await expectTasks(server, { R1: ['T1 proposed', 'T2 proposed'], R2: [] })
  const [{ from, to }] = (await server.call('schedule.get')).lanes[1].keepFree
  expect(to - from).toBe(90 * 60_000)

  await button(selection(page), 'Stop keeping free').click()
  await expect.poll(() => lane(page, 'R2').innerText()).not.toContain('Kept free')
})
