import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { charger, task, transfer } from '../support/plants'
import { openRig, tied, underWay } from './rig'

const reaches = (rig, state) => rig.until(() => rig.task('T1').state === state)
const listed = (statuses) =>
  Object.entries(statuses).map(([type, actionStatus]) => ({ actionId: `o1-${type}`, actionStatus }))
const AT_THE_END = { lastNodeId: 'S2', lastNodeSequenceId: 4, nodeStates: [], edgeStates: [] }

describe.each(['open', 'taken back', 'replaced'])('a delivery that was none, for an order that is %s', (path) => {
  test.each([
    ['a failed pick', { actionStates: listed({ pick: 'FAILED', drop: 'FINISHED' }) }],
    ['a pick that never began', { actionStates: listed({ pick: 'WAITING', drop: 'FINISHED' }) }],
    ['no pick at all', { actionStates: listed({ drop: 'FINISHED' }) }],
    ['a load still on board', { actionStates: listed({ pick: 'FINISHED', drop: 'FINISHED' }), loads: [{}] }],
  ])('a finished drop with %s', async (_, overrides) => {
    const rig = await underWay()
    rig.R1.isCutOff = true
    if (path === 'replaced') rig.shift.tasks.edit('T1', { to: 'P1' })
    // The second time, the robot is no longer waited for.
    while (path === 'taken back' && rig.order('R1')) rig.shift.jobs.takeBack('R1', 'o1')
    await rig.pass(1)
    Object.assign(rig.R1, { isCutOff: false, nodes: [], actions: [], overrides: { ...AT_THE_END, ...overrides } })
    rig.R1.ignoresOrders = true
    await rig.pass(30)
    expect(rig.task('T1').state).not.toBe('delivered')
    expect(rig.log('delivered')).toEqual([])
    if (path === 'open') expect(rig.raised()).not.toEqual([])
  })
})

test('a vehicle that comes back without its order and its position may have delivered, so a person decides', async () => {
  const rig = await underWay()
  rig.R1.isCutOff = true
  await rig.pass(120)
  rig.R1.reboot()
  Object.assign(rig.R1, { isCutOff: false, overrides: { agvPosition: { x: 0, y: 0, positionInitialized: false } } })
  await rig.pass(5)
  expect(say(rig.order('R1').fault)).toContain('Check whether the load')
})

