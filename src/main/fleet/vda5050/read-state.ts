import { UserError } from '@shared/errors'
import { coordinate } from '@shared/fields'
import { message } from '@shared/messages'
import { asFields, asFlag, asId, asList, asName, asNumber, asText, isAbsent, type Fields } from './fields'
import type { ActionState, VehicleError, VehicleState } from './state'

const ERRORS_KEPT = 100
/** The gauge of a full battery may read a little over 100. */
const HIGHEST_READING = 105
const MODES = ['AUTOMATIC', 'SEMIAUTOMATIC', 'MANUAL', 'SERVICE', 'TEACHIN', 'TEACH_IN', 'INTERVENED', 'STARTUP']
const CONNECTION_STATES = ['ONLINE', 'OFFLINE', 'HIBERNATING', 'CONNECTIONBROKEN', 'CONNECTION_BROKEN']
const STATUSES = new Map<string, ActionState['status']>([
  ['WAITING', 'waiting'],
  ['FINISHED', 'finished'],
  ['FAILED', 'failed'],
])

const asWord = (value: unknown): string | undefined => asName(value)?.toUpperCase()
const asCoordinate = (value: unknown): number | undefined => coordinate.safeParse(value).data

function actionOf(value: unknown): ActionState | undefined {
  const { actionId, actionType, actionStatus, actionResult, resultDescription } = asFields(value) ?? {}
  const [id, status] = [asId(actionId), asWord(actionStatus)]
  if (id === undefined || status === undefined) return undefined
  const result = asText(actionResult) ?? asText(resultDescription)
  return { id, type: asName(actionType), status: STATUSES.get(status) ?? 'running', result }
}

function errorOf(value: unknown): VehicleError {
  const { errorType, errorLevel, errorDescription, errorReferences } = asFields(value) ?? { errorType: value }
  const [type, description] = [asText(errorType) ?? asId(errorType) ?? '?', asText(errorDescription)]
  const references = (asList(errorReferences) ?? []).map((reference) => {
    const { referenceKey, referenceValue } = asFields(reference) ?? {}
    return { key: asText(referenceKey) ?? '', value: asText(referenceValue) ?? asId(referenceValue) ?? '' }
  })
  return { type, level: asWord(errorLevel), text: description ? `${type}: ${description}` : type, references }
}

type Part<Keys extends keyof VehicleState> = Pick<VehicleState, Keys>

/** Where a field cannot be used, what the state before said against driving still holds. */
class StateReader {
  readonly unusable: string[] = []
  readonly unclear: string[] = []

  constructor(
    private readonly fields: Fields,
    private readonly before: Partial<VehicleState>,
  ) {}

  header(): Part<'headerId' | 'time' | 'version' | 'serialNumber'> & { isInOrder: boolean } {
    const { fields, before } = this
    const headerId = Number.isSafeInteger(fields.headerId) ? (fields.headerId as number) : this.setAside('headerId')
    const time = Date.parse(asName(fields.timestamp) ?? '') || this.setAside('timestamp')
    const version = /^v?\d+(\.|$)/i.test(asName(fields.version) ?? '')
      ? asName(fields.version)
      : this.setAside('version')
    // Without either, it may be a straggler.
    const isInOrder = headerId !== undefined || (time ?? 0) > (before.time ?? 0)
    if (!isInOrder) this.unclear.push('headerId')
    return {
      headerId: headerId ?? before.headerId ?? 0,
      time: time ?? before.time ?? 0,
      version: version ?? before.version ?? (fields.powerSupply ? '3.0.0' : '2.0.0'),
      serialNumber: this.optional('serialNumber', fields.serialNumber, (value) => asId(value) || undefined),
      isInOrder,
    }
  }

  order(): Part<'orderId' | 'lastNodeId' | 'nodesLeft' | 'edgesLeft' | 'actions' | 'instantActions' | 'isWhole'> {
    const { fields } = this
    const faults = this.unclear.length
    // A list that is missing must not pass for an empty one.
    const nodes = asList(fields.nodeStates) ?? this.doubt('nodeStates')
    const listed = asList(fields.actionStates)
    const actions = listed?.flatMap((action) => actionOf(action) ?? []) ?? []
    if (actions.length !== listed?.length) this.doubt('actionStates')
    const instants = this.optional('instantActionStates', fields.instantActionStates, asList)
    const instantActions = instants?.flatMap((action) => actionOf(action) ?? []) ?? []
    const isBlank = !this.before.orderId && nodes?.length === 0
    const orderId = asId(fields.orderId) ?? (isAbsent(fields.orderId) && isBlank ? '' : this.doubt('orderId'))
    const hasNoNode = isAbsent(fields.lastNodeId) && orderId === ''
    return {
      orderId: orderId ?? this.before.orderId ?? '',
      lastNodeId: asId(fields.lastNodeId) ?? (hasNoNode ? '' : this.doubt('lastNodeId')) ?? '',
      nodesLeft: nodes?.length ?? 0,
      // No edge outlasts the last node, so the nodes say enough.
      edgesLeft: (asList(fields.edgeStates) ?? this.setAside('edgeStates'))?.length ?? 0,
      actions: [...actions, ...instantActions],
      instantActions,
      isWhole: this.unclear.length === faults,
    }
  }

