import { expect, test } from 'vitest'
import { charger, parking, robot, task, transfer } from '../support/plants'
import {
  button,
  clickMap,
  configure,
  dialog,
  dragOnMap,
  enter,
  field,
  goTo,
  openPlant,
  openTab,
  row,
  saveDraft,
  shows,
  submit,
} from './console'

const main = (page) => page.getByRole('main')
const tool = (page, name) => button(page.getByRole('group', { name: 'Tools' }), name).click()
const position = async (page) => [await field(page, 'X').inputValue(), await field(page, 'Y').inputValue()]

const HALL = [transfer('S1', 0, 0), transfer('S2', 60, 0), charger('C1', 60, 40), parking('P1', 0, 40)]

async function openEditor(parts) {
  const plant = await openPlant({ stations: HALL, ...parts })
  await configure(plant.page, 'Layout')
  return plant
}

test('stations are placed, dragged, nudged and typed, with snap, undo and redo', async () => {
  const plant = await openEditor({ robots: [robot('R1', 0, 80, { type: 'lift' })] })
  const { page } = plant
  await tool(page, 'Charger')
  await clickMap(page, 20.3, 19.8)
  await shows(main(page), 'Station C2')
  expect(await position(page)).toEqual(['20', '20'])

  await tool(page, 'Select')
  await field(page, 'Snap').selectOption({ label: 'Snap to 5 m' })
  await dragOnMap(page, [20, 20], [36, 11])
  expect(await position(page)).toEqual(['35', '10'])
  await page.keyboard.press('ArrowUp')
  expect(await position(page)).toEqual(['35', '15'])
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+z')
  expect(await position(page)).toEqual(['20', '20'])
  await page.keyboard.press('Control+y')
  expect(await position(page)).toEqual(['35', '10'])

  await enter(page, 'Id', 'P1')
  await shows(main(page), /Station C2[^]*This is used twice/)
  await enter(page, 'Id', 'Bay 7')
  await enter(page, 'X', '-3,25')
  await field(page, 'Kind').selectOption({ label: 'Parking place' })
  await enter(page, 'Robot types', 'lift')
  await enter(page, 'Level', 'Mezzanine')
  await expect.poll(() => main(page).locator('select[aria-label=Level]').inputValue()).toBe('Mezzanine')

  await tool(page, 'Transfer station')
  await page.getByRole('application').press('Enter')
  const { site } = await saveDraft(plant, /Stations added: Bay 7, S3[^]*Moves that change/)
  expect(site.stations.slice(4)).toEqual([
    { id: 'Bay 7', kind: 'parking', x: -3.25, y: 10, robotTypes: ['lift'], level: 'Mezzanine' },
    expect.objectContaining({ id: 'S3', kind: 'transfer', level: 'Mezzanine' }),
  ])
})

test('removing a station says what depends on it, and one with work can only be closed', async () => {
  const plant = await openEditor({
    robots: [robot('R1', 0, 80, { y: 40, at: 'P1' })],
    tasks: [task('T1')],
    operations: { demand: { flows: [{ from: 'S1', to: 'P1', perHour: 1 }] } },
  })
  const { page } = plant
  await clickMap(page, 60, 0)
  await page.keyboard.press('Delete')
  await shows(dialog(page), /task T1 uses S2[^]*cannot be removed/)
  await submit(page, 'Close it instead')

  await clickMap(page, 0, 40)
  await button(page, 'Remove').click()
  await shows(dialog(page), /R1 stands on P1\s+a flow runs from S1 to P1/)
  await submit(page, 'Remove')
  await button(page, 'C1').press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await button(page, 'S1').waitFor()

  const { site, operations } = await saveDraft(plant, /Stations removed: C1, P1\s+Stations closed: S2/)
  expect(site.stations.map(({ id }) => id)).toEqual(['S1', 'S2'])
  expect(operations.demand.flows).toEqual([])
})

