import { describe, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { charger, parking, task, transfer } from '../support/plants'
import { openRig, stopsOf, tied } from './rig'
import { isInquiry } from './scripted-vehicle'

// The plant is a line: S1 at 10 m, S2 at 60 m, C1 at 100 m and P1 at 120 m.
describe.each(['2.0', '2.1', '3.0'])('a fleet that speaks %s', (version) => {
  const open = (parts, options = {}) => openRig(parts, { version, ...options })

  test('restart-under-way: jobs and queue return, and what was delivered meanwhile is done once', async () => {
    const rig = await open({ robots: [tied('R1', 5), tied('R2', -40, 20)], tasks: [task('T1')] })
    await rig.approve('R1 task T1', 'R2 charge C1')
    rig.add('T2')
    await rig.until(() => rig.task('T1').state === 'picked')
    await rig.pass(10)
    rig.kill()
    await rig.pass(60)
    expect(rig.R1.handled).toHaveLength(2)

    rig.published.length = 0
    for (const vehicle of rig.vehicles) vehicle.isCutOff = true
    rig.start()
    await rig.pass(20)
    expect(rig.task('T1').state).toBe('picked')
    expect(await rig.proposed()).toEqual([])
    expect(rig.raised()).toEqual([])

    for (const vehicle of rig.vehicles) vehicle.isCutOff = false
    await rig.pass(1)
    expect(rig.log('delivered')).toMatchObject([{ robot: 'R1', target: 'T1' }])
    expect(rig.order('R2')).toMatchObject({ action: 'charge', target: 'C1' })
    expect(await rig.proposed()).toEqual(['R1 task T2'])
    expect(rig.published).toEqual([])
  })

  test('order-unanswered: sent again three times, then an alarm, a cancel, and the task reopens at its old age', async () => {
    const rig = await open({ robots: [tied('R1', 0)], tasks: [task('T1')] })
    const { createdAt } = rig.task('T1')
    rig.R1.ignoresOrders = true
    await rig.approve('R1 task T1')
    await rig.pass(19)
    const orders = rig.R1.orders()
    expect(orders.map(({ timestamp }) => Date.parse(timestamp) - Date.parse(orders[0].timestamp))).toEqual([
      0, 5e3, 10e3, 15e3,
    ])
    expect(
      new Set(orders.map(({ orderId, orderUpdateId, nodes }) => JSON.stringify([orderId, orderUpdateId, nodes]))).size,
    ).toBe(1)
    expect(rig.task('T1').state).toBe('assigned')

    await rig.pass(60)
    expect(rig.R1.orders()).toHaveLength(4)
    expect(rig.R1.instantTypes()).toEqual(['cancelOrder'])
    expect(rig.raised()).toEqual([expect.stringMatching(/R1 gave up on T1: it did not take the order/)])
    expect(rig.task('T1')).toMatchObject({ state: 'open', createdAt })
  })

  test.each([0, 7, 19])('order-unanswered: cancelling by hand works after %i s', async (seconds) => {
    const rig = await open({ robots: [tied('R1', 0)], tasks: [task('T1')] })
    Object.assign(rig.R1, { ignoresOrders: true, ignoresCancel: true })
    await rig.approve('R1 task T1')
    await rig.pass(seconds)
    const sent = rig.R1.orders().length
    rig.shift.tasks.cancel('T1')
    await rig.pass(30)
    expect(rig.task('T1').state).toBe('cancelled')
    expect(rig.order('R1')).toBeUndefined()
    expect(rig.R1.orders()).toHaveLength(sent)
    expect(rig.R1.instantTypes()).toEqual(['cancelOrder'])
  })

  test('order-rejected: one alarm with the reason, no resend, and the old error fails no later order', async () => {
    const rig = await open({ robots: [tied('R1', 0), tied('R2', -30)], tasks: [task('T1')] })
    const errorType = version === '3.0' ? 'NO_ROUTE_TO_TARGET' : 'noRouteError'
    rig.R1.rejectsWith = { errorType, errorDescription: 'gate 4 is shut' }
    await rig.approve('R1 task T1')
    await rig.pass(30)
    expect(rig.raised()).toEqual([expect.stringContaining(`${errorType}: gate 4 is shut`)])
    expect(rig.R1.orders()).toHaveLength(1)
    expect(await rig.proposed()).toContain('R2 task T1')
    await rig.approve('R2 task T1')

    Object.assign(rig.R1, { rejectsWith: undefined, ignoresOrders: true })
    rig.add('T2')
    await rig.approve('R1 task T2')
    await rig.pass(3)
    rig.R1.ignoresOrders = false
    await rig.until(() => rig.task('T2').state === 'delivered')
    expect(rig.raised()).toHaveLength(1)
  })

  test('vehicle-reboots: its states are accepted, the task reopens, and the next order waits for no cancel', async () => {
    const rig = await open({ robots: [tied('R1', -30)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    await rig.pass(5)
    rig.R1.reboot({ x: -50 })
    rig.R1.ignoresCancel = true
    await rig.pass(1)
    expect(rig.robot('R1').x).toBe(-50)
    expect(rig.task('T1').state).toBe('open')
    expect(rig.log('delivered')).toEqual([])

    await rig.approve('R1 task T1')
    expect(rig.R1.orders()).toHaveLength(2)
    expect(rig.order('R1').stage).toBe('accepted')
  })

  test('cancel-before-pickup: one cancel, the robot is free once it has stopped, and neither task returns', async () => {
    const rig = await open({ robots: [tied('R1', -15)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    rig.add('T2')
    await rig.pass(5)
    const held = []
    rig.wire = (message) => (message.topic.endsWith('/state') ? [message] : (held.push(message), []))
    rig.shift.tasks.cancel('T1')
    rig.shift.tasks.cancel('T2')
    await rig.pass(3)
    expect(say(rig.robot('R1').unavailable)).toBe('stopping')

    rig.R1.receive('instantActions', JSON.parse(held[0].payload))
    await rig.pass(30)
    expect(held.filter(({ payload }) => !isInquiry(JSON.parse(payload)))).toHaveLength(1)
    expect(rig.R1.instantTypes()).toEqual(['cancelOrder'])
    expect(rig.robot('R1')).toMatchObject({ order: undefined, unavailable: undefined })
    expect(await rig.proposed()).toEqual([expect.stringMatching(/^R1 (park|charge)/)])
  })

  test('offline-with-load: the task stays with the silent robot, and goes on when it returns', async () => {
    const stations = [transfer('S1', 10), transfer('S2', 400)]
    const rig = await open({ stations, robots: [tied('R1', 5), tied('R2', 0)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    await rig.until(() => rig.task('T1').state === 'picked')
    rig.R1.isCutOff = true
    await rig.pass(60)
    expect(rig.robot('R1')).toMatchObject({ x: 10, telemetry: { silent: true, loaded: true } })
    expect(rig.active()).toEqual([expect.stringContaining('R1 is offline')])
    await rig.pass(240)
    expect(rig.task('T1')).toMatchObject({ state: 'picked', robot: 'R1' })
    expect(await rig.proposed()).toEqual([])

    rig.R1.isCutOff = false
    await rig.until(() => rig.task('T1').state === 'delivered')
    expect(rig.R1.received).toHaveLength(1)
    expect(rig.active()).toEqual([])
  })

  test('offline-with-load: a task that the supervisor releases is cancelled on the vehicle when it returns', async () => {
    const rig = await open({ robots: [tied('R1', 5), tied('R2', 0)], tasks: [task('T1')] })
    await rig.approve('R1 task T1')
    await rig.until(() => rig.task('T1').state === 'picked')
    Object.assign(rig.R1, { isCutOff: true, paused: true })
    await rig.pass(60)
    rig.shift.jobs.takeBack('R1', rig.order('R1').id, true)
    expect(await rig.proposed()).toEqual(['R2 task T1'])
    Object.assign(rig.R1, { isCutOff: false, paused: false, loaded: false })
    await rig.pass(2)
    expect(rig.R1.instantTypes()).toEqual(['cancelOrder'])
    expect(rig.R1.isBusy).toBe(false)
  })

  test.each([
    ['park P1', [parking('P1', 120)]],
    ['charge C1', [charger('C1', 100)]],
  ])(
    'trip-interrupted: the trip to %s is cancelled, its stop awaited, and its station released',
    async (trip, docks) => {
      const rig = await open({
        stations: [transfer('S1', 10), transfer('S2', 60), ...docks],
        robots: [tied('R1', 20, 60)],
      })
      await rig.approve(`R1 ${trip}`)
      await rig.pass(5)
      rig.add('T1')
      rig.R1.ignoresCancel = true
      await rig.approve('R1 task T1')
      await rig.pass(3)
      expect(rig.R1.received.map(({ subject }) => subject)).toEqual(['order', 'instantActions'])

      rig.R1.ignoresCancel = false
      await rig.pass(2)
      const [, order] = rig.R1.orders()
      expect(stopsOf(order)).toEqual(['start', 'S1 pick', 'S2 drop'])
      expect(order.nodes[0].nodePosition).toMatchObject({ x: 30, mapId: 'hall' })
      expect(rig.shift.rounds.scenario().robots).toMatchObject([{ job: { target: 'T1' } }])
      expect(rig.log('replaced')).toHaveLength(1)
    },
  )

  test('trip-interrupted: at 20 % the trip to the charger goes on', async () => {
    const rig = await open({ robots: [tied('R1', 20, 20)] }, { approvesAll: true })
    await rig.pass(5)
    rig.add('T1')
    await rig.until(() => rig.robot('R1').telemetry.charging)
    expect(rig.R1.received).toHaveLength(1)
    expect(rig.robot('R1').at).toBe('C1')
    expect(rig.task('T1').state).toBe('open')
  })

  describe('aisle-closed', () => {
    const nodes = [
      ['A', 0, 0],
      ['B', 10, 0],
      ['C', 30, 0],
      ['D', 60, 0],
      ['E', 45, 20],
    ].map(([id, x, y]) => ({ id, x, y }))
    const edges = ['AB', 'BC', 'CD', 'CE', 'ED'].map((id) => ({ id, from: id[0], to: id[1] }))

    async function carrying() {
      const stations = [transfer('S1', 10), transfer('S2', 60)]
      const rig = await open({
        stations,
        site: { routes: { nodes, edges } },
        robots: [tied('R1', 0)],
        tasks: [task('T1')],
      })
      await rig.approve('R1 task T1')
      expect(stopsOf(rig.R1.orders()[0])).toEqual(['A', 'B pick', 'C', 'D drop'])
      await rig.until(() => rig.R1.x >= 15)
      return rig
    }

    function closeEdge({ shift }, id) {
      const config = structuredClone(shift.ledger.config)
      config.site.routes.edges.find((edge) => edge.id === id).closed = true
      return shift.configuration.save(config)
    }

    test('the job is listed at once, and can be rerouted with its load', async () => {
      const rig = await carrying()
      await closeEdge(rig, 'CD')
      expect(say(rig.robot('R1').obstacle)).toBe('The way from C to D is closed')
      rig.shift.jobs.passObstacle('R1', rig.order('R1').id, 'reroute')
      await rig.until(() => rig.task('T1').state === 'delivered')
      expect(stopsOf(rig.R1.orders()[1])).toEqual(['start', 'C', 'E', 'D drop'])
      expect(rig.R1.handled.map(({ type }) => type)).toEqual(['pick', 'drop'])
    })

    test('it can be left to finish', async () => {
      const rig = await carrying()
      await rig.shift.configuration.setClosed('S2', true)
      expect(say(rig.robot('R1').obstacle)).toBe('S2 is closed')
      rig.shift.jobs.passObstacle('R1', rig.order('R1').id, 'finish')
      await rig.until(() => rig.task('T1').state === 'delivered')
      expect(rig.R1.received).toHaveLength(1)
    })

    test('it can be cancelled, and the load goes back', async () => {
      const rig = await carrying()
      await rig.shift.configuration.setClosed('S2', true)
      rig.shift.tasks.cancel('T1', 'return')
      await rig.until(() => rig.task('T1').state === 'cancelled')
      expect(rig.R1.handled).toMatchObject([{ node: 'B' }, { type: 'drop', node: 'B' }])
    })
  })

  test('docked-not-charging: an alarm names both, and closing the charger sends the robot to another', async () => {
    const rig = await open({ stations: [charger('C1', 10), charger('C2', 30)], robots: [tied('R1', 0, 28)] })
    rig.R1.hasPower = false
    await rig.approve('R1 charge C1')
    await rig.until(() => rig.robot('R1').at === 'C1')
    rig.R1.battery = 27
    await rig.pass(302)
    expect(rig.active()).toEqual([expect.stringContaining('R1 stands on C1 and is not charging')])
    expect(rig.robot('R1').telemetry.charging).toBe(false)

    await rig.shift.configuration.setClosed('C1', true)
    rig.R1.hasPower = true
    await rig.approve('R1 charge C2')
    await rig.until(() => rig.robot('R1').telemetry.charging)
    expect(rig.robot('R1').at).toBe('C2')
  })
})
