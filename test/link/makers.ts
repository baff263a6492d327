import { isDeepStrictEqual } from 'node:util'
import { ScriptedVehicle } from './scripted-vehicle'

// Strict vehicles, each written from what its maker's source or documents say. None shares code with the product.

const words = (text) => text.split(' ')
const HEADER = words('headerId timestamp version manufacturer serialNumber')
const ACTION = words('actionId actionType actionDescription blockingType actionParameters')
const EDGE = words('edgeId sequenceId released actions orientation orientationType maxRotationSpeed length trajectory')
const KEYS_IN_2 = {
  order: [...HEADER, ...words('orderId orderUpdateId nodes edges')],
  instantActions: [...HEADER, 'actions'],
  nodes: words('nodeId sequenceId released nodePosition actions'),
  nodePosition: words('x y theta mapId allowedDeviationXY allowedDeviationTheta'),
  edges: [...EDGE, ...words('startNodeId endNodeId maxSpeed maxHeight minHeight rotationAllowed')],
  actions: ACTION,
}
const KEYS_IN_3 = {
  ...KEYS_IN_2,
  edges: [
    ...EDGE,
    ...words('maximumSpeed maximumMobileRobotHeight minimumLoadHandlingDeviceHeight reachOrientationBeforeEntering'),
  ],
}

/** The first key that the part of a message with this name may not have. */
function unknownKey(value, name, known, allowed = known[name]) {
  for (const part of [value].flat()) {
    for (const [key, inner] of Object.entries(part)) {
      if (!allowed.includes(key)) return `unknown key ${key}`
      const nested = key === 'instantActions' ? 'actions' : key
      const fault = nested in known && unknownKey(inner, nested, known)
      if (fault) return fault
    }
  }
}

const actionsIn = ({ nodes = [], edges = [], actions = [], instantActions = [] }) => [
  ...[...nodes, ...edges].flatMap((element) => element.actions),
  ...actions,
  ...instantActions,
]

/** Takes nothing but the standard's text, and holds each message against its own factsheet. */
export class StandardVehicle extends ScriptedVehicle {
  faultIn(subject, message) {
    return unknownKey(message, subject, this.isV3 ? KEYS_IN_3 : KEYS_IN_2) ?? this.beyondFactsheet(message)
  }

  beyondFactsheet(message) {
    const { protocolLimits: limits = {}, protocolFeatures: features = {} } = this.factsheet ?? {}
    const {
      idLen,
      maximumIdLength = idLen || Infinity,
      idNumericalOnly,
    } = limits.maxStringLens ?? limits.maximumStringLengths ?? {}
    const { orderId, nodes = [], edges = [] } = message
    if (nodes.length > ((limits.maxArrayLens ?? limits.maximumArrayLengths)?.['order.nodes'] || Infinity))
      return 'too many nodes'
    const actionIds = actionsIn(message).map(({ actionId }) => actionId)
    if (new Set(actionIds).size < actionIds.length) return 'an action id is used twice'
    const ids = [
      orderId,
      ...actionIds,
      ...nodes.map(({ nodeId }) => nodeId),
      ...edges.flatMap((edge) => [edge.edgeId, edge.startNodeId]),
    ]
    const bad = ids.find(
      (id) => id !== undefined && (id.length > maximumIdLength || (idNumericalOnly && /\D/.test(id))),
    )
    if (bad) return `bad id ${bad}`
    const supported = features.optionalParameters?.map(({ parameter }) => parameter.split('.').at(-1))
    const always = words('x y mapId edgeId sequenceId released actions startNodeId endNodeId')
    const used = [...nodes.map(({ nodePosition }) => nodePosition), ...edges].flatMap(Object.keys)
    const field = supported && used.find((key) => !always.includes(key) && !supported.includes(key))
    return field && `unsupported ${field}`
  }
}

/** vda-5050-lib 1.4.0 with its virtual adapter. */
export class LibVehicle extends ScriptedVehicle {
  instantsOf = ({ instantActions }) => instantActions
  deviationOf = ({ allowedDeviationXy = 0.5 }) => allowedDeviationXy

