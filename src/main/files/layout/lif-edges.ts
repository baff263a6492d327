import type { EdgeDriving } from '@shared/driving'
import type { RouteEdge } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import { bothWays } from './facts'
import type { LifContents } from './lif-contents'
import { edgeDrivingOf, lengthAlong } from './lif-driving'
import { withExtra } from './lif-extras'
import { VENDOR_KEY, type LifEdge } from './lif-schema'

/** A type needs the edge and both its nodes. */
function accessOf(edge: LifEdge, contents: LifContents, warnings: Warnings): Pick<RouteEdge, 'robotTypes' | 'closed'> {
  const listed = edge.properties.map(({ vehicleTypeId }) => vehicleTypeId)
  if (!contents.hasTypes || (contents.own && listed.includes(contents.own.anyType))) return {}
  const ends = [edge.startNodeId, edge.endNodeId].map((id) => contents.nodes.get(id)!)
  const robotTypes = listed.filter((type) => ends.every(({ types }) => types?.includes(type) ?? true))
  if (robotTypes.length && robotTypes.length < listed.length) warnings.note('lif.narrowed-edges', edge.edgeId)
  if (robotTypes.length) return { robotTypes }
  if (!edge[VENDOR_KEY]) warnings.note('lif.closed-edges', edge.edgeId)
  return { robotTypes, closed: true }
}

function drivingOf(
  edge: LifEdge,
  { own, nodes, metresPerUnit }: LifContents,
  warnings: Warnings,
): EdgeDriving | undefined {
  const [from, to] = [edge.startNodeId, edge.endNodeId].map((id) => nodes.get(id)!.node)
  const saysRotation = !own || Boolean(edge[VENDOR_KEY]?.saysRotation)
  return edgeDrivingOf({
    id: edge.edgeId,
    properties: edge.properties,
    warnings,
    from,
    to,
    metresPerUnit,
    saysRotation,
  })
}

/** The two halves of an exported two-way edge are one again, unless another tool has since parted them. */
function waysBack(edges: LifEdge[]): Map<LifEdge, LifEdge> {
  const claims = new Map<string, LifEdge>()
  for (const edge of edges) {
    const reverseOf = edge[VENDOR_KEY]?.reverseOf
    if (reverseOf !== undefined) claims.set(reverseOf, edge)
  }
  const types = (edge: LifEdge): string => JSON.stringify(edge.properties.map(({ vehicleTypeId }) => vehicleTypeId))
  const pairs = new Map<LifEdge, LifEdge>()
  for (const edge of edges) {
    const back = claims.get(edge.edgeId)
    const mirrors = back?.startNodeId === edge.endNodeId && back.endNodeId === edge.startNodeId
    if (mirrors && types(back) === types(edge)) pairs.set(edge, back)
  }
  return pairs
}

export function edgesOf(contents: LifContents, warnings: Warnings): RouteEdge[] {
  const pairs = waysBack(contents.edges)
  const absorbed = new Set(pairs.values())
  return contents.edges
    .filter((edge) => !absorbed.has(edge))
    .map((edge) => {
      const [back, forward] = [pairs.get(edge), drivingOf(edge, contents, warnings)]
      const driving = back ? bothWays(forward, drivingOf(back, contents, warnings)) : forward
      const standard: RouteEdge = compact({
        id: edge.edgeId,
        from: edge.startNodeId,
        to: edge.endNodeId,
        length: lengthAlong(driving),
        oneWay: back ? undefined : true,
        ...accessOf(edge, contents, warnings),
        driving,
      })
      return edge[VENDOR_KEY] ? withExtra(standard, edge[VENDOR_KEY]) : standard
    })
}
