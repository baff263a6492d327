import { beforeAll, expect, test } from 'vitest'
import { costOf, suggestThresholds } from '@main/simulation/threshold-search'
import { startConsole } from '../support/cli'
import { scenario, scenarioFile } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { play, SMALL_HALL } from './play'

let call
const study = { hours: 0.5, tasksPerHour: 80, seeds: 2 }
const draftOf = async (more) => ({ settings: (await call('config.get')).config.settings, engine: 'guided', ...more })
const today = () => new Date().toISOString().slice(0, 10)

async function finished() {
  await expect.poll(async () => (await call('whatIf.study')).state).not.toBe('running')
  return call('whatIf.study')
}

beforeAll(async () => {
  const file = scratchFile('plant.json', scenarioFile(SMALL_HALL))
  ;({ call } = await startConsole('serve', '--port', '0', '--data', scratchFolder(), '--scenario', file))
})

test('a comparison leaves the log alone, and its draft can be adopted', async () => {
  await call('whatIf.compare', { study, draft: await draftOf({ extraRobots: -3, closedChargers: ['C2'] }) })
  const { saved, drafted } = (await finished()).comparison
  expect(drafted.map(({ tasks }) => tasks)).toEqual(saved.map(({ tasks }) => tasks))
  expect(drafted[0].delivered).toBeLessThan(saved[0].delivered)
  expect((await call('log.page', { day: today(), offset: 0, limit: 10 })).rows).toEqual([])

  await call('whatIf.adopt')
  const { config } = await call('config.get')
  expect(config.site.stations.filter(({ closed }) => closed)).toMatchObject([{ id: 'C2' }])
  expect((await call('console.watch')).robots).toHaveLength(4)
})

test('rounds go on during a long study, which can be cancelled', async () => {
  await call('whatIf.compare', { study: { ...study, hours: 700, seeds: 20 }, draft: await draftOf() })
  await call('task.add', { id: 'Now', from: 'S1', to: 'S2' })
  await expect
    .poll(async () => (await call('console.watch')).proposal?.moves.some(({ target }) => target === 'Now'))
    .toBe(true)
  expect((await call('whatIf.study')).state).toBe('running')
  await call('whatIf.cancel')
  expect((await call('whatIf.study')).state).toBe('cancelled')
  await expect(call('whatIf.adopt')).rejects.toMatchObject({ kind: 'conflict' })
})

test('a draft whose thresholds conflict is refused before anything runs', async () => {
  const draft = await draftOf()
  draft.settings.criticalBattery = 35
  await expect(call('whatIf.compare', { study, draft })).rejects.toThrow(/critical.*busy/i)
})

test('the search mends thresholds that keep robots on their chargers, and its gain holds on other seeds', async () => {
  const settings = { drainPerKm: 5, criticalBattery: 70, busyBattery: 80, resumeBattery: 100, chargedBattery: 100 }
  const plant = scenario({ ...SMALL_HALL, settings })
  const playAll = (variant, seeds) =>
    Promise.all(seeds.map((seed) => play(variant, { hours: 1, tasksPerHour: 60, seed })))
  const found = await suggestThresholds(plant, [1, 2], playAll)
  expect(found.settings.resumeBattery).toBeLessThan(100)
  expect(found.settings.reserveBattery).toBe(10)
  expect(found.search.gainPercent).toBeGreaterThan(10)
  expect(found.search.gainPercent).toBeCloseTo(100 * (1 - costOf(found.drafted) / costOf(found.saved)), 0)
})
