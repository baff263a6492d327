import { edgeFacts, nodeFacts, type EdgeFacts, type RequiredAction } from '@shared/driving'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { profileOf } from '@shared/operations'
import type { Order, RobotRecord } from '@shared/records'
import type { Config } from '@shared/scenario'
import { stationParameters, type RouteEdge, type RouteNode, type Station, type VehicleActions } from '@shared/site'
import { footingOf } from '../../routing/footing'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES, startFor } from '../../routing/route'
import type { ActionParameters, NodeActionType, Waypoint } from '../../store/link-store'
import type { FleetListener } from '../fleet'
import { needsField, takesAction, takesField, type Factsheet } from './factsheet'
import { floorOf, whereaboutsOf, type Floor } from './floor'
import { HEADING_TOLERANCE, ON_SPOT_METRES } from './outgoing'
import type { VehicleState } from './state'

/** The standard requires both of these, and most plants move Euro pallets on the floor. */
const USUAL_HANDLING = { stationType: 'floor', loadType: 'EPAL' }
/** For a site and a vehicle that name no map. */
const USUAL_MAP = 'map'
const STATION_ACTIONS = ['pick', 'drop', 'startCharging']

/** The station's parameters win over those of the robot's type, and those over the usual ones. */
export function parametersOf(
  type: keyof VehicleActions,
  { operations }: Config,
  robot: RobotRecord,
  station: Station | undefined,
  factsheet: Factsheet | undefined,
): ActionParameters {
  const handlesLoad = type === 'pick' || type === 'drop'
  const known = factsheet?.actions?.get(type)?.parameters
  const usual = Object.entries(handlesLoad ? USUAL_HANDLING : {}).filter(([key]) => known?.includes(key) ?? true)
  return {
    ...Object.fromEntries(usual),
    ...profileOf(operations, robot.type).actions?.[type],
    ...(handlesLoad && station?.height !== undefined && { height: station.height }),
    ...(station && stationParameters(station, robot.type, type)),
  }
}

function stopsOf(order: Order, factsheet: Factsheet | undefined): { station: string; type?: NodeActionType }[] {
  const { action, pickup, destination, stage, approach } = order
  if (action !== 'task' || approach) {
    // A vehicle without this action charges on contact, or is told to once it has arrived.
    const charges = action === 'charge' && takesAction(factsheet, 'startCharging', 'NODE')
    return [{ station: destination, type: charges ? 'startCharging' : undefined }]
  }
  const drop = { station: destination, type: 'drop' } as const
  return pickup === undefined || stage === 'picked' ? [drop] : [{ station: pickup, type: 'pick' }, drop]
}

/** A load is moved only where a task says so, whatever the layout requires of those who pass. */
function inPassing(actions: RequiredAction[] | undefined): RequiredAction[] | undefined {
  const others = actions?.filter(({ type }) => !STATION_ACTIONS.includes(type))
  return others?.length ? others : undefined
}

export interface Departure {
  robot: RobotRecord
  state: VehicleState
  factsheet?: Factsheet
  /** The route of the vehicle's last order, which tells on which edge it stopped. */
  earlier?: Waypoint[]
}

/** Writes an order's route as the vehicle needs it, with all that the layout says. */
export class RouteWriter {
  readonly floor: Floor
  /** Those that the order still has. */
  readonly stops: { station: Station; type?: NodeActionType; stop: RouteNode }[]

  constructor(
    private readonly order: Order,
    private readonly config: Config,
    private readonly departure: Departure,
    readonly route: Waypoint[] = [],
  ) {
    const floor = (this.floor = floorOf(config.site))
    this.stops = stopsOf(order, departure.factsheet).map(({ station: id, type }) => {
      const station = floor.stations.get(id)
      if (!station) throw new UserError(message('input.unknown-station', { id }))
      if (station.closed && !route.length) throw new UserError(message('job.station-closed', { station: id }))
      return { station, type, stop: floor.stopOf(station) }
    })
  }

  /** A vehicle runs the first node's actions where it stands, so it must be right on a node that has work. */
  reachOf(node: RouteNode): number {
    const [first] = this.stops
    const hasWork = node.id === first.stop.id && first.type !== undefined
    const isExact = hasWork || this.mustTurn(node) || !takesField(this.departure.factsheet, 'allowedDeviationXY')
    return isExact ? ON_SPOT_METRES : ON_NODE_METRES
  }

