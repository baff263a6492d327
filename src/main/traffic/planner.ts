import type { Station } from '@shared/site'
import { leaveOf, type Itinerary, type Move, type Stop } from './itinerary'
import { cheapestPaths, linksOf } from './lanes'
import { metresBetween } from './lines'
import type { Claim, Piece } from './pieces'
import { dockAt, stationAt, type Refuges } from './refuges'
import { DRIVING_WEIGHT, searchMoves, type Request } from './search'
import { FROZEN_MS, isFarOff } from './timing'
import type { Link, Spot, Track } from './track'
import { Windows } from './windows'

/** What speaks against a place to rest, in milliseconds of delay that are better than taking it. */
const AGAINST = { charger: 60_000, rule: 1e6, booked: 2e6, noRefuge: 1e7, farOff: 2e7 }
/** The cost of an itinerary that does not serve its stops, or not before further notice. */
const UNSERVED = { unplanned: 1e8, farOff: 2e8 }
/** A new itinerary must be this much better, or vehicles would get a new one all the time. */
const LEAST_GAIN_MS = 1_000
/** After so many robots have been planned ahead of one that waits, it is next. */
const MOST_OVERTAKEN = 3

export interface Plant {
  track: Track
  refuges: Refuges
  itineraries: ReadonlyMap<string, Itinerary>
  /** Whether a zone limit or a site rule speaks against this robot resting there. */
  isUnwelcome(robot: string, station: Station): boolean
}

/** Plans one robot at a time into the gaps that the others leave. The times must have been worked out at `timedAt`. */
export class Planner {
  /** The next claims of those that have been overtaken often enough. */
  private readonly first = new Set<Claim>()

  constructor(
    private readonly plant: Plant,
    private readonly now: number,
    private readonly timedAt = now,
  ) {
    for (const { overtaken, hops, isFrozen, released } of plant.itineraries.values()) {
      if (overtaken < MOST_OVERTAKEN || isFrozen || released || !hops.length || isFarOff(hops[0].enter - now)) continue
      for (const claim of hops[0].claims) this.first.add(claim)
    }
  }

  /** Gives a robot that is adrift a way to a place to rest. False if it has none yet. */
  seat(itinerary: Itinerary, reach: number): boolean {
    const { track, itineraries } = this.plant
    const { place, exits } = itinerary.adrift!
    const spot = track.spotAt(place, reach) ?? track.passingSpot(place, exits!)
    const excused = new Map<Piece, number>()
    for (const near of track.pieces.near(spot.piece)) {
      const isOtherStanding = ({ kind, robot }: Claim): boolean =>
        kind === 'hold' && robot !== itinerary.robot && itineraries.get(robot)!.adrift!.exits !== undefined
      if (near.claims.some(isOtherStanding)) excused.set(near, metresBetween(spot.piece.line, near.line))
    }
    const windows = new Windows({ ...itinerary, excused }, this.first)
    const rests = this.restsOf(itinerary, new Set([...excused.keys()].flatMap((piece) => track.pieces.near(piece))))
    if (rests.has(spot) && this.refugesOf(itinerary).has(spot)) rests.set(spot, 0)
    const moves = searchMoves({ ...this.requestOf(itinerary, [], rests), windows, from: spot })
    if (!moves) {
      track.removePassingSpot(spot)
      return false
    }
    itinerary.seat(spot, excused)
    itinerary.replace(moves, this.now)
    return true
  }

  /** Looks for a better itinerary beyond what is released. True if it has taken one. */
  improve(itinerary: Itinerary): boolean {
    const { stops } = itinerary
    let moves = stops.length ? this.serving(itinerary) : undefined
    if (stops.length && !moves && !itinerary.isPlanned && this.clearWayFor(itinerary)) moves = this.serving(itinerary)
    if (!moves && itinerary.isPlanned && this.costOf(itinerary) < UNSERVED.unplanned) return false
    if (!moves && !this.isUnsettled(itinerary)) return false
    return this.takeIfBetter(itinerary, moves ?? this.search(itinerary, []))
  }

  /** After an order has ended early, its way is seldom the nearest to a refuge. */
  rest(itinerary: Itinerary): boolean {
    const moves = this.search(itinerary, [])
    if (moves) itinerary.replace(moves, this.now)
    return moves !== undefined
  }

  /** Lets a robot stand until then, so that those pass first who only need its way and not its place. */
  postpone(itinerary: Itinerary, notBefore: number): boolean {
    const request = this.requestOf(itinerary, [], this.restsOf(itinerary))
    const moves = itinerary.released ? undefined : searchMoves({ ...request, notBefore })
    if (!moves || this.costOf(itinerary, moves) >= this.costOf(itinerary) + LEAST_GAIN_MS) return false
    itinerary.replace(moves, this.now)
    return true
  }

