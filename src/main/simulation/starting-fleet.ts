import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Robot, Scenario } from '@shared/scenario'
import { typesThatCanDrive, type Site, type Station } from '@shared/site'
import { admits } from '../routing/geometry'

const BATTERY = 90
const PARKING_ROW = { places: 20, metresApart: 4 }

/** For a site that has no layout yet: rows of parking places, one for each robot. */
export function parkingPlaces(count: number): Station[] {
  const { places, metresApart } = PARKING_ROW
  return Array.from({ length: count }, (_, index) => ({
    id: `P${index + 1}`,
    kind: 'parking',
    x: (index % places) * metresApart,
    y: 0 - Math.floor(index / places) * metresApart,
  }))
}

/** The types that the routes admit or, where they admit all, those that the stations ask for. */
function typesOf({ routes, stations }: Site): (string | undefined)[] {
  const types = typesThatCanDrive(routes) ?? [...new Set(stations.flatMap(({ robotTypes }) => robotTypes ?? []))]
  return types.length ? types : [undefined]
}

/** Adds robots on the free parking places, then on the free chargers, and the rest at the transfer stations. */
export function withMoreRobots<Plant extends Pick<Scenario, 'site' | 'robots'>>(scenario: Plant, count: number): Plant {
  const total = scenario.robots.length + count
  if (total > BOUNDS.robots) throw new UserError(message('input.too-many', { count: total, limit: BOUNDS.robots }))
  const taken = new Set(scenario.robots.flatMap(({ at, trip, job }) => [at, trip, job?.target]))
  const open = Object.groupBy(
    scenario.site.stations.filter(({ closed }) => !closed),
    ({ kind }) => kind,
  )
  const docks = [...(open.parking ?? []), ...(open.charger ?? [])].filter(({ id }) => !taken.has(id))
  const elsewhere = open.transfer ?? docks
  if (count && !docks.length && !elsewhere.length) throw new UserError(message('simulation.no-place-for-robots'))
  const types = typesOf(scenario.site)
  const ids = new Set(scenario.robots.map(({ id }) => id))
  let number = 0

  const added = Array.from({ length: count }, (_, index): Robot => {
    const dock = docks.at(index)
    const station = dock ?? elsewhere[index % elsewhere.length]
    const inTurn = types[index % types.length]
    const type = admits(station, inTurn) ? inTurn : (types.find((each) => admits(station, each)) ?? inTurn)
    do number++
    while (ids.has(`R${number}`))
    const { x, y, level, node } = station
    return {
      id: `R${number}`,
      x,
      y,
      level,
      node,
      type,
      battery: BATTERY,
      at: admits(station, type) ? dock?.id : undefined,
    }
  })
  return { ...scenario, robots: [...scenario.robots, ...added] }
}
