import { expect, test } from 'vitest'
import { edgeFacts, edgePolyline, nodeFacts } from '@shared/driving'
import { siteSchema, stationParameters } from '@shared/site'
import { parseScenario } from '@shared/validate'
import { reversedEdge } from '../../src/renderer/screens/configure/layout/edits'
import { robot, scenarioFile, transfer } from '../support/plants'

test('a robot gets the facts for all, and on top of them those for its type and direction', () => {
  const { routes, stations } = siteSchema.parse({
    name: 'Hall',
    stations: [
      {
        ...{ id: 'Rack', kind: 'transfer', x: 0, y: 0, actions: { pick: { loadType: 'EPAL', side: 'left' } } },
        actionsByType: [{ robotTypes: ['fork'], actions: { pick: { side: 'front' } } }],
      },
    ],
    routes: {
      nodes: [{ id: 'A', x: 0, y: 0, driving: [{ robotTypes: ['fork'], theta: 1.5 }] }],
      edges: [
        {
          from: 'A',
          to: 'B',
          driving: [{ maxSpeed: 1 }, { robotTypes: ['fork'], way: 'back', maxSpeed: 0.3, orientation: Math.PI }],
        },
      ],
    },
  })
  const [[node], [edge]] = [routes!.nodes, routes!.edges]
  expect([nodeFacts(node, 'fork'), nodeFacts(node, 'tug'), nodeFacts(node, undefined)]).toEqual([
    { theta: 1.5 },
    {},
    {},
  ])
  expect(edgeFacts(edge, 'fork', 'B')).toEqual({ maxSpeed: 0.3, orientation: Math.PI })
  expect([edgeFacts(edge, 'fork', 'A'), edgeFacts(edge, 'tug', 'B')]).toEqual([{ maxSpeed: 1 }, { maxSpeed: 1 }])
  expect(stationParameters(stations[0], 'fork', 'pick')).toEqual({ loadType: 'EPAL', side: 'front' })
  expect(stationParameters(stations[0], 'tug', 'pick')).toEqual({ loadType: 'EPAL', side: 'left' })
})

test('an edge’s polyline follows its trajectory in either direction, unless that misses the nodes', () => {
  const [a, b] = [
    { id: 'A', x: 10, y: 0 },
    { id: 'B', x: 0, y: 10 },
  ]
  const controlPoints = [
    { x: 10, y: 0 },
    { x: 10, y: 10, weight: Math.SQRT1_2 },
    { x: 0, y: 10 },
  ]
  const trajectory = { degree: 2, knotVector: [0, 0, 0, 1, 1, 1], controlPoints }
  const edge = { from: 'A', to: 'B', driving: [{ robotTypes: ['fork'], trajectory }] }
  const [there, back] = [edgePolyline(edge, 'fork', a, b), edgePolyline(edge, 'fork', b, a)]
  expect([there.length, back.length]).toEqual([33, 33])
  for (const [index, { x, y }] of there.entries()) {
    expect(Math.hypot(x, y)).toBeCloseTo(10)
    expect(back.at(-1 - index).x).toBeCloseTo(x)
  }
  expect(edgePolyline(edge, 'tug', a, b)).toEqual([
    { x: 10, y: 0 },
    { x: 0, y: 10 },
  ])
  expect(edgePolyline(edge, 'fork', a, { x: 0, y: 15 })).toHaveLength(2)
})

test('a site may lie far from the origin, but not be spread wider than the limit', () => {
  const parse = (xs, robotX) => () =>
    parseScenario(
      scenarioFile({ stations: xs.map((x, index) => transfer(`S${index}`, x)), robots: [robot('R1', robotX)] }),
    )
  expect(parse([5_330_000.25, 5_330_040], 5_330_010)).not.toThrow()
  expect(parse([-1e6, 1e6], 1e6)).not.toThrow()
  expect(parse([0, 5_330_000.25], 0)).toThrow(
    'site.stations[1] ("S1").x: 5330000.25 is further than the limit of 1000000 m',
  )
  expect(parse([5_330_000.25, 5_330_040], 0)).toThrow('robots[0] ("R1").x: 0 is further')
})

test('an edge that is reversed in the editor tells each direction what it did before', () => {
  const trajectory = {
    degree: 1,
    knotVector: [0, 0, 0.25, 1, 1],
    controlPoints: [0, 1, 2].map((x) => ({ x, y: x % 2 })),
  }
  const edge = { from: 'A', to: 'B', driving: [{ trajectory }, { way: 'back', maxSpeed: 0.3 }] }
  expect(reversedEdge(edge).from).toBe('B')
  for (const start of ['A', 'B'])
    expect(edgeFacts(reversedEdge(edge), 'fork', start)).toEqual(edgeFacts(edge, 'fork', start))
})
