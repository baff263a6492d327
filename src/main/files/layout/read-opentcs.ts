import { z } from 'zod'
import { parseOrRefuse } from '@shared/faults'
import { message } from '@shared/messages'
import { robotFactsSchema, type RobotFacts } from '@shared/scenario'
import type { RouteNode, Site, Station, StationKind } from '@shared/site'
import { refuseIfAny, robotFaults } from '@shared/validate'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import { checkedSite } from './checked-site'
import { claimId } from './ids'
import type { LayoutRequest } from './layout-request'
import { Network, noteGaps } from './network'
import { readPlantModel, refuseAt, type Location, type Named, type PlantModel } from './opentcs-model'
import { destinationActions, noteUnreadProperties } from './opentcs-properties'
import { edgeOf, nodesOf } from './opentcs-routes'
import { robotsOf } from './opentcs-vehicles'
import { onePlacePerNode } from './places'
import { offerTwoWay, withChosenDirections } from './two-way'

const NEWEST_VERSION = 7
/** Drivers rename the operation. "Laden" is left out: it also means loading. */
const CHARGING = /(?<!dis|stop[_ -]?)charg|aufladen|充电/i

const fleetSchema = z.object({ robots: z.array(robotFactsSchema) })

function refuseDuplicates(things: Named[]): void {
  const lines = new Map<string, number>()
  for (const thing of things) {
    const line = lines.get(thing.name)
    if (line) refuseAt(thing, message('input.duplicate-id', { id: thing.name, first: message('file.line', { line }) }))
    lines.set(thing.name, thing.line)
  }
}

function refuseBrokenLinks({ points, paths, locations, vehicles }: PlantModel): void {
  for (const things of [points, locations, vehicles]) refuseDuplicates(things)
  const known = new Set(points.map(({ name }) => name))
  const check = (user: Named, id: string): unknown =>
    known.has(id) || refuseAt(user, message('input.unknown-node', { id }))
  for (const path of paths) for (const end of [path.source, path.destination]) check(path, end)
  for (const location of locations) for (const { point } of location.links) check(location, point)
}

function chargingTest({ vehicles }: PlantModel): (operation: string) => boolean {
  const properties = vehicles.flatMap(({ properties }) => [...properties])
  const renamed = new Set(properties.filter(([name]) => /rechargeOperation$/i.test(name)).map(([, value]) => value))
  return (operation) => renamed.has(operation) || CHARGING.test(operation)
}

function stationsOf(model: PlantModel, nodes: Map<string, RouteNode>, network: Network, warnings: Warnings): Station[] {
  const charges = chargingTest(model)
  const passingOnly = new Set(model.points.filter(({ type }) => type === 'REPORT_POSITION').map(({ name }) => name))

  /** A station stands where the vehicle does. The location's own position is that of the machine beside it. */
  function stationAt(id: string, kind: StationKind, node: string, closed = false): Station {
    const { x, y, level } = nodes.get(node)!
    return compact({ id, kind, x, y, level, node, closed: closed || undefined })
  }

  function stationOf({ name, type, links, locked, properties }: Location): Station {
    const ofType = model.locationTypes.get(type)
    if (!ofType) warnings.note('opentcs.unknown-types', name)
    const charging = links.filter(({ operations }) =>
      (operations.length ? operations : (ofType?.operations ?? [])).some(charges),
    )
    const points = (charging.length ? charging : links).map(({ point }) => point)
    const stops = points.filter((point) => !passingOnly.has(point))
    const node = network.bestConnected(stops.length ? stops : points)
    if (!stops.length) warnings.note('opentcs.no-stopping', name)
    if (links.length > 1) warnings.note('layout.several-nodes', `${name} → ${node}`)
    const actions = destinationActions(new Map([...(ofType?.properties ?? []), ...properties]), name, warnings)
    return compact({ ...stationAt(name, charging.length ? 'charger' : 'transfer', node, locked), actions })
  }

  const stations: Station[] = []
  for (const location of model.locations) {
    if (location.links.length) stations.push(stationOf(location))
    else warnings.note('layout.unlinked', location.name)
  }
  const ids = new Set(stations.map(({ id }) => id))
  for (const { name, type } of model.points) {
    if (type === 'PARK_POSITION') stations.push(stationAt(claimId(name, ids), 'parking', name))
  }
  return onePlacePerNode(stations, warnings)
}

function noteLeftOut({ version, blocks, hasParkingPriorities }: PlantModel, warnings: Warnings): void {
  if (Number.parseInt(version) > NEWEST_VERSION) {
    warnings.add(message('layout.newer-version', { version, known: `openTCS ${NEWEST_VERSION}.0.0` }))
  }
  if (hasParkingPriorities) warnings.add(message('opentcs.parking-priorities'))
  for (const block of blocks) warnings.note('opentcs.blocks', block)
}

export function readOpenTcs(
  text: string,
  { fallback, options, warnings }: LayoutRequest,
): { site: Site; robots: RobotFacts[] } {
  const model = readPlantModel(text)
  refuseBrokenLinks(model)
  const nodes = nodesOf(model, warnings)
  const edges = model.paths.map((path) => edgeOf(path, nodes, warnings))
  const routes = withChosenDirections({ nodes: [...nodes.values()], edges }, options.edges)
  const network = new Network(routes)
  const stations = stationsOf(model, nodes, network, warnings)
  const site = checkedSite({ name: model.name ?? fallback.name, timeZone: fallback.timeZone, stations, routes })
  const { robots } = parseOrRefuse(fleetSchema, { robots: robotsOf(model, site, network, warnings) })
  refuseIfAny({ robots }, robotFaults(robots, site, []))
  noteLeftOut(model, warnings)
  noteUnreadProperties(model, warnings)
  if (!options.edges) offerTwoWay(site, network, warnings)
  noteGaps(site, network, warnings)
  return { site, robots }
}
