import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { writeLif } from '@main/files/layout/write-lif'
import { scenario } from '../support/plants'
import { runs } from '../support/runs'
import { lif, lifEdge, lifNode, lifStation, plantModel, read, RING } from './samples'

describe('LIF', () => {
  test('edges are one-way and keep their types, and actions give the kinds of station', () => {
    const { site } = read(RING, { timeZone: 'Europe/Berlin' })
    expect(site).toMatchObject({ name: 'Press shop', timeZone: 'Europe/Berlin' })
    expect(site.routes.edges[0]).toEqual({
      id: 'a-b',
      from: 'a',
      to: 'b',
      oneWay: true,
      robotTypes: ['lift'],
      driving: [{ maxSpeed: 1 }],
    })
    expect(site.stations.map(({ id, kind, node, x }) => [id, kind, node, x])).toEqual([
      ['Presse', 'transfer', 'a', 0],
      ['Lager Süd', 'transfer', 'b', 40],
      ['Lader', 'charger', 'c', 40],
    ])
  })

  test('an edge admits only the types that both its nodes list', () => {
    const both = { types: ['lift', 'tug'] }
    const nodes = [lifNode('a', 0, 0, both), lifNode('b', 5), lifNode('c', 9, 0, { types: ['tug'] })]
    const { site, warnings } = read(lif({ nodes, edges: [lifEdge('a', 'b', both), lifEdge('b', 'c', both)] }))
    expect(site.routes.edges).toMatchObject([{ robotTypes: ['lift'] }, { closed: true }])
    expect(warnings).toMatch(/Edges are closed.*"b-c"/)
  })

  test('a file whose edges list no type is open to all, and may have numbers in quotes', () => {
    const { site } = read(lif({ nodes: [lifNode(1, '0'), lifNode(2, '7.5')], edges: [lifEdge(1, 2, { types: [] })] }))
    expect(site.routes.nodes[1]).toEqual({ id: '2', x: 7.5, y: 0 })
    expect(site.routes.edges).toEqual([{ id: '1-2', from: '1', to: '2', oneWay: true }])
  })

  test('a curve is as long as its trajectory', () => {
    const controlPoints = [
      { x: 10, y: 0 },
      { x: 10, y: 10, weight: Math.SQRT1_2 },
      { x: 0, y: 10 },
    ]
    const trajectory = { degree: 2, knotVector: [0, 0, 0, 1, 1, 1], controlPoints }
    const { site } = read(
      lif({ nodes: [lifNode('a', 10), lifNode('b', 0, 10)], edges: [lifEdge('a', 'b', { trajectory })] }),
    )
    expect(site.routes.edges[0].length).toBeCloseTo(5 * Math.PI, 2)
  })

  test('levels that overlap stay apart, and what is unreachable is named', () => {
    const upper = { nodes: [lifNode('up', 0)], stations: [lifStation('Loft', 'up')] }
    const { site, warnings } = read(lif(RING.layouts[0], upper))
    expect(site.stations.map(({ level }) => level)).toEqual(['L0', 'L0', 'L0', 'L1'])
    expect(warnings).toMatch(/Stations that are unreachable.*"Loft"/)
    expect(warnings).toMatch(/Isolated nodes.*"up"/)
  })

  test('a node that charges and parks is one place, with or without a station', () => {
    const nodes = [lifNode('a', 0, 0, { actions: ['parking', 'startCharging'] }), lifNode('b', 5)]
    const stations = ['PARKING', 'CHARGING'].map((stationType) => ({ ...lifStation(stationType, 'b'), stationType }))
    const { site, warnings } = read(lif({ nodes, stations }))
    expect(site.stations.map(({ id, kind }) => `${id} ${kind}`)).toEqual(['CHARGING charger', 'a charger'])
    expect(warnings).toContain('"PARKING → CHARGING"')
  })

  test.each([
    [{ nodes: [lifNode('a', 0)], edges: [lifEdge('a', 'z')] }, 'layouts[0].edges[0].endNodeId: unknown route node "z"'],
    [{ nodes: [lifNode('a', 0), lifNode('a', 1)] }, 'nodes[1].nodeId: the id "a" is used twice'],
    [{ nodes: [lifNode('a', 'far')] }, 'nodePosition.x: must be a number, not "far"'],
    [{ nodes: [lifNode('a', 1e12)] }, '("a").x: 1000000000000 is above the limit'],
  ])('a fault is named: %#', (layout, cause) => expect(() => read(lif(layout))).toThrow(cause))
})

