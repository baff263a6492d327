import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import type { Place, Routes, Site, Station } from '@shared/site'
import { waysOf } from '../../routing/distances'
import type { Ledger } from '../state/ledger'

type Obstacle = NonNullable<Order['obstacle']>
type Journey = Pick<Order, 'robot' | 'pickup' | 'destination' | 'stage'>

export const stationsAhead = ({ pickup, destination, stage }: Journey): string[] =>
  pickup === undefined || stage === 'picked' ? [destination] : [pickup, destination]

/** The legs that the robot still has to drive. */
export function legsAhead(robot: Place, stations: Station[]): { from: Place; to: Station }[] {
  return stations.map((to, index) => ({ from: index ? stations[index - 1] : robot, to }))
}

export function describeObstacle({ fault, obstacle }: Order): Message | undefined {
  if (fault) return message('job.halted', { cause: fault })
  if (!obstacle) return undefined
  return 'station' in obstacle ? message('job.station-closed', obstacle) : message('job.edge-closed', obstacle)
}

/** Why the robot cannot be sent on this journey today. */
export function whyNoWayOn(ledger: Ledger, journey: Journey): Message | undefined {
  const robot = ledger.robot(journey.robot)
  const ways = waysOf(ledger.config.site)
  const stations = stationsAhead(journey).map((id) => ledger.station(id))
  for (const { from, to } of legsAhead(robot, stations)) {
    if (to.closed) return message('job.station-closed', { station: to.id })
    if (ways.centimetres(from, to, robot.type) === Infinity) return message('job.no-way', { station: to.id })
  }
  return undefined
}

function openSteps(routes: Routes | undefined): (from: string, to: string, robot: RobotRecord) => boolean {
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
export function markObstacles(ledger: Ledger, before: Site): void {
  if (!ledger.orders.size) return
  const { routes } = ledger.config.site
  const routesChanged = before.routes !== undefined && routes !== undefined && routes !== before.routes
  const isOpen = routesChanged ? openSteps(routes) : undefined
  const oldStations = new Map(before.stations.map((station) => [station.id, station]))

  function obstacleOf(order: Order, robot: RobotRecord): Obstacle | undefined {
    const { obstacle } = order
    const ahead = stationsAhead(order)
    const isKnown = (id: string): boolean => obstacle !== undefined && 'station' in obstacle && obstacle.station === id
    const closed = ahead.find((id) => ledger.station(id).closed && (isKnown(id) || !oldStations.get(id)?.closed))
    if (closed !== undefined) return { station: closed }
    const knownEdge = obstacle && 'from' in obstacle ? obstacle : undefined
    if (!isOpen) return routes && knownEdge
    if (knownEdge && !isOpen(knownEdge.from, knownEdge.to, robot)) return knownEdge
    const stations = ahead.flatMap((id) => oldStations.get(id) ?? [])
    for (const { from, to } of legsAhead(robot, stations)) {
      const nodes = waysOf(before).path(from, to, robot.type)?.nodes ?? []
      const cut = nodes.findIndex((node, index) => index > 0 && !isOpen(nodes[index - 1].id, node.id, robot))
      if (cut > 0) return { from: nodes[cut - 1].id, to: nodes[cut].id }
    }
    return undefined
  }

  for (const order of [...ledger.orders.values()]) {
    const obstacle = order.stopping ? undefined : obstacleOf(order, ledger.robot(order.robot))
    if (obstacle || order.obstacle) ledger.putOrder({ ...order, obstacle })
  }
}
