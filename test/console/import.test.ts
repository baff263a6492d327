import { expect, test } from 'vitest'
import { asPercent, lif, lifEdge, lifNode, lifStation, MAP, PICTURE, read, RING, workbook } from '../files/samples'
import { downloadFrom, expectAccessible } from '../support/browser'
import { parking, robot, scenarioFile, transfer } from '../support/plants'
import { button, decisions, dialog, field, goTo, openPlant, openTab, row, saveDraft, shows, submit } from './console'

const ROBOTS = workbook({
  Flotte: [
    ['Fahrzeuge der Frühschicht'],
    ['Roboter', 'Typ', 'X [m]', 'Y [m]', 'Batterie'],
    ['0042', 'lift', 0, 20, asPercent(0.8)],
    ['0043', 'lift', 40, 0, asPercent(0.15)],
  ],
})
const TASKS = Buffer.from('Auftrag;Von;Nach;Erstellt\r\nA1;Presse;Lager Süd;02.03.2020 06:15\r\n', 'latin1')

async function openImport() {
  const { server, page } = await openPlant({ robots: [robot('R1', 0)] })
  await goTo(page, 'Configure')
  await openTab(page, 'Import')
  return { server, page, main: page.getByRole('main') }
}

async function choose(page, name, content, label = 'Choose files…') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

async function drop(page, files) {
  const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]])
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer()
    for (const [name, bytes] of contents) transfer.items.add(new File([new Uint8Array(bytes)], name))
    return transfer
  }, contents)
  await page.getByText('Drop files here').dispatchEvent('drop', { dataTransfer })
}

test('a LIF file and two spreadsheets lead to an approved plan', async () => {
  const { server, page, main } = await openImport()
  await expectAccessible(page, 'the empty import')
  await drop(page, { 'robots.xlsx': ROBOTS, 'tasks.csv': TASKS, 'hall.json': JSON.stringify(RING) })

  await shows(main, /Stations\s+3 new\s+Route nodes\s+4 new/)
  await shows(main, 'Every edge is kept for certain robot types')
  await expectAccessible(page, 'the preview of a layout')
  await field(page, 'Name of the site').fill('Presswerk')
  await button(page, 'Import').click()

  await shows(main, /In Presswerk\s+Robots\s+2 new/)
  expect(await field(page, 'Column E').inputValue()).toBe('battery')
  await expectAccessible(page, 'the preview of a list')
  await button(page, 'Import').click()

  await shows(main, /Tasks\s+1 new/)
  await button(page, 'Import').click()
  await button(page, 'Show the proposal').click()
  await shows(row(page, '0042'), 'Task A1')
  await button(page, 'Approve all').click()
  await expect.poll(() => decisions(server)).toEqual(['approved 0043 Lader', 'approved 0042 A1'])
  expect((await server.state()).tasks[0].createdAt).toBe('2020-03-02T05:15:00Z')

  await goTo(page, 'Configure')
  await choose(page, 'tasks.csv', TASKS)
  await shows(main, 'The site already has all of this.')
  expect(await button(page, 'Import').isDisabled()).toBe(true)
})

test('an unknown heading and an ambiguous date are settled in the preview', async () => {
  const { server, page } = await openImport()
  await choose(page, 'tasks.csv', 'id,from,Whither,created\nT1,S1,S2,03/04/2020 08:00')
  await shows(page.getByRole('alert'), 'no column for to')
  expect(await button(page, 'Import').isDisabled()).toBe(true)
  await expectAccessible(page, 'a refusal')

  await field(page, 'Column C').selectOption('To')
  await shows(page.getByRole('alert'), '"03/04/2020 08:00" is ambiguous')
  await field(page, 'Date order').selectOption('Day, month, year')
  expect((await server.state()).tasks).toEqual([])
  await button(page, 'Import').click()
  await shows(page.getByRole('main'), 'Imported tasks.csv')
  expect((await server.state()).tasks).toMatchObject([{ id: 'T1', to: 'S2', createdAt: '2020-04-03T06:00:00Z' }])
})

test('the preview asks, shows the rows as they will be read, and remembers the answers for that form', async () => {
  const { server, page, main } = await openImport()
  const list = (day) =>
    `Job,From,To,Created,Prio,State\nA${day},S1,S2,0${day}/04/2020 08:00,1,N\nB${day},S2,S1,0${day}/04/2020 09:00,5,Q`
  await choose(page, 'monday.csv', list(1))
  await shows(page.getByRole('alert'), 'status "N", "Q"')
  await field(page, 'Status “N”').selectOption('Is to be done')
  await field(page, 'Status “Q”').selectOption('Is left out')
  await field(page, 'Date order').selectOption('Day, month, year')
  await page.getByText('How the file is read').click()
  await field(page, 'Order of priorities').selectOption('1 is the most urgent')
  const asRead = page.getByRole('region', { name: 'As they will be read' })
  await shows(asRead, /A1\s+S1\s+S2\s+2020-04-01 08:00\s+2$/)
  await expectAccessible(page, 'the rows as they will be read')
  await button(page, 'Import').click()
  await shows(main, 'Imported monday.csv')

  await choose(page, 'tuesday.csv', list(2))
  await shows(main, 'your answers for the last file of this form')
  await shows(asRead, /A2\s+S1\s+S2\s+2020-04-02 08:00\s+2$/)
  await button(page, 'Read it without them').click()
  await shows(page.getByRole('alert'), 'status "N", "Q"')
  expect((await server.state()).tasks.map(({ id }) => id)).toEqual(['A1'])
})

