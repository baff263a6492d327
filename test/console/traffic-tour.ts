import { expect } from 'vitest'
import { task } from '../support/plants'
import { SINGLE_LANE, tracked } from '../traffic/plants'
import { button, configure, dialog, field, goTo, openPlant, openTab, shows } from './console'

/** A simulated robot stands on a single lane, and another waits for it, until a person declares it removed. */
export async function trafficTour(options, look) {
  const { now, ...plant } = tracked({ ...SINGLE_LANE, robots: { R1: 'West', R2: 'Middle', R3: 'P3' } })
  plant.robots[1].mode = 'offline'
  plant.operations.approval = { task: 'automatic' }
  const { server, page } = await openPlant(plant, options)
  const press = (name, within = page) => button(within, name).first().click()
  const main = page.getByRole('main')
  await server.call('site.duplicate', { site: (await server.state()).site.id, name: 'Trial', simulated: true })
  await server.call('simulation.setSpeed', { speed: 60 })
  await server.call('task.add', task('T1', 'West', 'East', { createdAt: undefined }))
  await expect
    .poll(async () => (await server.state()).alarms.map(({ message }) => message.code))
    .toContain('alarm.standstill-behind')
  await server.call('simulation.setSpeed', { speed: 0 })

  await goTo(page, /Plant|Anlage/)
  await openTab(page, /Robot/)
  await shows(main, /(Waits for|Wartet auf) R2/)
  await press(/^Alarm/)
  await press(
    /Show|zeigen/i,
    dialog(page)
      .getByRole('row')
      .filter({ hasText: /Traffic stands|Verkehr steht/ }),
  )
  await press(/^Legend/)
  await look(page, 'traffic-standstill')
  await press(/Declare removed|entfernt melden/)
  await look(page, 'declare-removed')
  await press(/Declare removed|entfernt melden/, dialog(page))
  await server.call('simulation.setSpeed', { speed: 60 })
  await expect.poll(async () => (await server.state()).tasks).toEqual([])

  await goTo(page, /Watch|Verlauf/)
  await openTab(page, /Traffic|Verkehr/)
  await shows(main.getByRole('table'), /West|P1|P2|\d\/0/)
  await look(page, 'time-lost')

  await configure(page, 'Layout')
  await openTab(page, /Traffic|Verkehr/)
  await shows(main, /Every robot has a refuge|Jeder Roboter hat/)
  await field(page, /^(Clearance|Mindestabstand)$/).fill('4.5')
  await shows(main, /(Only|Nur) 0 (of|von) 3[^]*P1/)
  await look(page, 'layout-check')
}
