import type { Config } from '@shared/scenario'
import type { Place, Station } from '@shared/site'
import { Estimate } from '../routing/estimate'
import { Itinerary, type Hop } from './itinerary'
import { Lanes } from './lanes'
import { Losses } from './losses'
import type { Claim } from './pieces'
import { Planner, type Plant } from './planner'
import { chooseRefuges, stationAt } from './refuges'
import { Reviews } from './reviews'
import { isFarOff } from './timing'
import { Track, type Exit, type StopsOnNode } from './track'

/** A robot is given more once it would otherwise reach the end of what it has within this time. */
const LEAD_SECONDS = 4

/** How a fleet's robots stand on the layout. */
export interface Stance {
  stopsOnNode: StopsOnNode
  /** A robot this near a spot stands on it. */
  reach: number
}

/** What a robot is to drive. It may drive the first `released` hops, and has come `done` of the way along the first. */
export type Course = Readonly<Pick<Itinerary, 'spot' | 'stops' | 'hops' | 'released' | 'done'>>

/** Why a robot with an order stands. Without `robot`, what is closed leaves it no way. */
export interface Wait {
  robot?: string
  since: number
}

/**
 * Keeps robots apart and free of deadlock. It decides the order in which they pass each piece of floor, and releases a
 * piece to one only when all before it have reported themselves clear. The time is passed in, and only guides choices.
 */
export class Controller {
  readonly losses = new Losses()
  private readonly plant: Plant
  private readonly itineraries = new Map<string, Itinerary>()
  private readonly reviews: Reviews
  private lanes = new Map<string | undefined, Lanes>()
  private hasNewLanes = false
  /** Those whose next hop may have become free. */
  private readonly ready = new Set<string>()

  /** The site must have routes. */
  constructor(
    private config: Config,
    private readonly clearance: number,
    stance: Stance,
    isUnwelcome: Plant['isUnwelcome'] = () => false,
  ) {
    const track = new Track(config.site, clearance, stance.stopsOnNode)
    this.plant = { track, refuges: chooseRefuges(track, []), itineraries: this.itineraries, isUnwelcome }
    this.reviews = new Reviews(this.plant, stance.reach)
  }

  /** Takes over closures and speeds. False if the layout or the clearance differ, which takes a new controller. */
  follow(config: Config, clearance: number): boolean {
    if (clearance !== this.clearance || !this.plant.track.follow(config.site)) return false
    this.config = config
    this.lanes = new Map()
    for (const itinerary of this.itineraries.values()) itinerary.lanes = this.lanesOf(itinerary.lanes.type)
    return true
  }

  /** The robot stands here and will not move by itself. It can leave by one of the exits. */
  put(robot: string, type: string | undefined, place: Place, exits: Exit[]): void {
    this.reviews.changed.add(this.castAdrift(robot, type, { place, exits }, []))
  }

  /** The robot is here, and may be anywhere along these lines without telling. Nobody is let near. */
  hold(robot: string, type: string | undefined, place: Place, lines: Place[][]): void {
    this.castAdrift(robot, type, { place }, lines)
  }

  remove(robot: string, now: number): void {
    const itinerary = this.itineraries.get(robot)
    if (!itinerary) return
    this.finish(robot, now)
    itinerary.clear()
    this.reviews.changed.delete(itinerary)
    this.itineraries.delete(robot)
    this.reviews.hurry(now)
  }

  /** A frozen robot keeps what it has and is given no more. Others go round it if they can. */
  setFrozen(robot: string, isFrozen: boolean, now: number): void {
    const itinerary = this.itineraries.get(robot)!
    if (itinerary.isFrozen === isFrozen) return
    this.losses.countWait(itinerary, now)
    Object.assign(itinerary, { isFrozen, movedAt: now, seenAt: now })
    this.reviews.hurry(now)
  }

