import { describe, expect, test } from 'vitest'
import { charger, task, transfer } from '../support/plants'
import { InOrbitVehicle, IsaacVehicle, LibVehicle, StandardVehicle } from './makers'
import { openRig, stopsOf, tied } from './rig'
import { ScriptedVehicle } from './scripted-vehicle'

const nodesOf = (places, more) => Object.entries(places).map(([id, [x, y]]) => ({ id, x, y, ...more }))
const oneWay = (...ids) => ids.map((id) => ({ id, from: id[0], to: id[1], oneWay: true }))
const LOOP = {
  nodes: nodesOf({ A: [0, 0], B: [20, 0], C: [20, 3], D: [10, 3], E: [0, 3] }, { mapId: 'hall' }),
  edges: oneWay('AB', 'BC', 'CD', 'DE', 'EA'),
}
const ON_LOOP = { site: { routes: LOOP }, stations: [transfer('S1', 10, 3), transfer('S2', 0, 3)] }
const delivers = (rig, id = 'T1') => rig.until(() => rig.task(id).state === 'delivered')

async function open(parts, prepare, options) {
  const rig = await openRig({ tasks: [task('T1')], ...parts }, { quiet: true, approvesAll: true, ...options })
  prepare?.(rig.R1, rig)
  await rig.pass(3)
  return rig
}

describe('an order starts on the edge where the vehicle stands', () => {
  test('after a cancel beside the next aisle', async () => {
    const rig = await open({ ...ON_LOOP, robots: [tied('R1', 8)], tasks: [] })
    rig.add('T1')
    await rig.until(() => rig.R1.x === 10)
    rig.shift.tasks.cancel('T1')
    await rig.settle()
    rig.add('T2')
    await delivers(rig, 'T2')
    expect(rig.R1.orders().map(stopsOf)).toEqual(Array(2).fill(['start', 'B', 'C', 'D pick', 'E drop']))
  })

  test.each(['', 'A', 'D', 'unknown'])('whatever its last node is: "%s"', async (lastNodeId) => {
    const rig = await open(
      { ...ON_LOOP, robots: [tied('R1', 10, 80, { y: 1.2 })] },
      (vehicle) => (vehicle.lastNodeId = lastNodeId),
    )
    expect(stopsOf(rig.R1.orders()[0]).slice(0, 2)).toEqual(['start', 'B'])
  })

  test('on a curve, of which only the length is known', async () => {
    const routes = { ...LOOP, edges: LOOP.edges.with(0, { ...LOOP.edges[0], length: 30 }) }
    const rig = await open(
      { ...ON_LOOP, site: { routes }, robots: [tied('R1', 4, 80, { y: -7 })] },
      (vehicle) => (vehicle.lastNodeId = 'A'),
    )
    expect(stopsOf(rig.R1.orders()[0]).slice(0, 2)).toEqual(['start', 'B'])
  })

  test('on a trajectory, which only a vehicle at its start is sent', async () => {
    const controlPoints = [
      [0, 0],
      [10, -16],
      [20, 0],
    ].map(([x, y]) => ({ x, y }))
    const trajectory = { degree: 2, knotVector: [0, 0, 0, 1, 1, 1], controlPoints }
    const nodes = LOOP.nodes.with(1, { ...LOOP.nodes[1], driving: [{ allowedDeviationXY: 0.3 }] })
    const routes = { nodes, edges: LOOP.edges.with(0, { ...LOOP.edges[0], driving: [{ trajectory }] }) }
    const from = async (x, y) =>
      (await open({ ...ON_LOOP, site: { routes }, robots: [tied('R1', x, 80, { y })] })).R1.orders()[0]
    const [midway, atStart] = [await from(5, -6), await from(0, 0)]
    expect([stopsOf(midway)[1], midway.edges[0].trajectory]).toEqual(['B', undefined])
    expect([atStart.edges[0].trajectory, atStart.nodes[1].nodePosition.allowedDeviationXY]).toMatchObject([
      trajectory,
      0.3,
    ])
  })

  test('and its way to a task is measured from there', async () => {
    const rig = await open({ ...ON_LOOP, robots: [tied('R1', 10), tied('R2', 20)] })
    expect(rig.task('T1').robot).toBe('R2')
  })
})

