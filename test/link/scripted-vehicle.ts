// A vehicle as the standard describes it, in any of the three versions, with switches for misbehaving.

const METRES_PER_SECOND = 1
const HANDLING_SECONDS = 12
/** How near a node a vehicle must be where the order does not say. */
const OWN_TOLERANCE = 0.15
const INQUIRIES = ['stateRequest', 'factsheetRequest', 'clearInstantActions']

/** Whether a message only asks or tidies up, and moves nothing. */
export const isInquiry = ({ actions, instantActions = actions }) => INQUIRIES.includes(instantActions?.[0].actionType)

export class ScriptedVehicle {
  /** Every message that reached it, as `{ subject, ...payload }`; of inquiries only the type. */
  received = []
  inquiries = []
  /** Why it turned down each message that it did. */
  refusals = []
  /** Each pick and drop that it has finished, as `{ type, order, node, x, y }`. It picks even where nothing lies. */
  handled = []
  ignoresOrders = false
  ignoresCancel = false
  /** It drives on, but nothing gets in or out. */
  isCutOff = false
  hasPower = true
  sensesLoads = true
  /** An error for every order. */
  rejectsWith
  failsAction
  /** It reports a drop as finished although it had nothing on board. */
  dropsNothing = false
  /** Published when it is asked for. Without one, the request fails. */
  factsheet
  /** It reports of its own accord every so many seconds, and whenever a message reaches it. */
  reportsEvery = 1
  mode = 'AUTOMATIC'
  mapId = 'hall'
  theta = 0
  seconds = 0
  /** Laid over each state. */
  overrides = {}

  constructor({ serialNumber, manufacturer = 'acme', version = '2.1', prefix, x = 0, y = 0, battery = 80 }, send, now) {
    Object.assign(this, { serialNumber, manufacturer, version, x, y, battery, send, now, loaded: false })
    this.isV3 = version === '3.0'
    this.topic = `${prefix ?? (this.isV3 ? 'vda5050/v3' : 'uagv/v2')}/${manufacturer}/${serialNumber}`
    this.reboot()
    this.headerId = 1_000
  }

  reboot(place = {}) {
    Object.assign(this, { headerId: 0, orderId: '', orderUpdateId: 0, lastNodeId: '', lastNodeSequenceId: 0 }, place)
    Object.assign(this, { nodes: [], actions: [], instant: [], errors: [], charging: false, paused: false })
  }

  orders = () => this.received.filter(({ subject }) => subject === 'order')
  instantTypes = () =>
    this.received.flatMap((message) => (this.instantsOf(message) ?? []).map(({ actionType }) => actionType))

  get isBusy() {
    return this.nodes.length > 0 || this.actions.some(({ status }) => status === 'WAITING' || status === 'RUNNING')
  }

  get current() {
    return this.actions.find(({ status, edge }) => status === 'RUNNING' && !edge)
  }

  /** A person takes it over or hands it back. Only INTERVENED keeps the order. */
  switchTo(mode) {
    this.mode = mode
    if (mode !== 'AUTOMATIC' && mode !== 'INTERVENED') this.dropOrder()
  }

  receive(subject, payload) {
    if (this.isCutOff) return
    if (isInquiry(payload)) this.inquiries.push((payload.actions ?? payload.instantActions)[0].actionType)
    else this.received.push({ subject, ...payload })
    const fault = this.faultIn(subject, payload)
    if (fault) this.refuse('validationError', 'VALIDATION_FAILURE', payload.orderId, fault)
    else if (subject === 'order') this.takeOrder(payload)
    else for (const action of this.instantsOf(payload)) this.doAtOnce(action)
    this.report()
  }

  // What makers do differently; see makers.ts.

  faultIn() {}
  instantsOf = ({ actions }) => actions
  deviationOf = ({ allowedDeviationXY }) => (allowedDeviationXY?.a ?? allowedDeviationXY) || OWN_TOLERANCE
  mayDriveTo = (node) => node.released

  /** An update starts on the last node of the base. */
  isStitch({ nodeId, sequenceId }) {
    const end = this.nodes.findLast(({ released }) => released) ?? this.node
    return nodeId === end.nodeId && sequenceId === end.sequenceId
  }

  /** The standard keeps the stitching node as it was first sent. */
  restitch() {}

