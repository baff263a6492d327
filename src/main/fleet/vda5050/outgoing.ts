import type { EdgeFacts, RequiredAction } from '@shared/driving'
import { apart } from '../../routing/geometry'
import { ON_NODE_METRES } from '../../routing/route'
import type { NodeActionType, SentOrder, Waypoint } from '../../store/link-store'
import type { Speech } from './dialects'
import { NAMES_IN_3, needsField, takesField } from './factsheet'

// What Yardmaster sends, in the words of each version and dialect.

export type InstantActionType =
  | 'cancelOrder'
  | 'startCharging'
  | 'stopCharging'
  | 'startPause'
  | 'stopPause'
  | 'stateRequest'
  | 'factsheetRequest'
  | 'clearInstantActions'

/** A vehicle this near a station may work there without driving onto it first. */
export const ON_SPOT_METRES = 0.1
/** A vehicle that faces this near a node's heading has that heading. In radians. */
export const HEADING_TOLERANCE = 0.1
/** The first node allows a little more, since the vehicle measures again when the order arrives. */
const START_SLACK_METRES = 0.1

export interface ActionMessage {
  actionId: string
  actionType: string
  blockingType: string
  actionParameters: { key: string; value: unknown }[]
}

type Element = Record<string, unknown> & { actions: ActionMessage[] }

export interface OrderMessage {
  orderId: string
  orderUpdateId: number
  nodes: (Element & { nodeId: string })[]
  edges: (Element & { edgeId: string })[]
}

/** Follows from the order, so that a state can be read without anything else having been stored. */
export const actionIdOf = (order: string, type: NodeActionType): string => `${order}-${type}`

const wrapped = (angle: number): number =>
  Math.abs(angle) <= Math.PI ? angle : Math.atan2(Math.sin(angle), Math.cos(angle))
const bearing = (from: Waypoint, to: Waypoint): number => Math.atan2(to.y - from.y, to.x - from.x)

function actionMessage(
  speech: Speech,
  actionId: string,
  { type, blocking, parameters = {} }: RequiredAction,
): ActionMessage {
  const spelled = (value: unknown): unknown =>
    speech.dialect.needsTextParameters && typeof value !== 'string' ? JSON.stringify(value) : value
  const actionParameters = Object.entries(parameters).map(([key, value]) => ({ key, value: spelled(value) }))
  const blockingType = blocking === 'SINGLE' && speech.version !== '3.0' ? 'HARD' : blocking
  return { actionId, actionType: type, blockingType, actionParameters }
}

/** The layout's heading at each node, or else the one with which the vehicle arrives there. */
function headingsOf(route: Waypoint[]): number[] {
  let heading = route[0].heading ?? 0
  return route.map((node, index) => {
    const { orientation = 0, orientationType } = node.along ?? {}
    if (index && apart(route[index - 1], node) > ON_SPOT_METRES) {
      heading = orientation + (orientationType === 'GLOBAL' ? 0 : bearing(route[index - 1], node))
    }
    return (heading = node.theta ?? wrapped(heading))
  })
}

function positionOf(
  { version, dialect, factsheet }: Speech,
  node: Waypoint,
  heading: number,
  isFirst: boolean,
): object {
  const { x, y, mapId, theta, actions } = node
  const position: Record<string, unknown> = { x, y, mapId }
  // 0 stands for the maker's own tolerance.
  const deviation = (name: string, given: number | undefined): number | undefined =>
    takesField(factsheet, name) ? (given ?? (needsField(factsheet, name) ? 0 : undefined)) : undefined
  const isGiven = theta !== undefined && takesField(factsheet, 'theta')
  if (isGiven || dialect.needsTheta || needsField(factsheet, 'theta')) position.theta = heading

  const angle = deviation('allowedDeviationTheta', node.allowedDeviationTheta)
  if (angle !== undefined)
    position.allowedDeviationTheta = isFirst && angle ? Math.max(angle, HEADING_TOLERANCE) : angle
  const atStart = (actions.length ? ON_SPOT_METRES : ON_NODE_METRES) + START_SLACK_METRES
  const metres = deviation('allowedDeviationXY', isFirst ? atStart : node.allowedDeviationXY)
  if (metres === undefined) return position
  position.allowedDeviationXY = version === '3.0' ? { a: metres, b: metres, theta: 0 } : metres
  if (version === '2.0' && dialect.spellsTwice) position.allowedDeviationXy = metres
  return position
}