  /** Goes on to a node, along an edge that it enters at `from` or, with `isOnEdge`, stands on already. */
  visit(node: RouteNode, edge?: RouteEdge, from?: string, isOnEdge = false): Waypoint {
    const { route } = this
    const { robot, state } = this.departure
    const last = route.at(-1)
    if (last?.id === node.id && apart(last, node) === 0) return last
    const { mapId: ownMap, theta: heading } = state.position ?? {}
    const mapId = node.mapId ?? (node.level === robot.level ? ownMap : undefined) ?? node.level ?? USUAL_MAP
    // A vehicle takes an order only if it stands on the first node, so anywhere else one is made up.
    const standsOn = apart(robot, node) <= this.reachOf(node) && !(state.position && this.mustTurn(node))
    if (!last && !standsOn) route.push(this.startBefore(node, mapId))
    const along = this.alongOf(edge, from)
    // A trajectory begins at its edge's first node, which lies behind a vehicle on the edge.
    const way = isOnEdge
      ? { along: { ...along, trajectory: undefined } }
      : { edge: edge?.id, length: edge?.length, along }
    const { actions, ...facts } = nodeFacts(node, robot.type)
    route.push({
      id: node.id,
      x: node.x,
      y: node.y,
      mapId,
      ...facts,
      ...way,
      required: inPassing(actions),
      actions: [],
    })
    if (!last) route[0].heading = heading
    return route.at(-1)!
  }

  /** Adds the last node once more, with nothing to do on it. */
  visitAgain(): void {
    const { id, x, y, mapId, theta, allowedDeviationXY, allowedDeviationTheta } = this.route.at(-1)!
    const along = this.alongOf(undefined, undefined)
    this.route.push({ id, x, y, mapId, theta, allowedDeviationXY, allowedDeviationTheta, along, actions: [] })
  }

  /** Has the work of one of the stops done on the last node. */
  work(nth: number): void {
    const { robot, factsheet } = this.departure
    const { station, type, stop } = this.stops[nth]
    if (!type) return
    const ofNode = nodeFacts(stop, robot.type).actions?.find((action) => action.type === type)?.parameters
    const parameters = parametersOf(type, this.config, robot, station, factsheet)
    const own = stationParameters(station, robot.type, type)
    this.route.at(-1)!.actions.push({ type, parameters: { ...parameters, ...ofNode, ...own } })
  }

  private mustTurn(node: RouteNode): boolean {
    const { robot, state } = this.departure
    const heading = state.position?.theta ?? 0
    return Math.abs((nodeFacts(node, robot.type).theta ?? heading) - heading) > HEADING_TOLERANCE
  }

  private alongOf(edge: RouteEdge | undefined, from: string | undefined): EdgeFacts {
    const { robot, factsheet } = this.departure
    const facts = edge ? edgeFacts(edge, robot.type, from) : {}
    if (needsField(factsheet, 'maxSpeed'))
      facts.maxSpeed ??= profileOf(this.config.operations, robot.type).metresPerSecond
    return { ...facts, actions: inPassing(facts.actions) }
  }

  private startBefore(next: RouteNode, nextMap: string): Waypoint {
    const { robot, state } = this.departure
    const last = this.floor.stations.get(state.lastNodeId)
    const id = last && last.id !== next.id && apart(last, robot) <= ON_NODE_METRES ? last.id : `${this.order.id}-start`
    return { id, x: robot.x, y: robot.y, mapId: state.position?.mapId || nextMap, actions: [] }
  }
}

/** The order's whole route, by the shortest way. Throws a `UserError` if no way leads there. */
export function waypointsOf(order: Order, listener: FleetListener, departure: Departure): Waypoint[] {
  const { robot, state, earlier } = departure
  const config = listener.config()
  const writer = new RouteWriter(order, config, departure)
  const [first] = writer.stops

  const where = whereaboutsOf(robot, state, earlier)
  const { node: nearest } = footingOf(config.site.routes, where, robot.type)
  const isThere =
    !writer.floor.nodes.has(first.stop.id) &&
    first.stop.level === robot.level &&
    apart(robot, first.stop) <= ON_NODE_METRES
  const start = isThere
    ? first.station
    : startFor(config.site, where, first.station, robot.type, nearest && writer.reachOf(nearest))
  const { legs, noWayTo } = listener.routeFor(order, start)
  if (noWayTo) throw new UserError(message('job.no-way', { station: noWayTo.id }))

  writer.stops.forEach(({ stop }, leg) => {
    const { entry, nodes, edges } = legs[leg]
    for (const [index, node] of leg > 0 || !isThere ? nodes.entries() : []) {
      if (index) writer.visit(node, edges[index - 1], nodes[index - 1].id)
      else writer.visit(node, entry?.edge, entry?.from.id, true)
    }
    writer.visit(stop)
    writer.work(leg)
  })
  return writer.route
}