  refuse(typeIn2, typeIn3, orderId, errorDescription) {
    const errorType = this.isV3 ? typeIn3 : typeIn2
    const errorReferences = orderId === undefined ? [] : [{ referenceKey: 'orderId', referenceValue: orderId }]
    this.refusals.push(errorDescription ?? errorType)
    this.errors.push({ errorLevel: 'WARNING', errorType, errorDescription, errorReferences })
  }

  takeOrder(order) {
    const { orderId, orderUpdateId, nodes } = order
    if (this.ignoresOrders) return
    if (orderId === this.orderId) return this.takeUpdate(order)
    if (this.rejectsWith) return void this.errors.push({ errorLevel: 'WARNING', ...this.rejectsWith })
    const start = nodes[0].nodePosition
    if (this.isBusy) return this.refuse('orderError', 'OTHER_ORDER_ACTIVE', orderId)
    if (this.charging || this.mode !== 'AUTOMATIC')
      return this.refuse('orderError', 'MOBILE_ROBOT_NOT_AVAILABLE', orderId)
    if (Math.hypot(start.x - this.x, start.y - this.y) > this.deviationOf(start)) {
      return this.refuse('noRouteError', 'START_NODE_OUT_OF_RANGE', orderId)
    }
    Object.assign(this, { orderId, orderUpdateId, nodes: [], actions: [], errors: [], isCancelled: false })
    if (!this.isV3) this.instant = []
    this.append(order, 0)
    this.passNode()
  }

  takeUpdate(update) {
    const { orderId, orderUpdateId, nodes } = update
    if (orderUpdateId === this.orderUpdateId) return
    if (orderUpdateId < this.orderUpdateId) return this.refuse('orderUpdateError', 'OUTDATED_ORDER_UPDATE', orderId)
    if (!this.isStitch(nodes[0]) || (this.isCancelled && this.isV3)) {
      return this.refuse('orderUpdateError', 'VALIDATION_FAILURE', orderId, 'the update does not fit the base')
    }
    this.restitch(nodes[0])
    this.orderUpdateId = orderUpdateId
    this.nodes = this.nodes.filter(({ released }) => released)
    this.actions = this.actions.filter(({ node }) => node.released)
    this.append(update, 1)
  }

  /** Each node keeps the edge that leads to it. */
  append({ nodes, edges }, first) {
    for (const [index, given] of [...nodes.entries()].slice(first)) {
      const node = { ...given, edge: edges[index - 1] }
      const waiting = (actions, edge) => actions.map((action) => ({ ...action, node, edge, status: 'WAITING' }))
      this.nodes.push(node)
      this.actions.push(...waiting(node.edge?.actions ?? [], node.edge), ...waiting(node.actions))
    }
  }

  dropOrder() {
    Object.assign(this, { nodes: [], isCancelled: true })
    for (const action of this.actions) if (action.status !== 'FINISHED') action.status = 'FAILED'
  }

  doAtOnce({ actionId, actionType }) {
    if (actionType === 'cancelOrder' && this.ignoresCancel) return
    if (actionType === 'clearInstantActions') this.instant = this.instant.filter(({ status }) => status === 'RUNNING')
    const isIdleCancel = actionType === 'cancelOrder' && !this.isBusy
    const fails = isIdleCancel || (actionType === 'factsheetRequest' && !this.factsheet)
    this.instant.push({ actionId, actionType, status: fails ? 'FAILED' : 'FINISHED' })
    if (isIdleCancel) {
      const errorType = this.isV3 ? 'NO_ORDER_TO_CANCEL' : 'noOrderToCancel'
      this.errors.push({ errorType, errorLevel: 'WARNING' })
    } else if (actionType === 'cancelOrder') this.dropOrder()
    else if (actionType === 'stopCharging') this.charging = false
    else if (actionType === 'startCharging') this.charging = this.hasPower
    else if (actionType.endsWith('Pause')) this.paused = actionType === 'startPause'
    else if (actionType === 'factsheetRequest' && !fails)
      this.send(`${this.topic}/factsheet`, JSON.stringify(this.factsheet))
  }

  setEdgeActions(node, status) {
    for (const action of this.actions) if (action.edge && action.node === node) action.status = status
  }

  passNode() {
    const { nodeId, sequenceId, nodePosition } = (this.node = this.nodes.shift())
    Object.assign(this, { lastNodeId: nodeId, lastNodeSequenceId: sequenceId, theta: nodePosition.theta ?? this.theta })
    if (this.node.edge && this.mapId && nodePosition.mapId) this.mapId = nodePosition.mapId
    this.setEdgeActions(this.node, 'FINISHED')
    this.beginAction()
  }

