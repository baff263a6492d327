import { describe, expect, test } from 'vitest'
import { writeLif } from '@main/files/layout/write-lif'
import { edgeFacts, nodeFacts } from '@shared/driving'
import { stationParameters } from '@shared/site'
import { lif, lifEdge, lifNode, lifStation, plantModel, read, RING } from './samples'

const listed = (parameters) => Object.entries(parameters).map(([key, value]) => ({ key, value }))
const action = (actionType, parameters = {}, more = {}) => ({
  actionType,
  blockingType: 'SOFT',
  actionParameters: listed(parameters),
  ...more,
})
const REQUIRED = { requirementType: 'REQUIRED' }
const CURVE = {
  degree: 2,
  knotVector: [0, 0, 0, 1, 1, 1],
  controlPoints: [
    { x: 0, y: 0 },
    { x: 4, y: 3 },
    { x: 8, y: 0 },
  ],
}

const SHELVES = lif({
  nodes: [
    {
      ...lifNode('a', 0),
      mapId: 'hall',
      vehicleTypeNodeProperties: [
        {
          vehicleTypeId: 'lift',
          theta: '1.5',
          actions: [action('pick', { side: 'front' }, REQUIRED), action('horn', { tones: 2 }, REQUIRED)],
        },
        { vehicleTypeId: 'tug', theta: 'None', actions: [action('pick', { side: 'left' }), action('wave')] },
      ],
    },
    lifNode('b', 8, 0, { types: ['lift', 'tug'] }),
  ],
  edges: [
    {
      ...lifEdge('a', 'b'),
      vehicleTypeEdgeProperties: [
        {
          vehicleTypeId: 'lift',
          maxSpeed: 0.4,
          maxHeight: 2.2,
          minHeight: 0.1,
          vehicleOrientation: 3.1416,
          rotationAllowed: 'false',
          trajectory: CURVE,
        },
        {
          vehicleTypeId: 'tug',
          maxRotationSpeed: 0.5,
          rotationAllowed: true,
          actions: [action('light', {}, REQUIRED)],
        },
      ],
    },
    lifEdge('b', 'a', {
      types: ['lift', 'tug'],
      vehicleOrientation: 90,
      orientationType: 'GLOBAL',
      maxSpeed: 'fast',
      rotationAllowed: false,
      corridor: { leftWidth: 1 },
    }),
  ],
  stations: [
    { ...lifStation('Low', 'a'), stationHeight: '0.0' },
    { ...lifStation('High', 'a'), stationHeight: 4.5 },
  ],
})

const withoutOwnFields = (text) => JSON.parse(text, (key, value) => (key === 'x-yardmaster' ? undefined : value))

function expectShelves({ routes: { nodes, edges }, stations }) {
  expect(nodes[0].mapId).toBe('hall')
  expect(nodeFacts(nodes[0], 'lift')).toEqual({
    theta: 1.5,
    actions: [{ type: 'horn', blocking: 'SOFT', parameters: { tones: 2 } }],
  })
  expect(nodeFacts(nodes[0], 'tug')).toEqual({})
  expect(edgeFacts(edges[0], 'lift')).toEqual({
    maxSpeed: 0.4,
    maxHeight: 2.2,
    minHeight: 0.1,
    orientation: Math.PI,
    rotationAllowed: false,
    trajectory: CURVE,
  })
  expect(edgeFacts(edges[0], 'tug')).toEqual({
    maxRotationSpeed: 0.5,
    rotationAllowed: true,
    actions: [{ type: 'light', blocking: 'SOFT' }],
  })
  expect(edges[1].driving).toEqual([{ orientation: Math.PI / 2, orientationType: 'GLOBAL', rotationAllowed: false }])
  expect(stations.map(({ height }) => height)).toEqual([0, 4.5])
  expect(['lift', 'tug'].map((type) => stationParameters(stations[1], type, 'pick').side)).toEqual(['front', 'left'])
}

