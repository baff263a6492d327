import { message } from '@shared/messages'
import { VDA_VERSIONS, type RobotFacts, type Vehicle as VdaVehicle } from '@shared/scenario'
import type { Site } from '@shared/site'
import { compact } from '../compact'
import type { Warnings } from '../warnings'
import type { Network } from './network'
import type { PlantModel, Vehicle } from './opentcs-model'

const GUESSED_BATTERY = 100

type Spot = Pick<RobotFacts, 'x' | 'y' | 'level' | 'node' | 'at'>

/** Parking places, then chargers, then other points; first those from which the most of the network can be reached. */
function startingSpots({ stations, routes }: Site, network: Network): Spot[] {
  const docks = ['parking', 'charger'].flatMap((wanted) =>
    stations.filter(({ kind, closed }) => kind === wanted && !closed),
  )
  const taken = new Set(docks.map(({ node }) => node))
  const spots = [
    ...docks.map(({ x, y, level, node, id }) => ({ x, y, level, node, at: id })),
    ...routes!.nodes.filter(({ id }) => !taken.has(id)).map(({ x, y, level, id }) => ({ x, y, level, node: id })),
  ]
  return spots.sort((a, b) => network.sizeOfPart(b.node!) - network.sizeOfPart(a.node!))
}

function vdaVehicleOf({ properties }: Vehicle): VdaVehicle | undefined {
  const manufacturer = properties.get('vda5050:manufacturer')
  const serialNumber = properties.get('vda5050:serialNumber')
  const version = VDA_VERSIONS.find((known) => properties.get('vda5050:version')?.startsWith(known))
  return manufacturer && serialNumber ? compact({ manufacturer, serialNumber, version }) : undefined
}

/** A model says neither where its vehicles are nor how full. */
export function robotsOf({ vehicles }: PlantModel, site: Site, network: Network, warnings: Warnings): RobotFacts[] {
  if (!vehicles.length) return []
  const spots = startingSpots(site, network)
  const [critical, good, sufficient, full] = vehicles[0].energyLevels.map((level) => level ?? '–')
  warnings.add(message('opentcs.energy-levels', { vehicle: vehicles[0].name, critical, good, sufficient, full }))
  return vehicles.map((vehicle, index) => {
    warnings.note('opentcs.guessed-vehicles', vehicle.name)
    const spot = spots[index] ?? { ...(spots[0] ?? { x: 0, y: 0 }), at: undefined }
    return compact({ id: vehicle.name, ...spot, battery: GUESSED_BATTERY, vda5050: vdaVehicleOf(vehicle) })
  })
}
