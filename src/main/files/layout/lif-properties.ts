import { edgeFacts, nodeFacts, type EdgeDriving, type NodeDriving, type RequiredAction } from '@shared/driving'
import { stationParameters, type RouteEdge, type RouteNode, type Station } from '@shared/site'
import { Warnings } from '../warnings'
import { edgeDrivingOf, nodeDrivingOf } from './lif-driving'
import type { LifAction, TypeProperties } from './lif-schema'

// The properties that an export gives a node or an edge for each type, and the `driving` that a reader makes of them.

const ACTIONS_BY_KIND = { transfer: ['pick', 'drop'], charger: ['startCharging', 'stopCharging'], parking: [] } as const

type Written = Record<string, unknown> & { vehicleTypeId: string; actions?: LifAction[] }

const asRead = (written: Written[]): TypeProperties[] =>
  written.map((facts) => ({ vehicleTypeId: facts.vehicleTypeId, actions: facts.actions ?? [], facts }))

const listed = (parameters: object): LifAction['actionParameters'] =>
  Object.entries(parameters).map(([key, value]) => ({ key, value }))

/** LIF 1.0 does not know SINGLE. */
const required = ({ type, blocking, parameters = {} }: RequiredAction): LifAction => ({
  actionType: type,
  requirementType: 'REQUIRED',
  blockingType: blocking === 'SINGLE' ? 'HARD' : blocking,
  actionParameters: listed(parameters),
})

function workAt(stations: Station[], type: string): LifAction[] {
  const offered = stations
    .filter(({ robotTypes }) => robotTypes?.includes(type) ?? true)
    .flatMap((station) =>
      ACTIONS_BY_KIND[station.kind].map((actionType) => ({
        actionType,
        requirementType: 'CONDITIONAL',
        blockingType: 'HARD',
        actionParameters: listed(stationParameters(station, type, actionType)).map(({ key, value }) => ({
          key,
          value: String(value),
        })),
      })),
    )
  return [...new Map(offered.map((action) => [action.actionType, action])).values()]
}

export function nodeProperties(
  node: RouteNode,
  stations: Station[],
  types: string[],
): { written: Written[]; driving?: NodeDriving } {
  const written = types.map((vehicleTypeId) => {
    const { theta, actions: always = [] } = nodeFacts(node, vehicleTypeId)
    const actions = [...always.map(required), ...workAt(stations, vehicleTypeId)]
    return { vehicleTypeId, theta, actions: actions.length ? actions : undefined }
  })
  return {
    written,
    driving: node.driving && nodeDrivingOf({ id: node.id, properties: asRead(written), warnings: new Warnings() }),
  }
}

/** For driving the edge from the node `from`. */
export function edgeProperties(
  edge: RouteEdge,
  [from, to]: RouteNode[],
  types: string[],
): { written: Written[]; driving?: EdgeDriving; saysRotation?: true } {
  const said = types.map((type) => edgeFacts(edge, type, from.id))
  const written = said.map(({ orientation, rotationAllowed = true, actions, ...rest }, index) => ({
    vehicleTypeId: types[index],
    vehicleOrientation: orientation,
    rotationAllowed,
    ...rest,
    actions: actions?.map(required),
  }))
  const saysRotation = said.some(({ rotationAllowed }) => rotationAllowed)
  const owner = {
    id: '',
    properties: asRead(written),
    warnings: new Warnings(),
    from,
    to,
    metresPerUnit: 1,
    saysRotation,
  }
  return { written, driving: edge.driving && edgeDrivingOf(owner), saysRotation: saysRotation || undefined }
}
