import { message } from '@shared/messages'
import type { RouteEdge, RouteNode } from '@shared/site'
import { compact } from '../compact'
import { straightLine } from '../units'
import type { Warnings } from '../warnings'
import { bothWays, forAll } from './facts'
import type { Path, PlantModel, Point } from './opentcs-model'
import { fleetDefaults, pathFacts, pointFacts } from './opentcs-properties'

const MILLIMETRES = 1_000
/** Points whose heights lie this far apart, with none between them, are on different floors. */
const STOREY = 2 * MILLIMETRES

/** The level of each height, named after its lowest; empty for a plant with one floor. */
function levelsByHeight(points: Point[]): Map<number, string> {
  const heights = [...new Set(points.map(({ z }) => z))].sort((a, b) => a - b)
  const levels = new Map<number, string>()
  for (const [index, height] of heights.entries()) {
    const below = heights[index - 1] ?? -Infinity
    levels.set(height, height - below < STOREY ? levels.get(below)! : `${height / MILLIMETRES} m`)
  }
  return new Set(levels.values()).size > 1 ? levels : new Map()
}

export function nodesOf(model: PlantModel, warnings: Warnings): Map<string, RouteNode> {
  const { points, drawing } = model
  const defaults = fleetDefaults(model, warnings)
  const onlyDrawn = points.length > 1 && points.every(({ x, y }) => x === 0 && y === 0)
  if (onlyDrawn) warnings.add(message('opentcs.drawn-positions'))
  const levels = levelsByHeight(points)
  for (const level of levels.values()) warnings.note('opentcs.levels', level)
  return new Map(
    points.map((point) => {
      const { x, y } = onlyDrawn ? (point.drawn ?? drawing.get(point.name) ?? point) : point
      const { mapId, ...facts } = pointFacts(point, defaults, warnings)
      return [
        point.name,
        compact({
          id: point.name,
          x: x / MILLIMETRES,
          y: y / MILLIMETRES,
          level: levels.get(point.z),
          mapId,
          driving: forAll(facts),
        }),
      ]
    }),
  )
}

export function edgeOf(path: Path, nodes: Map<string, RouteNode>, warnings: Warnings): RouteEdge {
  const { name: id, source, destination, speeds, locked } = path
  const [forwards, backwards] = [speeds.forward !== 0, speeds.reverse !== 0]
  const drivingFor = (way: 'forward' | 'reverse'): RouteEdge['driving'] => forAll(pathFacts(path, way, warnings))
  const [from, to] = backwards && !forwards ? [destination, source] : [source, destination]
  const length = path.length && path.length > 0 ? path.length / MILLIMETRES : undefined
  const closed = locked || (!forwards && !backwards)
  if (closed) warnings.note('opentcs.closed-paths', id)
  if (length === undefined) warnings.note('opentcs.no-length', id)
  else if (length < 0.9 * straightLine(nodes.get(from)!, nodes.get(to)!)) warnings.note('opentcs.short-paths', id)
  return compact({
    id,
    from,
    to,
    length,
    oneWay: forwards && backwards ? undefined : true,
    closed: closed || undefined,
    driving:
      forwards && backwards
        ? bothWays(drivingFor('forward'), drivingFor('reverse'))
        : drivingFor(backwards ? 'reverse' : 'forward'),
  })
}
