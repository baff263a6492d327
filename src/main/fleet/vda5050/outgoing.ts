import type { Vehicle } from '@shared/scenario'
import type { ActionParameters, NodeActionType, Waypoint } from '../../store/link-store'

// What Yardmaster sends, in each version's words.

export type Version = NonNullable<Vehicle['version']>
export type InstantActionType = 'cancelOrder' | 'startCharging' | 'stopCharging' | 'startPause' | 'stopPause'

/** A vehicle this near a node stands on it. */
export const ON_NODE_METRES = 0.5
/** A little more, since the vehicle measures again when the order arrives. */
const START_DEVIATION = ON_NODE_METRES + 0.1

const START_DEVIATIONS: Record<Version, object> = {
  // The text of 2.0 spells it one way and its schema the other, and vehicles follow either.
  '2.0': { allowedDeviationXY: START_DEVIATION, allowedDeviationXy: START_DEVIATION },
  '2.1': { allowedDeviationXY: START_DEVIATION },
  '3.0': { allowedDeviationXY: { a: START_DEVIATION, b: START_DEVIATION, theta: 0 } },
}

/** The nearest version that we speak to the one in a vehicle's header. */
export function versionOf(header: string): Version {
  const [major, minor = 0] = header.replace(/^v/i, '').split('.').map(Number)
  return major >= 3 ? '3.0' : major === 2 && minor >= 1 ? '2.1' : '2.0'
}

/** Follows from the order, so that a state can be read without anything else having been stored. */
export const actionIdOf = (order: string, type: NodeActionType): string => `${order}-${type}`

function action(actionId: string, actionType: string, blockingType: string, parameters: ActionParameters): object {
  const actionParameters = Object.entries(parameters).map(([key, value]) => ({ key, value }))
  return { actionId, actionType, blockingType, actionParameters }
}

/** The whole route is released at once: Yardmaster does no traffic control. */
export function orderMessage(version: Version, orderId: string, route: Waypoint[]): object {
  const nodes = route.map(({ id, x, y, mapId, actions }, index) => ({
    nodeId: id,
    sequenceId: 2 * index,
    released: true,
    nodePosition: { x, y, mapId, ...(index === 0 && START_DEVIATIONS[version]) },
    actions: actions.map(({ type, parameters }) => action(actionIdOf(orderId, type), type, 'HARD', parameters)),
  }))
  const edges = route.slice(1).map(({ id, edge }, index) => ({
    edgeId: edge ?? `${route[index].id}-${id}`,
    sequenceId: 2 * index + 1,
    released: true,
    ...(version !== '3.0' && { startNodeId: route[index].id, endNodeId: id }),
    actions: [],
  }))
  return { orderId, orderUpdateId: 0, nodes, edges }
}

export function instantMessage(version: Version, id: string, type: InstantActionType, parameters = {}): object {
  // 3.0 allows nothing but NONE, and in 2.x a blocking action would hold up the next, such as the end of a pause.
  const standard = action(id, type, 'NONE', parameters)
  if (version !== '2.0') return { actions: [standard] }
  // The schema of 2.0 says `actionName`, and vehicles that grew out of 1.1 read `instantActions`.
  const actions = [{ ...standard, actionName: type }]
  return { actions, instantActions: actions }
}