  /** How much later than on an empty track it will have served its stops, or the cost of what else is amiss. */
  lossOf(itinerary: Itinerary): number {
    const { lanes, baseEnd } = itinerary
    const stops = this.stopsBeyondBase(itinerary)
    const driving = lanes.msThrough(
      baseEnd,
      stops.map(({ spot }) => spot),
    )
    const least = stops.reduce((sum, { ms }) => sum + ms, (1 + DRIVING_WEIGHT) * (driving < Infinity ? driving : 0))
    return this.costOf(itinerary) - least
  }

  /** What keeps a robot from its stops when no itinerary serves them: another robot, or else the layout. */
  obstacleOf(itinerary: Itinerary): string | undefined {
    for (const piece of this.piecesOfWish(itinerary) ?? []) {
      const claim = this.plant.track.pieces.claimNear(piece, (one) => this.lasts(one, itinerary))
      if (claim) return claim.robot
    }
    return undefined
  }

  private startOf({ hops, released, isFrozen }: Itinerary): number {
    return released ? leaveOf(hops[released - 1]) : this.now + (isFrozen ? FROZEN_MS : 0)
  }

  private stopsBeyondBase({ stops, hops, released }: Itinerary): Stop[] {
    return stops.slice(hops.slice(0, released).filter(({ stop }) => stop).length)
  }

  private isUnsettled(itinerary: Itinerary): boolean {
    return itinerary.isPlanned || this.restCostOf(itinerary, itinerary.hops.slice(itinerary.released)) > 0
  }

  private serving(itinerary: Itinerary): Move[] | undefined {
    const moves = this.search(itinerary, this.stopsBeyondBase(itinerary))
    return moves && this.costOf(itinerary, moves) < UNSERVED.unplanned ? moves : undefined
  }

  private search(itinerary: Itinerary, stops: Stop[], avoided?: Set<Piece>): Move[] | undefined {
    const { pieces } = this.plant.track
    const last =
      stops.at(-1) ??
      (itinerary.isPlanned && !this.stopsBeyondBase(itinerary).length ? itinerary.stops.at(-1) : undefined)
    const endsOnRefuge = !!last && this.endsOnRefuge(itinerary, last)
    if (endsOnRefuge && avoided?.has(last.spot.piece)) return undefined
    // Spares a search through the whole site that cannot succeed.
    const isForEver = (claim: Claim): boolean =>
      claim.robot !== itinerary.robot && claim.until === Infinity && (claim.from === -Infinity || endsOnRefuge)
    if (last && pieces.claimNear(last.spot.piece, isForEver)) return undefined
    const rests = endsOnRefuge ? new Map([[last.spot, 0]]) : this.restsOf(itinerary, avoided)
    return searchMoves({ ...this.requestOf(itinerary, stops, rests), staysAtLastStop: endsOnRefuge })
  }

  private endsOnRefuge(itinerary: Itinerary, { station, spot }: Stop): boolean {
    return station.kind !== 'transfer' && this.refugesOf(itinerary).has(spot)
  }

  private requestOf(itinerary: Itinerary, stops: Stop[], rests: Map<Spot, number>): Request {
    const { lanes, baseEnd: from } = itinerary
    const windows = new Windows(itinerary, this.first)
    const notBefore = this.startOf(itinerary)
    const at = itinerary.released ? notBefore : this.timedAt
    return { lanes, windows, from, at, notBefore, stops, rests, refuges: this.refugesOf(itinerary) }
  }

  private refugesOf({ lanes }: Itinerary): Set<Spot> {
    return this.plant.refuges.byType.get(lanes.type) ?? new Set()
  }

  private restsOf(itinerary: Itinerary, avoided?: Set<Piece>): Map<Spot, number> {
    const { track, itineraries } = this.plant
    const others = [...itineraries.values()].filter((other) => other !== itinerary)
    const taken = new Set(others.map((other) => other.spot && other.restsAt))
    const booked = new Set(others.map(({ stops }) => stops.at(-1)?.spot))
    const rests = new Map<Spot, number>()
    for (const spot of track.stationSpots) {
      if (taken.has(spot) || avoided?.has(spot.piece) || !stationAt(spot, itinerary.lanes.type)) continue
      const isHeld =
        this.refugesOf(itinerary).has(spot) &&
        track.pieces.claimNear(spot.piece, ({ kind, robot }) => kind === 'hold' && robot !== itinerary.robot)
      if (!isHeld) rests.set(spot, this.against(itinerary, spot, booked.has(spot)))
    }
    return rests
  }

  private against(itinerary: Itinerary, spot: Spot, isBooked: boolean): number {
    const { robot, lanes } = itinerary
    if (!this.refugesOf(itinerary).has(spot)) return AGAINST.noRefuge
    // Whoever stands on a refuge is for the rounds to move.
    if (itinerary.spot === spot && !itinerary.released) return 0
    const dock = dockAt(spot, lanes.type)!
    if (isBooked) return AGAINST.booked
    return (this.plant.isUnwelcome(robot, dock) ? AGAINST.rule : 0) + (dock.kind === 'charger' ? AGAINST.charger : 0)
  }

