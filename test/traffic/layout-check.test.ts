import { expect, test } from 'vitest'
import { checkLayout } from '@main/traffic/layout-check'
import { say } from '@shared/messages'
import { scenario } from '../support/plants'
import { RING, row, SINGLE_LANE, spur, tracked } from './plants'

function check(layout, change = (plant) => plant) {
  const { site, robots, operations } = scenario(change(tracked(layout)))
  const types = robots.map(({ type }) => type)
  const { refuges, findings } = checkLayout(site, operations.traffic.clearanceMetres, () => true, types)
  const lines = findings.map((one) => `${one.breaksPromise ? '!' : ''}${say(one.message)} [${one.stations}]`)
  return { refuges: refuges.sort(), lines, remedies: findings.map(({ remedy }) => say(remedy)) }
}

test('a spur for each robot is enough, even on a single lane with dead ends', () => {
  expect(check(SINGLE_LANE)).toMatchObject({ refuges: ['P1', 'P2', 'P3', 'P4'], lines: [] })
})

test('a parking place on the only way to a station is no refuge, and then one is missing', () => {
  const { refuges, lines, remedies } = check({ ...SINGLE_LANE, stations: { ...SINGLE_LANE.stations, P4: [16, 4] } })
  expect(refuges).toEqual(['P1', 'P2', 'P3'])
  expect(lines).toEqual([
    expect.stringMatching(/^!Only 3 of 4 robots can have a refuge.*\[P4\]$/),
    expect.stringMatching(/^A robot on P4 blocks the way to or from North.*\[P4,North\]$/),
  ])
  expect(remedies).toEqual([expect.stringMatching(/^Add 1 parking place /), expect.stringMatching(/^Move P4 /)])
})

test('a parking place nearer to the lane than the clearance blocks it', () => {
  expect(check({ ...SINGLE_LANE, clearanceMetres: 3.9 }).refuges).toHaveLength(4)
  expect(check({ ...SINGLE_LANE, clearanceMetres: 4.1 }).refuges).toEqual([])
})

test('a station with no way back, one with no way there, and one by itself are named', () => {
  const { lines } = check({
    ...RING,
    lanes: [...RING.lanes, [...spur(8, 0, -5), '>'], [...spur(16, 0, -5).reverse(), '>'], row(30, 0, 5)],
    stations: { ...RING.stations, Trap: [8, -5], Source: [16, -5], Island: [0, 30] },
  })
  expect(lines).toEqual([
    '!A robot that drives to Trap finds no way back [Trap]',
    'No way leads to Source [Source]',
    'No way leads to Island [Island]',
  ])
})

test('refuges are shared out among the types that may use them', () => {
  const typed = (kept) => (plant) => ({
    ...plant,
    stations: plant.stations.map((station) => ({ ...station, robotTypes: kept[station.id] })),
    robots: plant.robots.map((robot, index) => ({ ...robot, at: undefined, type: ['lift', 'tug'][index] })),
  })
  expect(check(RING, typed({ P2: ['lift'] })).lines).toEqual([])
  expect(check(RING, typed({ P1: ['lift'], P2: ['lift'] })).lines).toEqual([expect.stringMatching(/^!Only 1 of 2/)])
})
