import { z } from 'zod'
import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { parseOrRefuse, type Fault } from '@shared/faults'
import { message } from '@shared/messages'
import type { RouteEdge, RouteNode, Site, Station, StationKind } from '@shared/site'
import { refuseIfAny } from '@shared/validate'
import { compact } from '../compact'
import { isObject } from '../json'
import { refuseTooMany } from '../refusals'
import { LENGTH_UNITS, scaled } from '../units'
import type { Warnings } from '../warnings'
import { checkedSite } from './checked-site'
import { asNumber, forAll, soundFacts } from './facts'
import { claimId } from './ids'
import type { LayoutRequest } from './layout-request'
import { Network, noteGaps } from './network'
import { offerTwoWay, withChosenDirections } from './two-way'

// An Open-RMF navigation graph. Its YAML is read with every value as text, so that a name such as 0042 stays as it is.

const ORIENTATIONS = new Map([
  ['forward', 0],
  ['backward', Math.PI],
])

const number = z.preprocess(asNumber, z.number())
const index = z.preprocess(asNumber, z.int().min(0))
const text = z
  .preprocess((value) => (value === '' || isObject(value) ? undefined : value), z.coerce.string().optional())
  .optional()
const flag = z
  .unknown()
  .transform((value) => /^(true|yes|on|y|1)$/i.test(String(value)))
  .optional()
const orNothing = <Schema extends z.ZodType>(schema: Schema, nothing: object): z.ZodType<z.output<Schema>> =>
  z.preprocess((value) => (!value || !Object.keys(value).length ? nothing : value), schema)
/** Two numbers and, optionally, a mapping. */
const triple = <Options extends z.ZodType>(
  each: z.ZodType<number>,
  options: Options,
): z.ZodType<[number, number, z.output<Options>][]> =>
  orNothing(
    z.array(
      z.preprocess(
        (value) => (Array.isArray(value) ? [value[0], value[1], value[2] || {}] : value),
        z.tuple([each, each, options]),
      ),
    ),
    [],
  ) as never

const vertexOptions = z.object({
  name: text,
  is_charger: flag,
  is_parking_spot: flag,
  is_holding_point: flag,
  is_passthrough_point: flag,
  pickup_dispenser: text,
  dropoff_ingestor: text,
  lift: text,
  mutex: text,
})
const laneOptions = z.object({
  speed_limit: z.unknown().optional(),
  orientation_constraint: text,
  bidirectional: flag,
  is_bidirectional: flag,
  door_name: text,
  dock_name: text,
  mutex: text,
})
const graphSchema = z.object({
  building_name: text,
  levels: z.record(
    z.string(),
    z.object({ vertices: triple(number, vertexOptions), lanes: triple(index, laneOptions).default([]) }),
  ),
})

type Levels = z.output<typeof graphSchema>['levels']
type Vertex = z.output<typeof vertexOptions> & { node: RouteNode }

/** Before any entry is read. */
function refuseAtFirstSight({ levels }: Record<string, unknown>): void {
  const all = (name: string): unknown[] =>
    Object.values(isObject(levels) ? levels : {}).flatMap((level) => (isObject(level) ? (level[name] ?? []) : []))
  const vertices = all('vertices')
  // The editor's own file has [x, y, z, name], and counts in pixels.
  if (vertices.some((vertex) => Array.isArray(vertex) && vertex.length > 3))
    throw new UserError(message('rmf.building'))
  refuseTooMany(vertices.length, BOUNDS.nodes, message('file.nodes'))
  refuseTooMany(all('lanes').length, BOUNDS.edges, message('file.edges'))
}

function* laneFaults(levels: Levels): Iterable<Fault> {
  if (!Object.keys(levels).length) yield { path: ['levels'], cause: message('input.empty') }
  for (const [level, { vertices, lanes }] of Object.entries(levels)) {
    for (const [lane, [from, to]] of lanes.entries()) {
      const [found, count] = [Math.max(from, to), vertices.length]
      if (found >= count)
        yield { path: ['levels', level, 'lanes', lane], cause: message('rmf.no-vertex', { found, count }) }
    }
  }
}