describe('a vehicle beside its station drives onto it first', () => {
  test.each([
    ['without routes', { stations: [transfer('S1', 10), transfer('S2', 20)] }, [10.45, 0], [10, 0]],
    ['short of its node', ON_LOOP, [10.45, 3], [10, 3]],
    ['to the side of its node', ON_LOOP, [10, 3.45], [10, 3]],
    ['past its node in a one-way aisle', ON_LOOP, [9.55, 3], [10, 3]],
  ])('%s', async (where, parts, [x, y], station) => {
    const rig = await open({ ...parts, robots: [tied('R1', x, 80, { y })] })
    await delivers(rig)
    expect([rig.R1.handled[0].x, rig.R1.handled[0].y]).toEqual(station)
    expect(stopsOf(rig.R1.orders()[0])[1]).toMatch(where.startsWith('past') ? /^E$/ : /pick/)
  })

  test.each(['AUTOMATIC', 'MANUAL'])('to charge, after it came to a stop there in %s', async (mode) => {
    const parts = { stations: [charger('C1', 10)], robots: [tied('R1', 10.45, 20)], tasks: [] }
    const rig = await open(parts, (vehicle) => vehicle.switchTo(mode))
    rig.R1.switchTo('AUTOMATIC')
    await rig.until(() => rig.R1.charging)
    expect([rig.R1.x, rig.R1.orders().map(stopsOf)]).toEqual([10, [['start', 'C1 startCharging']]])
  })
})

describe('a vehicle that is not on the layout gets no moves, and raises an alarm', () => {
  test.each([
    [{ mapId: 'workshop' }, 'on the map "workshop"'],
    [{ x: 10_000, y: 3_000 }, 'far outside the layout'],
  ])('%j', async (place, cause) => {
    const rig = await open({ ...ON_LOOP, robots: [tied('R1', 10, 80, { y: 3 }), tied('R2', 0)] }, (vehicle) =>
      Object.assign(vehicle, place),
    )
    await delivers(rig)
    expect([rig.R1.received, rig.active()]).toEqual([[], [expect.stringContaining(cause)]])
  })

  test('and one on a second map of the same floor joins the network there', async () => {
    const nodes = [...LOOP.nodes, { id: 'W', x: 11, y: 3, mapId: 'workshop' }]
    const routes = { nodes, edges: [...LOOP.edges, ...oneWay('WC')] }
    const rig = await open(
      { ...ON_LOOP, site: { routes }, robots: [tied('R1', 10, 80, { y: 3 })] },
      (vehicle) => (vehicle.mapId = 'workshop'),
    )
    expect(stopsOf(rig.R1.orders()[0]).slice(0, 3)).toEqual(['start', 'W', 'C'])
  })
})

const HORN = { type: 'horn', blocking: 'SINGLE', parameters: { seconds: 2 } }
const LIMITS = {
  maxSpeed: 0.5,
  maxHeight: 3,
  minHeight: 0.2,
  orientation: Math.PI,
  orientationType: 'TANGENTIAL',
  rotationAllowed: false,
}
const rack = (edgeActions) => ({
  stations: [transfer('S1', 0, 10, { height: 2.5 }), transfer('S2', 0, 0, { height: 5 }), charger('C1', 10, 0)],
  site: {
    routes: {
      nodes: nodesOf({ A: [0, 0], B: [0, 10], C: [10, 0] }).with(1, {
        ...{ id: 'B', x: 0, y: 10 },
        driving: [
          { theta: -1, actions: [HORN] },
          { robotTypes: ['tug'], theta: 2 },
        ],
      }),
      edges: [
        { id: 'AB', from: 'A', to: 'B', driving: [{ way: 'forward', ...LIMITS, actions: edgeActions }] },
        { id: 'AC', from: 'A', to: 'C' },
      ],
    },
  },
})

describe('what the layout says', () => {
  const sent = async (version, type, y = 0) => {
    const rig = await open({ ...rack([HORN]), robots: [tied('R1', 0, 80, { type, y })] }, undefined, { version })
    await delivers(rig)
    return rig.R1.orders()[0]
  }

  test('reaches the vehicle, for its type and direction', async () => {
    const { nodes, edges } = await sent('2.1')
    expect(stopsOf({ nodes })).toEqual(['A', 'B horn pick', 'A drop'])
    expect(nodes.map(({ nodePosition }) => nodePosition.theta)).toEqual([undefined, -1, undefined])
    expect(nodes.slice(1).map(({ actions }) => actions.at(-1).actionParameters.at(-1))).toEqual([
      { key: 'height', value: 2.5 },
      { key: 'height', value: 5 },
    ])
    const horn = { actionType: 'horn', blockingType: 'HARD', actionParameters: [{ key: 'seconds', value: 2 }] }
    expect(edges[0]).toMatchObject({ ...LIMITS, actions: [horn] })
    expect(edges[1]).toEqual({
      edgeId: 'AB',
      sequenceId: 3,
      released: true,
      startNodeId: 'B',
      endNodeId: 'A',
      actions: [],
    })
    expect((await sent('2.1', 'tug')).nodes[1].nodePosition.theta).toBe(2)
  })

  test('holds for the rest of the edge that the vehicle is on, and has the names of 3.0', async () => {
    expect((await sent('3.0', undefined, 4)).edges[0]).toMatchObject({
      ...{ maximumSpeed: 0.5, maximumMobileRobotHeight: 3, minimumLoadHandlingDeviceHeight: 0.2 },
      ...{ reachOrientationBeforeEntering: true, actions: [{ blockingType: 'SINGLE' }] },
    })
  })
})