describe('what a LIF file tells a vehicle', () => {
  test('is kept for each type, and what is not is named', () => {
    const { site, warnings } = read(SHELVES)
    expectShelves(site)
    expect(warnings).toMatch(/no vehicle can be sent.*"b-a: maxSpeed"/)
    expect(warnings).toMatch(/taken for degrees.*"b-a"/)
    expect(warnings).toMatch(/do not heed them: "corridor"/)
  })

  test('is exported in the standard’s own fields, where another tool can change it', () => {
    const { site } = read(SHELVES)
    const { text } = writeLif(site, 0)
    expect(read(text).site).toEqual(site)
    expectShelves(read(withoutOwnFields(text)).site)
    expect(
      edgeFacts(read(text.replace('"maxSpeed":0.4', '"maxSpeed":0.2')).site.routes.edges[0], 'lift').maxSpeed,
    ).toBe(0.2)
  })
})

test('LIF 2.0 is read whole', () => {
  const types = (...names) => names.map((seriesName) => ({ manufacturer: 'Maker', seriesName }))
  const node = (nodeId, x, more) => ({
    nodeId,
    nodePosition: { x, y: 0 },
    mobileRobotTypeNodeProperties: [{ mobileRobotTypes: types('Cart', 'Reach'), ...more }],
  })
  const edge = (startNodeId, endNodeId, ...entries) => ({
    edgeId: startNodeId + endNodeId,
    startNodeId,
    endNodeId,
    mobileRobotTypeEdgeProperties: entries,
  })
  const layout = {
    layoutId: 'floor',
    nodes: [
      node('p', 0, {
        feasibleActions: [action('startCharging')],
        allowedDeviationXY: { aMaximum: 0.3, bMaximum: 0.1 },
      }),
      node('q', 6, {
        theta: -1,
        feasibleActions: [action('drop', { loadType: 'box' })],
        requiredActions: [action('waitForTrigger')],
      }),
    ],
    edges: [
      edge(
        'p',
        'q',
        { mobileRobotTypes: types('Cart'), maximumSpeed: 1.2, maximumMobileRobotHeight: 2 },
        { mobileRobotTypes: types('Reach'), mobileRobotOrientations: [3, 0] },
      ),
      edge('q', 'p', { mobileRobotTypes: types('Cart', 'Reach'), reachOrientationBeforeEntering: false }),
    ],
    stations: [lifStation('Plug', 'p'), { ...lifStation('Belt', 'q'), stationHeight: 0.8 }],
  }
  const { site, warnings } = read({
    metaInformation: { lifId: 'North', lifVersion: '2.0.0' },
    origins: [{ originId: 'o', layouts: [layout] }],
  })
  const robotTypes = ['Maker.Cart', 'Maker.Reach']
  expect(site).toMatchObject({
    name: 'North',
    stations: [
      { kind: 'charger', robotTypes },
      { kind: 'transfer', height: 0.8, actions: { drop: { loadType: 'box' } } },
    ],
  })
  expect(site.routes.nodes.map(({ driving }) => driving)).toEqual([
    [{ allowedDeviationXY: 0.1 }],
    [{ theta: -1, actions: [{ type: 'waitForTrigger', blocking: 'SOFT' }] }],
  ])
  expect(robotTypes.map((type) => edgeFacts(site.routes.edges[0], type))).toEqual([
    { maxSpeed: 1.2, maxHeight: 2 },
    { orientation: 3, rotationAllowed: false },
  ])
  expect(site.routes.edges[1]).toMatchObject({ robotTypes, driving: [{ rotationAllowed: true }] })
  expect(warnings).toMatch(/^Every edge is kept for certain robot types[^\n]*$/)
})

test('layouts of different origins stay apart, though they name the same level', () => {
  const origin = (originId) => ({
    originId,
    layouts: [{ layoutId: originId, layoutLevelId: '0', nodes: [lifNode(originId, 0)] }],
  })
  expect(read({ origins: ['East', 'West'].map(origin) }).site.routes.nodes.map(({ level }) => level)).toEqual([
    'East 0',
    'West 0',
  ])
})

