import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { lif, lifEdge, lifNode, lifStation } from '../files/samples'
import { scratchFile } from '../support/scratch'
import { button, dialog, field, goTo, openPlant, openTab, row, shows, submit } from './console'

const handling = { actions: ['pick', 'drop'] }
const LAYOUT = lif({
  nodes: [lifNode('a', 0), lifNode('b', 4, 0, handling), lifNode('c', 4, 4, handling)].map((node) => ({
    ...node,
    mapId: 'hall',
  })),
  edges: [lifEdge('a', 'b', { maxSpeed: 1.5 }), lifEdge('b', 'c'), lifEdge('c', 'a')],
  stations: [lifStation('Press', 'b'), lifStation('Store', 'c')],
})

test('docs/first-vehicles.md leads from a layout file to a delivery', async () => {
  const file = scratchFile('hall.json', LAYOUT)
  const vehicles = spawn(process.execPath, ['scripts/demo-vehicles.js', file], { stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void vehicles.kill())
  const printed = once(vehicles.stdout, 'data')
  const { server, page } = await openPlant({})

  await goTo(page, 'Configure')
  await openTab(page, 'Import')
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files…').click()])
  await chooser.setFiles(file)
  await field(page, 'Name of the site').fill('Press shop')
  await button(page, 'Import').click()
  await shows(page.getByRole('banner'), 'Press shop')

  await goTo(page, 'Link')
  await button(page, 'Set broker…').click()
  await field(dialog(page), 'Address').fill(/mqtt:\S+\d/.exec(await printed)[0])
  await button(dialog(page), 'Test connection').click()
  await shows(dialog(page), 'The connection works')
  await submit(page, 'Save')
  await button(row(page, 'virtual / V1'), 'Adopt…').click()
  await submit(page, 'Adopt')
  await button(page, 'Send orders…').click()
  await submit(page, 'Send orders')

  await goTo(page, 'Plant')
  await button(page, /^Add task/)
    .first()
    .click()
  await field(dialog(page), 'Pick-up').fill('Press')
  await field(dialog(page), 'Drop').fill('Store')
  await submit(page, 'Add task')
  await goTo(page, 'Schedule')
  await button(page, /^Approve schedule/).click()
  await expect.poll(() => server.log({ event: 'job' })).toMatchObject([{ robot: 'V1', outcome: 'delivered' }])
})
