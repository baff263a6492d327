import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { charger, robot, task } from '../support/plants'
import { openRig, stopsOf, tied, underWay } from './rig'

const reaches = (rig, state, id = 'T1') => rig.until(() => rig.task(id).state === state)
const haltedBy = (rig) => say(rig.order('R1').fault)
const only = (subject) => (message) => (message.topic.endsWith(subject) ? [message] : [])

describe('before anything is sent', () => {
  test('a link that only watches publishes nothing, whatever is asked of it', async () => {
    const robots = [tied('R1', 0, 80, { job: { action: 'task', target: 'T1' } }), tied('R2', 100, 20), tied('R3', 5)]
    const rig = await openRig({ robots, tasks: [task('T1'), task('T2')] }, { sendsOrders: false, approvesAll: true })
    await rig.pass(30)
    await expect(rig.approve('R3 task T2')).rejects.toThrow('only watches')
    rig.fleet.setPaused([rig.robot('R1')], true)
    rig.shift.tasks.cancel('T1')
    await rig.pass(30)
    rig.disconnect()
    rig.reconnect()
    await rig.pass(10)
    expect([rig.published, rig.inquiries]).toEqual([[], []])
    expect(rig.order('R1')).toBeUndefined()
  })

  test('switched to watching, it still follows an order, and says that it cannot stop one', async () => {
    const rig = await underWay()
    rig.link.sendsOrders = false
    rig.shift.jobs.takeBack('R1', rig.order('R1').id)
    await rig.pass(2)
    expect(rig.active()).toEqual([expect.stringContaining('R1 cannot be told to stop')])
    await reaches(rig, 'delivered')
    expect(rig.published).toHaveLength(1)
  })

  test('a retained state, a retained ONLINE and a robot without a vehicle get no move', async () => {
    const rig = await openRig(
      { robots: [tied('R1', 0), robot('R2', 0)], tasks: [task('T1')] },
      { quiet: true, approvesAll: true },
    )
    rig.R1.isCutOff = true
    rig.inject(`${rig.R1.topic}/connection`, { connectionState: 'ONLINE' }, true)
    rig.inject(`${rig.R1.topic}/state`, rig.R1.state(), true)
    await rig.pass(10)
    expect(rig.published).toEqual([])
    expect(['R1', 'R2'].map((id) => say(rig.robot(id).unavailable))).toEqual([
      'offline: it is not reporting',
      'tied to no vehicle',
    ])
  })

  test('automatic approval waits a moment for the nearer vehicle to report in too', async () => {
    const rig = await openRig(
      { robots: [tied('R1', 0), tied('R2', 50)], tasks: [task('T1')] },
      { quiet: true, approvesAll: true },
    )
    rig.R2.report()
    await rig.settle()
    await rig.pass(2)
    expect(rig.task('T1').robot).toBe('R1')
  })

  test('an order that cannot be stored is not sent, and goes out once it can', async () => {
    const rig = await openRig({ robots: [tied('R1', 0)], tasks: [task('T1')] })
    const { db } = rig.store.sql
    db.function('fail', () => {
      throw Object.assign(new Error('full'), { code: 'SQLITE_FULL' })
    })
    db.exec('CREATE TEMP TRIGGER full BEFORE INSERT ON sent_orders BEGIN SELECT fail(); END')
    await rig.approve('R1 task T1')
    await rig.pass(30)
    expect(rig.published).toEqual([])
    db.exec('DROP TRIGGER full')
    await reaches(rig, 'delivered')
  })

  test('an order that was stored just before a crash goes out after it, once the vehicle has reported', async () => {
    const rig = await underWay((_, rig) => (rig.wire = only('state')))
    rig.kill()
    await rig.pass(300)
    rig.wire = (message) => [message]
    rig.R1.isCutOff = true
    rig.start()
    await rig.pass(3)
    expect(rig.published).toHaveLength(1)
    rig.R1.isCutOff = false
    await reaches(rig, 'delivered')
    expect(rig.published.map(({ orderId }) => orderId)).toEqual(['o1', 'o1'])
  })

  test.each([
    [{ operatingMode: 'MANUAL' }, 'in manual mode'],
    [{ operatingMode: 'INTERVENED' }, 'in manual mode'],
    [{ paused: true }, 'paused'],
    [{ loads: [{}] }, 'carries a load without a task'],
    [{ safetyState: { eStop: 'MANUAL', fieldViolation: false } }, 'stopped by a fault'],
    [{ errors: [{ errorType: 'motor', errorLevel: 'FATAL' }] }, 'stopped by a fault'],
    [{ agvPosition: { x: 0, y: 0, positionInitialized: false } }, 'stopped by a fault'],
    [{ agvPosition: undefined }, 'stopped by a fault'],
    [{ orderId: 'theirs', nodeStates: [{}] }, 'busy with an order from elsewhere'],
  ])('a vehicle that reports %j gets no move until that is over', async (overrides, why) => {
    const rig = await openRig({ robots: [tied('R1', 0)], tasks: [task('T1')] }, { quiet: true, approvesAll: true })
    rig.R1.overrides = overrides
    await rig.pass(20)
    expect(say(rig.robot('R1').unavailable)).toBe(why)
    expect(rig.published).toEqual([])
    rig.R1.overrides = {}
    await reaches(rig, 'delivered')
  })

  test('an order waits while somebody stands in the protective field', async () => {
    const rig = await underWay(
      (vehicle) => (vehicle.overrides = { safetyState: { eStop: 'NONE', fieldViolation: true } }),
    )
    await rig.pass(30)
    expect([rig.published, rig.raised()]).toEqual([[], []])
    rig.R1.overrides = {}
    await reaches(rig, 'delivered')
  })

  test('a trip that is replaced while still on the wire is waited for, then cancelled', async () => {
    const rig = await openRig({ robots: [tied('R1', 20, 95)] })
    const held = []
    rig.wire = (message) => (message.topic.endsWith('state') ? [message] : (held.push(message), []))
    await rig.approve('R1 park P1')
    rig.add('T1')
    await rig.approve('R1 task T1')
    rig.wire = (message) => [message]
    rig.R1.receive('order', JSON.parse(held[0].payload))
    await reaches(rig, 'delivered')
    expect([held.length, rig.R1.instantTypes(), rig.raised()]).toEqual([1, ['cancelOrder'], []])
  })
})