  faultIn(subject, message) {
    if (message.version !== '2.0.0') return 'wrong version'
    if (subject === 'instantActions') return message.instantActions ? undefined : 'no instantActions'
    const isHandled = ({ actionType, actionParameters }) =>
      !/pick|drop/.test(actionType) ||
      [/^floor/, /^EPAL$/].every((wanted) => actionParameters.some(({ value }) => wanted.test(value)))
    return actionsIn(message).every(isHandled) ? undefined : 'only EPAL on the floor'
  }

  /** An action on the stitching node never ends, and an update to a base that is done erases what was done. */
  restitch(stitch) {
    if (!this.isBusy) this.actions = []
    this.actions.push(...stitch.actions.map((action) => ({ ...action, node: { released: true }, status: 'WAITING' })))
  }

  dropOrder() {
    super.dropOrder()
    this.paused = false
  }
}

/** InOrbit's connector for ROS 2, as of 2023. It turns each key into a field of a ROS message. */
export class InOrbitVehicle extends ScriptedVehicle {
  faultIn(subject, message) {
    const known = { ...KEYS_IN_2, edges: KEYS_IN_2.edges.filter((key) => key !== 'orientationType') }
    const lacksTheta = message.nodes?.some(({ nodePosition }) => nodePosition.theta === undefined)
    return unknownKey(message, subject, known) ?? (lacksTheta ? 'no theta' : undefined)
  }

  /** It takes the end of the horizon for the end of the base, and wants that node exactly as it was. */
  isStitch({ nodeId, nodePosition, actions }) {
    const end = this.nodes.at(-1) ?? this.node
    return isDeepStrictEqual([nodeId, nodePosition, actions], [end.nodeId, end.nodePosition, end.actions])
  }

  restitch({ actions }) {
    if (!actions.length)
      this.actions = this.actions.filter(({ status }) => status === 'WAITING' || status === 'RUNNING')
  }
}

/** NVIDIA's Isaac ROS client 4.0, with handlers for `pick` and `drop`. */
export class IsaacVehicle extends ScriptedVehicle {
  mapId = ''
  /** What it goes on listing after a cancel. */
  leftOver = []
  instantsOf = ({ instantActions }) => instantActions
  deviationOf = () => Infinity
  mayDriveTo = () => true

  faultIn(subject, message) {
    const fault = unknownKey(message, subject, { ...KEYS_IN_2, instantActions: [...HEADER, 'instantActions'] })
    const values = actionsIn(message).flatMap(({ actionParameters }) => actionParameters.map(({ value }) => value))
    return fault ?? (values.every((value) => typeof value === 'string') ? undefined : 'a parameter is no string')
  }

  /** Whatever its ids, an order is dropped under way, and driven from its start otherwise. */
  takeOrder(order) {
    if (this.isBusy && order.orderId === this.orderId) return
    if (!this.isBusy) Object.assign(this, { orderId: '', leftOver: [] })
    super.takeOrder(order)
  }

  doAtOnce(action) {
    const { actionType } = action
    if (actionType === 'cancelOrder' && !this.isBusy) return void this.refusals.push('crashed on an idle cancel')
    if (actionType === 'stateRequest') return void this.refusals.push('no handler for stateRequest')
    if (actionType === 'cancelOrder')
      this.leftOver = this.nodes.map(({ nodeId, sequenceId }) => ({ nodeId, sequenceId }))
    super.doAtOnce(action)
  }

  state() {
    const state = super.state()
    // With no header ids, only its clock's milliseconds order the states of one second.
    this.stampedAt = Math.max(this.now(), (this.stampedAt ?? 0) + 1)
    state.timestamp = new Date(this.stampedAt).toISOString()
    const unset = { headerId: 0, version: '', manufacturer: '', serialNumber: '', orderUpdateId: 0, paused: false }
    return { ...state, ...unset, nodeStates: [...state.nodeStates, ...this.leftOver], edgeStates: [], loads: [] }
  }
}
