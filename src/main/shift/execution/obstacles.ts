import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import type { Site } from '@shared/site'
import { legMetres } from '../../routing/route'
import type { Ledger } from '../state/ledger'
import { stationsAhead, type Journey, type Routes } from './routes'

type Obstacle = NonNullable<Order['obstacle']>

export function describeObstacle({ fault, obstacle }: Order): Message | undefined {
  if (fault) return message('job.halted', { cause: fault })
  if (!obstacle) return undefined
  return 'station' in obstacle ? message('job.station-closed', obstacle) : message('job.edge-closed', obstacle)
}

/** Why the robot cannot be sent on this journey today. */
export function whyNoWayOn(ledger: Ledger, journey: Journey): Message | undefined {
  const robot = ledger.robot(journey.robot)
  const stations = stationsAhead(journey).map((id) => ledger.station(id))
  const metres = legMetres(ledger.config.site, robot, stations, robot.type)
  for (const [leg, { id: station, closed }] of stations.entries()) {
    if (closed) return message('job.station-closed', { station })
    if (metres[leg] === Infinity) return message('job.no-way', { station })
  }
  return undefined
}

function openSteps({ routes }: Site): (from: string, to: string, robot: RobotRecord) => boolean {
  const leaving = Map.groupBy(
    (routes?.edges ?? []).flatMap((edge) => (edge.oneWay ? [edge] : [edge, { ...edge, from: edge.to, to: edge.from }])),
    ({ from }) => from,
  )
  return (from, to, { type }) =>
    (leaving.get(from) ?? []).some(
      (edge) => edge.to === to && !edge.closed && (!edge.robotTypes || edge.robotTypes.some((one) => one === type)),
    )
}

/** After a change of layout, marks the orders that run into something newly closed, and unmarks those now clear. */
export function markObstacles(ledger: Ledger, given: Routes, before: Site, goesRound: boolean): void {
  if (!ledger.orders.size) return
  const { routes } = ledger.config.site
  // Traffic control finds a way round a closed aisle by itself.
  const routesChanged = !goesRound && before.routes !== undefined && routes !== undefined && routes !== before.routes
  const isOpen = routesChanged ? openSteps(ledger.config.site) : undefined
  const wasOpen = routesChanged ? openSteps(before) : undefined
  const oldStations = new Map(before.stations.map((station) => [station.id, station]))

  function obstacleOf(order: Order, robot: RobotRecord): Obstacle | undefined {
    const { obstacle } = order
    const ahead = stationsAhead(order)
    const isKnown = (id: string): boolean => obstacle !== undefined && 'station' in obstacle && obstacle.station === id
    const closed = ahead.find((id) => ledger.station(id).closed && (isKnown(id) || !oldStations.get(id)?.closed))
    if (closed !== undefined) return { station: closed }
    const knownEdge = obstacle && 'from' in obstacle ? obstacle : undefined
    if (!isOpen || !wasOpen) return routes && knownEdge
    if (knownEdge && !isOpen(knownEdge.from, knownEdge.to, robot)) return knownEdge
    const isCut = (from: string, to: string): boolean => wasOpen(from, to, robot) && !isOpen(from, to, robot)
    for (const { nodes } of given.ahead(order, before).legs) {
      const cut = nodes.findIndex((node, index) => index > 0 && isCut(nodes[index - 1].id, node.id))
      if (cut > 0) return { from: nodes[cut - 1].id, to: nodes[cut].id }
    }
    return undefined
  }

  for (const order of [...ledger.orders.values()]) {
    const obstacle = order.stopping ? undefined : obstacleOf(order, ledger.robot(order.robot))
    if (obstacle || order.obstacle) ledger.putOrder({ ...order, obstacle })
  }
}