describe('the LIF export', () => {
  const name = fc.oneof(
    fc.constantFrom('a', 'any', 'e1', 'e1-back', '0042', ' '),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }),
  )
  const metres = fc.double({ min: -1e6, max: 1e6, noNaN: true })
  const place = { id: name, x: metres, y: metres, level: fc.constantFrom('main', 'upper') }
  const some = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys })
  const unique = (entry) => fc.uniqueArray(entry, { selector: ({ id }) => id, maxLength: 6 })
  const robotTypes = fc.array(name, { maxLength: 3 })

  const always = fc.constant([{ type: 'horn', blocking: 'SINGLE', parameters: { tones: [1, 2] } }])
  const trajectory = fc.constant({
    degree: 1,
    knotVector: [0, 0, 1, 1],
    controlPoints: [
      { x: 0, y: 0 },
      { x: 0.1, y: 0 },
    ],
  })
  const driving = (facts) => fc.array(some({ robotTypes, actions: always, ...facts }), { maxLength: 2 })
  const atNode = driving({ theta: fc.constantFrom(0, -1), allowedDeviationXY: fc.constant(0.1) })
  const onEdge = driving({
    way: fc.constantFrom('forward', 'back'),
    maxSpeed: fc.constantFrom(1, 2),
    rotationAllowed: fc.boolean(),
    trajectory,
  })

  const sites = unique(some({ ...place, mapId: name, driving: atNode }, 'id', 'x', 'y')).chain((nodes) => {
    const node = nodes.length ? fc.constantFrom(...nodes.map(({ id }) => id)) : fc.constant(undefined)
    const common = { robotTypes, closed: fc.boolean() }
    const edge = some(
      { id: name, from: node, to: node, length: fc.nat(99), oneWay: fc.boolean(), driving: onEdge, ...common },
      'from',
      'to',
    )
    const kind = fc.constantFrom('transfer', 'charger', 'parking')
    const actions = fc.constant({ pick: { height: 1.5 } })
    return some(
      {
        name,
        timeZone: fc.constant('Asia/Tokyo'),
        stations: unique(
          some(
            { ...place, kind, name, zone: name, node, actions, height: fc.nat(5), ...common },
            'id',
            'x',
            'y',
            'kind',
          ),
        ),
        routes: fc.record({ nodes: fc.constant(nodes), edges: fc.array(edge, { maxLength: nodes.length * 2 }) }),
        limits: unique(fc.record({ id: name, zone: name, max: fc.nat(5) })),
        rules: fc.constant('% none yet'),
      },
      'name',
      'stations',
    )
  })

  test('comes back unchanged', () => {
    return fc.assert(
      fc.property(sites, fc.array(name, { maxLength: 2 }), (made, fleetTypes) => {
        const { site } = scenario({ site: JSON.parse(JSON.stringify(made)) })
        expect(read(writeLif(site, 0, fleetTypes).text, { timeZone: 'Europe/Berlin' }).site).toStrictEqual(site)
      }),
      runs(500),
    )
  })

  test('says the same to a tool that knows only the standard', () => {
    const { site } = read(plantModel())
    const standard = JSON.parse(writeLif(site, 0).text, (key, value) => (key === 'x-yardmaster' ? undefined : value))
    const back = read(standard).site
    expect(back.routes.edges.map(({ from, to }) => from + to)).toEqual(['12', '21', '23', '31'])
    expect(back.stations).toMatchObject(site.stations)
  })
})

describe('openTCS', () => {
  test.each(['0.0.2', '0.0.5', '6.0.0', '7.0.0'])('a model of version %s', (version) => {
    const { site, robots, warnings } = read(plantModel(version))
    expect(site.routes.nodes[2]).toEqual({ id: '3', x: 10, y: 5.5 })
    expect(site.routes.edges).toEqual([
      {
        id: 'p12',
        from: '1',
        to: '2',
        length: 12,
        driving: [
          { way: 'forward', maxSpeed: 1 },
          { way: 'back', maxSpeed: 0.5 },
        ],
      },
      { id: 'p23', from: '2', to: '3', oneWay: true, driving: [{ maxSpeed: 1 }] },
      { id: 'p13', from: '3', to: '1', length: 11.5, oneWay: true, driving: [{ maxSpeed: 0.5 }] },
    ])
    expect(site.stations.map(({ id, kind }) => `${id} ${kind}`)).toEqual([
      'Ofen transfer',
      'Strom charger',
      '3 parking',
    ])
    expect(robots).toMatchObject([{ id: 'V1', at: '3', vda5050: { manufacturer: 'acme', serialNumber: '007' } }])
    expect(warnings).toMatch(/one place for one robot: "2 → Strom"/)
    expect(warnings).toMatch(/guessed.*"V1"/)
  })

  test('locks, unlinked locations and a link’s own operations count', () => {
    const more = `<path name="p32" sourcePoint="3" destinationPoint="2" maxVelocity="9" locked="true"/>
      <location name="Tor" type="A"/>
      <location name="Dose" type="A" locked="true"><link point="1"><allowedOperation name="startCharging"/></link></location>`
    const { site, warnings } = read(plantModel('7.0.0', more))
    expect(site.routes.edges.at(-1).closed).toBe(true)
    expect(site.stations[2]).toMatchObject({ id: 'Dose', kind: 'charger', closed: true })
    expect(warnings).toMatch(/Left out.*"Tor"/)
  })

  test('the drawing gives the positions where the model has none', () => {
    const point = (name, x) =>
      `<point name="${name}" xPosition="0" yPosition="0"><pointLayout xPosition="${x}" yPosition="0"/></point>`
    const { site } = read(`<model version="0.0.4" name="m">${point('a', 1000)}${point('b', 4000)}</model>`)
    expect(site.routes.nodes.map(({ x }) => x)).toEqual([1, 4])
  })

  test.each(
    Object.entries({
      'a byte-order mark': `\uFEFF${plantModel()}`,
      'empty lines above': `\n\n${plantModel()}`,
      'UTF-16': Buffer.from(`\uFEFF${plantModel()}`, 'utf16le'),
      'a declared code page': Buffer.from(plantModel().replace('UTF-8', 'ISO-8859-1'), 'latin1'),
      'a code page that it does not declare': Buffer.from(plantModel(), 'latin1'),
    }),
  )('with %s it is the same', (_, file) => expect(read(file).site).toEqual(read(plantModel()).site))

  test.each([
    [plantModel().slice(0, 400), /line 6.*cut off/],
    [plantModel().replace('point="1"', 'point="9"'), /line 14: "Ofen": unknown route node "9"/],
    [plantModel().replace('name="2"', 'name="1"'), /line 4: .*used twice, first at line 3/],
    ['<?xml version="1.0"?><plant/>', /no openTCS plant model/],
  ])('a fault is named: %#', (file, cause) => expect(() => read(file)).toThrow(cause))
})
