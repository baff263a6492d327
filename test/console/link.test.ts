import { expect, test } from 'vitest'
import { apiAt, openBroker, virtualVehicle } from '../link/live'
import { tied } from '../link/rig'
import { expectAccessible } from '../support/browser'
import { task, transfer } from '../support/plants'
import { button, dialog, field, goTo, openPlant, openTab, row, rows, shows, submit } from './console'

test('set a broker, adopt a vehicle, send orders, approve; the virtual vehicle delivers, and the log has it', async () => {
  const broker = await openBroker({ login: ['plant', 'hunter2'] })
  const transport = { username: 'plant', password: 'hunter2' }
  const vehicle = await virtualVehicle(broker.url, tied('AGV-7', 3, 90), { transport })
  const { page } = await openPlant({ stations: [transfer('S1', 10), transfer('S2', 30)], tasks: [task('T1')] })
  const [banner, main] = [page.getByRole('banner'), page.getByRole('main')]

  await goTo(page, 'Link')
  await button(page, 'Set broker…').click()
  await field(dialog(page), 'Address').fill(broker.url)
  await field(dialog(page), 'User').fill('plant')
  await button(dialog(page), 'Test connection').click()
  await shows(dialog(page), 'the broker refused user or password')
  await field(dialog(page), 'Password').fill('hunter2')
  await button(dialog(page), 'Test connection').click()
  await shows(dialog(page), 'The connection works')
  await expectAccessible(page)
  await submit(page, 'Save')

  await button(row(page, 'acme / AGV-7'), 'Adopt…').click()
  await field(dialog(page), 'Robot').fill('R1')
  await submit(page, 'Adopt')
  await shows(row(page, 'AGV-7'), /R1\s+2\.0\s+\S+\s+90 %\s+Online/)
  await expectAccessible(page)
  for (const screen of await page.getByRole('navigation').getByRole('button').all()) {
    await screen.click()
    await shows(banner, 'watching only')
  }
  expect(broker.sent).toEqual([])

  await goTo(page, 'Link')
  await button(page, 'Send orders…').click()
  await shows(dialog(page), 'Traffic control is off')
  await submit(page, 'Send orders')
  await shows(banner, 'sending orders')
  await shows(main, 'Pausing is no safety stop')
  await button(page, 'Pause all').click()
  await button(row(page, 'Paused'), 'Resume').click()
  await shows(row(page, 'AGV-7'), 'Online')

  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), 'Task T1')
  await button(page, 'Approve all').click()
  await goTo(page, 'Log')
  await shows(rows(page), /Job delivered\s+R1\s+Task T1/)
  expect(vehicle.currentState).toMatchObject({ lastNodeId: 'S2', loads: [], errors: [] })

  await goTo(page, 'Link')
  broker.aedes.publish({ topic: 'uagv/v2/acme/AGV-7/state', payload: '<b>' }, () => undefined)
  await openTab(page, /Messages set aside/)
  await shows(row(page, 'AGV-7/state'), /Malformed\s+not JSON/)
  await broker.close()
  await shows(banner, /sending orders\s+Fleet disconnected/)
})

test('action parameters and a dialect are set, and a key is made, used and revoked', async () => {
  const { server, page } = await openPlant({})
  await goTo(page, 'Link')
  await openTab(page, 'Action parameters')
  await button(page, 'Station').click()
  await field(dialog(page), 'Station').fill('S1')
  await field(dialog(page), 'pick').fill('height = 0,8')
  await button(dialog(page), 'Save').click()
  await shows(dialog(page), 'numbers with a point')
  await field(dialog(page), 'pick').fill('height = 0.8\n\n stationType=rack \nloadId = "7"')
  await expectAccessible(page)
  await submit(page, 'Save')
  await shows(row(page, 'Station S1'), 'height = 0.8; stationType = rack; loadId = "7"')
  const { config } = await server.call('config.get')
  expect(config.site.stations[0].actions).toEqual({ pick: { height: 0.8, stationType: 'rack', loadId: '7' } })

  await openTab(page, 'Dialects')
  await button(row(page, 'Types without a profile'), 'Edit').click()
  await field(dialog(page), 'Dialect').selectOption('NVIDIA Isaac')
  await expectAccessible(page)
  await submit(page, 'Save')
  await shows(row(page, 'Types without a profile'), 'NVIDIA Isaac')
  expect((await server.call('config.get')).config.operations.robotProfiles).toMatchObject([{ dialect: 'isaac' }])

  await openTab(page, 'Task API')
  await shows(page.getByRole('main'), `${server.origin}/api/v1`)
  await button(page, 'Make key…').click()
  await field(dialog(page), 'Name').fill('MES')
  await button(dialog(page), 'Make key').click()
  const api = apiAt(server.origin, await field(page, 'Key').inputValue())
  await submit(page, 'Close')
  expect((await api('POST', '/tasks', { id: 'T1', from: 'S1', to: 'S2' })).status).toBe(201)
  await button(row(page, 'MES'), 'Revoke').click()
  await submit(page, 'Revoke')
  await shows(page.getByRole('main'), 'No keys')
  await expectAccessible(page)
  expect((await api('GET', '/tasks')).status).toBe(401)
})