describe('one odd field', () => {
  test.each([
    [{ batteryState: { batteryCharge: 111 } }, 'batteryState.batteryCharge'],
    [{ batteryState: { batteryCharge: -1 } }, 'batteryState.batteryCharge'],
    [{ batteryState: { batteryCharge: null } }, 'batteryState.batteryCharge'],
    [{ serialNumber: '' }, 'serialNumber'],
    [{ timestamp: 17, version: null }, 'timestamp, version'],
    [{ edgeStates: null }, 'edgeStates'],
    [{ agvPosition: { x: 'NaN', y: 0 } }, 'agvPosition.x'],
    [{ operatingMode: 7 }, 'operatingMode'],
    [{ errors: 'none' }, 'errors'],
  ])('%j hides no pick, drop or emergency stop, and is named', async (overrides, fields) => {
    const rig = await underWay()
    rig.R1.overrides = { ...overrides, safetyState: { eStop: 'MANUAL' } }
    await rig.pass(1)
    expect(rig.active()).toContainEqual(expect.stringContaining('emergency stop'))
    rig.R1.overrides = overrides
    await reaches(rig, 'picked')
    await reaches(rig, 'delivered')
    expect(rig.robot('R1').battery).toBe(80)
    expect(rig.fleet.traffic().lastIgnored.map(({ kind, cause }) => [kind, say(cause)])).toEqual([
      ['partial', expect.stringContaining(fields)],
    ])
  })

  test.each([
    { nodeStates: null },
    { actionStates: [null] },
    { orderId: {} },
    { paused: 'true' },
    { safetyState: 'stopped' },
    { safetyState: { eStop: true } },
    { errors: [{ errorLevel: 'FATAL' }] },
    { operatingMode: 'manual' },
    { agvPosition: { x: 9, y: 0, positionInitialized: 'no' } },
  ])('%j leaves a vehicle without moves', async (overrides) => {
    const rig = await openRig({ robots: [tied('R1', 0)], tasks: [task('T1')] }, { quiet: true, approvesAll: true })
    rig.R1.overrides = overrides
    await rig.pass(10)
    expect([rig.published, rig.robot('R1').x]).toEqual([[], 0])
    rig.R1.overrides = {}
    await reaches(rig, 'delivered')
  })

  test('does not end an order, however long it lasts', async () => {
    const rig = await underWay()
    rig.R1.overrides = { nodeStates: null, actionStates: null, driving: false }
    await rig.pass(100)
    expect([rig.order('R1').fault, rig.active()]).toEqual([
      undefined,
      [expect.stringContaining('nodeStates, actionStates')],
    ])
    rig.R1.overrides = {}
    await reaches(rig, 'delivered')
  })

  test('does not lift an emergency stop, and a state out of order can still raise one', async () => {
    const rig = await underWay()
    rig.R1.overrides = { safetyState: { eStop: 'REMOTE' }, headerId: 77 }
    await rig.pass(1)
    expect(rig.robot('R1').telemetry.blocked).toBe(true)
    rig.R1.overrides = { safetyState: null }
    await rig.pass(3)
    expect(rig.robot('R1').telemetry.blocked).toBe(true)
  })

  test('in place of the battery ends the moves after a minute', async () => {
    const rig = await openRig({ robots: [tied('R1', 0)] })
    rig.R1.battery = -1
    await rig.pass(55)
    expect(rig.robot('R1').unavailable).toBeUndefined()
    await rig.pass(10)
    expect(rig.active()).toEqual([expect.stringContaining('no battery level')])
  })

  test('in place of the position does not put a vehicle back on the node that it has left', async () => {
    const rig = await underWay()
    await rig.until(() => rig.R1.x >= 30)
    rig.R1.overrides = { agvPosition: null }
    await rig.pass(1)
    expect(rig.robot('R1')).toMatchObject({ x: 30, telemetry: { blocked: true } })
  })
})

describe.each(['MANUAL', 'SERVICE', 'TEACHIN', 'INTERVENED'])('a vehicle in %s', (mode) => {
  const everything = ({ published, inquiries }) =>
    [...published, ...inquiries].filter(({ serialNumber }) => serialNumber === 'R1')

  test.each([
    ['as its order arrives', 0],
    ['on its way', 3],
  ])('from %s is sent nothing more, and its task moves on at once', async (_, seconds) => {
    const rig = await underWay((vehicle) => (vehicle.ignoresOrders = !seconds))
    await rig.pass(seconds)
    const before = everything(rig)
    rig.R1.switchTo(mode)
    await rig.pass(1)
    expect(await rig.proposed()).toEqual(['R2 task T1'])
    for (const paused of [true, false]) expect(rig.fleet.setPaused([rig.robot('R1')], paused)).toEqual(['R1'])
    await rig.pass(60)
    expect(everything(rig)).toEqual(before)

    rig.R1.switchTo('AUTOMATIC')
    await rig.pass(2)
    expect([rig.R1.isBusy, rig.R1.paused]).toEqual([false, false])
  })

  test('with its load on board keeps the task, and a person is told', async () => {
    const rig = await underWay()
    await reaches(rig, 'picked')
    rig.R1.switchTo(mode)
    await rig.pass(4)
    expect([rig.task('T1').robot, rig.active()]).toEqual(['R1', [expect.stringMatching(/manual mode|switched to/)]])
  })
})

