// What vehicles report, in one shape for every version. `read-state.ts` makes it.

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

export interface Position {
  x: number
  y: number
  theta?: number
  mapId?: string
}

export interface VehicleState {
  headerId: number
  /** On the vehicle's clock, which only serves to put its messages in order. */
  time: number
  version: string
  serialNumber?: string
  orderId: string
  orderUpdateId?: number
  /** For an order that goes out in pieces: the last one has not reached it; that, or others are to follow. */
  lacksPiece?: boolean
  hasMoreComing?: boolean
  lastNodeId: string
  lastNodeSequenceId?: number
  nodesLeft: number
  edgesLeft: number
  /** Those of the order, and instant ones. */
  actions: ActionState[]
  /** Those that 3.0 lists apart, and keeps until it is told to clear them. */
  instantActions: ActionState[]
  /** All that it says about its order is sound. Otherwise what it lists still counts, but what it leaves out does not. */
  isWhole: boolean
  /** Empty if it has never named one that we know. */
  operatingMode: string
  driving: boolean
  /** This and the next two are absent if the vehicle does not say. */
  paused?: boolean
  loaded?: boolean
  battery?: number
  charging: boolean
  errors: VehicleError[]
  position?: Position
  /** The last position that it gave since it reached its last node. */
  lastFix?: Position
  /** It says that it does not know where it is, or its position cannot be read. */
  isLost: boolean
  emergencyStop: boolean
  fieldViolation: boolean
  /** The fields that could not be used, and those among them without which it is not sent anywhere. */
  unusable: string[]
  unclear: string[]
}

export const isOpen = (action: ActionState | undefined): boolean =>
  action?.status === 'waiting' || action?.status === 'running'

export const takesOrders = ({ operatingMode }: VehicleState): boolean =>
  operatingMode === 'AUTOMATIC' || operatingMode === 'SEMIAUTOMATIC'

/** A person has it, or it is starting up. It is sent nothing at all. */
export const isTakenOver = (state: VehicleState): boolean => state.operatingMode !== '' && !takesOrders(state)

/** In 2.x instant actions share the list, and some stay open for good, such as a pause. */
export function isBusy({ orderId, nodesLeft, edgesLeft, actions }: VehicleState): boolean {
  if (nodesLeft || edgesLeft) return true
  const isOfOrder = ({ id, type = '' }: ActionState): boolean =>
    id.startsWith(`${orderId}-`) || ['pick', 'drop', 'cancelOrder'].includes(type)
  return orderId !== '' && actions.some((action) => isOpen(action) && isOfOrder(action))
}