describe('success is never inferred', () => {
  test.each([
    ['empty lists at the start', 2, {}, 'open'],
    ['empty lists with the load on board', 40, {}, 'picked'],
    ['empty lists at the last node', 2, { lastNodeId: 'S2', lastNodeSequenceId: 4 }, 'picked'],
    ['a finished drop elsewhere', 40, { actionStates: [{ actionId: 'o1-drop', actionStatus: 'FINISHED' }] }, 'picked'],
  ])('from %s', async (_, seconds, overrides, state) => {
    const rig = await underWay()
    await rig.pass(seconds)
    Object.assign(rig.R1, { nodes: [], actions: [], overrides })
    await rig.pass(30)
    expect(rig.task('T1').state).toBe(state)
    expect(rig.log('delivered')).toEqual([])
    expect(rig.raised()).toHaveLength(1)
  })

  test('from the last node while the drop has not ended', async () => {
    const rig = await underWay()
    await rig.until(() => rig.R1.current?.actionType === 'drop')
    rig.R1.current.left = 100
    await rig.pass(60)
    expect(rig.task('T1').state).toBe('picked')
  })

  test('nor failure from silence: an order to a vehicle that went quiet stays with it', async () => {
    const rig = await underWay()
    await reaches(rig, 'delivered')
    rig.add('T2', 'S2', 'S1')
    rig.wire = only('order')
    await rig.approve('R1 task T2')
    await rig.pass(200)
    expect(rig.task('T2')).toMatchObject({ state: 'assigned', robot: 'R1' })
    rig.wire = (message) => [message]
    await rig.pass(1)
    expect(rig.task('T2').state).toBe('delivered')
  })
})

