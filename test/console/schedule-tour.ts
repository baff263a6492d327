import { charger, robot, task } from '../support/plants'
import { button, configure, dialog, goTo, shows } from './console'
import { approveSchedule, dragOver, head, inMinutes, openSchedule, revision, step, twoEnds } from './schedule'

/** Shows the Schedule screen in each of its states, as `tour` does for the others. */
export async function scheduleTour(options, look) {
  const { stations, robots, tasks } = twoEnds()
  const { server, page } = await openSchedule(
    {
      stations: [...stations, charger('C2', 80, 10)],
      robots: [...robots, robot('R3', 50, 20), robot('R4', 70, 60, { mode: 'manual' }), robot('R5', 200, 90)],
      tasks: [
        ...tasks,
        task('Housings for line 2', 'S2', 'S3'),
        task('Far off', 'S1', 'S2', { notBefore: inMinutes(600) }),
      ],
    },
    options,
  )
  const press = (name) => button(page, name).first().click()
  async function lookAtDialog(name, text) {
    await shows(dialog(page), text)
    await look(page, name)
    await page.keyboard.press('Escape')
  }
  const PRICE = /Lateness|Verspätung/

  await look(page, 'schedule')
  await approveSchedule(page)
  await server.call('schedule.override', { override: { kind: 'keep-free', robot: 'R5', minutes: 15 } })
  await server.call('task.add', { id: 'Rush', from: 'S1', to: 'S4', dueAt: inMinutes(0.5) })
  await server.call('task.add', { id: 'Heavy', from: 'S1', to: 'S4', robotTypes: ['crane'] })
  await server.call('schedule.update')
  await shows(revision(page), /Heavy[^]*Rush/)
  await button(revision(page), /Rush/).first().click()
  await look(page, 'schedule-revision')
  await button(revision(page), /Heavy/).click()
  await press(/Larger map|Karte vergrößern/)
  await look(page, 'schedule-left-out')
  await press(/Smaller map|Karte verkleinern/)
  await dragOver(page, button(revision(page), /Heavy/), 'R1', 0.9)
  await page.mouse.up()
  await lookAtDialog('schedule-impossible', /Not possible|Nicht möglich/)
  await dragOver(page, step(page, /T2 /), 'R5', 0.9)
  await page.mouse.up()
  await lookAtDialog('schedule-move', PRICE)
  await head(page, 'R2').click()
  await press(/^Add a charge|^Laden einplanen/)
  await lookAtDialog('schedule-charge', PRICE)
  await press(/^Keep free|^Freihalten/)
  await lookAtDialog('schedule-keep-free', PRICE)

  await head(page, 'R5').click()
  await server.call('schedule.setApproval', { approval: 'exception' })
  await server.call('dispatch.hold', { held: true })
  await shows(revision(page), /Dispatch is held|Disposition angehalten/)
  await look(page, 'schedule-held')
  await goTo(page, /Plant|Anlage/)
  await shows(page.getByRole('row').filter({ hasText: 'T2' }), /R\d/)
  await look(page, 'expected-times')
  await configure(page, /Operations|Betrieb/)
  await look(page, 'operations-by-schedule')
}
