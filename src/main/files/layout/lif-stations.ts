import { height } from '@shared/driving'
import { vehicleActionsSchema, type Station, type StationKind, type VehicleActions } from '@shared/site'
import { compact } from '../compact'
import { scaled } from '../units'
import type { Warnings } from '../warnings'
import { asNumber, groupedByType, isUnset } from './facts'
import { claimId } from './ids'
import type { LifContents, PlacedNode } from './lif-contents'
import { CHARGING, HANDLING, parametersOf, PARKING } from './lif-driving'
import { withExtra } from './lif-extras'
import { VENDOR_KEY, type LifAction, type LifStation } from './lif-schema'
import type { Network } from './network'
import { onePlacePerNode } from './places'

const SENT_ACTIONS = ['pick', 'drop', 'startCharging', 'stopCharging'] as const

const actionsAt = ({ lif }: PlacedNode): LifAction[] => lif.properties.flatMap(({ actions }) => actions)
const offers = (node: PlacedNode, wanted: RegExp): boolean =>
  actionsAt(node).some(({ actionType }) => wanted.test(actionType))

/** LIF knows no kinds. A station's purpose shows in its nodes' actions, or in the `stationType` that some tools add. */
function kindOf(stationType = '', nodes: PlacedNode[]): StationKind {
  if (CHARGING.test(stationType)) return 'charger'
  if (PARKING.test(stationType)) return 'parking'
  if (nodes.some((node) => offers(node, CHARGING))) return 'charger'
  const handles = nodes.some((node) => offers(node, HANDLING))
  return !handles && nodes.some((node) => offers(node, PARKING)) ? 'parking' : 'transfer'
}

/** Where only some of a node's types can start charging, the charger is theirs. */
function typesAt(node: PlacedNode, kind: StationKind): string[] | undefined {
  if (kind !== 'charger' || !node.types || !offers(node, CHARGING)) return node.types
  return node.lif.properties
    .filter(({ actions }) => actions.some(({ actionType }) => CHARGING.test(actionType)))
    .map(({ vehicleTypeId }) => vehicleTypeId)
}

function sentParameters(actions: LifAction[], id: string, warnings: Warnings): VehicleActions {
  const found: VehicleActions = {}
  for (const type of SENT_ACTIONS) {
    for (const action of actions.filter(({ actionType }) => actionType === type)) {
      const given = parametersOf(action)
      if (!given) continue
      const parameters = vehicleActionsSchema.safeParse({ [type]: given }).data?.[type]
      if (parameters) found[type] ??= parameters
      if (!parameters || JSON.stringify(found[type]) !== JSON.stringify(parameters)) warnings.note('lif.parameters', id)
    }
  }
  return found
}

/** Types that do no work at the node have no say. */
function parametersAt({ lif }: PlacedNode, id: string, warnings: Warnings): Pick<Station, 'actions' | 'actionsByType'> {
  const working = lif.properties.filter(({ actions }) =>
    actions.some(({ actionType }) => SENT_ACTIONS.some((sent) => sent === actionType)),
  )
  const groups = groupedByType(
    working.map(({ vehicleTypeId, actions }) => [vehicleTypeId, sentParameters(actions, id, warnings)]),
  )
  if (!groups?.[0].robotTypes) return { actions: groups?.[0] }
  return { actionsByType: groups.map(({ robotTypes, ...actions }) => ({ robotTypes: robotTypes!, actions })) }
}

function heightOf({ stationId, stationHeight }: LifStation, warnings: Warnings): number | undefined {
  const metres = height.safeParse(asNumber(stationHeight)).data
  if (metres === undefined && !isUnset(stationHeight)) warnings.note('layout.bad-facts', `${stationId}: stationHeight`)
  return metres
}

/** A station stands where the robot does. LIF's `stationPosition` is only for drawing. */
function stationAt(placed: PlacedNode, id: string, kind: StationKind, warnings: Warnings): Station {
  const { x, y, level, id: node } = placed.node
  return compact({
    id,
    kind,
    x,
    y,
    level,
    node,
    robotTypes: typesAt(placed, kind),
    ...parametersAt(placed, id, warnings),
  })
}

