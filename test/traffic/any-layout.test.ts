import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkLayout } from '@main/traffic/layout-check'
import { NOW, scenario, task } from '../support/plants'
import { runs } from '../support/runs'
import { tracked } from './plants'
import { playTraced } from './trace'

const CELL = 6
const ROUNDING = 1e-3

const cell = fc.tuple(fc.nat(3), fc.nat(2))
const story = fc.record({
  cells: fc.uniqueArray(cell, { minLength: 4, maxLength: 10, selector: String }),
  parents: fc.array(fc.nat(), { minLength: 10, maxLength: 10 }),
  shortcuts: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 4 }),
  homes: fc.array(fc.nat(), { minLength: 2, maxLength: 5 }),
  trips: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(300)), { minLength: 4, maxLength: 12 }),
  clearanceMetres: fc.constantFrom(0.5, 1, 2),
  planning: fc.constantFrom('rounds', 'schedule'),
  seed: fc.nat(1_000),
})

/** A random tree with some more edges, which cross and touch anywhere, and a parking spur for each robot. */
function plantOf({ cells, parents, shortcuts, homes, trips, clearanceMetres, planning }) {
  const points = cells.map(([x, y]) => [CELL * x, CELL * y])
  const pick = (number, count = points.length) => points[number % count]
  const parking = homes.map((_, index) => [CELL * index, -3 * CELL])
  const lanes = [
    ...points.slice(1).map((point, index) => [pick(parents[index], index + 1), point]),
    ...shortcuts.map(([from, to, isOneWay]) => [pick(from), pick(to), ...(isOneWay ? ['>'] : [])]),
    ...homes.map((home, index) => [parking[index], [parking[index][0], -2 * CELL], pick(home)]),
  ].filter(([from, to]) => from !== to)
  const named = (prefix, places) => places.map((place, index) => [`${prefix}${index}`, place])
  const count = points.length
  return scenario(
    tracked({
      lanes: [...new Map(lanes.toReversed().map((lane) => [String(lane.slice(0, 2).sort()), lane])).values()],
      stations: Object.fromEntries([...named('S', points), ...named('P', parking)]),
      robots: Object.fromEntries(homes.map((_, index) => [`R${index}`, `P${index}`])),
      clearanceMetres,
      operations: { planning },
      tasks: trips.map(([from, step, seconds], index) =>
        task(`T${index}`, `S${from % count}`, `S${((from % count) + 1 + (step % (count - 1))) % count}`, {
          notBefore: new Date(Date.parse(NOW) + 1_000 * seconds).toISOString(),
        }),
      ),
    }),
  )
}

test('on any layout that passes the check, robots that stall keep their distance and deliver everything', async () => {
  const holds = async (told) => {
    const plant = plantOf(told)
    const types = plant.robots.map(() => undefined)
    expect(checkLayout(plant.site, told.clearanceMetres, () => true, types).findings).toEqual([])
    const { nearest, delivered } = await playTraced(plant, { hours: 1.5, stalls: 30, seed: told.seed })
    expect(nearest).toBeGreaterThanOrEqual(told.clearanceMetres - ROUNDING)
    expect(delivered).toBe(plant.tasks.length)
  }
  await fc.assert(fc.asyncProperty(story, holds), runs(30))
})
