import { expect, test } from 'vitest'
import { robot, task, transfer } from '../support/plants'
import { button, dialog, field, goTo, openPlant, openTab, row, rows, shows, submit } from './console'

async function underWay({ picked = false, ...parts } = {}) {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1')], ...parts })
  await button(page, 'Approve all').click()
  await openTab(page, 'Under way')
  await row(page, 'R1').waitFor()
  if (picked) {
    await button(row(page, 'R1'), 'Picked up').click()
    await shows(row(page, 'R1'), 'Carrying to S2')
  }
  return { server, page }
}

test('a task is reprioritised, given a due time in the site’s zone, and cancelled', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)], tasks: [task('T1'), task('T2', 'S2', 'S1')] })
  await goTo(page, 'Plant')
  await button(row(page, 'T2'), 'Edit').click()
  await field(dialog(page), 'Priority').fill('5')
  await field(dialog(page), 'Due').fill('2099-03-29T02:30')
  await button(dialog(page), 'Save').click()
  await shows(dialog(page), 'The clocks skip this time')
  await field(dialog(page), 'Due').fill('2099-07-01T14:30')
  await submit(page, 'Save')
  await shows(row(page, 'T2'), '2099-07-01 14:30')
  const edited = (await server.state()).tasks.find(({ id }) => id === 'T2')
  expect([edited.priority, Date.parse(edited.dueAt)]).toEqual([5, Date.parse('2099-07-01T12:30Z')])

  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), 'Task T2')
  await goTo(page, 'Plant')
  await button(row(page, 'T2'), 'Cancel task').click()
  await submit(page, 'Cancel task')
  await expect.poll(() => row(page, 'T2').count()).toBe(0)
})

test.each([
  ['Deliver it to S2', 'Carrying to S2', 'On board'],
  ['Return it to S1', 'Returning the load to S1', 'Cancelled, on its way back'],
  ['It was unloaded by hand', 'Free', 'No open tasks'],
])('cancel-after-pickup: %s', async (choice, state, taskState) => {
  const { page } = await underWay({ picked: true })
  await goTo(page, 'Plant')
  await button(row(page, 'T1'), 'Cancel task').click()
  expect(await button(dialog(page), 'Cancel task').isDisabled()).toBe(true)
  await dialog(page).getByRole('radio', { name: choice }).check()
  await submit(page, 'Cancel task')
  await shows(page.getByRole('main'), taskState)
  await openTab(page, 'Robots')
  await shows(row(page, 'R1'), state)
})

test('a loaded job is taken back only once its load is off, and its task waits again', async () => {
  const { server, page } = await underWay({ picked: true })
  await button(row(page, 'R1'), 'Take back').click()
  expect(await button(dialog(page), 'Take back').isDisabled()).toBe(true)
  await field(dialog(page), 'The load has been taken off R1').check()
  await submit(page, 'Take back')
  await shows(page.getByRole('main'), 'Nothing is under way')
  expect((await server.state()).tasks).toMatchObject([{ id: 'T1', state: 'open' }])
})

test('closing a station lists the jobs that it affects, to be rerouted, cancelled or left to finish', async () => {
  const { server, page } = await underWay({
    stations: [transfer('S1', 10), transfer('S2', 60), transfer('S3', 110)],
    robots: [robot('R1', 0), robot('R2', 100)],
    tasks: [task('T1'), task('T2', 'S3', 'S2')],
  })
  await goTo(page, 'Plant')
  await openTab(page, 'Stations')
  await button(row(page, 'S2'), 'Close').click()
  await shows(dialog(page), /R1[^]*R2|2 robots/)
  await submit(page, 'Close S2')
  await button(page, 'Decide…').click()
  const list = page.getByRole('dialog').first()
  await button(row(list, 'R1'), 'Let it finish').click()
  await button(row(list, 'R2'), 'Cancel task').click()
  await submit(page, 'Cancel task')
  await shows(list, 'Every affected job has been dealt with.')
  await submit(page, 'Close')
  expect((await server.state()).tasks).toMatchObject([{ id: 'T1', state: 'assigned' }])

  await button(row(page, 'S2'), 'Reopen').click()
  await shows(row(page, 'S2'), /Open\s+Close/)
})

