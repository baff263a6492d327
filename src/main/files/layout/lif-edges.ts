import type { RouteEdge } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import type { LifContents } from './lif-contents'
import { withExtra } from './lif-extras'
import { VENDOR_KEY, type LifAction, type LifEdge } from './lif-schema'
import { trajectoryLength } from './trajectory'

export const isRequired = ({ requirementType, required }: LifAction): boolean =>
  requirementType === 'REQUIRED' || /^true$/i.test(String(required))

/** A type needs the edge and both its nodes. */
function accessOf(edge: LifEdge, contents: LifContents, warnings: Warnings): Pick<RouteEdge, 'robotTypes' | 'closed'> {
  const listed = edge.vehicleTypeEdgeProperties.map(({ vehicleTypeId }) => vehicleTypeId)
  if (!contents.hasTypes || (contents.own && listed.includes(contents.own.anyType))) return {}
  const ends = [edge.startNodeId, edge.endNodeId].map((id) => contents.nodes.get(id)!)
  const robotTypes = listed.filter((type) => ends.every(({ types }) => types?.includes(type) ?? true))
  if (robotTypes.length && robotTypes.length < listed.length) warnings.note('lif.narrowed-edges', edge.edgeId)
  if (robotTypes.length) return { robotTypes }
  if (!edge[VENDOR_KEY]) warnings.note('lif.closed-edges', edge.edgeId)
  return { robotTypes, closed: true }
}

/** The longest of the types' trajectories. Without one the edge is a straight line, and needs no length. */
function lengthOf(edge: LifEdge, { nodes, metresPerUnit }: LifContents, warnings: Warnings): number | undefined {
  let longest: number | undefined
  for (const { trajectory } of edge.vehicleTypeEdgeProperties) {
    if (trajectory === undefined) continue
    const [from, to] = [edge.startNodeId, edge.endNodeId].map((id) => nodes.get(id)!.node)
    const length = trajectoryLength(trajectory, from, to, metresPerUnit)
    if (length === undefined) warnings.note('lif.bad-trajectories', edge.edgeId)
    else longest = Math.max(length, longest ?? 0)
  }
  return longest
}

function noteLeftOut({ edgeId, vehicleTypeEdgeProperties }: LifEdge, warnings: Warnings): void {
  for (const { maxSpeed, loadRestriction: load, actions } of vehicleTypeEdgeProperties) {
    if (maxSpeed !== undefined) warnings.note('lif.speed-limits', edgeId)
    const barred = [load?.loaded, load?.unloaded].some((allowed) => /^false$/i.test(String(allowed)))
    const onlySomeLoads = Array.isArray(load?.loadSetNames) && load.loadSetNames.length > 0
    if (barred || onlySomeLoads) warnings.note('lif.load-restrictions', edgeId)
    for (const action of actions ?? []) {
      if (isRequired(action)) warnings.note('lif.required-actions', `${edgeId}: ${action.actionType}`)
    }
  }
}

/** The two halves of an exported two-way edge are one again, unless another tool has since parted them. */
function waysBack(edges: LifEdge[]): Map<LifEdge, LifEdge> {
  const claims = new Map<string, LifEdge>()
  for (const edge of edges) {
    const reverseOf = edge[VENDOR_KEY]?.reverseOf
    if (reverseOf !== undefined) claims.set(reverseOf, edge)
  }
  const types = (edge: LifEdge): string => JSON.stringify(edge.vehicleTypeEdgeProperties)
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
      noteLeftOut(edge, warnings)
      const standard: RouteEdge = compact({
        id: edge.edgeId,
        from: edge.startNodeId,
        to: edge.endNodeId,
        length: lengthOf(edge, contents, warnings),
        oneWay: pairs.has(edge) ? undefined : true,
        ...accessOf(edge, contents, warnings),
      })
      return edge[VENDOR_KEY] ? withExtra(standard, edge[VENDOR_KEY]) : standard
    })
}
