import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { task } from '../support/plants'
import { runs } from '../support/runs'
import { nearestOf, RING, SINGLE_LANE, tracked } from '../traffic/plants'
import { InOrbitVehicle, IsaacVehicle, LibVehicle, StandardVehicle } from './makers'
import { openRig } from './rig'

const MAKERS = { standard: StandardVehicle, 'vda-5050-lib': LibVehicle, inorbit: InOrbitVehicle, isaac: IsaacVehicle }
const TRIPS = ['West East', 'East West', 'North Middle', 'Middle North', 'East North', 'West Middle']
const TASKS = TRIPS.map((trip, index) => task(`T${index + 1}`, ...trip.split(' ')))

/** Also keeps the least distance that any two vehicles have had. */
async function openTracked(layout, { dialect, factsheet, ...options } = {}) {
  const plant = tracked({ ...layout, profile: { dialect } })
  const robots = plant.robots.map((one) => ({ ...one, vda5050: { manufacturer: 'acme', serialNumber: one.id } }))
  const rig = await openRig(
    { ...plant, robots },
    { approvesAll: true, quiet: true, Vehicle: StandardVehicle, ...options },
  )
  rig.nearest = Infinity
  for (const vehicle of rig.vehicles) {
    const drive = vehicle.drive.bind(vehicle)
    vehicle.factsheet = factsheet
    vehicle.drive = () => {
      if (!vehicle.isStalled) drive()
      rig.nearest = Math.min(rig.nearest, nearestOf(rig.vehicles))
    }
  }
  await rig.pass(3)
  return rig
}

const delivered = (rig) => rig.log('delivered').map(({ target }) => target)
const refusals = (rig) => rig.vehicles.flatMap((vehicle) => vehicle.refusals)
const handled = (rig) => rig.vehicles.flatMap((vehicle) => vehicle.handled)

async function deliverAll(rig, seconds = 900) {
  await rig.until(() => delivered(rig).length === TASKS.length, seconds)
  expect(handled(rig)).toHaveLength(2 * TASKS.length)
  expect(rig.nearest).toBeGreaterThanOrEqual(1)
}

describe('four vehicles on a single lane', () => {
  test.each([
    ['standard', '2.0', StandardVehicle],
    ['standard', '2.1', StandardVehicle],
    ['standard', '3.0', StandardVehicle],
    ['vda-5050-lib', '2.0', LibVehicle],
    [undefined, '2.0', LibVehicle],
    ['inorbit', '2.0', InOrbitVehicle],
    ['isaac', '2.0', IsaacVehicle],
  ])('deliver everything and refuse nothing: %s %s', async (dialect, version, Vehicle) => {
    const rig = await openTracked(SINGLE_LANE, { dialect, version, Vehicle })
    rig.shift.tasks.add(TASKS)
    await deliverAll(rig)
    expect([refusals(rig), rig.raised()]).toEqual([[], []])
    const orders = rig.vehicles.flatMap((vehicle) => vehicle.orders())
    const hasHorizon = orders.some(({ nodes }) => nodes.some(({ released }) => !released))
    expect(hasHorizon).toBe(dialect !== 'inorbit' && dialect !== 'isaac')
    expect(orders.some(({ orderUpdateId }) => orderUpdateId)).toBe(dialect !== 'isaac')
  })

  test('keep within a factsheet that allows two nodes and short numbers', async () => {
    const limits = { maxArrayLens: { 'order.nodes': 2 }, maxStringLens: { idLen: 6, idNumericalOnly: true } }
    const rig = await openTracked(SINGLE_LANE, { dialect: 'standard', factsheet: { protocolLimits: limits } })
    rig.shift.tasks.add(TASKS)
    await deliverAll(rig)
    expect(refusals(rig)).toEqual([])
  })

  test('deliver everything through stalls, kills, and messages that are lost, doubled or late', async () => {
    const story = fc.record({
      dialect: fc.constantFrom(...Object.keys(MAKERS)),
      wire: fc.array(fc.constantFrom('sent', 'sent', 'sent', 'sent', 'lost', 'twice', 'late'), {
        minLength: 23,
        maxLength: 41,
      }),
      upsets: fc.array(fc.record({ at: fc.nat(200), kind: fc.nat(4), seconds: fc.integer({ min: 1, max: 40 }) }), {
        maxLength: 6,
      }),
    })
    const play = async ({ dialect, wire, upsets }) => {
      const version = dialect === 'standard' ? '3.0' : '2.0'
      const rig = await openTracked(SINGLE_LANE, { dialect, version, Vehicle: MAKERS[dialect] })
      rig.shift.tasks.add(TASKS)
      const late = []
      let messages = 0
      rig.wire = (message) => {
        const fate = wire[messages++ % wire.length]
        if (fate === 'late') late.push(message)
        return { sent: [message], twice: [message, message] }[fate] ?? []
      }
      for (let second = 0; second <= 240; second++) {
        const isOn = (kind) =>
          upsets.some((one) => one.kind === kind && one.at <= second && second < one.at + one.seconds)
        rig.vehicles.forEach((vehicle, index) => (vehicle.isStalled = isOn(index)))
        if (isOn(4)) rig.kill()
        else if (!rig.shift) rig.start()
        if (second % 3 === 0) for (const message of late.splice(0)) rig.next(message)
        await rig.pass(1)
      }
      rig.wire = (message) => [message]
      await deliverAll(rig, 1_500)
    }
    await fc.assert(fc.asyncProperty(story, play), runs(12))
  })
})

