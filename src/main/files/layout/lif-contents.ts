import { BOUNDS } from '@shared/bounds'
import { parseOrRefuse, placeOf, type Fault, type Path } from '@shared/faults'
import { message } from '@shared/messages'
import type { RouteNode } from '@shared/site'
import { refuseIfAny } from '@shared/validate'
import { compact } from '../compact'
import { isObject } from '../json'
import { refuseTooMany } from '../refusals'
import { scaled } from '../units'
import type { Warnings } from '../warnings'
import { nodeDrivingOf } from './lif-driving'
import { inOldOrder } from './lif-extras'
import {
  asList,
  lifSchema,
  VENDOR_KEY,
  type Lif,
  type LifEdge,
  type LifLayout,
  type LifNode,
  type LifStation,
} from './lif-schema'

export interface PlacedNode {
  lif: LifNode
  node: RouteNode
  /** Absent: every type may use it. */
  types?: string[]
}

/** A checked LIF file, with the entries of all its layouts in one list each. */
export interface LifContents {
  name?: string
  own: Lif[typeof VENDOR_KEY]
  nodes: Map<string, PlacedNode>
  edges: LifEdge[]
  stations: { lif: LifStation; level?: string }[]
  /** False if no edge names any type: the file's maker then did not mean to close them all. */
  hasTypes: boolean
  metresPerUnit: number
}

const MOST_LAYOUTS = 1_000

const NEWEST_VERSION = 2

function listIn(holder: unknown, name: string): unknown[] {
  const list = isObject(holder) && asList(holder[name])
  return Array.isArray(list) ? list : []
}

/** Before any entry is read. An export has two edges for each two-way edge, and may have a node for each station. */
function refuseOversized(json: unknown): void {
  const layouts = [json, ...listIn(json, 'origins')].flatMap((holder) => listIn(holder, 'layouts'))
  refuseTooMany(Math.max(layouts.length, listIn(json, 'origins').length), MOST_LAYOUTS, message('file.layouts'))
  const own = isObject(json) && VENDOR_KEY in json
  const count = (name: string): number => layouts.reduce<number>((sum, layout) => sum + listIn(layout, name).length, 0)
  refuseTooMany(count('nodes') - (own ? count('stations') : 0), BOUNDS.nodes, message('file.nodes'))
  refuseTooMany(count('edges') / (own ? 2 : 1), BOUNDS.edges, message('file.edges'))
  refuseTooMany(count('stations'), BOUNDS.stations, message('file.stations'))
}

function* referenceFaults(layouts: { layout: LifLayout; path: Path }[]): Iterable<Fault> {
  const firstPaths = { nodeId: new Map<string, Path>(), stationId: new Map<string, Path>() }
  function* claim(field: keyof typeof firstPaths, id: string, path: Path): Iterable<Fault> {
    const first = firstPaths[field].get(id)
    if (!first) firstPaths[field].set(id, path)
    else
      yield { path: [...path, field], cause: message('input.duplicate-id', { id, first: placeOf(first, undefined) }) }
  }
  for (const { layout, path } of layouts) {
    for (const [index, { nodeId }] of layout.nodes.entries()) yield* claim('nodeId', nodeId, [...path, 'nodes', index])
  }
  const unknown = (id: string, path: Path): Fault => ({ path, cause: message('input.unknown-node', { id }) })
  for (const { layout, path } of layouts) {
    for (const [index, edge] of layout.edges.entries()) {
      for (const end of ['startNodeId', 'endNodeId'] as const) {
        if (!firstPaths.nodeId.has(edge[end])) yield unknown(edge[end], [...path, 'edges', index, end])
      }
    }
    for (const [index, { stationId, interactionNodeIds }] of layout.stations.entries()) {
      yield* claim('stationId', stationId, [...path, 'stations', index])
      for (const id of interactionNodeIds) {
        if (!firstPaths.nodeId.has(id)) yield unknown(id, [...path, 'stations', index, 'interactionNodeIds'])
      }
    }
  }
}

