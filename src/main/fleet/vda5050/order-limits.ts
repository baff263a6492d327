import type { EdgeFacts } from '@shared/driving'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Waypoint } from '../../store/link-store'
import type { Speech } from './dialects'
import { NAMES_IN_3, needsField, takesAction, takesField, type Factsheet } from './factsheet'
import type { OrderMessage } from './outgoing'

/** Room for the header, whose names are as long as the vehicle's own. */
const HEADER_BYTES = 150
/** A vehicle may need these, and only the layout can give them, or nobody. */
const NOT_MADE_UP = ['maxHeight', 'minHeight', 'maxRotationSpeed', 'trajectory', 'direction', 'corridor']

export function idsOf({ orderId, nodes, edges }: OrderMessage): string[] {
  const actions = [...nodes, ...edges].flatMap((element) => element.actions.map(({ actionId }) => actionId))
  return [orderId, ...actions, ...nodes.map(({ nodeId }) => nodeId), ...edges.map(({ edgeId }) => edgeId)]
}

/** The layout's limits on this route that the vehicle cannot be told. */
export function limitsLeftOut(route: Waypoint[], sheet: Factsheet | undefined): string[] {
  return (['maxSpeed', 'maxHeight', 'minHeight', 'maxRotationSpeed'] as const).filter(
    (name) => !takesField(sheet, name) && route.some(({ along }) => along?.[name] !== undefined),
  )
}

function checkSizes(order: OrderMessage, { most }: Factsheet, nameBytes: number): void {
  const { nodes, edges } = order
  const actions = [...nodes, ...edges].flatMap((element) => element.actions)
  const longest = (lists: unknown[][]): number => lists.reduce((length, list) => Math.max(length, list.length), 0)
  const curves = edges.flatMap(({ trajectory }) => (trajectory as EdgeFacts['trajectory']) ?? [])
  const sizes = [
    ['nodes', nodes.length, Math.min(most.nodes, most.baseNodes)],
    ['node-actions', longest(nodes.map((node) => node.actions)), most.nodeActions],
    ['edge-actions', longest(edges.map((edge) => edge.actions)), most.edgeActions],
    ['actions', actions.length, most.orderActions],
    ['parameters', longest(actions.map((action) => action.actionParameters)), most.parameters],
    ['curve-points', longest(curves.map((curve) => curve.controlPoints)), most.controlPoints],
    ['knots', longest(curves.map((curve) => curve.knotVector)), most.knots],
    ['bytes', Buffer.byteLength(JSON.stringify(order)) + HEADER_BYTES + nameBytes, most.bytes],
  ] as const
  for (const [what, size, limit] of sizes) {
    if (size > limit) throw new UserError(message('link.too-long', { size, what: message(`link.of-${what}`), limit }))
  }
}

/** Throws a `UserError` that says why the vehicle could not take this order. */
export function checkOrder(order: OrderMessage, { dialect, factsheet }: Speech, nameBytes: number): void {
  for (const [scope, elements] of [
    ['NODE', order.nodes],
    ['EDGE', order.edges],
  ] as const) {
    for (const { actionType: action } of elements.flatMap((element) => element.actions)) {
      if (!takesAction(factsheet, action, scope) || (scope === 'EDGE' && dialect.lacksEdgeActions)) {
        throw new UserError(message('link.lacks-action', { action }))
      }
    }
  }
  const field = NOT_MADE_UP.find(
    (name) => needsField(factsheet, name) && order.edges.some((edge) => !(name in edge || NAMES_IN_3[name] in edge)),
  )
  if (field) throw new UserError(message('link.needs-field', { field }))
  if (factsheet) checkSizes(order, factsheet, nameBytes)
}
