import type { Itinerary } from './itinerary'
import type { Pieces } from './pieces'

/**
 * For each dormant robot that another means to come after: how much later than its times say it could set off without
 * holding that one up.
 */
export function slackOfDormant(itineraries: ReadonlyMap<string, Itinerary>, pieces: Pieces): Map<Itinerary, number> {
  const lastWanted = new Map<string, number>()
  const isWanted = (robot: string, hop: number): boolean => {
    if (!lastWanted.has(robot)) lastWanted.set(robot, itineraries.get(robot)!.lastWanted)
    return hop <= lastWanted.get(robot)!
  }
  const slacks = new Map<Itinerary, number>()
  for (const itinerary of itineraries.values()) {
    if (!itinerary.isDormant) continue
    // It stands too near another, which can do nothing until it has left.
    let slack = [...(itinerary.excused?.keys() ?? [])].some(({ claims }) => claims.length) ? 0 : Infinity
    for (const { claims } of itinerary.hops) {
      for (const { piece, until, kind } of claims) {
        if (kind !== 'pass') continue
        for (const near of pieces.near(piece)) {
          for (const { robot, hop, from, kind } of near.claims) {
            if (kind !== 'pass' || robot === itinerary.robot || from < until || from - until >= slack) continue
            if (isWanted(robot, hop)) slack = from - until
          }
        }
      }
    }
    if (slack < Infinity) slacks.set(itinerary, slack)
  }
  return slacks
}
