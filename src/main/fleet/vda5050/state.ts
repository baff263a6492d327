import { z } from 'zod'
import { UserError } from '@shared/errors'
import { parseOrRefuse } from '@shared/faults'
import { coordinate } from '@shared/fields'
import { message } from '@shared/messages'

// What vehicles send, in one shape for every version. Only what Yardmaster uses is checked.

const ERRORS_KEPT = 100
const TEXT_LENGTH = 300

/** Vehicles write `null` for what they leave out. */
const maybe = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> =>
  schema.nullish().transform((value) => value ?? undefined)

const name = z.string().max(1_000)
const text = z.string().transform((value) => value.slice(0, TEXT_LENGTH))
const list = z.array(z.unknown())
/** The gauge of a full battery may read a little over 100. */
const percent = z
  .number()
  .min(0)
  .max(105)
  .transform((value) => Math.min(value, 100))

const actionSchema = z.object({
  actionId: name,
  actionType: maybe(name),
  actionStatus: name,
  resultDescription: maybe(text),
  actionResult: maybe(text),
})

const errorSchema = z.object({
  errorType: text,
  errorLevel: maybe(name),
  errorDescription: maybe(text),
  errorReferences: maybe(z.array(z.object({ referenceKey: text, referenceValue: z.coerce.string().pipe(text) }))),
})

const positionSchema = z.object({
  x: coordinate,
  y: coordinate,
  mapId: maybe(name),
  positionInitialized: maybe(z.boolean()),
  localized: maybe(z.boolean()),
})

const stateSchema = z.object({
  headerId: z.number(),
  timestamp: name,
  version: name,
  serialNumber: maybe(name),
  orderId: name,
  lastNodeId: name,
  lastNodeSequenceId: maybe(z.number()),
  // Never optional: a list that is missing must not pass for an empty one.
  nodeStates: list,
  edgeStates: list,
  actionStates: z.array(actionSchema),
  instantActionStates: maybe(z.array(actionSchema)),
  operatingMode: name,
  driving: maybe(z.boolean()),
  paused: maybe(z.boolean()),
  loads: maybe(list),
  errors: maybe(z.array(errorSchema)),
  agvPosition: maybe(positionSchema),
  mobileRobotPosition: maybe(positionSchema),
  batteryState: maybe(z.object({ batteryCharge: percent, charging: maybe(z.boolean()) })),
  powerSupply: maybe(z.object({ stateOfCharge: percent, charging: maybe(z.boolean()) })),
  safetyState: maybe(
    z.object({ eStop: maybe(name), activeEmergencyStop: maybe(name), fieldViolation: maybe(z.boolean()) }),
  ),
})

const connectionSchema = z.object({
  connectionState: z.enum(['ONLINE', 'OFFLINE', 'HIBERNATING', 'CONNECTIONBROKEN', 'CONNECTION_BROKEN']),
})

export interface ActionState {
  id: string
  type?: string
  status: 'waiting' | 'running' | 'finished' | 'failed'
  result?: string
}

export interface VehicleError {
  type: string
  level?: string
  /** Type and description, for people. */
  text: string
  references: { key: string; value: string }[]
}

export interface VehicleState {
  headerId: number
  /** On the vehicle's clock, which only serves to put its messages in order. */
  time: number
  version: string
  serialNumber?: string
  orderId: string
  lastNodeId: string
  lastNodeSequenceId?: number
  nodesLeft: number
  edgesLeft: number
  /** Those of the order, and instant ones. */
  actions: ActionState[]
  operatingMode: string
  driving: boolean
  paused: boolean
  /** Absent if the vehicle cannot tell. */
  loaded?: boolean
  errors: VehicleError[]
  position?: { x: number; y: number; mapId?: string }
  /** It says that it does not know where it is. */
  isLost: boolean
  battery: number
  charging: boolean
  emergencyStop: boolean
  fieldViolation: boolean
}

const STATUSES = new Map<string, ActionState['status']>([
  ['WAITING', 'waiting'],
  ['FINISHED', 'finished'],
  ['FAILED', 'failed'],
])

function actionOf(action: z.output<typeof actionSchema>): ActionState {
  const status = STATUSES.get(action.actionStatus) ?? 'running'
  return {
    id: action.actionId,
    type: action.actionType,
    status,
    result: action.actionResult ?? action.resultDescription,
  }
}

function errorOf(error: z.output<typeof errorSchema>): VehicleError {
  const { errorType: type, errorLevel: level, errorDescription, errorReferences = [] } = error
  const references = errorReferences.map(({ referenceKey: key, referenceValue: value }) => ({ key, value }))
  return { type, level, text: errorDescription ? `${type}: ${errorDescription}` : type, references }
}

function jsonOf(payload: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(payload))
  } catch {
    throw new UserError(message('link.not-json'))
  }
}

/** Throws a `UserError` that names what is wrong with the message. */
export function parseState(payload: Buffer): VehicleState {
  const state = parseOrRefuse(stateSchema, jsonOf(payload))
  const { batteryState, powerSupply, safetyState } = state
  const battery = powerSupply?.stateOfCharge ?? batteryState?.batteryCharge
  if (battery === undefined) {
    const place = state.version.startsWith('3') ? 'powerSupply' : 'batteryState'
    throw new UserError(message('input.at', { place, cause: message('input.missing') }))
  }
  const position = state.mobileRobotPosition ?? state.agvPosition
  const isLost = (position?.localized ?? position?.positionInitialized) === false
  return {
    headerId: state.headerId,
    time: Date.parse(state.timestamp) || 0,
    version: state.version,
    serialNumber: state.serialNumber,
    orderId: state.orderId,
    lastNodeId: state.lastNodeId,
    lastNodeSequenceId: state.lastNodeSequenceId,
    nodesLeft: state.nodeStates.length,
    edgesLeft: state.edgeStates.length,
    actions: [...state.actionStates, ...(state.instantActionStates ?? [])].map(actionOf),
    operatingMode: state.operatingMode,
    driving: state.driving ?? false,
    paused: state.paused ?? false,
    loaded: state.loads && state.loads.length > 0,
    errors: (state.errors ?? []).slice(-ERRORS_KEPT).map(errorOf),
    position: position && !isLost ? { x: position.x, y: position.y, mapId: position.mapId } : undefined,
    isLost,
    battery,
    charging: (powerSupply ?? batteryState)?.charging ?? false,
    emergencyStop: (safetyState?.activeEmergencyStop ?? safetyState?.eStop ?? 'NONE') !== 'NONE',
    fieldViolation: safetyState?.fieldViolation ?? false,
  }
}

export const saysOnline = (payload: Buffer): boolean =>
  parseOrRefuse(connectionSchema, jsonOf(payload)).connectionState === 'ONLINE'

export const isOpen = (action: ActionState | undefined): boolean =>
  action?.status === 'waiting' || action?.status === 'running'

export const takesOrders = ({ operatingMode }: VehicleState): boolean =>
  operatingMode === 'AUTOMATIC' || operatingMode === 'SEMIAUTOMATIC'

/** In 2.x instant actions share the list, and some stay open for good, such as a pause. */
export function isBusy({ orderId, nodesLeft, edgesLeft, actions }: VehicleState): boolean {
  if (nodesLeft || edgesLeft) return true
  const isOfOrder = ({ id, type = '' }: ActionState): boolean =>
    id.startsWith(`${orderId}-`) || ['pick', 'drop', 'cancelOrder'].includes(type)
  return orderId !== '' && actions.some((action) => isOpen(action) && isOfOrder(action))
}