  condition(): Part<'operatingMode' | 'driving' | 'paused' | 'loaded' | 'errors'> {
    const { fields, before } = this
    const mode = MODES.find((known) => known === asWord(fields.operatingMode)) ?? this.doubt('operatingMode')
    const loads = this.optional('loads', fields.loads, asList)
    const errors = isAbsent(fields.errors) ? [] : (asList(fields.errors) ?? this.doubt('errors'))
    const single = asFields(fields.errors)?.errorLevel ? [errorOf(fields.errors)] : undefined
    return {
      operatingMode: mode ?? before.operatingMode ?? '',
      driving: this.warning('driving', fields.driving, before.driving) ?? false,
      paused: this.warning('paused', fields.paused, before.paused),
      loaded: loads ? loads.length > 0 : (!isAbsent(fields.loads) && before.loaded) || undefined,
      errors: errors?.slice(-ERRORS_KEPT).map(errorOf) ?? single ?? before.errors ?? [],
    }
  }

  safety(): Part<'emergencyStop' | 'fieldViolation'> {
    const { fields, before } = this
    const safety = asFields(fields.safetyState) ?? {}
    if (!isAbsent(fields.safetyState) && safety !== fields.safetyState) this.doubt('safetyState')
    const stop = safety.activeEmergencyStop ?? safety.eStop
    return {
      emergencyStop: isAbsent(stop) ? (before.emergencyStop ?? false) : stop !== false && asWord(stop) !== 'NONE',
      fieldViolation: this.warning('safetyState.fieldViolation', safety.fieldViolation, before.fieldViolation) ?? false,
    }
  }

  power(): Part<'battery' | 'charging'> {
    const { powerSupply, batteryState, version } = this.fields
    const isV3 = !isAbsent(powerSupply) || (isAbsent(batteryState) && asName(version)?.startsWith('3'))
    const [name, level] = isV3 ? ['powerSupply', 'stateOfCharge'] : ['batteryState', 'batteryCharge']
    const supply = asFields(this.fields[name])
    const reading = asNumber(supply?.[level]) ?? -1
    const isSound = reading >= 0 && reading <= HIGHEST_READING
    const charging =
      supply && isAbsent(supply.charging) ? false : this.optional(`${name}.charging`, supply?.charging, asFlag)
    return {
      battery: isSound ? Math.min(reading, 100) : this.setAside(`${name}.${level}`),
      charging: charging ?? this.before.charging ?? false,
    }
  }

  place(): Part<'position' | 'isLost'> {
    const name = isAbsent(this.fields.mobileRobotPosition) ? 'agvPosition' : 'mobileRobotPosition'
    if (isAbsent(this.fields[name])) return { isLost: false }
    const given = asFields(this.fields[name]) ?? {}
    const isLocalized = given.localized ?? given.positionInitialized ?? true
    if (isLocalized === false) return { isLost: true }
    const x = asCoordinate(given.x) ?? this.setAside(`${name}.x`)
    const y = asCoordinate(given.y) ?? this.setAside(`${name}.y`)
    const mapId = this.optional(`${name}.mapId`, given.mapId, asId)
    if (isLocalized !== true) this.setAside(name)
    const hasOddMap = mapId === undefined && !isAbsent(given.mapId)
    if (x === undefined || y === undefined || isLocalized !== true || hasOddMap) return { isLost: true }
    return { position: { x, y, theta: asNumber(given.theta), mapId }, isLost: false }
  }

  private optional<Value>(
    name: string,
    value: unknown,
    read: (value: unknown) => Value | undefined,
  ): Value | undefined {
    return isAbsent(value) ? undefined : (read(value) ?? this.setAside(name))
  }

  /** A flag that speaks against sending the vehicle off. Anything like a yes is one. */
  private warning(name: string, value: unknown, before: boolean | undefined): boolean | undefined {
    if (isAbsent(value) || typeof value === 'boolean') return value ?? undefined
    this.doubt(name)
    return value === 1 || asWord(value) === 'TRUE' || before
  }

  private setAside(name: string): undefined {
    this.unusable.push(name)
  }

  private doubt(name: string): undefined {
    this.unclear.push(name)
    this.setAside(name)
  }
}

/** Takes all that is sound in a state, and lists the rest. */
export function readState(fields: Fields, before: VehicleState | undefined): VehicleState {
  const reader = new StateReader(fields, before ?? {})
  const { headerId, time, version, serialNumber, isInOrder } = reader.header()
  const { orderId, lastNodeId, nodesLeft, edgesLeft, actions, instantActions, isWhole } = reader.order()
  const { position, isLost } = reader.place()
  const { operatingMode, driving, paused, loaded, errors } = reader.condition()
  const { emergencyStop, fieldViolation } = reader.safety()
  const { battery, charging } = reader.power()
  // Named one by one, since spreading the parts takes longer than reading them.
  return {
    headerId,
    time,
    version,
    serialNumber,
    orderId,
    lastNodeId,
    nodesLeft,
    edgesLeft,
    actions,
    instantActions,
    isWhole: isWhole && isInOrder,
    orderUpdateId: asNumber(fields.orderUpdateId),
    lastNodeSequenceId: asNumber(fields.lastNodeSequenceId),
    position,
    lastFix: position ?? (before?.lastNodeId === lastNodeId ? before.lastFix : undefined),
    isLost,
    operatingMode,
    driving,
    paused,
    loaded,
    errors,
    emergencyStop,
    fieldViolation,
    battery,
    charging,
    unusable: reader.unusable,
    unclear: reader.unclear,
  }
}

export function saysOnline({ connectionState }: Fields): boolean {
  const word = asWord(connectionState) ?? ''
  if (!CONNECTION_STATES.includes(word)) throw new UserError(message('link.unusable', { fields: 'connectionState' }))
  return word === 'ONLINE'
}