/** Open-RMF calls each level's map by the level's name. A plant with one level needs neither name. */
function verticesOf(levels: Levels, metresPerUnit: number, warnings: Warnings): Vertex[][] {
  const entries = Object.entries(levels)
  const names = new Set(entries.flatMap(([, { vertices }]) => vertices.flatMap(([, , { name }]) => name ?? [])))
  const taken = new Set<string>()
  return entries.map(([levelName, { vertices }]) =>
    vertices.map(([x, y, options], place) => {
      const { name } = options
      if (name && taken.has(name)) warnings.note('rmf.repeated-names', name)
      const id = name && !taken.has(name) ? name : claimId(`${name ?? levelName}-${place}`, names)
      taken.add(id)
      const level = entries.length > 1 ? levelName : undefined
      return {
        ...options,
        node: compact({ id, x: scaled(x, metresPerUnit), y: scaled(y, metresPerUnit), level, mapId: level }),
      }
    }),
  )
}

function edgeOf(from: string, to: string, lane: z.output<typeof laneOptions>, warnings: Warnings): RouteEdge {
  const { speed_limit: limit, orientation_constraint: constraint = '' } = lane
  const given = {
    maxSpeed: asNumber(limit) === 0 ? undefined : limit,
    orientation: ORIENTATIONS.get(constraint) ?? constraint,
  }
  for (const name of [lane.door_name, lane.dock_name, lane.mutex]) if (name) warnings.note('rmf.equipment', name)
  return compact({
    from,
    to,
    oneWay: lane.bidirectional || lane.is_bidirectional ? undefined : true,
    driving: forAll(soundFacts(given, `${from} → ${to}`, warnings)),
  })
}

/** A lift joins its vertices on one level and the next. */
function liftEdges(vertices: Vertex[], warnings: Warnings): RouteEdge[] {
  return [...Map.groupBy(vertices, ({ lift }) => lift)].flatMap(([lift, stops]) => {
    if (lift === undefined) return []
    warnings.note('rmf.equipment', lift)
    return stops.slice(1).map(({ node }, below) => ({ from: stops[below].node.id, to: node.id }))
  })
}

function stationsOf(vertices: Vertex[], warnings: Warnings): Station[] {
  const ids = new Set<string>()
  return vertices.flatMap((vertex) => {
    const { id: node, x, y, level } = vertex.node
    const machine = vertex.pickup_dispenser ?? vertex.dropoff_ingestor
    const kinds: StationKind[] = machine ? ['transfer'] : []
    if (vertex.is_charger || vertex.is_parking_spot) kinds.push(vertex.is_charger ? 'charger' : 'parking')
    if (!kinds.length && vertex.name && !vertex.is_holding_point && !vertex.is_passthrough_point && !vertex.lift) {
      kinds.push('transfer')
      warnings.note('rmf.named-vertices', node)
    }
    if (vertex.mutex) warnings.note('rmf.equipment', vertex.mutex)
    const wanted = vertex.name || !machine || ids.has(machine) ? node : machine
    return kinds.map((kind) => compact({ id: claimId(wanted, ids), kind, x, y, level, node }))
  })
}

export function readRmfGraph(yaml: Record<string, unknown>, { fallback, options, warnings }: LayoutRequest): Site {
  refuseAtFirstSight(yaml)
  const { building_name: name, levels } = parseOrRefuse(graphSchema, yaml)
  refuseIfAny(yaml, laneFaults(levels))
  const byLevel = verticesOf(levels, LENGTH_UNITS.get(options.unit ?? 'm')!, warnings)
  const vertices = byLevel.flat()
  const lanes = Object.values(levels).flatMap(({ lanes }, level) =>
    lanes.map(([from, to, lane]) => edgeOf(byLevel[level][from].node.id, byLevel[level][to].node.id, lane, warnings)),
  )
  const drawn = { nodes: vertices.map(({ node }) => node), edges: [...lanes, ...liftEdges(vertices, warnings)] }
  const site = checkedSite({
    name: name?.slice(0, BOUNDS.idLength) ?? fallback.name,
    timeZone: fallback.timeZone,
    stations: stationsOf(vertices, warnings),
    routes: withChosenDirections(drawn, options.edges),
  })
  const network = new Network(site.routes!)
  if (!options.edges) offerTwoWay(site, network, warnings)
  noteGaps(site, network, warnings)
  return site
}