describe('a vehicle that fails', () => {
  test('to pick is stopped from driving on empty, and the task reopens', async () => {
    const rig = await underWay((vehicle) => (vehicle.failsAction = 'pick'))
    await reaches(rig, 'open')
    await rig.pass(2)
    expect(rig.raised()).toEqual([expect.stringContaining('pick failed')])
    expect(rig.R1.isBusy).toBe(false)
    expect(await rig.proposed()).toContain('R2 task T1')
  })

  test('to drop keeps its task until a person sends it again', async () => {
    const rig = await underWay((vehicle) => (vehicle.failsAction = 'drop'))
    await rig.until(() => rig.order('R1').fault)
    expect(haltedBy(rig)).toContain('drop failed')
    rig.R1.failsAction = undefined
    rig.shift.jobs.passObstacle('R1', 'o1', 'reroute')
    await reaches(rig, 'delivered')
    expect(stopsOf(rig.R1.orders()[1])).toEqual(['S2 drop'])
  })

  test.each([
    ['with its load on board', true, 30],
    ['with its load on board and no sensor for it', false, 30],
    ['after delivering', true, 120],
  ])(
    'by rebooting unseen, %s, leaves the task to a person and not to another robot',
    async (_, sensesLoads, seconds) => {
      const rig = await underWay((vehicle) => (vehicle.sensesLoads = sensesLoads))
      rig.R1.isCutOff = true
      await rig.pass(seconds)
      rig.R1.reboot()
      rig.R1.isCutOff = false
      await rig.pass(10)
      expect(haltedBy(rig)).toContain('no longer knows the order')
      expect(await rig.proposed()).not.toContain('R2 task T1')
    },
  )

  test('by rebooting with its clock back in 1970 is heard again within seconds', async () => {
    const rig = await underWay()
    rig.R1.reboot({ x: -3 })
    const { now } = rig.R1
    rig.R1.now = () => now() % 86_400_000
    await rig.pass(3)
    expect([rig.robot('R1').x, rig.task('T1').state]).toEqual([-3, 'open'])
  })

  test('to stop is asked four times, and then a person is', async () => {
    const rig = await openRig({ robots: [tied('R1', -200)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    rig.R1.ignoresCancel = true
    rig.shift.tasks.cancel('T1')
    await rig.pass(60)
    expect(rig.R1.instantTypes()).toEqual(Array(4).fill('cancelOrder'))
    expect(rig.active()).toEqual([expect.stringContaining('Stop it on the spot')])
  })

  test('to finish a cancel that it has begun is reported after a minute', async () => {
    const rig = await openRig({ robots: [tied('R1', -200)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    rig.R1.doAtOnce = (action) => rig.R1.instant.push({ ...action, status: 'RUNNING' })
    rig.shift.tasks.cancel('T1')
    await rig.pass(55)
    expect(rig.active()).toEqual([])
    await rig.pass(10)
    expect(rig.R1.instantTypes()).toEqual(['cancelOrder'])
    expect(rig.active()).toEqual([expect.stringContaining('Stop it on the spot')])
  })

  test('to finish leaving its charger is left to answer the order itself', async () => {
    const rig = await underWay((vehicle) => {
      vehicle.charging = true
      vehicle.doAtOnce = (action) => vehicle.instant.push({ ...action, status: 'RUNNING' })
    })
    await rig.until(() => rig.R1.orders().length, 70)
    await rig.pass(1)
    expect(rig.raised()).toEqual([expect.stringContaining('orderError')])
  })

  test('because a person drove it for a moment may have the task again', async () => {
    const rig = await openRig({ robots: [tied('R1', -50)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    Object.assign(rig.R1, { nodes: [], actions: [], overrides: { operatingMode: 'MANUAL' } })
    await rig.pass(2)
    rig.R1.overrides = {}
    await rig.pass(1)
    expect(await rig.proposed()).toEqual(['R1 task T1'])
  })

  test.each([
    ['is not failed while it takes a moment', 2, 'delivered'],
    ['is failed once the answer is overdue', 8, 'open'],
  ])('with an old error that it words anew %s', async (_, seconds, state) => {
    const noRoute = (count) => [{ errorType: 'noRouteError', errorLevel: 'WARNING', errorDescription: `try ${count}` }]
    const rig = await underWay((vehicle) => Object.assign(vehicle, { errors: noRoute(1), ignoresOrders: true }))
    rig.R1.errors = noRoute(2)
    await rig.pass(seconds)
    rig.R1.ignoresOrders = false
    if (rig.order('R1')) rig.R1.takeOrder(rig.R1.orders()[0])
    await rig.pass(100)
    expect(rig.task('T1').state).toBe(state)
  })

  test('to charge after a job came to nothing is told to start again', async () => {
    const rig = await openRig({ stations: [charger('C1', 0)], robots: [tied('R1', 0, 20)] })
    await rig.pass(60)
    expect(rig.R1.instantTypes()).toEqual(['startCharging'])
    expect(rig.robot('R1')).toMatchObject({ at: 'C1', telemetry: { charging: true } })
  })
})

describe('what a vehicle does before our word reaches it is real', () => {
  test('a pick before the cancel keeps the task with the robot, for a person to settle', async () => {
    const rig = await underWay((vehicle) => (vehicle.ignoresCancel = true))
    await rig.until(() => rig.R1.current?.left === 2)
    rig.shift.tasks.cancel('T1')
    await rig.pass(3)
    rig.R1.ignoresCancel = false
    await rig.pass(5)
    expect(rig.task('T1').state).toBe('picked')
    expect(haltedBy(rig)).toContain('picked up before the stop')
  })

  test('a delivery before the cancel ends the task as delivered, and says so', async () => {
    const rig = await underWay()
    rig.R1.isCutOff = true
    rig.shift.tasks.cancel('T1')
    await rig.pass(100)
    rig.R1.isCutOff = false
    await reaches(rig, 'delivered')
    expect(rig.raised()).toContainEqual(expect.stringContaining('R1 delivered T1 before the cancelling'))
  })

  test('a drop before "take it back to the pick-up" is not taken for the return', async () => {
    const rig = await underWay((vehicle) => (vehicle.ignoresCancel = true))
    await rig.until(() => rig.R1.current?.actionType === 'drop')
    rig.shift.tasks.cancel('T1', 'return')
    await rig.pass(15)
    expect(haltedBy(rig)).toContain('dropped the load at S2')
    expect(rig.R1.orders()).toHaveLength(1)
  })

  test('a delivery by a silent robot whose task was taken back ends the task, and stops its successor', async () => {
    const rig = await underWay()
    rig.R1.isCutOff = true
    await rig.pass(100)
    rig.shift.jobs.takeBack('R1', 'o1')
    await rig.approve('R2 task T1')
    rig.R1.isCutOff = false
    await rig.pass(3)
    rig.kill()
    rig.start()
    await rig.pass(60)
    expect(rig.task('T1')).toMatchObject({ state: 'delivered', robot: 'R1' })
    expect(rig.R2.handled).toEqual([])
    expect(rig.raised().filter((text) => text.includes('R1 delivered T1 after'))).toHaveLength(1)
  })
})

describe('pausing', () => {
  test('reaches every vehicle that reports, names the others, and keeps the order', async () => {
    const rig = await underWay()
    rig.R2.announce('OFFLINE')
    await rig.settle()
    expect(rig.fleet.setPaused([rig.robot('R1'), rig.robot('R2')], true)).toEqual(['R2'])
    await rig.settle()
    await rig.pass(200)
    expect([rig.R1.x, rig.R2.received, rig.active()]).toEqual([0, [], []])
    rig.fleet.setPaused([rig.robot('R1')], false)
    await reaches(rig, 'delivered')
    expect(rig.R1.instantTypes()).toEqual(['startPause', 'stopPause'])
  })

  test('that has no effect raises an alarm', async () => {
    const rig = await underWay()
    rig.wire = only('state')
    rig.fleet.setPaused([rig.robot('R1')], true)
    await rig.pass(25)
    expect(rig.raised()).toEqual([expect.stringContaining('R1 has not paused')])
  })
})

test('a lost broker is one alarm and not one for each vehicle, and nothing waits in a queue for it', async () => {
  const rig = await underWay()
  rig.disconnect()
  rig.shift.jobs.takeBack('R1', 'o1')
  await rig.pass(120)
  expect(rig.active()).toEqual([expect.stringContaining('No connection to the broker')])
  rig.reconnect()
  await rig.pass(5)
  expect([rig.task('T1').state, rig.R1.instantTypes(), rig.active()]).toEqual(['delivered', [], []])
})

test('a vehicle is sent no pick before its task is ready, and its approved steps outlast a kill', async () => {
  const notBefore = '2026-03-02T11:12:00Z'
  const tasks = [task('T1', 'S2', 'S1', { notBefore }), task('T2', 'S1', 'S2', { notBefore: '2026-03-02T11:14:00Z' })]
  // The vehicle is faster than its profile says.
  const operations = { planning: 'schedule', robotProfiles: [{ metresPerSecond: 0.5 }] }
  const rig = await openRig({ robots: [tied('R1', 0)], tasks, operations })
  await rig.until(() => rig.shift.schedule.view().revision?.changes.length === 2)
  rig.shift.approveSchedule(rig.shift.schedule.view().revision.id)
  await rig.until(() => rig.log('arrived').length)
  expect([rig.task('T1').state, JSON.stringify(rig.published)]).toEqual(['open', expect.not.stringContaining('pick')])

  rig.kill()
  await rig.pass(5)
  rig.start()
  await reaches(rig, 'delivered', 'T2')
  expect(rig.task('T1').reachedAt).toBeGreaterThanOrEqual(Date.parse(notBefore))
  expect(rig.raised()).toEqual([])
})
