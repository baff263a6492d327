// A vehicle as the standard describes it, in any of the three versions, with switches for misbehaving.

const METRES_PER_SECOND = 1
const HANDLING_SECONDS = 12

export class ScriptedVehicle {
  /** Every message that reached it, as `{ subject, ...payload }`. */
  received = []
  /** Each pick and drop that it has finished, as `{ type, order, node }`. It picks even where nothing lies. */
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
    Object.assign(this, { headerId: 0, orderId: '', lastNodeId: '', lastNodeSequenceId: 0 }, place)
    Object.assign(this, { nodes: [], actions: [], instant: [], errors: [], charging: false, paused: false })
  }

  orders = () => this.received.filter(({ subject }) => subject === 'order')
  instantTypes = () => this.received.flatMap(({ actions = [] }) => actions.map(({ actionType }) => actionType))

  get isBusy() {
    return this.nodes.length > 0 || this.actions.some(({ status }) => status === 'WAITING' || status === 'RUNNING')
  }

  get current() {
    return this.actions.find(({ status }) => status === 'RUNNING')
  }

  receive(subject, payload) {
    if (this.isCutOff) return
    this.received.push({ subject, ...payload })
    if (subject === 'order') this.takeOrder(payload)
    else for (const action of payload.actions) this.doAtOnce(action)
    this.report()
  }

  takeOrder({ orderId, nodes }) {
    if (this.ignoresOrders || orderId === this.orderId) return
    const { x, y } = nodes[0].nodePosition
    const refusal =
      (this.isBusy && ['orderError', 'OTHER_ORDER_ACTIVE']) ||
      (this.charging && ['orderError', 'MOBILE_ROBOT_NOT_AVAILABLE']) ||
      (Math.hypot(x - this.x, y - this.y) > 0.6 && ['noRouteError', 'START_NODE_OUT_OF_RANGE'])
    const errorReferences = [{ referenceKey: 'orderId', referenceValue: orderId }]
    const error = this.rejectsWith ?? (refusal && { errorType: refusal[Number(this.isV3)], errorReferences })
    if (error) return void this.errors.push({ errorLevel: 'WARNING', ...error })
    Object.assign(this, { orderId, nodes: [...nodes], errors: [], instant: [] })
    this.actions = nodes.flatMap((node) => node.actions.map((action) => ({ ...action, node, status: 'WAITING' })))
    this.passNode()
  }

  doAtOnce({ actionId, actionType }) {
    if (actionType === 'cancelOrder' && this.ignoresCancel) return
    const isIdleCancel = actionType === 'cancelOrder' && !this.isBusy
    this.instant.push({ actionId, actionType, status: isIdleCancel ? 'FAILED' : 'FINISHED' })
    if (isIdleCancel) {
      const errorType = this.isV3 ? 'NO_ORDER_TO_CANCEL' : 'noOrderToCancel'
      this.errors.push({ errorType, errorLevel: 'WARNING' })
    } else if (actionType === 'cancelOrder') {
      this.nodes = []
      for (const action of this.actions) if (action.status !== 'FINISHED') action.status = 'FAILED'
    } else if (actionType === 'stopCharging') this.charging = false
    else if (actionType === 'startCharging') this.charging = this.hasPower
    else this.paused = actionType === 'startPause'
  }

  passNode() {
    const { nodeId, sequenceId } = (this.node = this.nodes.shift())
    Object.assign(this, { lastNodeId: nodeId, lastNodeSequenceId: sequenceId })
    this.beginAction()
  }

  beginAction() {
    const next = this.actions.find(({ node, status }) => node === this.node && status === 'WAITING')
    if (next)
      Object.assign(next, { status: 'RUNNING', left: next.actionType === 'startCharging' ? 1 : HANDLING_SECONDS })
  }

  endAction(action) {
    const type = action.actionType
    action.status = type === this.failsAction || (type === 'drop' && !this.loaded) ? 'FAILED' : 'FINISHED'
    if (action.status === 'FINISHED' && type === 'startCharging') this.charging = this.hasPower
    else if (action.status === 'FINISHED') {
      this.loaded = type === 'pick'
      this.handled.push({ type, order: this.orderId, node: this.lastNodeId })
    }
    this.beginAction()
  }

  /** One second of work, and a state. */
  advance() {
    const { current } = this
    if (this.paused) return this.report()
    if (current && --current.left <= 0) this.endAction(current)
    else if (!current && this.nodes.length) {
      const { x, y } = this.nodes[0].nodePosition
      const share = Math.min(1, METRES_PER_SECOND / Math.hypot(x - this.x, y - this.y))
      this.x += share * (x - this.x)
      this.y += share * (y - this.y)
      if (share === 1) this.passNode()
    }
    this.report()
  }

  state() {
    const listed = (actions) =>
      actions.map(({ actionId, actionType, status }) => ({ actionId, actionType, actionStatus: status }))
    const { manufacturer, serialNumber, orderId, lastNodeId, lastNodeSequenceId, x, y, charging, paused } = this
    const position = { x, y, theta: 0, mapId: 'hall' }
    const edges = this.nodes.map(({ sequenceId }) => ({ edgeId: 'e', sequenceId: sequenceId - 1, released: true }))
    return {
      ...{ headerId: this.headerId++, timestamp: new Date(this.now()).toISOString(), version: `${this.version}.0` },
      ...{ manufacturer, serialNumber, orderId, orderUpdateId: 0, lastNodeId, lastNodeSequenceId, paused },
      nodeStates: this.nodes.map(({ nodeId, sequenceId }) => ({ nodeId, sequenceId, released: true })),
      edgeStates: edges,
      driving: this.nodes.length > 0 && !this.current && !paused,
      loads: this.sensesLoads ? (this.loaded ? [{ loadType: 'EPAL' }] : []) : undefined,
      operatingMode: 'AUTOMATIC',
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
            actionStates: listed([...this.actions, ...this.instant]),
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
