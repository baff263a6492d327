import { expect, test } from 'vitest'
import { robot } from '../support/plants'
import {
  button,
  configure,
  dialog,
  enter,
  field,
  goTo,
  openPlant,
  row,
  rows,
  saveDraft,
  shows,
  submit,
} from './console'

test('a recurring task is set up in a form, and its tasks are announced at once', async () => {
  const { page, server } = await openPlant({ robots: [robot('R1', 0)] })
  await configure(page, 'Recurring tasks')
  await button(page, 'Add recurring task').click()
  await enter(page, 'Name', 'Parts')
  await enter(page, 'Pick-up', 'S1')
  await enter(page, 'Drop', 'S2')
  await enter(page, 'Every', '10')
  await enter(page, 'Until', '6')
  for (const day of ['Sat', 'Sun']) await field(page, day).check()
  await shows(page.getByRole('main'), /Next: .*\d0/)
  const { operations } = await saveDraft({ page, server }, /Recurring tasks/)
  expect(operations.recurringTasks).toEqual([
    { id: 'Parts', from: 'S1', to: 'S2', everyMinutes: 10, start: '06:00', end: '06:00' },
  ])
  await goTo(page, 'Plant')
  await shows(rows(page), /Parts \d\d:\d0 [^]*Not ready yet/)
})

test('a task is announced, and then made ready', async () => {
  const { page, server } = await openPlant({ robots: [robot('R1', 0)] })
  await goTo(page, 'Plant')
  await button(page, 'Add task').click()
  await enter(dialog(page), 'Pick-up', 'S1')
  await enter(dialog(page), 'Drop', 'S2')
  await field(dialog(page), 'Not before').fill('2099-01-05T08:00')
  await submit(page, 'Add task')
  await shows(row(page, 'T1'), /Not ready yet/)
  expect((await server.state()).tasks[0].notBefore).toBe('2099-01-05T08:00:00+01:00')

  await button(row(page, 'T1'), 'Edit').click()
  await field(dialog(page), 'Not before').fill('')
  await submit(page, 'Save')
  await shows(row(page, 'T1'), /Waiting/)
})