  /** The robot's next order stops at these stations. False if one of them is off the network. */
  begin(
    robot: string,
    stops: { station: Station; seconds: number }[],
    { makesWay = false, leadSeconds = LEAD_SECONDS },
    now: number,
  ): boolean {
    const itinerary = this.itineraries.get(robot)!
    const spots = stops.map(({ station }) => this.plant.track.spotOfStation(station.id))
    this.finish(robot, now)
    if (spots.includes(undefined)) return false
    itinerary.stops = stops.map(({ station, seconds }, index) => ({
      station,
      spot: spots[index]!,
      ms: Math.max(1, Math.ceil(1_000 * seconds)),
    }))
    itinerary.standingSince = now
    itinerary.leadMs = 1_000 * leadSeconds
    this.losses.begin(itinerary, makesWay, now)
    this.reviews.changed.add(itinerary)
    return true
  }

  /** The robot's order is over. It keeps what was released to it. */
  finish(robot: string, now: number): void {
    const itinerary = this.itineraries.get(robot)
    if (!itinerary?.stops.length) return
    this.losses.end(itinerary, now)
    itinerary.dropStops()
    itinerary.standingSince = now
    this.reviews.changed.add(itinerary)
  }

  /** The robot stands without an order, and so gives back what was released beyond the link that it is on. */
  halt(robot: string): void {
    const itinerary = this.itineraries.get(robot)!
    if (itinerary.released <= Math.ceil(itinerary.done)) return
    itinerary.takeBack()
    this.reviews.changed.add(itinerary)
  }

  /** What speaks against its place to rest has changed. */
  reconsider(robot: string): void {
    const itinerary = this.itineraries.get(robot)
    if (itinerary) this.reviews.changed.add(itinerary)
  }

  /** The robot has come this share of the way along a released hop. Repeated and late reports change nothing. */
  advance(robot: string, hop: number, share: number, now: number): void {
    const itinerary = this.itineraries.get(robot)!
    const finished = itinerary.advance(hop, share, now)
    this.ready.add(robot)
    if (!finished.length) return
    if (!itinerary.released) itinerary.standingSince = now
    this.losses.countHops(itinerary, finished)
    // Whoever queues behind its way to a refuge must now wake it.
    if (!itinerary.stops.length) for (const { claims } of itinerary.hops) claims.forEach(this.alert)
  }

  /** Plans what is due and releases what is free. Returns the robots that have been given more. */
  update(now: number, looksAtAll = false): string[] {
    if (this.hasNewLanes) {
      this.hasNewLanes = false
      this.plant.refuges = chooseRefuges(this.plant.track, [...this.lanes.values()])
      this.reviews.hurry(now)
    }
    const given: string[] = []
    // A robot that is woken, or put off, changes what the others may do.
    for (let turn = 0; turn < 3; turn++) {
      const hasPlanned = this.reviews.run(now)
      if (turn && !hasPlanned) break
      const robots = hasPlanned || looksAtAll ? [...this.itineraries.keys()] : [...this.ready]
      this.ready.clear()
      for (const robot of robots) if (this.release(this.itineraries.get(robot), now)) given.push(robot)
    }
    return given
  }

  /** Undefined while the robot has no itinerary. */
  courseOf(robot: string): Course | undefined {
    const itinerary = this.itineraries.get(robot)
    return itinerary?.spot && itinerary
  }

  itineraryOf(robot: string): Readonly<Itinerary> | undefined {
    return this.itineraries.get(robot)
  }

  /** The robots without an order that others need out of the way, and where each is to go. */
  inTheWay(): { robot: string; station: Station }[] {
    const found = []
    for (const { robot, isInTheWay, isFrozen, stops, restsAt, lanes } of this.itineraries.values()) {
      const station = isInTheWay && !isFrozen && !stops.length && stationAt(restsAt, lanes.type)
      if (station) found.push({ robot, station })
    }
    return found
  }

  waitOf(robot: string, now: number): Wait | undefined {
    const itinerary = this.itineraries.get(robot)
    if (!itinerary?.stops.length || itinerary.released || itinerary.isFrozen) return undefined
    const { blocker, adrift, isPlanned, isInTheWay, standingSince: since } = itinerary
    if (adrift && !adrift.exits) return undefined
    if (!adrift && (isPlanned || isInTheWay)) return { robot: blocker?.robot, since }
    return { robot: new Planner(this.plant, now).obstacleOf(itinerary), since }
  }

