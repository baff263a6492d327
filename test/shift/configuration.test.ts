import { expect, test } from 'vitest'
import { scenarioOfSite } from '@main/shift/state/site-transfer'
import { say } from '@shared/messages'
import { parseScenario } from '@shared/validate'
import { robot, scenario, task } from '../support/plants'
import { openShift } from '../support/shift'

const without = (id) => (config) => (config.site.stations = config.site.stations.filter((station) => station.id !== id))

test.each([
  [{ criticalBattery: 35 }, /criticalBattery \(35 %\) must not be above busyBattery \(30 %\)/],
  [{ resumeBattery: 30 }, /busyBattery \(30 %\) must be below resumeBattery \(30 %\)/],
  [{ chargedBattery: 35 }, /resumeBattery \(40 %\) must not be above chargedBattery \(35 %\)/],
])('thresholds in conflict are refused by both names, typed or in a file: %o', (settings, why) => {
  const desk = openShift({})
  expect(() => desk.configure((config) => Object.assign(config.settings, settings))).toThrow(why)
  expect(desk.store.configs.latest()).toMatchObject({ version: 1, config: { settings: scenario({}).settings } })
  expect(() => scenario({ settings })).toThrow(why)
})

test('each saved change is a version that says who changed what, and can be restored', () => {
  const desk = openShift({})
  desk.configure(({ settings, site }) => {
    settings.idleBattery = 60
    site.stations[2].closed = true
  })
  expect(desk.configure(() => undefined)).toBe(2)
  desk.shift.configuration.restore(1)
  expect(
    desk.store.configs.versions().map(({ operator, changes }) => [operator, ...changes.map((one) => say(one))]),
  ).toEqual([
    ['night', 'Version 1 restored', 'Idle level: 60 % → 70 %', 'Stations reopened: C1'],
    ['night', 'Idle level: 70 % → 60 %', 'Stations closed: C1'],
    ['night', 'Site created'],
  ])
  expect(desk.log('setting')).toHaveLength(2)
})

test('a draft of a version that is no longer the newest is refused', () => {
  const { shift, ledger } = openShift({})
  const draft = structuredClone(ledger.config)
  shift.configuration.setClosed('S1', true)
  expect(() => shift.configuration.save(draft, 1)).toThrow(/changed elsewhere/)
})

test('the preview shows what a draft would do, and saves nothing', async () => {
  const { shift, ledger } = openShift({ robots: [robot('R1', 0, 35)], tasks: [task('T1')] })
  const draft = { ...ledger.config, settings: { ...ledger.config.settings, busyBattery: 38 } }
  expect(await shift.configuration.preview(draft)).toMatchObject({
    extraMetres: 90,
    nowWaiting: ['T1'],
    changed: [{ before: { action: 'task' }, after: { action: 'charge', reason: 'busy' } }],
  })
  expect(ledger.configVersion).toBe(1)
})

test('a station that work depends on stays, and the refusal says what does', async () => {
  const desk = openShift({ robots: [robot('R1', 0, 20), robot('R2', 120, 20, { at: 'P1' })], tasks: [task('T1')] })
  desk.shift.robots.setService('R2', false)
  await desk.propose()
  await desk.approve()
  expect(() => desk.configure(without('S2'))).toThrow(/task T1 uses S2/)
  expect(() => desk.configure(({ site }) => (site.stations[2].kind = 'parking'))).toThrow(/R1 is on its way to C1/)
  expect(desk.shift.configuration.dependents('P1').map((one) => say(one))).toEqual(['R2 stands on P1'])
  desk.configure(without('P1'))
  expect(desk.ledger.robot('R2').at).toBeUndefined()
})

test('an exported site comes back with its jobs and trips', async () => {
  const desk = openShift({ robots: [robot('R1', 0), robot('R2', 90, 20), robot('R3', 99, 95)], tasks: [task('T1')] })
  await desk.propose()
  await desk.approve()
  const exported = parseScenario(JSON.parse(JSON.stringify(scenarioOfSite(desk.ledger))))
  const copy = openShift(exported)
  expect([...copy.ledger.orders.values()].map(({ target }) => target)).toEqual(['T1', 'C1', 'P1'])
  expect(scenarioOfSite(copy.ledger)).toEqual(exported)
})

test('two robots cannot be put on one station', () => {
  const desk = openShift({ robots: [robot('R1', 0), robot('R2', 120, 80, { at: 'P1' })] })
  expect(() => desk.correct('R1', { at: 'P1' })).toThrow(/both stand on "P1"/)
  desk.correct('R2', { x: 50 })
  desk.correct('R1', { at: 'P1' })
  expect([desk.ledger.robot('R1').x, desk.ledger.robot('R2').at]).toEqual([120, undefined])
})
