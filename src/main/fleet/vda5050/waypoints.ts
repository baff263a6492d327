import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import type { Order, RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import type { RouteEdge, RouteNode, Station, VehicleActions } from '@shared/site'
import { waysOf } from '../../routing/distances'
import { apart, metresFromLine } from '../../routing/geometry'
import type { ActionParameters, NodeActionType, Waypoint } from '../../store/link-store'
import type { FleetListener } from '../fleet'
import { floorOf, type Floor } from './floor'
import { ON_NODE_METRES } from './outgoing'
import type { VehicleState } from './state'

/** The standard requires both of these, and most plants move Euro pallets on the floor. */
const USUAL_HANDLING = { stationType: 'floor', loadType: 'EPAL' }
/** For a site and a vehicle that name no map. */
const USUAL_MAP = 'map'
/** A vehicle this near an edge's line is on that edge. */
const ON_EDGE_METRES = 1

/** The station's parameters win over those of the robot's type, and those over the usual ones. */
export function parametersOf(
  type: keyof VehicleActions,
  { operations }: Config,
  robot: RobotRecord,
  station: Station | undefined,
): ActionParameters {
  const usual = type === 'pick' || type === 'drop' ? USUAL_HANDLING : {}
  return { ...usual, ...profileOf(operations, robot.type).actions?.[type], ...station?.actions?.[type] }
}

/** The node that a vehicle between two should make for. The nearest may lie behind it on a one-way edge. */
function wayIn(floor: Floor, robot: RobotRecord, lastNode: string, goal: Station): string | undefined {
  const ways = waysOf(floor.site)
  const nodeOf = (id: string): RouteNode => floor.nodes.get(id)!
  const offset = ({ from, to }: RouteEdge): number => metresFromLine(robot, nodeOf(from), nodeOf(to))
  const nearest = ways.nodeOf(robot)
  if (!nearest || apart(nearest, robot) <= ON_NODE_METRES) return nearest?.id
  const near = [...floor.edgesAt(lastNode), ...floor.edgesAt(nearest.id)].filter(
    (edge) => nodeOf(edge.from).level === robot.level && offset(edge) <= ON_EDGE_METRES,
  )
  const least = Math.min(...near.map(offset))
  const ends = near
    .filter((edge) => offset(edge) <= least + 0.01)
    .flatMap(({ from, to, oneWay, closed }) => {
      if (oneWay) return [to]
      return closed && [from, to].includes(lastNode) ? [lastNode] : [from, to]
    })
  const metresBy = (node: string): number =>
    apart(robot, nodeOf(node)) + ways.centimetres({ ...nodeOf(node), node }, goal, robot.type) / 100
  return ends.length ? ends.reduce((best, node) => (metresBy(node) < metresBy(best) ? node : best)) : nearest.id
}

function stopsOf({
  action,
  pickup,
  destination,
  stage,
  approach,
}: Order): { station: string; type?: NodeActionType }[] {
  if (action !== 'task' || approach)
    return [{ station: destination, type: action === 'charge' ? 'startCharging' : undefined }]
  const drop = { station: destination, type: 'drop' } as const
  return pickup === undefined || stage === 'picked' ? [drop] : [{ station: pickup, type: 'pick' }, drop]
}

/** The order's route as the vehicle needs it: nodes with maps and actions. Throws a `UserError` if no way leads there. */
export function waypointsOf(
  order: Order,
  listener: FleetListener,
  robot: RobotRecord,
  state: VehicleState,
): Waypoint[] {
  const config = listener.config()
  const floor = floorOf(config.site)
  const ownMap = state.position?.mapId
  const route: Waypoint[] = []

  function visit(node: RouteNode, edge?: string): void {
    if (route.at(-1)?.id === node.id && apart(route.at(-1)!, node) === 0) return
    // A vehicle takes an order only if it stands on the first node, so between nodes one is made up.
    if (!route.length && apart(robot, node) > ON_NODE_METRES) route.push(startOf())
    const mapId = node.mapId ?? (node.level === robot.level ? ownMap : undefined) ?? node.level ?? USUAL_MAP
    route.push({ id: node.id, x: node.x, y: node.y, mapId, edge, actions: [] })
  }

  function startOf(): Waypoint {
    const last = floor.stations.get(state.lastNodeId)
    const id = last && apart(last, robot) <= ON_NODE_METRES ? last.id : `${order.id}-start`
    return { id, x: robot.x, y: robot.y, mapId: ownMap ?? robot.level ?? USUAL_MAP, actions: [] }
  }

  const stops = stopsOf(order).map(({ station: id, type }) => {
    const station = floor.stations.get(id)
    if (!station) throw new UserError(message('input.unknown-station', { id }))
    if (station.closed) throw new UserError(message('job.station-closed', { station: id }))
    return { station, type, stop: floor.stopOf(station) }
  })
  const [{ station: first, stop }] = stops
  const isThere = !floor.nodes.has(stop.id) && stop.level === robot.level && apart(robot, stop) <= ON_NODE_METRES
  const start = isThere ? first : { ...robot, node: wayIn(floor, robot, state.lastNodeId, first) }
  const { legs, noWayTo } = listener.routeFor(order, start)
  if (noWayTo) throw new UserError(message('job.no-way', { station: noWayTo.id }))

  stops.forEach(({ station, type, stop }, leg) => {
    const { nodes, edges } = legs[leg]
    if (leg > 0 || !isThere) nodes.forEach((node, index) => visit(node, edges[index - 1]?.id))
    visit(stop)
    if (type) route.at(-1)!.actions.push({ type, parameters: parametersOf(type, config, robot, station) })
  })
  return route
}
