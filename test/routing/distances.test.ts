import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { waysOf } from '@main/routing/distances'
import { admits, straightCentimetres } from '@main/routing/geometry'
import { charger, scenario, transfer } from '../support/plants'
import { scenarios } from '../round/arbitrary'
import { runs } from '../support/runs'

const line = (a, b) => Math.round(100 * Math.hypot(a.x - b.x, a.y - b.y))
const siteWith = (stations, nodes, edges) => scenario({ stations, site: { routes: { nodes, edges } } }).site

function lengthOf(edge, nodes) {
  const [from, to] = [edge.from, edge.to].map((end) => nodes.find(({ id }) => id === end))
  return edge.length === undefined ? line(from, to) : Math.round(100 * edge.length)
}

/** By Bellman and Ford, and a plain search for the nearest node. */
function slowWay({ nodes, edges }, place, station, type) {
  const away = (spot, node) => Math.hypot(spot.x - node.x, spot.y - node.y)
  const [from, to] = [place, station].map((spot) => nodes.toSorted((a, b) => away(spot, a) - away(spot, b))[0])
  const known = new Map(nodes.map(({ id }) => [id, id === from.id ? 0 : Infinity]))
  const usable = edges.filter((edge) => !edge.closed && admits(edge, type))
  for (const edge of nodes.flatMap(() => usable)) {
    const relax = (a, b) => known.set(b, Math.min(known.get(b), known.get(a) + lengthOf(edge, nodes)))
    relax(edge.from, edge.to)
    if (!edge.oneWay) relax(edge.to, edge.from)
  }
  return line(place, from) + known.get(to.id) + line(to, station)
}

test('a straight line is rounded like the exact one, also next to a half', () => {
  const metres = fc.integer({ min: -2e6, max: 2e6 }).map((millimetres) => millimetres / 1000)
  fc.assert(
    fc.property(
      metres,
      fc.oneof(metres, fc.constant(0)),
      (dx, dy) => straightCentimetres(dx, dy) === Math.round(100 * Math.hypot(dx, dy)),
    ),
    runs(3000),
  )
})

test('ways, paths and the way to a charger agree with a slow search', () => {
  const routed = scenarios().filter(({ site }) => site.routes)
  fc.assert(
    fc.property(routed, ({ site, robots: [robot] }) => {
      const ways = waysOf(site)
      const slow = (place, station) => slowWay(site.routes, place, station, robot.type)
      const chargers = site.stations.filter((one) => one.kind === 'charger' && !one.closed && admits(one, robot.type))
      site.stations.forEach((station, index) => {
        expect(ways.centimetres(robot, station, robot.type)).toBe(slow(robot, station))
        expect(ways.leads(0, index, robot.type)).toBe(slow(site.stations[0], station) < Infinity)
        expect(ways.toCharger(index, robot.type)).toBe(Math.min(...chargers.map((one) => slow(station, one))))

        const path = ways.path(robot, station, robot.type)
        const driven = path?.edges.reduce((sum, edge) => sum + lengthOf(edge, site.routes.nodes), 0)
        const legs = path && line(robot, path.nodes[0]) + line(path.nodes.at(-1), station)
        expect(path ? driven + legs : Infinity).toBe(slow(robot, station))
      })
    }),
    runs(200),
  )
})

test('shortest paths hold where edges differ in length by orders of magnitude', () => {
  const nodes = Array.from({ length: 20 }, (_, n) => ({ id: `n${n}`, x: 1000 * n, y: 0 }))
  const stations = nodes.map(({ id, x }, n) => (n % 7 ? transfer(id, x) : charger(id, x, 40 * n)))
  const end = fc.constantFrom(...nodes.map(({ id }) => id))
  const length = fc.oneof(fc.constantFrom(0, 0.01, 3, 100_000), fc.nat(50))
  const edges = fc.array(fc.record({ from: end, to: end, length, oneWay: fc.boolean() }), { minLength: 25 })
  fc.assert(
    fc.property(edges, (list) => {
      const site = siteWith(stations, nodes, list)
      const ways = waysOf(site)
      const from = site.stations[1]
      const expected = site.stations.map((to) => slowWay(site.routes, from, to))
      const driven = (to) => ways.path(from, to)?.edges.reduce((sum, edge) => sum + lengthOf(edge, nodes), 100 * to.y)
      expect(site.stations.map((to) => ways.centimetres(from, to))).toEqual(expected)
      expect(site.stations.map((to) => driven(to) ?? Infinity)).toEqual(expected)
      expect(ways.toCharger(1)).toBe(Math.min(...expected.filter((_, n) => n % 7 === 0)))
    }),
    runs(30),
  )
})

test('a path lists its nodes and edges in driving order, and is empty without routes', () => {
  const nodes = [0, 10, 20].map((x) => ({ id: `n${x}`, x, y: 0 }))
  const edges = [
    { from: 'n10', to: 'n0' },
    { from: 'n10', to: 'n20', oneWay: true },
  ]
  const site = siteWith([transfer('S1', 0), transfer('S2', 21)], nodes, edges)
  const [start, end] = site.stations
  expect(waysOf(site).path(start, end)).toEqual({ nodes, edges })
  expect(waysOf(site).path(end, start)).toBeUndefined()
  expect(waysOf(scenario({}).site).path(start, end)).toEqual({ nodes: [], edges: [] })
})

test('a place joins the network at its own node, else on its own level', () => {
  const nodes = [
    { id: 'below', x: 0, y: 0, level: 'ground' },
    { id: 'above', x: 9, y: 0, level: 'upper' },
  ]
  const site = siteWith([transfer('S1', 0, 0, { level: 'ground' })], nodes, [])
  const ways = waysOf(site)
  expect(ways.nodeOf({ x: 0, y: 0, level: 'upper' }).id).toBe('above')
  expect(ways.nodeOf({ x: 0, y: 0, node: 'above' }).id).toBe('above')
  expect(ways.nodeOf({ x: 0, y: 0, level: 'cellar' })).toBeUndefined()
  expect(ways.centimetres({ x: 0, y: 0, level: 'upper' }, site.stations[0])).toBe(Infinity)
})

test('a new station on the same routes is measured, although shortest paths are kept', () => {
  const nodes = [0, 10].map((x) => ({ id: `n${x}`, x, y: 0 }))
  const site = siteWith([transfer('S1', 0)], nodes, [{ from: 'n0', to: 'n10', length: 33 }])
  expect(waysOf(site).centimetres({ x: 0, y: 0 }, site.stations[0])).toBe(0)
  const later = { ...site, stations: [transfer('S2', 10)] }
  expect(waysOf(later).centimetres({ x: 0, y: 0 }, later.stations[0])).toBe(3300)
})
