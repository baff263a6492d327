import { expect, test } from 'vitest'
import { charger, parking, robot, transfer } from '../support/plants'
import { button, configure, enter, field, goTo, openPlant, openTab, shows } from './console'

const main = (page) => page.getByRole('main')
const finding = (page, name) =>
  main(page)
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name }) })

async function openWhatIf(parts) {
  const plant = await openPlant({
    stations: [transfer('S1', 0), transfer('S2', 90), charger('C1', 40), charger('C2', 50), parking('P1', 45)],
    robots: [robot('R1', 0), robot('R2', 90)],
    ...parts,
  })
  await goTo(plant.page, 'What if')
  await openTab(plant.page, 'Simulated shift')
  await enter(plant.page, 'Length', '1')
  await enter(plant.page, 'Tasks an hour', '90')
  await enter(plant.page, 'Seeds', '2')
  return plant
}

test('a draft is compared over several seeds, adopted with one click, and taken back', async () => {
  const { server, page } = await openWhatIf()
  await openTab(page, 'Draft')
  await enter(page, 'Critical level', '35')
  await button(page, 'Compare').click()
  await shows(main(page).getByRole('alert'), 'Critical level (35 %) must not be above Busy level (30 %)')
  await button(page, 'Reset draft').click()

  await enter(page, 'Idle level', '50')
  await enter(page, 'More robots', '3')
  await enter(page, 'Without these chargers', 'C2')
  await button(page, 'Compare').click()
  await shows(main(page), /Simulated\s+1 h, 2 seeds[^]*Idle level: 70 % → 50 % · Chargers closed: C2 · 3 more robots/)

  const { saved, drafted } = (await server.call('whatIf.study')).comparison
  const figures = (results) => {
    const [least, most] = results.map(({ delivered }) => delivered).sort((a, b) => a - b)
    return `${Math.round((least + most) / 2)}\\s+${least}–${most}`
  }
  await shows(finding(page, 'Deliveries'), new RegExp(`${figures(saved)}\\s+${figures(drafted)}\\s+\\+.*better`, 's'))
  expect(
    await main(page)
      .getByRole('img', { name: /Saved [\d.,]+, Draft [\d.,]+/ })
      .count(),
  ).toBe(8)
  expect(await server.log({ event: 'decision' })).toEqual([])

  await button(page, 'Adopt the draft').click()
  await shows(main(page), 'The draft’s settings are in force now')
  const { config } = await server.call('config.get')
  expect([config.settings.idleBattery, config.site.stations[3].closed]).toEqual([50, true])
  expect((await server.state()).robots).toHaveLength(2)
  await server.call('station.setClosed', { id: 'S1', closed: true })
  await button(page, 'Undo').click()
  await expect.poll(async () => (await server.call('config.get')).config.settings.idleBattery).toBe(70)
  const { stations } = (await server.call('config.get')).config.site
  expect(stations.filter(({ closed }) => closed).map(({ id }) => id)).toEqual(['S1'])
})

test('a long study shows its progress, outlasts a visit elsewhere and is cancelled; nonsense is refused', async () => {
  const { page } = await openWhatIf()
  await openTab(page, 'Draft')
  await enter(page, 'More robots', '1')
  await openTab(page, 'Simulated shift')
  await enter(page, 'Length', '744')
  await enter(page, 'Tasks an hour', '100000')
  await button(page, 'Compare').click()
  await shows(main(page).getByRole('alert'), 'more than the limit')

  await enter(page, 'Tasks an hour', '30')
  await enter(page, 'Seeds', '20')
  await button(page, 'Compare').click()
  await goTo(page, 'Dispatch')
  await goTo(page, 'What if')
  await expect.poll(() => field(page, 'Progress').evaluate((bar) => bar.value)).toBeGreaterThan(0)
  await button(page, 'Cancel').click()
  await shows(main(page), 'The simulation was cancelled')
})

test('suggested thresholds come with their gain on unseen seeds, and lapse when the configuration changes', async () => {
  // These robots stay on their chargers until they are nearly full, while the tasks pile up.
  const { server, page } = await openWhatIf({
    robots: [robot('R1', 40, 60, { at: 'C1' }), robot('R2', 50, 60, { at: 'C2' })],
    settings: { resumeBattery: 90, drainPerKm: 2 },
  })
  await enter(page, 'Tasks an hour', '20')
  await button(page, 'Suggest thresholds').click()
  await shows(main(page), /on seeds that the search had not seen[^]*Resume level: 90 % → \d+ %/)
  const { gainPercent } = (await server.call('whatIf.study')).comparison.search
  await shows(main(page), `lowers the cost of a shift by ${gainPercent} %`)

  await server.call('station.setClosed', { id: 'P1', closed: true })
  await shows(main(page), 'The configuration has changed since')
  expect(await button(page, 'Adopt the draft').isDisabled()).toBe(true)
})

test('it says what it starts from and what it leaves out, and does not compare an unchanged draft', async () => {
  const { server, page } = await openWhatIf({ robots: [robot('R1', 0, 19), robot('R2', 90), robot('R3', 80)] })
  await server.call('station.setClosed', { id: 'C2', closed: true })
  await server.call('robot.setService', { robot: 'R3', inService: false })
  const start = /robots: 3 · unfinished tasks: 0 · emptiest battery: 19 %\s+Closed for .*: C2\s+Unavailable for .*: R3/
  await shows(main(page), start)
  await button(page, 'Compare').click()
  await shows(main(page).getByRole('alert'), 'nothing to compare')
  expect(await server.call('whatIf.study')).toBeUndefined()

  await configure(page, 'Charging and planning')
  await enter(page, 'Idle level', '50')
  await goTo(page, 'What if')
  await shows(main(page), 'The unsaved change under Configure is not simulated.')
  await button(page, 'Try their settings').click()
  await button(page, 'Compare').click()
  await shows(main(page), 'Idle level: 70 % → 50 %')
  await shows(main(page), start)
  expect(await main(page).innerText()).not.toContain('not simulated.')
  await shows(finding(page, 'Lowest battery at work'), /work\s+[2-7]\d/)
})
