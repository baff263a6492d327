import { message, type Message } from '@shared/messages'
import type { Site } from '@shared/site'
import type { LayoutCheck, LayoutFinding } from '@shared/traffic'
import { cheapestPaths, Lanes } from './lanes'
import { chooseRefuges, componentsOf, stationAt, type Refuges } from './refuges'
import { Track, type Spot, type StopsOnNode } from './track'

type RobotType = string | undefined

const nameOf = ({ stations }: Spot): string => (stations.find(({ kind }) => kind !== 'transfer') ?? stations[0]).id

/** How many robots can each have a refuge of their own, found by augmenting paths. */
function robotsWithRefuge(robots: RobotType[], { byType }: Refuges): number {
  const takenBy = new Map<Spot, RobotType>()
  function place(type: RobotType, tried: Set<RobotType>): boolean {
    tried.add(type)
    const refuges = [...(byType.get(type) ?? [])]
    const found =
      refuges.find((spot) => !takenBy.has(spot)) ??
      refuges.find((spot) => !tried.has(takenBy.get(spot)) && place(takenBy.get(spot), tried))
    if (found) takenBy.set(found, type)
    return found !== undefined
  }
  return robots.filter((type) => place(type, new Set())).length
}

/** Stations outside the largest group that can all reach each other. A part of the site with no way in or out is judged by itself. */
function* cutOff(lanes: Lanes): Iterable<{ station: string; isTrap: boolean }> {
  const { track, type } = lanes
  const component = componentsOf(lanes)
  const spots = track.stationSpots.filter((spot) => stationAt(spot, type))
  const groups = [...Map.groupBy(spots, ({ index }) => component[index]).values()].sort((a, b) => b.length - a.length)
  const left = new Set(groups)
  for (const group of groups) {
    if (!left.delete(group)) continue
    if (group.length === 1 && group !== groups[0]) {
      yield { station: stationAt(group[0], type)!.id, isTrap: false }
      continue
    }
    const [from, to] = (['from', 'to'] as const).map((way) => cheapestPaths(track, way, [[group[0], 0]], lanes.ms).cost)
    for (const other of left) {
      const isTrap = from[other[0].index] < Infinity
      if (!isTrap && to[other[0].index] === Infinity) continue
      left.delete(other)
      for (const spot of other) yield { station: stationAt(spot, type)!.id, isTrap }
    }
  }
}

function connectionFindings(allLanes: Lanes[]): LayoutFinding[] {
  const found = allLanes.flatMap((lanes) => Array.from(cutOff(lanes), (one) => ({ ...one, type: lanes.type })))
  return Array.from(Map.groupBy(found, ({ station, isTrap }) => `${isTrap} ${station}`).values(), (alike) => {
    const [{ station, isTrap }] = alike
    const finding = message(isTrap ? 'traffic.no-way-back' : 'traffic.no-way-there', { station })
    const type = alike.map((one) => one.type ?? '–').join(', ')
    return {
      breaksPromise: isTrap,
      message: alike.length < allLanes.length ? message('traffic.for-type', { type, finding }) : finding,
      remedy: message('traffic.connect'),
      stations: [station],
    }
  })
}

/** Whether traffic control can promise these robots that none will stand for good. The site must have routes. */
export function checkLayout(site: Site, metres: number, stopsOnNode: StopsOnNode, robots: RobotType[]): LayoutCheck {
  const track = new Track(site, metres, stopsOnNode)
  const allLanes = Array.from(new Set(robots.length ? robots : [undefined]), (type) => new Lanes(track, type, 1))
  const refuges = chooseRefuges(track, allLanes)
  const note = (text: Message, remedy: Message, ...stations: string[]): LayoutFinding => ({
    breaksPromise: false,
    message: text,
    remedy,
    stations,
  })
  const findings = [
    ...connectionFindings(allLanes),
    ...Array.from(refuges.blocking, ([dock, behind]) => {
      const [place, station] = [nameOf(dock), behind.stations.find(({ id }) => id !== nameOf(dock))?.id ?? behind.id]
      const remedy = message('traffic.move-off-lane', { place, metres })
      return note(message('traffic.blocks', { place, station }), remedy, place, station)
    }),
    ...Array.from(refuges.enclosed, nameOf).map((place) =>
      note(message('traffic.enclosed', { place }), message('traffic.own-spur', { place }), place),
    ),
  ]
  const housed = robotsWithRefuge(robots, refuges)
  if (housed < robots.length) {
    findings.unshift({
      breaksPromise: true,
      message: message('traffic.too-few-refuges', { refuges: housed, robots: robots.length }),
      remedy: message('traffic.add-refuges', { count: robots.length - housed, metres }),
      stations: [...refuges.blocking.keys(), ...refuges.enclosed].map(nameOf),
    })
  }
  return {
    refuges: [...new Set([...refuges.byType.values()].flatMap((spots) => [...spots]))].map(nameOf),
    findings: findings.sort((a, b) => Number(b.breaksPromise) - Number(a.breaksPromise)),
  }
}