  /** Of the moves beyond the released ones. */
  private costOf(itinerary: Itinerary, moves: Move[] = itinerary.hops.slice(itinerary.released)): number {
    const served = moves.slice(0, moves.findLastIndex(({ stop }) => stop) + 1)
    const rest = this.restCostOf(itinerary, moves)
    if (!served.length) return rest + (this.stopsBeyondBase(itinerary).length ? UNSERVED.unplanned : 0)
    const ms = leaveOf(served.at(-1)!) - this.startOf(itinerary)
    const driven = served.reduce((sum, { link, ms }) => sum + (link ? ms : 0), 0)
    return rest + (isFarOff(ms) ? UNSERVED.farOff : ms + DRIVING_WEIGHT * driven)
  }

  /** Only what is worth planning again for. */
  private restCostOf(itinerary: Itinerary, moves: Move[]): number {
    const last = moves.at(-1)
    const spot = last?.to ?? itinerary.baseEnd
    const isFar = last !== undefined && isFarOff(leaveOf(last) - this.startOf(itinerary))
    if (!this.refugesOf(itinerary).has(spot)) return AGAINST.noRefuge + (isFar ? AGAINST.farOff : 0)
    const isOwnChoice = !last || itinerary.stops.at(-1)?.spot === spot
    const isUnwelcome = !isOwnChoice && this.plant.isUnwelcome(itinerary.robot, dockAt(spot, itinerary.lanes.type)!)
    return (isUnwelcome ? AGAINST.rule : 0) + (isFar ? AGAINST.farOff : 0)
  }

  private takeIfBetter(itinerary: Itinerary, moves: Move[] | undefined): boolean {
    if (!moves || this.costOf(itinerary, moves) > this.costOf(itinerary) - LEAST_GAIN_MS) return false
    itinerary.replace(moves, this.now)
    return true
  }

  private lasts({ robot, until, from }: Claim, { robot: asking }: Itinerary): boolean {
    return robot !== asking && (until === Infinity || (from === -Infinity && isFarOff(until - this.now)))
  }

  /** The floor under the way from a robot's rest through its stops that fewest others keep for good. */
  private piecesOfWish(itinerary: Itinerary): Piece[] | undefined {
    const { track } = this.plant
    const { lanes } = itinerary
    const piecesOf = (link: Link): Piece[] => lanes.shapeOf(link).sections.map(({ piece }) => piece)
    const surcharge = new Map<Piece, number>()
    for (const other of this.plant.itineraries.values()) {
      if (other === itinerary) continue
      const fixed = other.isFrozen ? (other.hops[0]?.claims ?? []) : []
      const kept = [...other.holds, ...fixed.filter(({ from }) => from === -Infinity)].map(({ piece }) => piece)
      for (const near of other.spot ? track.pieces.near(other.restsAt.piece) : []) {
        surcharge.set(near, Math.max(surcharge.get(near) ?? 0, other.isFrozen ? UNSERVED.farOff : AGAINST.rule))
      }
      for (const near of kept.flatMap((piece) => track.pieces.near(piece))) surcharge.set(near, UNSERVED.farOff)
    }
    const costOf = (link: Link): number =>
      piecesOf(link).reduce((sum, piece) => sum + (surcharge.get(piece) ?? 0), lanes.ms(link))

    const found: Piece[] = []
    const { adrift, restsAt } = itinerary
    // One that has no itinerary yet would leave by its first exit.
    let from = adrift ? track.spotOfNode(adrift.exits?.[0]?.node ?? '') : restsAt
    if (!from) return undefined
    for (const { spot } of this.stopsBeyondBase(itinerary)) {
      const paths = cheapestPaths(track, 'to', [[spot, 0]], costOf)
      if (paths.cost[from.index] === Infinity) return undefined
      found.push(...linksOf(paths, from).flatMap(piecesOf), spot.piece)
      from = spot
    }
    return found
  }

  /** Finds other places to rest for those who would stay in this robot's way for good. True if any has one. */
  private clearWayFor(itinerary: Itinerary): boolean {
    const { track, itineraries } = this.plant
    const needed = new Set(this.piecesOfWish(itinerary)?.flatMap((piece) => track.pieces.near(piece)))
    const isShut = (piece: Piece): boolean =>
      piece.claims.some(
        (claim) =>
          this.lasts(claim, itinerary) &&
          claim.from === -Infinity &&
          (claim.kind !== 'rest' || itineraries.get(claim.robot)!.isFrozen),
      )
    if ([...needed].some(isShut)) return false
    let hasMoved = false
    for (const other of itineraries.values()) {
      if (other === itinerary || !other.spot || !needed.has(other.restsAt.piece)) continue
      // Whoever stands on a refuge without an order is for the rounds to move.
      if (!other.hops.length && !other.stops.length && this.refugesOf(other).has(other.spot)) continue
      const moves = this.search(other, other.isPlanned ? this.stopsBeyondBase(other) : [], needed)
      if (!moves) continue
      other.replace(moves, this.now)
      hasMoved = true
    }
    return hasMoved
  }
}