/** A vehicle that cannot be told which kind of orientation is meant gets it as the kind that it assumes. */
function orientationOf({ dialect, factsheet }: Speech, from: Waypoint, to: Waypoint): EdgeFacts {
  const { orientation, orientationType: given } = to.along ?? {}
  if (orientation === undefined) return {}
  const isGlobal = given === 'GLOBAL'
  if (dialect.hasGlobalOrientation) return { orientation: wrapped(orientation + (isGlobal ? 0 : bearing(from, to))) }
  if (takesField(factsheet, 'orientationType')) return { orientation, orientationType: given }
  return { orientation: wrapped(orientation - (isGlobal ? bearing(from, to) : 0)) }
}

function edgeFieldsOf(speech: Speech, from: Waypoint, to: Waypoint): object {
  const { version, dialect, factsheet } = speech
  const { actions, orientation, orientationType, ...limits } = to.along ?? {}
  const facts: Record<string, unknown> = { ...limits, ...orientationOf(speech, from, to) }
  if (dialect.lacksTrajectories) facts.trajectory = undefined
  const ifNeeded = {
    length: to.length ?? apart(from, to),
    orientation: 0,
    orientationType: 'TANGENTIAL',
    rotationAllowed: true,
  }
  for (const [name, value] of Object.entries(ifNeeded)) if (needsField(factsheet, name)) facts[name] ??= value
  const fields = Object.entries(facts).filter(([name, value]) => value !== undefined && takesField(factsheet, name))
  if (version !== '3.0') return { startNodeId: from.id, endNodeId: to.id, ...Object.fromEntries(fields) }
  const renamed = fields.flatMap(([name, value]): [string, unknown][] => {
    // The schema of 3.0 kept this one's old name, and its text did not.
    if (name === 'maxRotationSpeed')
      return [name, ...(dialect.spellsTwice ? [NAMES_IN_3[name]] : [])].map((key) => [key, value])
    return [[NAMES_IN_3[name] ?? name, name === 'rotationAllowed' ? !value : value]]
  })
  return Object.fromEntries(renamed)
}

/** The whole order, or its last piece. Every id and sequence number follows from a waypoint's place in the route. */
export function orderMessage(
  speech: Speech,
  sent: Pick<SentOrder, 'order' | 'route' | 'pieces' | 'aliases'>,
): OrderMessage {
  const { order } = sent
  const { part = 0, first = 0, update = 0, from = 0, horizon = [] } = sent.pieces ?? {}
  const aliases = new Map(sent.aliases)
  const spelled = (id: string): string => aliases.get(id) ?? id
  const plain = [...sent.route, ...horizon]
  const route = plain.map((node) => ({ ...node, id: spelled(node.id) }))
  const headings = headingsOf(route)
  const indexes = [...route.keys()].slice(from)
  const required = (place: number, actions: RequiredAction[] = []): ActionMessage[] =>
    actions.map((action, nth) => actionMessage(speech, spelled(`${order}-${place}.${nth}`), action))
  const actionsAt = (index: number): ActionMessage[] => [
    ...required(2 * index, route[index].required),
    ...route[index].actions.map((action) =>
      actionMessage(speech, spelled(actionIdOf(order, action.type)), { blocking: 'HARD', ...action }),
    ),
  ]
  const repeatsActions = update > 0 && (speech.version === '3.0' || !speech.dialect.redoesStitchActions)

  const nodes = indexes.map((index) => ({
    nodeId: route[index].id,
    sequenceId: 2 * (index - first),
    released: index < sent.route.length,
    nodePosition: positionOf(speech, route[index], headings[index], index === first),
    actions: index > from || (!part && !update) || repeatsActions ? actionsAt(index) : [],
  }))
  const edges = indexes.slice(1).map((index) => ({
    edgeId: spelled(route[index].edge ?? `${plain[index - 1].id}-${plain[index].id}`),
    sequenceId: 2 * (index - first) - 1,
    released: index < sent.route.length,
    ...edgeFieldsOf(speech, route[index - 1], route[index]),
    actions: required(2 * index - 1, route[index].along?.actions),
  }))
  return { orderId: spelled(part ? `${order}-p${part}` : order), orderUpdateId: update, nodes, edges }
}

export function instantMessage(speech: Speech, id: string, type: InstantActionType, parameters = {}): object {
  // 3.0 allows nothing but NONE, and in 2.x a blocking action would hold up the next, such as the end of a pause.
  const action = actionMessage(speech, id, { type, blocking: 'NONE', parameters })
  if (speech.dialect.readsOldList) return { instantActions: [action] }
  if (speech.version !== '2.0' || !speech.dialect.spellsTwice) return { actions: [action] }
  // The schema of 2.0 says `actionName`, and vehicles that grew out of 1.1 read `instantActions`.
  const actions = [{ ...action, actionName: type }]
  return { actions, instantActions: actions }
}
