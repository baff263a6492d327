import type { Place, Station } from '@shared/site'
import type { Lanes } from './lanes'
import type { Line } from './lines'
import type { Claim, Piece } from './pieces'
import type { Exit, Link, Spot } from './track'

/** A station at which an order has its robot stop, and for how long. */
export interface Stop {
  station: Station
  spot: Spot
  ms: number
}

/** One link, or the work at one stop. */
export interface Move {
  link?: Link
  stop?: Stop
  to: Spot
  /** When it is expected to begin, and how long it takes. */
  enter: number
  ms: number
}

export interface Hop extends Move {
  /** Rises along an itinerary, and is never used again. */
  number: number
  line: Line
  limit?: number
  claims: Claim[]
  plannedAt: number
}

/** A robot that has no itinerary yet. */
export interface Adrift {
  place: Place
  /** It stands, and can leave by one of these. Absent while it may still move by itself. */
  exits?: Exit[]
}

export const leaveOf = ({ enter, ms }: Move): number => enter + ms

/** One robot's way through its stops and on to a place to rest, with its claims on the floor. */
export class Itinerary {
  /** Where the robot stands, or where its first hop begins. Undefined while it is adrift. */
  spot?: Spot
  adrift?: Adrift
  hops: Hop[] = []
  /** How many of the hops the robot may drive. */
  released = 0
  /** The share of the first hop that it has reported, when that last grew, and when it was last reported. */
  done = 0
  movedAt = 0
  seenAt = 0
  /** What its order still asks. Empty without an order. */
  stops: Stop[] = []
  /** It is given more once it would reach the end of what it has within this time. */
  leadMs = 0
  /** The hops lead through the stops. Otherwise they only lead to a place to rest. */
  isPlanned = false
  /** It cannot be counted on to move. */
  isFrozen = false
  /** Another robot needs it to drive on to its place to rest. */
  isInTheWay = false
  /** The holds of robots that stood too near already, with the distance that it must not fall below. */
  excused?: Map<Piece, number>
  /** Since when it has stood with nothing released, or without an order. */
  standingSince = 0
  /** The claim that keeps its next hop from being released. */
  blocker?: Claim
  /** How often a robot that planned later has gone ahead of it since it came to stand. */
  overtaken = 0
  private lasting: Claim[] = []
  private lastNumber = 0

  constructor(
    readonly robot: string,
    public lanes: Lanes,
    private readonly onFreed: (claim: Claim) => void,
  ) {}

  /** Where the released hops end. */
  get baseEnd(): Spot {
    return this.hops[this.released - 1]?.to ?? this.spot!
  }

  get restsAt(): Spot {
    return this.hops.at(-1)?.to ?? this.spot!
  }

  /** It has hops that it will drive only if another robot needs it to. */
  get isDormant(): boolean {
    return this.hops.length > 0 && !this.isFrozen && !this.isPlanned && !this.isInTheWay
  }

  /** The number of the last hop that the robot means to drive. */
  get lastWanted(): number {
    if (this.isPlanned) return this.hops.findLast(({ stop }) => stop)!.number
    return this.isInTheWay ? Infinity : 0
  }

  get holds(): Claim[] {
    return this.adrift ? this.lasting : []
  }

  /** Gives up the itinerary, and keeps these pieces from everybody. */
  castAdrift(adrift: Adrift, pieces: Piece[]): void {
    this.clear()
    this.adrift = adrift
    this.lasting = pieces.map((piece) => this.claim(piece, 'hold'))
  }

  seat(spot: Spot, excused: Map<Piece, number>): void {
    this.clear()
    this.spot = spot
    this.excused = excused.size ? excused : undefined
  }

  clear(): void {
    const { track } = this.lanes
    for (const { piece } of this.holds) track.pieces.removePassing(piece)
    for (const claims of [this.lasting, ...this.hops.map((hop) => hop.claims)]) this.free(claims)
    if (this.spot) track.removePassingSpot(this.spot)
    Object.assign(this, { spot: undefined, adrift: undefined, excused: undefined, hops: [], lasting: [] })
    Object.assign(this, { released: 0, done: 0, isPlanned: false, isInTheWay: false, blocker: undefined })
  }