test('{} is an empty list, and a single entry a list of one', () => {
  const odd = JSON.stringify(RING, (_, value) => (Array.isArray(value) && value.length < 2 ? (value[0] ?? {}) : value))
  expect(odd).toContain('"actions":{}')
  expect(read(odd).site).toEqual(read(RING).site)
  expect(read(lif({ nodes: [lifNode('a', 0)], edges: {}, stations: {} })).site.routes.edges).toEqual([])
})

test('a layout in the coordinates of a survey is read, and a stray node is named', () => {
  const far = (...xs) => lif({ nodes: xs.map((x, index) => lifNode(`n${index}`, x)) })
  expect(read(far(5_330_000.25, 5_330_010)).site.routes.nodes[0].x).toBe(5_330_000.25)
  expect(() => read(far(5_330_000, 5_330_010, 0))).toThrow('("n2").x: 0 is further than the limit of 1000000 m')
})

test('aisles that are drawn once are pointed out, and can be read as two-way; a one-way ring is left alone', () => {
  const { nodes, edges, stations } = RING.layouts[0]
  const file = lif({ nodes, edges: edges.slice(0, 3), stations })
  expect(read(file).warnings).toMatch(/no edge has a way back.*two-way/)
  const { site, warnings } = read(file, { edges: 'two-way' })
  expect(site.routes.edges.map(({ oneWay }) => oneWay)).toEqual([undefined, undefined, undefined])
  expect(warnings + read(RING).warnings).not.toContain('way back')
})

test('openTCS’s angles, speeds and VDA 5050 properties are kept, and exported', () => {
  const properties = (all) =>
    Object.entries(all)
      .map(([name, value]) => `<property name="vda5050:${name}" value="${value}"/>`)
      .join('')
  const more = `<point name="4" positionX="0" positionY="9000" vehicleOrientationAngle="270.0">
      ${properties({ mapId: 'yard', deviationXY: 0.2, 'action.01': 'beep', 'action.01.parameter.times': 'integer:3', 'action.02': 'bow', 'action.02.when': 'ORDER_END' })}
    </point>
    <path name="p14" sourcePoint="1" destinationPoint="4" maxVelocity="800" maxReverseVelocity="300">
      ${properties({ 'orientation.reverse': 180, 'rotationAllowed.forward': false })}
    </path>
    <vehicle name="V2">${properties({ mapId: 'hall', maxStepsBase: 2 })}</vehicle>
    <locationType name="C">${properties({ 'destinationAction.pick.parameter.loadType': 'box', 'destinationAction.pick.parameter.height': 'float:1' })}</locationType>
    <location name="Regal" type="C"><link point="4"/>${properties({ 'destinationAction.pick.parameter.height': 'float:1.5' })}</location>`
  const { site, warnings } = read(plantModel('7.0.0', more))
  const [node, edge] = [site.routes.nodes[3], site.routes.edges[3]]
  expect(site.routes.nodes.map(({ mapId }) => mapId)).toEqual(['hall', 'hall', 'hall', 'yard'])
  expect(nodeFacts(node, undefined)).toEqual({
    theta: expect.closeTo(-Math.PI / 2),
    allowedDeviationXY: 0.2,
    actions: [{ type: 'beep', blocking: 'NONE', parameters: { times: 3 } }],
  })
  expect(['1', '4'].map((start) => edgeFacts(edge, undefined, start))).toEqual([
    { maxSpeed: 0.8, rotationAllowed: false },
    { maxSpeed: 0.3, orientation: Math.PI },
  ])
  expect(site.stations[2].actions).toEqual({ pick: { loadType: 'box', height: 1.5 } })
  expect(warnings).toMatch(/not for every vehicle.*"4: bow"/)
  expect(warnings).toMatch(/driver are left out: "vda5050:maxStepsBase"/)

  const { text } = writeLif(site, 0)
  expect(read(text).site).toEqual(site)
  expect(read(withoutOwnFields(text)).site.routes.edges.at(-1)).toMatchObject({
    from: '4',
    driving: [{ maxSpeed: 0.3, orientation: Math.PI }],
  })
})
