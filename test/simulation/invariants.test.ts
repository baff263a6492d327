import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { USUAL_DRAIN_PER_KM } from '@main/fleet/simulated/simulated-fleet'
import { openScratch } from '@main/store/database'
import { Store } from '@main/store/store'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import { scenarios } from '../round/arbitrary'
import { scenario } from '../support/plants'
import { runs } from '../support/runs'
import { solver } from '../support/shift'
import { play, SMALL_HALL } from './play'

const HOURS = 0.4
const spell = { pick: fc.nat(9), afterMinutes: fc.nat(20), minutes: fc.integer({ min: 1, max: 10 }) }
const spells = fc.array(fc.record(spell), { maxLength: 2 })

/** Odd plants with everything in them: routes, types, closed stations, slots, batteries that run flat. */
const shifts = fc
  .record({
    plant: scenarios({ robots: 6, docks: 3 }).filter(
      ({ site }) => site.stations.filter(({ kind, closed }) => kind === 'transfer' && !closed).length > 1,
    ),
    engine: fc.constantFrom('guided', 'guided', 'greedy'),
    lookAheadSeconds: fc.constantFrom(0, 100),
    seed: fc.nat(),
    tasksPerHour: fc.constantFrom(20, 120, 400),
    breakdowns: spells,
    outages: spells,
  })
  .map(({ plant, engine, lookAheadSeconds, breakdowns, outages, ...trial }) => {
    const chargers = plant.site.stations.filter(({ kind }) => kind === 'charger')
    const on =
      (key, list) =>
      ({ pick, ...when }) =>
        list.length ? { [key]: list[pick % list.length].id, ...when } : []
    // Two robots that are promised one place at the start would not be the simulator's doing.
    const robots = plant.robots.map(({ trip, job, ...robot }) => (job?.action === 'task' ? { ...robot, job } : robot))
    return [
      {
        ...plant,
        robots,
        settings: { ...plant.settings, lookAheadSeconds },
        operations: { ...DEFAULT_OPERATIONS, engine },
      },
      {
        ...trial,
        hours: HOURS,
        breakdowns: breakdowns.flatMap(on('robot', robots)),
        outages: outages.flatMap(on('charger', chargers)),
      },
    ]
  })

const sum = (values) => values.reduce((total, value) => total + value, 0)
const hasTwice = (list) => new Set(list).size < list.length

test('no place holds two robots or is promised to two, and no task is with two', () =>
  fc.assert(
    fc.asyncProperty(shifts, async ([plant, trial]) => {
      const onStep = ({ ledger }, fleet) => {
        const orders = [...ledger.orders.values()]
        const standing = [...fleet.robots.values()].flatMap(({ at }) => at ?? [])
        const heading = orders.filter(({ action }) => action !== 'task').map(({ target }) => target)
        const carried = orders.filter(({ action }) => action === 'task').map(({ target }) => target)
        if (hasTwice([...standing, ...heading]) || hasTwice(carried)) expect.fail(JSON.stringify({ standing, orders }))
      }
      await play(plant, trial, { onStep })
    }),
    runs(60),
  ))

test('every task ends at most once, and none is lost', () =>
  fc.assert(
    fc.asyncProperty(shifts, async ([plant, trial]) => {
      const store = new Store(openScratch())
      const result = await play(plant, trial, { store })
      const site = store.site(1)
      const log = [...site.log.all({ from: 0, to: 2 ** 50, timeZone: 'UTC' }, Infinity)]
      const targets = (wanted) => log.filter(({ outcome }) => outcome === wanted).map(({ target }) => target)
      const known = new Set([...plant.tasks.map(({ id }) => id), ...targets('added')])
      const accounted = [...targets('delivered'), ...site.unendedTasks().map(({ id }) => id)]
      expect(accounted.sort()).toEqual([...known].sort())
      expect([result.tasks, result.delivered + result.unfinished]).toEqual([known.size, known.size])
      store.close()
    }),
    runs(60),
  ))

test('metres, time and energy add up', () =>
  fc.assert(
    fc.asyncProperty(shifts, async ([plant, trial]) => {
      let robots
      const result = await play(plant, trial, { onStep: (_, fleet) => (robots = fleet.robots) })
      const { robotSeconds, emptyMetres, loadedMetres, energyUsed, energyCharged } = result
      const metres = emptyMetres + loadedMetres
      const battery = (list) => sum([...list].map(({ battery }) => battery))
      expect(sum(Object.values(robotSeconds))).toBeCloseTo(plant.robots.length * HOURS * 3_600, 1)
      // At 1 m/s. Events fall on whole milliseconds, so each leg may take one longer.
      expect(robotSeconds.driving).toBeCloseTo(metres, 0)
      expect(energyUsed).toBeCloseTo((metres / 1_000) * (plant.settings.drainPerKm || USUAL_DRAIN_PER_KM), 1)
      expect(energyCharged).toBeLessThanOrEqual(robotSeconds.charging / 60 + 0.01)
      expect(battery(robots.values())).toBeCloseTo(battery(plant.robots) - energyUsed + energyCharged, 1)
      expect(robotSeconds.handling).toBeGreaterThanOrEqual(40 * result.delivered - 0.01)
    }),
    runs(60),
  ))

test("leaving out clingo's check changes no result", () =>
  fc.assert(
    fc.asyncProperty(shifts, async ([plant, trial]) => {
      const short = { ...trial, hours: 0.1 }
      expect(await play(plant, short, { planner: solver })).toEqual(await play(plant, short))
    }),
    runs(8),
  ))

test('the same seed gives the same tasks to every engine and setting, and another seed others', async () => {
  async function tasksOf(parts, seed) {
    const store = new Store(openScratch())
    await play(scenario({ ...SMALL_HALL, ...parts }), { hours: 1, tasksPerHour: 60, seed }, { store })
    return store
      .site(1)
      .taskPage(0, 1_000)
      .tasks.map(({ from, to, createdAt }) => ({ from, to, createdAt }))
  }
  const tasks = await tasksOf({}, 5)
  expect(tasks.length).toBeGreaterThan(40)
  expect(await tasksOf({ operations: { engine: 'greedy' }, settings: { idleBattery: 0 } }, 5)).toEqual(tasks)
  expect(await tasksOf({ robots: SMALL_HALL.robots.slice(2) }, 5)).toEqual(tasks)
  expect(await tasksOf({}, 6)).not.toEqual(tasks)
})