describe.each(['rounds', 'schedule'])('under a job on a site that plans by %s', (planning) => {
  const open = (parts) => openRig({ operations: { planning }, ...parts }, { approvesAll: true })

  test('a vehicle under manual control takes the charger, and the robot goes to another', async () => {
    const rig = await open({
      stations: [charger('C1', 40), charger('C2', -60)],
      robots: [tied('R1', 0, 20), tied('R2', 90, 95)],
    })
    rig.R2.switchTo('MANUAL')
    await rig.until(() => rig.R1.x > 5)
    rig.R2.x = 40
    await rig.until(() => rig.R1.charging)
    expect([rig.robot('R1').at, rig.raised()]).toEqual(['C2', [expect.stringContaining('R2 stands on C1')]])
  })

  test('the battery falls from 45 to 4 %, and the robot charges in place of the pick-up', async () => {
    const stations = [transfer('S1', 80), transfer('S2', 90), charger('C1', 0, 5)]
    const rig = await open({ stations, robots: [tied('R1', 0, 45)], tasks: [task('T1')] })
    await rig.until(() => rig.R1.x > 5)
    rig.R1.battery = 4
    await rig.until(() => rig.R1.charging)
    expect([rig.task('T1').state, rig.R1.handled]).toEqual(['open', []])
    expect(rig.raised()).toContainEqual(expect.stringContaining('its battery is at 4 %'))
  })

  test('the vehicle turns up on another map, and a person is told', async () => {
    const rig = await open({ robots: [tied('R1', -30)], tasks: [task('T1')] })
    await rig.until(() => rig.R1.x === -25)
    rig.R1.mapId = 'workshop'
    await rig.pass(2)
    expect(rig.active()).toEqual([expect.stringContaining('"workshop", which its order does not cross')])
  })
})

describe('pausing', () => {
  const slow = (vehicle) => (vehicle.reportsEvery = 30)
  const pause = (rig, paused) => rig.fleet.setPaused([rig.robot('R1')], paused)

  test.each([
    ['the broker was lost', (rig) => [rig.disconnect(), rig.reconnect()]],
    ['a restart', (rig) => [rig.kill(), rig.start()]],
  ])('after %s, a state is asked for, and a pause does not wait for it', async (_, upset) => {
    const rig = await underWay(slow)
    upset(rig)
    expect(pause(rig, true)).toEqual([])
    expect(rig.published.at(-1).actions).toMatchObject([{ actionType: 'startPause' }])
    await rig.settle()
    expect(rig.R1.inquiries).toContain('stateRequest')
    expect(rig.robot('R1').telemetry.paused).toBe(true)
  })

  test.each([
    ['in order', (held) => held],
    ['in the wrong order', (held) => held.toReversed()],
    ['without the last', (held) => held.slice(0, -1)],
  ])('the last wish wins when the messages arrive %s', async (_, arriving) => {
    for (const wishes of [
      [true, false],
      [true, false, true],
    ]) {
      const rig = await underWay()
      const held = []
      rig.wire = (message) => (message.topic.endsWith('state') ? [message] : (held.push(message), []))
      for (const paused of wishes) pause(rig, paused)
      rig.wire = (message) => [message]
      for (const { payload } of arriving(held)) rig.R1.receive('instantActions', JSON.parse(payload))
      await rig.pass(15)
      expect([rig.R1.paused, rig.raised()]).toEqual([wishes.at(-1), []])
    }
  })

  test('a vehicle that omits `paused` shows as paused, and is resumed', async () => {
    const rig = await underWay((vehicle) => (vehicle.overrides = { paused: undefined }))
    pause(rig, true)
    await rig.pass(30)
    expect(say(rig.robot('R1').unavailable)).toBe('paused')
    pause(rig, false)
    await reaches(rig, 'delivered')
    expect([rig.R1.instantTypes(), rig.raised()]).toEqual([['startPause', 'stopPause'], []])
  })

  test('a pause that a silent vehicle does not confirm raises an alarm', async () => {
    const rig = await underWay()
    rig.R1.isCutOff = true
    await rig.pass(50)
    pause(rig, true)
    await rig.pass(25)
    expect(rig.raised()).toContainEqual(expect.stringContaining('R1 has not paused'))
  })
})