  beginAction() {
    const next = this.actions.find(({ node, status }) => node === this.node && status === 'WAITING')
    if (next) Object.assign(next, { status: 'RUNNING', left: /pick|drop/.test(next.actionType) ? HANDLING_SECONDS : 1 })
  }

  /** A second along the edge ahead, no faster than that allows. */
  drive() {
    const [next] = this.nodes
    const { x, y } = next.nodePosition
    const speed = Math.min(METRES_PER_SECOND, next.edge.maxSpeed ?? next.edge.maximumSpeed ?? Infinity)
    const share = Math.min(1, speed / Math.hypot(x - this.x, y - this.y))
    if (x !== this.x || y !== this.y) this.theta = Math.atan2(y - this.y, x - this.x)
    this.x += share * (x - this.x)
    this.y += share * (y - this.y)
    this.setEdgeActions(next, 'RUNNING')
    if (share === 1) this.passNode()
  }

  get isDriving() {
    return (
      this.nodes.length > 0 &&
      this.mayDriveTo(this.nodes[0]) &&
      !this.current &&
      !this.paused &&
      this.mode === 'AUTOMATIC'
    )
  }

  endAction(action) {
    const type = action.actionType
    action.status = type === this.failsAction || (type === 'drop' && !this.loaded) ? 'FAILED' : 'FINISHED'
    if (type === 'drop' && !this.loaded && this.dropsNothing) action.status = 'FINISHED'
    else if (action.status === 'FINISHED' && type === 'startCharging') this.charging = this.hasPower
    else if (action.status === 'FINISHED' && /pick|drop/.test(type)) {
      this.loaded = type === 'pick'
      this.handled.push({ type, order: this.orderId, node: this.lastNodeId, x: this.x, y: this.y })
    }
    this.beginAction()
  }

  /** One second of work, and a state. */
  advance() {
    const { current } = this
    if (this.isDriving) this.drive()
    else if (current && !this.paused && this.mode === 'AUTOMATIC' && --current.left <= 0) this.endAction(current)
    if (this.seconds++ % this.reportsEvery === 0) this.report()
  }

  state() {
    const listed = (actions) =>
      actions.map(({ actionId, actionType, status }) => ({ actionId, actionType, actionStatus: status }))
    const { manufacturer, serialNumber, orderId, lastNodeId, lastNodeSequenceId, x, y, charging, paused } = this
    const position = { x, y, theta: this.theta, mapId: this.mapId }
    const edges = this.nodes.map(({ edge: { edgeId, sequenceId, released } }) => ({ edgeId, sequenceId, released }))
    return {
      ...{ headerId: this.headerId++, timestamp: new Date(this.now()).toISOString(), version: `${this.version}.0` },
      ...{
        manufacturer,
        serialNumber,
        orderId,
        orderUpdateId: this.orderUpdateId,
        lastNodeId,
        lastNodeSequenceId,
        paused,
      },
      nodeStates: this.nodes.map(({ nodeId, sequenceId, released }) => ({ nodeId, sequenceId, released })),
      edgeStates: edges,
      driving: this.isDriving,
      loads: this.sensesLoads ? (this.loaded ? [{ loadType: 'EPAL' }] : []) : undefined,
      operatingMode: this.mode,
      errors: this.errors,
      ...(this.isV3
        ? {
            actionStates: listed(this.actions),
            instantActionStates: listed(this.instant),
            mobileRobotPosition: { ...position, localized: true },
            powerSupply: { stateOfCharge: this.battery, charging },
            safetyState: { activeEmergencyStop: 'NONE', fieldViolation: false },
          }
        : {
            actionStates: listed([...this.actions.filter(({ node }) => this.mayDriveTo(node)), ...this.instant]),
            agvPosition: { ...position, positionInitialized: true },
            batteryState: { batteryCharge: this.battery, charging },
            safetyState: { eStop: 'NONE', fieldViolation: false },
          }),
      ...this.overrides,
    }
  }

  report() {
    if (!this.isCutOff) this.send(`${this.topic}/state`, JSON.stringify(this.state()))
  }

  announce(connectionState) {
    this.send(`${this.topic}/connection`, JSON.stringify({ headerId: 0, connectionState }))
  }
}