  /** When the robot is expected to begin and end the work at each stop that is left; undefined if nobody can say. */
  expected(robot: string, now: number): { arrive: number; leave: number }[] | undefined {
    const itinerary = this.itineraries.get(robot)
    const hops = itinerary?.isPlanned ? itinerary.hops.filter(({ stop }) => stop) : []
    if (!hops.length || isFarOff(hops.at(-1)!.enter - now)) return undefined
    return hops.map(({ enter, ms }) => ({ arrive: enter, leave: enter + ms }))
  }

  private readonly alert = (claim: Claim): void => {
    for (const robot of claim.waiting ?? []) this.ready.add(robot)
    claim.waiting = undefined
  }

  private lanesOf(type: string | undefined): Lanes {
    if (!this.lanes.has(type)) {
      this.lanes.set(type, new Lanes(this.plant.track, type, new Estimate(this.config, type).metresPerSecond))
      this.hasNewLanes = true
    }
    return this.lanes.get(type)!
  }

  private castAdrift(
    robot: string,
    type: string | undefined,
    adrift: NonNullable<Itinerary['adrift']>,
    lines: Place[][],
  ): Itinerary {
    const itinerary = this.itineraries.get(robot) ?? new Itinerary(robot, this.lanesOf(type), this.alert)
    this.itineraries.set(robot, itinerary)
    const pieces = [[adrift.place], ...lines].map((line) =>
      this.plant.track.pieces.addPassing(line, [...new Set(line.map(({ level }) => level))]),
    )
    itinerary.castAdrift(adrift, pieces)
    itinerary.lanes = this.lanesOf(type)
    return itinerary
  }

  private release(itinerary: Itinerary | undefined, now: number): boolean {
    if (!itinerary?.stops.length || itinerary.isFrozen || !(itinerary.isPlanned || itinerary.isInTheWay)) return false
    const { hops, released: before } = itinerary
    for (let hop; (hop = hops[itinerary.released]);) {
      // The work at a stop goes out with the way to it, and nothing beyond it until it is done.
      if (hop.link && (hops[itinerary.released - 1]?.stop || msAhead(itinerary, now) > itinerary.leadMs)) break
      if (hop.link && !this.isFree(itinerary, hop)) break
      if (!itinerary.released) {
        this.losses.countWait(itinerary, now)
        Object.assign(itinerary, { movedAt: now, seenAt: now, overtaken: 0 })
      }
      itinerary.releaseNext()
    }
    return itinerary.released > before
  }

  private isFree(itinerary: Itinerary, hop: Hop): boolean {
    const { robot, excused, blocker: earlier } = itinerary
    itinerary.blocker = undefined
    if (itinerary.lanes.ms(hop.link!) === Infinity) return false
    const isBefore = (claim: Claim): boolean =>
      claim.from < hop.enter && claim.robot !== robot && !excused?.has(claim.piece)
    for (const { piece } of hop.claims) itinerary.blocker ??= this.plant.track.pieces.claimNear(piece, isBefore)
    const blocker = itinerary.blocker as Claim | undefined
    if (!blocker) return true
    if (!blocker.waiting?.includes(robot)) (blocker.waiting ??= []).push(robot)
    const other = this.itineraries.get(blocker.robot)!
    if (other.isDormant) this.reviews.wake(other)
    const hasPlannedLater = (other.hops.at(-1)?.plannedAt ?? 0) > itinerary.standingSince
    if (!itinerary.released && hasPlannedLater && blocker.robot !== earlier?.robot) itinerary.overtaken++
    return false
  }
}

/** How long a robot will need for what it has been given. */
function msAhead({ hops, released, done, movedAt }: Itinerary, now: number): number {
  let ms = 0
  for (let index = 0; index < released; index++) ms += hops[index].ms
  if (!released) return 0
  // A vehicle that gives no position is heard to leave an edge only at the end of the next.
  return ms - Math.min(hops[0].ms + (released > 1 ? hops[1].ms : 0), done * hops[0].ms + now - movedAt)
}