test('a piece is stored before it is sent, and its floor stays taken after a kill', async () => {
  const rig = await openTracked(RING)
  rig.wire = (message) => {
    const { nodes } = JSON.parse(message.payload)
    const stored = rig.store.sql.records('SELECT record FROM sent_orders').flatMap(({ route }) => route)
    for (const { nodeId } of nodes?.filter(({ released }) => released) ?? [])
      expect(stored.map(({ id }) => id)).toContain(nodeId)
    return [message]
  }
  rig.add('T1', 'South', 'North')
  await rig.until(() => rig.R1.x > 1)
  rig.R1.isCutOff = true
  rig.kill()
  await rig.pass(20)
  expect(rig.R1.x).toBe(8)
  rig.start()
  rig.add('T2', 'East', 'South')
  await rig.pass(200)
  expect([rig.task('T2').state === 'delivered', rig.nearest >= 1]).toEqual([false, true])
  expect(rig.active().join()).toMatch(/Traffic stands behind R1: R2 waits for R1/)
  rig.R1.isCutOff = false
  await rig.until(() => delivered(rig).length === 2)
  expect(rig.nearest).toBeGreaterThanOrEqual(1)
})

describe('a vehicle that cannot be counted on', () => {
  /** R1 is on its way along the south side, and R2 is about to need it. */
  async function blocking(upset) {
    const rig = await openTracked(RING)
    rig.add('T1', 'West', 'East')
    await rig.until(() => rig.R1.x >= 11)
    upset(rig.R1)
    await rig.pass(100)
    return rig
  }

  test.each([
    ['silent', (R1) => Object.assign(R1, { isCutOff: true, isStalled: true }), /R1 is offline/],
    ['driven by hand', (R1) => R1.switchTo('MANUAL'), /R1 is driven by hand/],
    ['off its route', (R1) => Object.assign(R1, { y: 3, isStalled: true }), /R1 has left the way/],
  ])('is gone round, and named: %s', async (_, upset, alarm) => {
    const rig = await blocking(upset)
    expect(rig.active().join('\n')).toMatch(alarm)
    rig.add('T2', 'North', 'West')
    await rig.until(() => rig.task('T2').state === 'delivered')
    expect(rig.nearest).toBeGreaterThanOrEqual(1)
  })

  test('frees its place once it is declared removed, and takes it again if it reports', async () => {
    const rig = await blocking((R1) => Object.assign(R1, { isCutOff: true, isStalled: true }))
    rig.add('T2', 'North', 'Gate')
    await rig.pass(150)
    expect(rig.robot('R2').traffic.waits.robot).toBe('R1')
    expect(() => rig.shift.service.declareRemoved('R1')).toThrow(/on board|carries|load/)
    rig.shift.service.declareRemoved('R1', { order: rig.order('R1').id, choice: 'unloaded-cancel' })
    await rig.until(() => rig.task('T2').state === 'delivered')
    rig.R1.isCutOff = false
    await rig.pass(2)
    expect(rig.robot('R1')).toMatchObject({ outOfService: true, removedAt: undefined })
  })
})

test.each([
  ['is cancelled', (rig) => rig.shift.tasks.cancel('T1', 'return')],
  ['gets another drop', (rig) => rig.shift.tasks.edit('T1', { to: 'North' })],
  [
    'is paused',
    async (rig) => {
      rig.fleet.setPaused([...rig.shift.ledger.robots.values()], true)
      await rig.pass(40)
      rig.fleet.setPaused([...rig.shift.ledger.robots.values()], false)
    },
  ],
  ['loses traffic control', (rig) => configure(rig, { control: false })],
  ['gets another clearance', (rig) => configure(rig, { control: true, clearanceMetres: 1.2 })],
])('a job that %s on the way still comes to its end', async (what, change) => {
  const rig = await openTracked(SINGLE_LANE, { dialect: 'standard', version: '3.0' })
  rig.shift.tasks.add(what.includes('loses') ? TASKS.slice(0, 1) : TASKS.slice(0, 3))
  await rig.until(() => rig.task('T1').state === 'picked' && rig.R1.x > 5)
  await change(rig)
  await rig.until(() => !rig.shift.ledger.tasks.size)
  expect([refusals(rig), rig.nearest >= 1, rig.vehicles.some(({ loaded }) => loaded)]).toEqual([[], true, false])
})

function configure({ shift }, traffic) {
  const { config } = shift.ledger
  shift.configuration.save({
    ...config,
    operations: { ...config.operations, traffic: { clearanceMetres: 1, ...traffic } },
  })
}