  /** Puts these moves in place of all that is not released. */
  replace(moves: Move[], now: number): void {
    for (const hop of this.hops.splice(this.released)) this.free(hop.claims)
    this.free(this.lasting)
    for (const move of moves) {
      const number = ++this.lastNumber
      const { link, stop, to, enter, ms } = move
      const { line, sections } = link
        ? this.lanes.shapeOf(link)
        : { line: [to.place], sections: [{ piece: to.piece, share: 1 }] }
      const claims = [
        this.claim(this.restsAt.piece, 'stay', number, sections[0].share),
        ...sections.map(({ piece, share }) => this.claim(piece, 'pass', number, share)),
      ]
      const limit = link && this.lanes.speedLimitOf(link)
      this.hops.push({ link, stop, to, enter, ms, number, line, limit, claims, plannedAt: now })
    }
    this.lasting = [this.claim(this.restsAt.piece, 'rest', Infinity)]
    this.isPlanned = this.hops.some(({ stop }) => stop)
    this.isInTheWay = false
    this.blocker = undefined
    this.stamp()
  }

  /** Forgets the order. The way that it had is still a way to a place to rest. */
  dropStops(): void {
    this.released -= this.hops.slice(0, this.released).filter(({ stop }) => stop).length
    for (const hop of this.hops) if (hop.stop) this.free(hop.claims)
    this.hops = this.hops.filter(({ stop }) => !stop)
    Object.assign(this, { stops: [], isPlanned: false, blocker: undefined })
    this.stamp()
  }

  releaseNext(): void {
    this.released++
    this.stamp(this.released - 1, this.released + 1)
  }

  /** The robot stands and will not go on by itself, so it keeps only the link that it is on. */
  takeBack(): void {
    this.released = Math.min(this.released, Math.ceil(this.done))
    this.stamp()
  }

  /** Takes note of a report. Returns the hops that the robot has finished with it. */
  advance(number: number, share: number, now: number): Hop[] {
    const finished: Hop[] = []
    while (this.released && this.hops[0].number <= number) {
      const [hop] = this.hops
      const done = hop.number < number ? 1 : share
      this.seenAt = now
      if (done > this.done) [this.done, this.movedAt] = [done, now]
      while (hop.claims.length && hop.claims[0].share <= done) this.free([hop.claims.shift()!])
      if (done < 1) break
      if (hop.link) this.lanes.track.removePassingSpot(this.spot!)
      if (hop.stop) this.isPlanned = (this.stops = this.stops.slice(1)).length > 0
      finished.push(this.hops.shift()!)
      this.spot = hop.to
      this.released--
      this.done = 0
    }
    if (!this.hops.length) [this.isInTheWay, this.excused] = [false, undefined]
    return finished
  }

  /** Writes the hops' times into their claims. */
  stamp(from = 0, to = Infinity): void {
    const { hops, released } = this
    for (let index = from; index < Math.min(to, hops.length); index++) {
      const { enter, ms, claims } = hops[index]
      for (const claim of claims) {
        const isStay = claim.kind === 'stay'
        claim.until = isStay ? enter : enter + Math.ceil(claim.share * ms)
        if (isStay) claim.from = index <= released ? -Infinity : leaveOf(hops[index - 1])
        else claim.from = index < released ? -Infinity : enter
      }
    }
    if (this.spot && this.lasting.length)
      this.lasting[0].from = released < hops.length ? leaveOf(hops.at(-1)!) : -Infinity
  }

  private claim(piece: Piece, kind: Claim['kind'], hop = 0, share = 1): Claim {
    const claim = { robot: this.robot, piece, from: -Infinity, until: Infinity, hop, share, kind, waiting: undefined }
    piece.claims.push(claim)
    return claim
  }

  private free(claims: Claim[]): void {
    for (const claim of claims) {
      const all = claim.piece.claims
      all.splice(all.indexOf(claim), 1)
      this.onFreed(claim)
    }
  }
}
