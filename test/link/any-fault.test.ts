import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { charger, parking, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { openRig, tied } from './rig'

const TASKS = ['T1', 'T2', 'T3']
// Each task has its own two stations, so that what the vehicles did says which load they moved.
const STATIONS = [
  ...TASKS.flatMap((id, index) => [transfer(`from-${id}`, 4 + 3 * index), transfer(`to-${id}`, 18 + 3 * index, 4)]),
  charger('C1', 0, 8),
  parking('P1', 12, 8),
]

const WIRE_FAULTS = ['pass', 'pass', 'pass', 'pass', 'drop', 'duplicate', 'swap', 'garble', 'garble', 'cut-short']
const ODD_VALUES = [null, undefined, {}, 1e30]
const UPSETS = [
  'reboot',
  'reject',
  'ignore',
  'fail-pick',
  'fail-drop',
  'cut-off',
  'restart',
  'broker-down',
  'fail-unheard',
  'take-back',
  'MANUAL',
  'SERVICE',
]

const story = fc.record({
  version: fc.constantFrom('2.0', '2.1', '3.0'),
  sensesLoads: fc.boolean(),
  dropsNothing: fc.boolean(),
  wire: fc.array(fc.constantFrom(...WIRE_FAULTS), { minLength: 1, maxLength: 40, size: 'max' }),
  garbling: fc.nat(),
  upsets: fc.array(
    fc.record({
      kind: fc.constantFrom(...UPSETS),
      vehicle: fc.nat(1),
      // Counted in messages, so that it can fall between any two steps of an order.
      afterMessages: fc.nat(220),
      seconds: fc.constantFrom(1, 3, 8, 25, 70),
    }),
    { maxLength: 10, size: 'max' },
  ),
})

/** Begins an upset, and returns what ends it. */
function upset(rig, kind, vehicle) {
  const set = (field, value, usual) => {
    vehicle[field] = value
    return () => (vehicle[field] = usual)
  }
  const order = rig.shift && rig.order(vehicle.serialNumber)
  switch (kind) {
    case 'reboot':
      return vehicle.reboot()
    case 'reject':
      return set('rejectsWith', { errorType: 'orderError' })
    case 'ignore':
      return set('ignoresOrders', true, false)
    case 'fail-pick':
    case 'fail-drop':
      return set('failsAction', kind.slice(5))
    case 'cut-off':
      return set('isCutOff', true, false)
    case 'fail-unheard': {
      const endings = [set('failsAction', 'pick'), set('isCutOff', true, false)]
      return () => endings.forEach((end) => end())
    }
    case 'restart':
      rig.kill()
      return () => rig.shift || rig.start()
    case 'broker-down':
      if (rig.shift) rig.disconnect()
      return () => rig.shift && rig.reconnect()
    case 'MANUAL':
    case 'SERVICE':
      vehicle.switchTo(kind)
      return () => vehicle.switchTo('AUTOMATIC')
    case 'take-back':
      if (!order || order.stage === 'picked' || order.stopping || rig.robot(order.robot).telemetry.silent) return
      return rig.shift.jobs.takeBack(order.robot, order.id)
  }
}

/** A state with one field, at any depth, spoilt. Which and how follows from the number. */
function garbled(message, number) {
  if (!message.topic.endsWith('/state')) return message
  const state = JSON.parse(message.payload)
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(typeof value === 'object' ? placesIn(value) : []),
    ])
  const places = placesIn(state)
  const [holder, key] = places[number % places.length]
  holder[key] = ODD_VALUES[Math.floor(number / places.length) % ODD_VALUES.length]
  return { ...message, payload: JSON.stringify(state) }
}

const handled = (rig, type, node) =>
  rig.vehicles.flatMap((vehicle) => vehicle.handled).filter((one) => one.type === type && one.node === node).length

/** Where Yardmaster asks for a person, one goes and looks, and says what is so. */
function supervise(rig) {
  for (const vehicle of rig.vehicles) {
    const order = rig.order(vehicle.serialNumber)
    if (!order?.fault || vehicle.isBusy || vehicle.mode !== 'AUTOMATIC' || rig.fleet.refusal(rig.robot(order.robot)))
      continue
    if (handled(rig, 'drop', order.destination)) rig.shift.jobs.markDone(order.robot, order.id)
    else if (vehicle.loaded) rig.shift.jobs.passObstacle(order.robot, order.id, 'reroute')
    else rig.shift.jobs.takeBack(order.robot, order.id, true)
  }
}

async function play({ version, sensesLoads, dropsNothing, wire, garbling, upsets }) {
  const parts = {
    stations: STATIONS,
    robots: [tied('R1', 0), tied('R2', 30, 60)],
    tasks: TASKS.map((id) => task(id, `from-${id}`, `to-${id}`)),
    operations: { rejectMinutes: 0.2 },
  }
  const rig = await openRig(parts, { version, approvesAll: true, quiet: true })
  for (const vehicle of rig.vehicles) Object.assign(vehicle, { sensesLoads, dropsNothing })
  let [messages, second, late] = [0, 0, []]
  const endings = []

  rig.wire = (message) => {
    const fault = second < 200 ? wire[messages % wire.length] : 'pass'
    for (const { kind, vehicle, seconds, afterMessages } of upsets) {
      if (afterMessages !== messages) continue
      rig.next(() => endings.push({ at: second + seconds, end: upset(rig, kind, rig.vehicles[vehicle]) }))
    }
    messages++
    const overtaken = late
    late = fault === 'swap' ? [message] : []
    if (fault === 'garble') return [garbled(message, garbling + 7_919 * messages), ...overtaken]
    if (fault === 'cut-short' && message.topic.endsWith('/state'))
      return [{ ...message, payload: message.payload.slice(0, 99) }, ...overtaken]
    return [...({ pass: [message], duplicate: [message, message] }[fault] ?? []), ...overtaken]
  }

  const isDelivered = (id) => rig.task(id).state === 'delivered'
  for (; second < 900 && !(rig.shift && TASKS.every(isDelivered)); second++) {
    await rig.pass(1)
    for (const { at, end } of endings) if (at === second + 1) end?.()
    if (rig.shift) supervise(rig)
    for (const id of TASKS.filter(isDelivered)) {
      expect([handled(rig, 'pick', `from-${id}`), handled(rig, 'drop', `to-${id}`)], id).toEqual([1, 1])
    }
  }
  await rig.pass(60)
  return rig
}

test('whatever vehicles, broker and Yardmaster do between two steps, each task is delivered exactly once', async () => {
  await fc.assert(
    fc.asyncProperty(story, async (faults) => {
      const rig = await play(faults)
      for (const id of TASKS) {
        expect({
          id,
          state: rig.task(id).state,
          picks: handled(rig, 'pick', `from-${id}`),
          drops: handled(rig, 'drop', `to-${id}`),
          logged: rig.log('delivered').filter(({ target }) => target === id).length,
        }).toEqual({ id, state: 'delivered', picks: 1, drops: 1, logged: 1 })
      }
    }),
    runs(120),
  )
})