describe.each([
  ['standard', StandardVehicle, '2.0'],
  ['standard', StandardVehicle, '2.1'],
  ['standard', StandardVehicle, '3.0'],
  ['vda-5050-lib', LibVehicle, '2.0'],
  ['inorbit', InOrbitVehicle, '2.0'],
  ['isaac', IsaacVehicle, '2.0'],
])('the dialect %s (%#)', (dialect, Vehicle, version) => {
  const openAs = (name, battery, prepare) =>
    open({ ...rack(), robots: [tied('R1', 4, battery)], operations: { robotProfiles: [{ dialect: name }] } }, prepare, {
      Vehicle,
      version,
    })

  test('charges, pauses, cancels, comes back after a lost broker and delivers, with nothing refused', async () => {
    const rig = await openAs(dialect, 20)
    await rig.until(() => rig.R1.charging)
    rig.R1.battery = 95
    await rig.until(() => rig.R1.y > 2)
    rig.fleet.setPaused([rig.robot('R1')], true)
    await rig.pass(30)
    expect([rig.R1.paused, rig.robot('R1').telemetry.paused]).toEqual([true, true])
    rig.fleet.setPaused([rig.robot('R1')], false)
    await rig.pass(2)
    rig.shift.tasks.cancel('T1')
    rig.add('T2')
    await rig.pass(2)
    rig.disconnect()
    rig.reconnect()
    await delivers(rig, 'T2')
    expect([rig.R1.refusals, rig.raised(), rig.R1.handled.length]).toEqual([[], [], 2])
  })

  test('survives an order that never arrives', async () => {
    const rig = await openAs(dialect, 80, (vehicle) => (vehicle.ignoresOrders = true))
    await rig.pass(30)
    expect([rig.R1.refusals, rig.task('T1').state]).toEqual([[], 'open'])
  })

  if (version === '2.0') {
    test('is needed: the vehicle refuses another', async () => {
      const rig = await openAs(dialect === 'vda-5050-lib' ? 'standard' : undefined, 80)
      expect(rig.R1.refusals).not.toEqual([])
    })
  }
})

