import { expect, test } from 'vitest'
import { withPreset } from '@shared/settings'
import { robot, scenario } from '../support/plants'
import { play, SMALL_HALL } from './play'

test('under the recommended settings, few trips to a charger are broken off', async () => {
  const recommended = withPreset('recommended', scenario(SMALL_HALL).settings)
  async function brokenOff(settings) {
    const result = await play(scenario({ ...SMALL_HALL, settings }), { hours: 4, tasksPerHour: 40 })
    expect(result.chargeTrips).toBeGreaterThan(30)
    return result.chargeTripsBrokenOff / result.chargeTrips
  }
  const [before, after] = [await brokenOff({ ...recommended, turnBackMetres: 0 }), await brokenOff(recommended)]
  expect(after).toBeLessThan(0.15)
  expect(after).toBeLessThan(before)
})

test('a robot that starts low and goes to charge does not set the lowest battery at work', async () => {
  const plant = scenario({ ...SMALL_HALL, robots: [robot('R1', 30, 12), ...SMALL_HALL.robots.slice(2)] })
  const { lowestBattery, lowestBatteryAtWork } = await play(plant, { hours: 1, tasksPerHour: 20 })
  expect(lowestBattery).toBeLessThan(12)
  expect(lowestBatteryAtWork).toBeGreaterThan(25)
  expect(lowestBatteryAtWork).toBeLessThan(75)
})
