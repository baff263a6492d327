import { expect, test } from 'vitest'
import { edgeFacts, nodeFacts } from '@shared/driving'
import { siteSchema, stationParameters } from '@shared/site'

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
