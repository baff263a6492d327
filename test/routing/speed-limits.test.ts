import { expect, test } from 'vitest'
import { Estimate } from '@main/routing/estimate'
import { forecastOf } from '@main/shift/execution/forecast'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import { robot, scenario, task, transfer } from '../support/plants'
import { openShift } from '../support/shift'

const nodes = [0, 10, 30, 60].map((x) => ({ id: `N${x}`, x, y: 0 }))
const edges = [
  { from: 'N0', to: 'N10', driving: [{ maxSpeed: 0.5, robotTypes: ['lift'] }] },
  { from: 'N10', to: 'N30', driving: [{ maxSpeed: 0.25, way: 'forward' }] },
  { from: 'N30', to: 'N60', driving: [{ maxSpeed: 5 }] },
]
const PLANT = {
  stations: [transfer('S1', 10), transfer('S2', 60)],
  site: { routes: { nodes, edges } },
  robots: [robot('R1', 0, 80, { type: 'lift' })],
  tasks: [task('T1')],
}

test.each([
  ['lift', { x: 0, y: 0 }, 1, 20 + 80 + 30],
  ['tug', { x: 0, y: 0 }, 1, 10 + 80 + 30],
  ['tug', { x: 60, y: 0 }, 0, 50],
  ['tug', { x: 25, y: 0 }, 1, 20 + 30],
])('a limit counts for its type and its direction: %s from %j', (type, from, station, seconds) => {
  const { site, settings } = scenario(PLANT)
  const estimate = new Estimate({ settings, operations: DEFAULT_OPERATIONS }, type)
  expect(estimate.seconds(estimate.pacedMetres(site, from, site.stations[station]))).toBe(seconds)
})

test('a schedule that clingo has checked, and the forecast of its order, both allow for the limits', async () => {
  const desk = openShift({ ...PLANT, operations: { planning: 'schedule' } })
  await desk.propose()
  desk.shift.approveSchedule(desk.shift.schedule.view().revision.id)
  await desk.propose()
  const [{ plannedStart, plannedEnd }] = desk.ledger.steps.values()
  const seconds = 20 + 20 + 110 + 20
  expect(plannedEnd - plannedStart).toBe(1_000 * seconds)
  expect(forecastOf(desk.ledger, desk.order('R1'), true).end - desk.ledger.now()).toBe(1_000 * seconds)
})
