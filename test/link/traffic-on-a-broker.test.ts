import { expect, onTestFinished, test } from 'vitest'
import { task } from '../support/plants'
import { nearestOf, SINGLE_LANE, tracked } from '../traffic/plants'
import { openBroker, scriptedVehicle, serveLive, virtualVehicle } from './live'

const TRIPS = ['West East', 'East West', 'North Middle', 'Middle North', 'East North', 'West Middle']
const TASKS = TRIPS.map((trip, index) => task(`T${index + 1}`, ...trip.split(' ')))
const SLOW = { timeout: 150_000 }

/** The profile says how fast the vehicles are against the wall's clock. */
function plantOf(profile) {
  const plant = tracked({ ...SINGLE_LANE, tasks: TASKS, profile })
  const robots = plant.robots.map((one) => ({ ...one, vda5050: { manufacturer: 'acme', serialNumber: one.id } }))
  return { ...plant, robots }
}

const deliveredOn = (server) => async () => (await server.api('GET', '/tasks?state=delivered')).body.tasks.length

test('with stalls, lost messages and a kill midway, all is delivered and no order refused', SLOW, async () => {
  const broker = await openBroker()
  const plant = plantOf({ metresPerSecond: 10, handlingSeconds: 1 })
  const vehicles = await Promise.all(
    plant.robots.map((robot, index) => scriptedVehicle(broker.url, robot, index % 2 ? '3.0' : '2.1')),
  )
  let [nearest, orders, states] = [Infinity, 0, 0]
  for (const [index, vehicle] of vehicles.entries()) {
    const [drive, receive, send] = ['drive', 'receive', 'send'].map((name) => vehicle[name].bind(vehicle))
    vehicle.drive = () => {
      const isStalled = (vehicle.seconds + 50 * index) % 200 < 30
      if (!isStalled) drive()
      nearest = Math.min(nearest, nearestOf(vehicles))
    }
    vehicle.receive = (subject, payload) => (subject !== 'order' || ++orders % 15) && receive(subject, payload)
    vehicle.send = (topic, text) => ++states % 7 && send(topic, text)
  }
  const flags = ['--mqtt', broker.url, '--send-orders', '--auto-approve']
  const first = await serveLive(plant, ...flags)
  const handled = () => vehicles.flatMap((vehicle) => vehicle.handled)
  await expect
    .poll(() => handled().length >= 4 && vehicles.some(({ isDriving }) => isDriving), { ...SLOW, interval: 10 })
    .toBe(true)
  await first.stop('SIGKILL')

  await expect.poll(deliveredOn(await first.again(...flags)), SLOW).toBe(TASKS.length)
  expect(handled()).toHaveLength(2 * TASKS.length)
  expect(vehicles.flatMap(({ refusals }) => refusals)).toEqual([])
  expect(nearest).toBeGreaterThanOrEqual(1)
})

test("vda-5050-lib's virtual vehicles deliver, and keep their distance", SLOW, async () => {
  const broker = await openBroker()
  const plant = plantOf({ metresPerSecond: 10, handlingSeconds: 1 })
  const vehicles = await Promise.all(plant.robots.map((robot) => virtualVehicle(broker.url, robot, { timeLapse: 6 })))
  const errors = new Set()
  let nearest = Infinity
  const watch = setInterval(() => {
    const states = vehicles.map(({ currentState }) => currentState)
    nearest = Math.min(nearest, nearestOf(states.map(({ agvPosition }) => agvPosition)))
    for (const { errorDescription } of states.flatMap((state) => state.errors)) errors.add(errorDescription)
  }, 20)
  onTestFinished(() => clearInterval(watch))

  const server = await serveLive(plant, '--mqtt', broker.url, '--send-orders', '--auto-approve')
  await expect.poll(deliveredOn(server), SLOW).toBe(TASKS.length)
  expect([...errors]).toEqual([])
  expect(nearest).toBeGreaterThanOrEqual(1)
  expect(broker.sent.some(({ orderUpdateId }) => orderUpdateId > 0)).toBe(true)
})