test('a robot is added, refused twice, taken out of service and removed', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)] })
  await goTo(page, 'Plant')
  await openTab(page, 'Robots')
  await button(page, 'Add robot').click()
  const form = dialog(page)
  await field(form, 'Robot id').fill('R1')
  await field(form, 'Battery').fill('140')
  await field(form, 'Stands on').fill('P1')
  await field(form, 'Manufacturer').fill('Acme')
  await button(form, 'Save').click()
  await shows(form, /At most 100\.[^]*Serial number\s+Please fill this in/)
  await field(form, 'Battery').fill('64')
  await field(form, 'Serial number').fill('0042')
  await button(form, 'Save').click()
  await shows(form.getByRole('alert'), 'There is a robot "R1" already.')
  await field(form, 'Robot id').fill('R2')
  await submit(page, 'Save')
  await shows(row(page, 'R2'), /64 %\s+On P1\s+120 \/ 0 m\s+Acme \/ 0042/)

  await button(row(page, 'R2'), 'Take out of service').click()
  await shows(row(page, 'R2'), 'Out of service')
  await button(row(page, 'R2'), 'Remove').click()
  await submit(page, 'Remove')
  await expect.poll(() => rows(page).count()).toBe(1)
  expect((await server.state()).robots).toMatchObject([{ id: 'R1' }])
})

test('editing one value of a robot does not put back the others as they were when the form opened', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)] })
  await goTo(page, 'Plant')
  await openTab(page, 'Robots')
  await button(row(page, 'R1'), 'Edit').click()
  await server.call('robot.edit', robot('R1', 33, 55))
  await shows(row(page, 'R1'), '55 %')
  await field(dialog(page), 'Type').fill('tug')
  await submit(page, 'Save')
  expect((await server.state()).robots).toMatchObject([{ x: 33, battery: 55, type: 'tug' }])
})

test('editing a task keeps what another window changed meanwhile', async () => {
  const { server, page } = await openPlant({ tasks: [task('T1')] })
  await goTo(page, 'Plant')
  await button(row(page, 'T1'), 'Edit').click()
  await server.call('task.edit', { id: 'T1', priority: 9 })
  await field(dialog(page), 'Due').fill('2099-07-01T14:30')
  await submit(page, 'Save')
  expect((await server.state()).tasks).toMatchObject([{ priority: 9, dueAt: expect.stringContaining('2099') }])
})

test('a task takes a station by its name', async () => {
  const stations = [transfer('S1', 10, 0, { name: 'Goods in' }), transfer('S2', 60)]
  const { server, page } = await openPlant({ stations })
  await button(page, 'Add task').first().click()
  await field(dialog(page), 'Pick-up').fill('goods in')
  await field(dialog(page), 'Drop').fill('S2')
  await submit(page, 'Add task')
  expect((await server.state()).tasks).toMatchObject([{ from: 'S1', to: 'S2' }])
})

test('a new robot gets the one type that the routes admit, and another type is warned of', async () => {
  const nodes = [0, 100].map((x) => ({ id: `n${x}`, x, y: 0 }))
  const { page } = await openPlant({
    site: { routes: { nodes, edges: [{ from: 'n0', to: 'n100', robotTypes: ['forklift'] }] } },
  })
  await button(page, 'Add robot').click()
  await expect.poll(() => field(dialog(page), 'Type').inputValue()).toBe('forklift')
  await field(dialog(page), 'Type').fill('')
  await shows(dialog(page), 'The routes admit only: forklift')
})

test('an undo is withdrawn when another site is opened', async () => {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)] })
  await goTo(page, 'Plant')
  await openTab(page, 'Stations')
  await button(row(page, 'S2'), 'Close').click()
  await button(page, 'Undo').waitFor()
  await server.call('site.duplicate', { site: (await server.state()).site.id, name: 'Twin', simulated: false })
  await shows(page.getByRole('banner'), 'Twin')
  expect(await button(page, 'Undo').count()).toBe(0)
})