test('edges are drawn, directed, closed and removed, and the proposal follows them', async () => {
  const plant = await openEditor({ robots: [robot('R1', 60)], tasks: [task('T1')] })
  const { page } = plant
  await tool(page, 'Edge')
  for (const [x, y] of [
    [0, 0],
    [60, 0],
    [60, 40],
    [0, 40],
    [0, 0],
  ])
    await clickMap(page, x, y)
  await tool(page, 'Select')
  await clickMap(page, 30, 0)
  await shows(main(page), 'Edge N1 ↔ N2')
  await field(page, 'One way').check()
  await saveDraft(plant, /Task T1 · 60 m\s+Task T1 · 140 m/)
  await button(page, 'Reverse').click()
  await saveDraft(plant, /Task T1 · 140 m\s+Task T1 · 60 m/)
  await field(page, 'Closed').check()
  await saveDraft(plant, /Edges closed: N2 – N1/)
  await goTo(page, 'Dispatch')
  await shows(row(page, 'R1'), /Task T1[^]*140 m/)

  await configure(page, 'Layout')
  await button(page, 'N2').click()
  await enter(page, 'Id', 'Gate')
  await enter(page, 'Add an edge to', 'N4')
  await button(page, 'Gate ↔ N3').click()
  await button(page, 'Remove').click()
  await field(page, 'Search').fill('N3')
  await button(page, 'N3').click()
  await button(page, 'Remove').click()
  const { site } = await saveDraft(plant)
  expect(site.routes.nodes.map(({ id }) => id)).toEqual(['N1', 'Gate', 'N4'])
  expect(site.routes.edges).toEqual([
    { from: 'Gate', to: 'N1', oneWay: true, closed: true },
    { from: 'N4', to: 'N1' },
    { from: 'Gate', to: 'N4' },
  ])
})

test('an aisle of two one-way edges is closed at once, and a zone limit makes a task wait', async () => {
  const edges = [
    { from: 'a', to: 'b', oneWay: true },
    { from: 'b', to: 'a', oneWay: true },
  ]
  const nodes = [
    { id: 'a', x: 0, y: 10 },
    { id: 'b', x: 60, y: 10 },
  ]
  const plant = await openEditor({
    site: { routes: { nodes, edges } },
    robots: [robot('R1', 0), robot('R2', 5)],
    tasks: [task('T1', 'S1', 'S2', { priority: 1 }), task('T2')],
  })
  const { page } = plant
  await clickMap(page, 30, 10)
  await button(page, 'Close the whole aisle').click()
  await button(page, 'Preview and save…').click()
  await shows(dialog(page), /Edges closed: a – b, b – a[^]*Tasks that now wait: T1, T2/)
  await page.keyboard.press('Escape')
  await button(page, 'Discard').click()

  await openTab(page, 'Zone limits')
  await shows(main(page), 'There are no zones yet')
  await clickMap(page, 0, 0)
  await enter(page, 'Zone', 'Store')
  await openTab(page, 'Zone limits')
  await button(page, 'Add limit').click()
  await enter(page, 'At most', '1')
  const { site } = await saveDraft(plant, /Tasks that now wait: T2/)
  expect(site.limits).toEqual([{ id: 'L1', zone: 'Store', max: 1 }])
})

test('a floor plan is brought to scale and into place; what is no picture is refused', async () => {
  const plant = await openEditor()
  const { page } = plant
  const choose = (name, buffer) =>
    main(page).locator('[type=file]').setInputFiles({ name, mimeType: 'image/png', buffer })
  await openTab(page, 'Floor plan')
  await choose('cut-off.png', Buffer.from('PNG'))
  await shows(main(page).getByRole('alert'), 'cut-off.png cannot be read')
  await choose('poster.png', Buffer.alloc(9 * 2 ** 20))
  await shows(main(page).getByRole('alert'), 'poster.png is larger than the limit of 8 MB')
  await choose('hall.png', await page.screenshot({ clip: { x: 0, y: 0, width: 300, height: 200 } }))

  await button(page, 'Scale by a known distance').click()
  await clickMap(page, 20, 10)
  await clickMap(page, 50, 10)
  await field(dialog(page), 'Real distance').fill('15')
  await submit(page, 'Scale the picture')
  await button(page, 'Drag the picture into place').click()
  await dragOnMap(page, [20, 10], [25, 20])

  const { floorPlan } = await saveDraft(plant, /Floor plan changed/)
  const near = (metres) => expect.closeTo(metres, 0)
  expect(floorPlan).toMatchObject({ widthMetres: near(30), x: near(15), y: near(15) })
})

test('a station that is moved far from the routes gets a warning, in the editor and before saving', async () => {
  const nodes = [10, 60, 100, 120].map((x) => ({ id: `n${x}`, x, y: 0 }))
  const { page } = await openPlant({ site: { routes: { nodes, edges: [{ from: 'n10', to: 'n60' }] } } })
  await configure(page, 'Layout')
  await button(page, 'S2').click()
  await enter(page, 'Y', '48')
  await shows(page.getByRole('main'), 'S2 is 48 m from n60')
  await button(page, 'Preview and save…').click()
  await shows(dialog(page), 'S2 is 48 m from n60')
})