describe.each(['2.1', '3.0'])('a factsheet of %s', (version) => {
  const sheet = ({ strings = {}, arrays = {}, interval = 0, ...protocolFeatures }) => ({
    protocolLimits:
      version === '3.0'
        ? { maximumStringLengths: strings, maximumArrayLengths: arrays, timing: { minimumOrderInterval: interval } }
        : { maxStringLens: strings, maxArrayLens: arrays, timing: { minOrderInterval: interval } },
    protocolFeatures,
  })
  const withSheet = (parts, plant = rack([HORN])) =>
    open({ ...plant, robots: [tied('R1', 4)] }, (vehicle) => (vehicle.factsheet = sheet(parts)), {
      Vehicle: StandardVehicle,
      version,
    })
  const actionsKey = version === '3.0' ? 'mobileRobotActions' : 'agvActions'
  const optional = (support, ...names) => ({
    optionalParameters: names.map((name) => ({ parameter: `order.${name}`, support })),
  })

  test.each([
    [{ arrays: { 'order.nodes': 3 } }, 'has 4 nodes, and its factsheet allows 3'],
    [{ arrays: { orderEdges: 2 } }, 'has 4 nodes'],
    [{ arrays: { 'node.actions': 1 } }, 'has 2 actions on one node'],
    [{ strings: { msgLen: 500, maximumMessageLength: 500 } }, 'bytes'],
    [{ [actionsKey]: [{ actionType: 'pick' }, { actionType: 'drop' }] }, 'needs the action horn'],
    [optional('REQUIRED', 'edges.trajectory'), 'requires trajectory'],
  ])('with %j has the order refused with an alarm', async (parts, cause) => {
    const rig = await withSheet(parts)
    expect(rig.published.filter(({ nodes }) => nodes?.at(-1).nodeId === 'A')).toEqual([])
    expect([rig.task('T1').state, rig.raised()[0]]).toEqual(['open', expect.stringContaining(cause)])
  })

  test.each([
    { idNumericalOnly: true },
    { idLen: 6, maximumIdLength: 6 },
    { idLen: 6, maximumIdLength: 6, idNumericalOnly: true },
  ])('with the ids %j is obeyed, through a cancel and a restart', async (strings) => {
    const rig = await withSheet({ strings, arrays: { 'order.nodes': 0 } })
    rig.shift.tasks.cancel('T1')
    rig.add('T2')
    await rig.until(() => rig.task('T2').state === 'picked')
    rig.kill()
    rig.start()
    await delivers(rig, 'T2')
    expect([rig.R1.refusals, rig.raised(), rig.R1.instantTypes()]).toEqual([[], [], ['cancelOrder']])
  })

  test('has unlisted fields left out, required ones filled in, and a limit that is lost named', async () => {
    const rig = await withSheet(optional('REQUIRED', 'nodes.nodePosition.theta', 'edges.length'))
    await delivers(rig)
    const [{ nodes, edges }] = rig.R1.orders()
    expect(nodes.map(({ nodePosition }) => nodePosition.theta)).toEqual([0, Math.PI, -1, -Math.PI / 2])
    expect(edges.map(({ length }) => length)).toEqual([4, 10, 10])
    expect([rig.R1.refusals, rig.raised()]).toEqual([[], [expect.stringContaining('maxSpeed, maxHeight, minHeight')]])
  })

  test('keeps orders apart by its interval', async () => {
    const rig = await withSheet({ interval: 12 })
    rig.shift.tasks.cancel('T1')
    rig.add('T2')
    await delivers(rig, 'T2')
    const [first, second] = rig.R1.orders().map(({ timestamp }) => Date.parse(timestamp))
    expect([second - first, rig.R1.inquiries[0]]).toEqual([12_000, 'factsheetRequest'])
  })
})

test('an error that answers the request for a factsheet fails no order', async () => {
  const rig = await openRig({ robots: [tied('R1', 0)], tasks: [task('T1')] }, { quiet: true, approvesAll: true })
  Object.assign(rig.R1, { doAtOnce() {}, ignoresOrders: true })
  await rig.until(() => rig.R1.orders().length)
  rig.R1.errors.push({ errorType: 'validationError', errorLevel: 'WARNING' })
  await rig.pass(2)
  rig.R1.ignoresOrders = false
  rig.R1.takeOrder(rig.R1.orders()[0])
  await delivers(rig)
  expect(rig.raised()).toEqual([])
})

test('a vehicle of 3.0 has its old instant actions cleared', async () => {
  const rig = await open({ robots: [tied('R1', -300)] }, undefined, { version: '3.0' })
  for (let count = 0; count < 20; count++) {
    rig.fleet.setPaused([rig.robot('R1')], count % 2 === 0)
    await rig.pass(1)
    expect(rig.R1.instant.length).toBeLessThan(7)
  }
  await rig.pass(20)
  expect([rig.R1.instant.map(({ actionType }) => actionType), rig.raised()]).toEqual([['clearInstantActions'], []])
})

test.each([
  [ScriptedVehicle, 5, 10],
  [LibVehicle, 5, 10],
  [InOrbitVehicle, 5, 5],
  [IsaacVehicle, 10, 10],
])('the scripted vehicles treat a horizon and its release as their makers do (%#)', (Vehicle, before, after) => {
  const vehicle = new Vehicle({ serialNumber: 'R1', version: '2.0' }, () => undefined, Date.now)
  const node = (nth, released) => ({
    nodeId: `N${nth}`,
    sequenceId: 2 * nth,
    released,
    actions: [],
    nodePosition: { x: 5 * nth, y: 0, theta: 0 },
  })
  function send(orderUpdateId, ...nodes) {
    const edges = nodes
      .slice(1)
      .map(({ sequenceId, released }) => ({ edgeId: 'e', sequenceId: sequenceId - 1, released, actions: [] }))
    vehicle.receive('order', { version: '2.0.0', orderId: 'o', orderUpdateId, nodes, edges })
    for (let second = 0; second < 20; second++) vehicle.advance()
    return vehicle.x
  }
  expect([send(0, node(0, true), node(1, true), node(2, false)), send(1, node(1, true), node(2, true))]).toEqual([
    before,
    after,
  ])
})