function checkedLayouts(lif: Lif): LifLayout[] {
  const layouts = [
    ...lif.layouts.map((layout, index) => ({ layout, path: ['layouts', index] })),
    ...lif.origins.flatMap(({ layouts }, origin) => {
      return layouts.map((layout, index) => ({ layout, path: ['origins', origin, 'layouts', index] }))
    }),
  ]
  refuseIfAny(lif, layouts.length ? referenceFaults(layouts) : [{ path: ['layouts'], cause: message('input.empty') }])
  return layouts.map(({ layout }) => layout)
}

/** A layout that names no level is one by itself. A plant with one level needs no name for it. */
function levelsOf(layouts: LifLayout[], lif: Lif): (string | undefined)[] {
  if (lif[VENDOR_KEY]) return layouts.map(({ layoutLevelId }) => layoutLevelId)
  const origins = new Map(
    lif.origins.flatMap((origin, index) => origin.layouts.map((layout) => [layout, origin.originId ?? `${index + 1}`])),
  )
  const named = Map.groupBy(layouts, ({ layoutLevelId, layoutId }) => layoutLevelId ?? layoutId)
  // Coordinates from different origins cannot be compared, even on one floor.
  const shared = new Set(
    [...named].flatMap(([level, alike]) => (new Set(alike.map((each) => origins.get(each))).size > 1 ? level : [])),
  )
  const levels = layouts.map((layout) => {
    const level = layout.layoutLevelId ?? layout.layoutId
    return shared.has(level) ? `${origins.get(layout)} ${level}` : level
  })
  return new Set(levels).size > 1 ? levels : []
}

export function lifContents(json: unknown, metresPerUnit: number, warnings: Warnings): LifContents {
  refuseOversized(json)
  const lif = parseOrRefuse(lifSchema, json)
  const layouts = checkedLayouts(lif)
  const levels = levelsOf(layouts, lif)
  const own = lif[VENDOR_KEY]
  const version = String(lif.metaInformation?.lifVersion ?? '')
  if (Number.parseInt(version) > NEWEST_VERSION)
    warnings.add(message('layout.newer-version', { version, known: `LIF ${NEWEST_VERSION}.0` }))

  const edges = layouts.flatMap(({ edges }) => edges)
  const hasTypes = !!own || !edges.length || edges.some((edge) => edge.properties.length > 0)
  if (!hasTypes) warnings.add(message('lif.no-types'))

  const nodes = layouts.flatMap((layout, index) => {
    return layout.nodes.map((lif): PlacedNode => {
      const [x, y] = [lif.nodePosition.x, lif.nodePosition.y].map((value) => scaled(value, metresPerUnit))
      const types = lif.properties.map(({ vehicleTypeId }) => vehicleTypeId)
      const open = !hasTypes || !types.length || (own && types.includes(own.anyType))
      if (hasTypes && !types.length) warnings.note('lif.untyped-nodes', lif.nodeId)
      const driving = nodeDrivingOf({ id: lif.nodeId, properties: lif.properties, warnings })
      const node = compact({ id: lif.nodeId, x, y, level: levels[index], mapId: lif.mapId, driving })
      return { lif, node, types: open ? undefined : types }
    })
  })
  const stations = layouts.flatMap(({ stations }, index) => stations.map((lif) => ({ lif, level: levels[index] })))
  return {
    name: [lif.metaInformation?.projectIdentification, lif.metaInformation?.lifId, layouts[0].layoutName].find((name) =>
      name?.trim(),
    ),
    own,
    nodes: new Map(inOldOrder(nodes, ({ lif }) => lif[VENDOR_KEY]).map((placed) => [placed.node.id, placed])),
    edges: inOldOrder(edges, (edge) => edge[VENDOR_KEY]),
    stations: inOldOrder(stations, ({ lif }) => lif[VENDOR_KEY]),
    hasTypes,
    metresPerUnit,
  }
}