test('a ROS map becomes the floor plan, with its picture dropped beside it or chosen afterwards', async () => {
  const { server, page, main } = await openImport()
  await choose(page, 'map.yaml', MAP)
  await shows(page.getByRole('alert'), 'needs its picture "floor.pgm"')
  await choose(page, 'other.pgm', PICTURE, 'Choose the map’s picture…')
  await shows(main, /Floor plan\s+1 new/)
  await button(page, 'Cancel').click()

  await drop(page, { 'floor.pgm': PICTURE, 'map.yaml': MAP })
  await shows(main, /Floor plan\s+1 new/)
  await button(page, 'Import').click()
  await shows(main, 'Drop files here')
  expect((await server.call('config.get')).config.floorPlan).toMatchObject({ x: -3, y: 1.5, widthMetres: 80 })
})

test('two-way edges are offered, and what vehicles are told survives editing', async () => {
  const { server, page, main } = await openImport()
  const controlPoints = [
    { x: 0, y: 0 },
    { x: 0, y: 30 },
    { x: 40, y: 30 },
  ]
  const trajectory = { degree: 1, knotVector: [0, 0, 0.5, 1, 1], controlPoints }
  const layout = lif({
    nodes: [lifNode('a', 0), lifNode('b', 40, 30)],
    edges: [lifEdge('a', 'b', { maxSpeed: 0.7, vehicleOrientation: 1.23456789, trajectory })],
    stations: [{ ...lifStation('Shelf', 'a'), stationHeight: 2.5 }, lifStation('Belt', 'b')],
  })
  await choose(page, 'hall.json', JSON.stringify(layout))
  await shows(main, 'no edge has a way back')
  await field(page, 'Edges without a way back').selectOption('Are two-way')
  await main.getByText('no edge has a way back').waitFor({ state: 'hidden' })
  await button(page, 'Import').click()
  await shows(main, 'Imported hall.json')

  await openTab(page, 'Layout')
  await button(page, 'Belt').click()
  await button(page, 'Show').click()
  await field(page, 'X').fill('50')
  await button(page, 'a ↔ b').click()
  await field(page, 'Headroom').fill('2.1')
  await expectAccessible(page, 'what vehicles are told on an edge')
  const { stations, routes } = (await saveDraft({ page, server }, /a – b/)).site
  expect(stations[0].height).toBe(2.5)
  expect(routes.edges).toMatchObject([
    { length: 80, driving: [{ maxSpeed: 0.7, orientation: 1.23456789, maxHeight: 2.1 }] },
  ])
  expect(routes.edges[0].driving[0].trajectory.controlPoints[2]).toEqual({ x: 50, y: 30 })
})

test('templates and the LIF export are saved', async () => {
  const { server, page } = await openImport()
  const template = await downloadFrom(page, () => button(page, 'Robots as XLSX').click())
  expect([template.name, read(template.bytes).robots.length]).toEqual(['robots.xlsx', 2])

  const { name, bytes } = await downloadFrom(page, () => button(page, 'Export as LIF').click())
  expect(name).toBe('Test-hall.lif.json')
  expect(read(bytes).site).toEqual((await server.call('config.get')).config.site)
  await shows(page.getByRole('main'), 'The site has no routes')
})

test('an imported layout is simulated at once, with so many robots, and a far station is warned of', async () => {
  const { server, page, main } = await openImport()
  const nodes = [0, 30].map((x) => ({ id: `n${x}`, x, y: 0 }))
  const stations = [transfer('S1', 0), transfer('S2', 30, 48), parking('P1', 2), parking('P2', 28)]
  const file = scenarioFile({
    stations,
    site: { name: 'Own plant', routes: { nodes, edges: [{ from: 'n0', to: 'n30' }] } },
  })
  await choose(page, 'plant.json', JSON.stringify(file))
  await shows(main, 'S2 is 48 m from n30')
  await field(page, 'Simulate its robots and tasks').check()
  expect(await field(page, 'Robots to add').inputValue()).toBe('2')
  await field(page, 'Robots to add').fill('3')
  await shows(main, /Robots\s+3/)
  await button(main, 'Import').click()
  await shows(page.getByRole('banner'), /Own plant\s+Simulated/)
  expect((await server.state()).robots.map(({ at }) => at)).toEqual(['P1', 'P2', undefined])
  await button(page, '60×').click()
  await expect
    .poll(async () => (await server.state()).proposal.moves.some(({ action }) => action === 'task'))
    .toBe(true)
})

test('a new site can be a simulated one, with its robots on parking places', async () => {
  const { server, page } = await openImport()
  await openTab(page, 'Sites')
  await button(page, 'New site…').click()
  await field(dialog(page), /name/i).fill('Sketch')
  await field(page, 'Simulate its robots and tasks').check()
  await field(page, 'Robots to add').fill('2')
  await submit(page, 'Create and open')
  expect(await server.state()).toMatchObject({ fleet: 'simulated', robots: [{ at: 'P1' }, { at: 'P2' }] })
})
