import type { Itinerary } from './itinerary'
import { slackOfDormant } from './making-way'
import { Planner, type Plant } from './planner'
import { workOutTimes } from './timing'

const REVIEW_MS = 5_000
/** So many itineraries are looked at again in one review, those that lose most first. */
const PER_REVIEW = 12
const WORTH_A_LOOK_MS = 2_000
/** One that could not be improved is left alone for twice as long each time, up to this. */
const LONGEST_PAUSE_MS = 20_000
/** Others plan as if a dormant robot took this long to leave, and so go round it where that is quicker. */
const RELUCTANCE_MS = 15_000
/** A dormant robot sets off this much before it must. */
const MARGIN_MS = 3_000
const POSTPONEMENT_MS = 30_000

/** Decides when to work out the times, and whose itinerary to plan again. */
export class Reviews {
  /** Those whose order has begun or ended. */
  readonly changed = new Set<Itinerary>()
  private nextAt = -Infinity
  private timedAt = -Infinity
  private readonly pauses = new WeakMap<Itinerary, { ms: number; until: number }>()
  private pausesFrom = -Infinity
  /** When each dormant robot that another comes after must set off. */
  private dueAt = new Map<Itinerary, number>()
  private readonly postponedAt = new WeakMap<Itinerary, number>()

  constructor(
    private readonly plant: Plant,
    private readonly reach: number,
  ) {}

  /** Something has changed for everybody, so that what failed may now succeed. */
  hurry(now: number): void {
    this.nextAt = -Infinity
    this.pausesFrom = now
  }

  /** Whether any itinerary or time may have changed. */
  run(now: number): boolean {
    const isReviewDue = now >= this.nextAt || now < this.nextAt - REVIEW_MS
    const isWakingDue = this.dueAt.size > 0 && Math.min(...this.dueAt.values()) <= now
    if (!isReviewDue && !isWakingDue && !this.changed.size) return false
    const isSeatingDue = isReviewDue || [...this.changed].some(({ adrift }) => adrift)
    if (isSeatingDue) this.retime(now)
    let planner = new Planner(this.plant, now, this.timedAt)
    if (isSeatingDue) this.seatAll(planner, now)
    const plan = (itinerary: Itinerary): boolean =>
      itinerary.stops.length ? planner.improve(itinerary) : planner.rest(itinerary)
    for (const itinerary of this.changed) {
      if (!itinerary.spot) continue
      this.pauses.delete(itinerary)
      // Times that are a few seconds old nearly always serve, and working them out is most of the effort.
      if ((plan(itinerary) && (itinerary.isPlanned || !itinerary.stops.length)) || this.timedAt === now) continue
      this.retime(now)
      planner = new Planner(this.plant, now)
      plan(itinerary)
    }
    const fresh = new Set(this.changed)
    this.changed.clear()
    if (isReviewDue) {
      this.nextAt = now + REVIEW_MS
      this.review(planner, fresh, now)
    }
    this.wakeThoseDue(now)
    return true
  }

  /** Another robot stands and waits for this dormant one. */
  wake(itinerary: Itinerary): void {
    this.dueAt.set(itinerary, -Infinity)
  }

  private retime(now: number): void {
    const { itineraries, track } = this.plant
    const awaited = slackOfDormant(itineraries, track.pieces)
    const isSettled = (one: Itinerary): boolean =>
      one.isDormant && !awaited.has(one) && !one.stops.length && one.standingSince < now
    this.timedAt = now
    workOutTimes(itineraries.values(), track.pieces, now, (one) => now + (isSettled(one) ? RELUCTANCE_MS : 0))
  }

  /** One that leaves may open the way for another. */
  private seatAll(planner: Planner, now: number): void {
    const isReady = ({ adrift, isFrozen }: Itinerary): boolean => adrift?.exits !== undefined && !isFrozen
    for (let left = [...this.plant.itineraries.values()].filter(isReady); left.length;) {
      const stuck = left.filter((itinerary) => !planner.seat(itinerary, this.reach))
      for (const itinerary of left) if (itinerary.spot && itinerary.stops.length) this.changed.add(itinerary)
      if (stuck.length === left.length) return
      this.retime(now)
      left = stuck
    }
  }

  private review(planner: Planner, fresh: Set<Itinerary>, now: number): void {
    const isPaused = (itinerary: Itinerary): boolean => {
      const { ms = 0, until = -Infinity } = this.pauses.get(itinerary) ?? {}
      return now < until && until - ms > this.pausesFrom
    }
    const losing = [...this.plant.itineraries.values()]
      .filter((one) => one.spot && !one.isFrozen && !fresh.has(one) && !isPaused(one))
      .map((itinerary) => ({ itinerary, loss: planner.lossOf(itinerary) }))
      .filter(({ loss }) => loss >= WORTH_A_LOOK_MS)
      .sort((a, b) => b.loss - a.loss)
    // Those with an itinerary that only takes long can wait for their turn.
    const stuck = losing.filter(({ loss }) => loss >= 1e6).length
    for (const { itinerary } of losing.slice(0, stuck + PER_REVIEW)) {
      const before = this.pauses.get(itinerary)?.ms ?? REVIEW_MS / 2
      const ms = planner.improve(itinerary) ? REVIEW_MS : Math.min(2 * before, LONGEST_PAUSE_MS)
      this.pauses.set(itinerary, { ms, until: now + ms })
    }
  }

  private wakeThoseDue(now: number): void {
    const { itineraries, track } = this.plant
    const urged = new Set([...this.dueAt].flatMap(([itinerary, at]) => (at === -Infinity ? itinerary : [])))
    let slacks = slackOfDormant(itineraries, track.pieces)
    const isDecidedNow = ([{ hops, released }, slack]: [Itinerary, number]): boolean =>
      (!released && hops[0].enter >= this.timedAt + RELUCTANCE_MS) ||
      (this.timedAt < now && slack < REVIEW_MS + MARGIN_MS)
    if ([...slacks].some(isDecidedNow)) {
      this.retime(now)
      slacks = slackOfDormant(itineraries, track.pieces)
    }
    const planner = new Planner(this.plant, now, this.timedAt)
    this.dueAt = new Map()
    for (const [itinerary, slack] of slacks) {
      if (slack > MARGIN_MS && !urged.has(itinerary)) this.dueAt.set(itinerary, this.timedAt + slack - MARGIN_MS)
      else if (!this.postpone(planner, itinerary, now)) itinerary.isInTheWay = true
    }
  }

  private postpone(planner: Planner, itinerary: Itinerary, now: number): boolean {
    if (itinerary.excused || this.postponedAt.get(itinerary) === now) return false
    this.postponedAt.set(itinerary, now)
    return planner.postpone(itinerary, now + POSTPONEMENT_MS)
  }
}