/** Of several places to stand: one that does the station's work, for the most types, in the largest part of the network. */
function bestNode(nodes: PlacedNode[], kind: StationKind, network: Network): PlacedNode {
  const work = { charger: CHARGING, parking: PARKING, transfer: HANDLING }[kind]
  const working = nodes.filter((node) => offers(node, work))
  const size = ({ node }: PlacedNode): number => network.sizeOfPart(node.id)
  const breadth = (node: PlacedNode): number => typesAt(node, kind)?.length ?? Number.MAX_SAFE_INTEGER
  const connected = (node: PlacedNode): number => Number(size(node) > 1)
  return (working.length ? working : nodes).toSorted((a, b) => {
    return connected(b) - connected(a) || breadth(b) - breadth(a) || size(b) - size(a)
  })[0]
}

function foreignStation(lif: LifStation, contents: LifContents, network: Network, warnings: Warnings): Station {
  const nodes = [...new Set(lif.interactionNodeIds)].map((id) => contents.nodes.get(id)!)
  const kind = kindOf(lif.stationType, nodes)
  const chosen = bestNode(nodes, kind, network)
  const station = compact({
    ...stationAt(chosen, lif.stationId, kind, warnings),
    name: lif.stationName,
    height: heightOf(lif, warnings),
  })
  if (nodes.length > 1) warnings.note('layout.several-nodes', `${station.id} → ${chosen.node.id}`)
  for (const type of nodes.flatMap((node) => typesAt(node, kind) ?? [])) {
    if (station.robotTypes?.includes(type) === false) warnings.note('lif.lost-types', `${station.id}: ${type}`)
  }
  return station
}

/** One of our own export, or one that has a position but no node. */
function positionedStation(
  lif: LifStation,
  level: string | undefined,
  { metresPerUnit }: LifContents,
  warnings: Warnings,
): Station {
  const [x, y] = [lif.stationPosition!.x, lif.stationPosition!.y].map((value) => scaled(value, metresPerUnit))
  const { stationId: id, stationName: name, interactionNodeIds } = lif
  const kind = kindOf(lif.stationType, [])
  return withExtra<Station>(
    { id, kind, x, y, level, name, node: interactionNodeIds[0], height: heightOf(lif, warnings) },
    lif[VENDOR_KEY],
  )
}

/** Nodes that charge or park robots without belonging to a station. */
function placesWithoutStation(contents: LifContents, warnings: Warnings): Station[] {
  const used = new Set(contents.stations.flatMap(({ lif }) => lif.interactionNodeIds))
  const ids = new Set(contents.stations.map(({ lif }) => lif.stationId))
  const added: Station[] = []
  for (const [id, node] of contents.nodes) {
    if (used.has(id)) continue
    const kind = offers(node, CHARGING) ? 'charger' : offers(node, PARKING) ? 'parking' : undefined
    if (kind) {
      added.push(stationAt(node, claimId(id, ids), kind, warnings))
      warnings.note(kind === 'charger' ? 'lif.added-chargers' : 'lif.added-parking', id)
    } else if (offers(node, HANDLING)) warnings.note('lif.handling-without-station', id)
  }
  return added
}

export function stationsOf(contents: LifContents, network: Network, warnings: Warnings): Station[] {
  const stations: Station[] = []
  const own = new Set<Station>()
  for (const { lif, level } of contents.stations) {
    if (lif[VENDOR_KEY] && lif.stationPosition) {
      stations.push(positionedStation(lif, level, contents, warnings))
      own.add(stations.at(-1)!)
    } else if (lif.interactionNodeIds.length) stations.push(foreignStation(lif, contents, network, warnings))
    else if (lif.stationPosition) {
      stations.push(positionedStation(lif, level, contents, warnings))
      warnings.note('lif.nearest-node', lif.stationId)
    } else warnings.note('layout.unlinked', lif.stationId)
  }
  return onePlacePerNode([...stations, ...placesWithoutStation(contents, warnings)], warnings, own)
}
