import { asFields, asList, asName, asNumber, type Fields } from './fields'

/** What a vehicle says that it can take. Whatever it leaves out, or sets to 0, has no limit. */
export interface Factsheet {
  most: {
    /** In one message, and in the released part of an order. */
    nodes: number
    baseNodes: number
    nodeActions: number
    edgeActions: number
    orderActions: number
    parameters: number
    controlPoints: number
    knots: number
    instantStates: number
    bytes: number
    idLength: number
  }
  hasNumericIds: boolean
  orderIntervalMs: number
  /** The optional fields of an order that it takes, by `keyOfField`, and whether it needs them. Absent: it does not say. */
  fields?: Map<string, boolean>
  /** By type. Absent: it does not say. */
  actions?: Map<string, KnownAction>
}

export interface KnownAction {
  scopes?: string[]
  parameters?: string[]
  blockingTypes?: string[]
}

/** The fields of an edge that 3.0 has renamed. */
export const NAMES_IN_3: Record<string, string> = {
  maxSpeed: 'maximumSpeed',
  maxHeight: 'maximumMobileRobotHeight',
  minHeight: 'minimumLoadHandlingDeviceHeight',
  maxRotationSpeed: 'maximumRotationSpeed',
  rotationAllowed: 'reachOrientationBeforeEntering',
}
const NAMES_IN_2 = new Map(Object.entries(NAMES_IN_3).map(([old, name]) => [name, old]))

/** Makers write a field's path in many ways, but its last part is unique within an order. */
function keyOfField(path: string): string {
  const name = path.trim().split(/[./]/).at(-1)!
  return (NAMES_IN_2.get(name) ?? name).toLowerCase()
}

const limitOf = (...values: unknown[]): number => values.map(asNumber).find((value) => value && value > 0) ?? Infinity

function namesIn(value: unknown, nameOf = asName): string[] | undefined {
  const names = asList(value)?.flatMap((item) => nameOf(item) ?? [])
  return names?.length ? names : undefined
}

function fieldsIn(list: unknown[]): Map<string, boolean> {
  const fields = new Map<string, boolean>()
  for (const { parameter, support } of list.map((entry) => asFields(entry) ?? {})) {
    const path = asName(parameter)
    if (!path || /^(state|visualization|connection|factsheet)\b/i.test(path)) continue
    if (support === 'SUPPORTED' || support === 'REQUIRED') fields.set(keyOfField(path), support === 'REQUIRED')
  }
  return fields
}

function actionsIn(list: unknown[]): Map<string, KnownAction> | undefined {
  const actions = new Map<string, KnownAction>()
  for (const action of list.map((entry) => asFields(entry) ?? {})) {
    const type = asName(action.actionType)
    if (!type) continue
    actions.set(type, {
      scopes: namesIn(action.actionScopes),
      parameters: namesIn(action.actionParameters, (parameter) => asName(asFields(parameter)?.key)),
      blockingTypes: namesIn(action.blockingTypes),
    })
  }
  // No vehicle is without actions, so an empty list is one that nobody filled in.
  return actions.size ? actions : undefined
}

export function readFactsheet({ protocolLimits, protocolFeatures }: Fields): Factsheet {
  const [limits, features] = [asFields(protocolLimits) ?? {}, asFields(protocolFeatures) ?? {}]
  const strings = asFields(limits.maxStringLens ?? limits.maximumStringLengths) ?? {}
  const arrays = asFields(limits.maxArrayLens ?? limits.maximumArrayLengths) ?? {}
  const timing = asFields(limits.timing) ?? {}
  // `order.nodes` is also written `orderNodes` and `order_nodes`, or nested.
  const most = (owner: string, list: string): number =>
    limitOf(
      arrays[`${owner}.${list}`],
      arrays[`${owner}_${list}`],
      arrays[owner + list[0].toUpperCase() + list.slice(1)],
      asFields(arrays[owner])?.[list],
    )
  const interval = limitOf(timing.minOrderInterval, timing.minimumOrderInterval)
  const optional = asList(features.optionalParameters)
  return {
    most: {
      nodes: Math.min(most('order', 'nodes'), most('order', 'edges') + 1),
      baseNodes: Math.min(most('state', 'nodeStates'), most('state', 'edgeStates') + 1),
      nodeActions: most('node', 'actions'),
      edgeActions: most('edge', 'actions'),
      orderActions: most('state', 'actionStates'),
      parameters: most('actions', 'actionsParameters'),
      controlPoints: most('trajectory', 'controlPoints'),
      knots: most('trajectory', 'knotVector'),
      instantStates: most('state', 'instantActionStates'),
      bytes: limitOf(strings.msgLen, strings.maximumMessageLength),
      idLength: Math.floor(limitOf(strings.idLen, strings.maximumIdLength)),
    },
    hasNumericIds: strings.idNumericalOnly === true,
    orderIntervalMs: interval < Infinity ? 1_000 * interval : 0,
    fields: optional && fieldsIn(optional),
    actions: actionsIn(asList(features.agvActions ?? features.mobileRobotActions) ?? []),
  }
}

export const takesField = (sheet: Factsheet | undefined, name: string): boolean =>
  sheet?.fields?.has(keyOfField(name)) ?? true

export const needsField = (sheet: Factsheet | undefined, name: string): boolean =>
  sheet?.fields?.get(keyOfField(name)) ?? false

export function takesAction(sheet: Factsheet | undefined, type: string, scope: 'NODE' | 'EDGE' | 'INSTANT'): boolean {
  const action = sheet?.actions?.get(type)
  return action ? (action.scopes?.includes(scope) ?? true) : !sheet?.actions
}

export const takesId = (sheet: Factsheet | undefined, id: string): boolean =>
  !sheet || (id.length <= sheet.most.idLength && (!sheet.hasNumericIds || /^\d+$/.test(id)))
