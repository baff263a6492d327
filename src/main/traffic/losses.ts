import type { TrafficLoss } from '@shared/traffic'
import type { Hop, Itinerary } from './itinerary'

/** The slowdown follows about so many orders. */
const MEMORY = 100
/** An order that stood behind a breakdown says little about the next. */
const WORST_SLOWDOWN = 3

interface Trip {
  /** Milliseconds of driving on an empty track, and of driving and waiting in fact. */
  free: number
  driven: number
  waited: number
  /** Up to when its waiting has been counted. */
  countedTo: number
}

/** Counts the time that robots with an order lose to each other. */
export class Losses {
  private readonly trips = new Map<Itinerary, Trip>()
  private waits = new Map<string, number>()
  private detours = 0
  private readonly recent = { free: 0, actual: 0 }

  /** How much longer than on an empty track the latest orders took to drive. */
  get slowdown(): number {
    return this.recent.free ? Math.max(1, this.recent.actual / this.recent.free) : 1
  }

  /** An order that only makes way is lost time in whole. */
  begin(itinerary: Itinerary, makesWay: boolean, now: number): void {
    const { lanes, stops, spot } = itinerary
    const goals = stops.map((stop) => stop.spot)
    const free = makesWay ? 0 : spot ? lanes.msThrough(spot, goals) : Infinity
    this.trips.set(itinerary, { free, driven: 0, waited: 0, countedTo: now })
  }

  /** Call it before a robot that stands is let go, and before its order ends. */
  countWait(itinerary: Itinerary, now: number): void {
    const trip = this.trips.get(itinerary)
    if (!trip) return
    const { released, isFrozen, spot, standingSince } = itinerary
    const ms = released || isFrozen || !spot ? 0 : now - Math.max(standingSince, trip.countedTo)
    trip.countedTo = now
    if (ms <= 0) return
    const place = spot!.stations[0]?.id ?? spot!.id
    trip.waited += ms
    this.waits.set(place, (this.waits.get(place) ?? 0) + ms)
  }

  countHops(itinerary: Itinerary, hops: Hop[]): void {
    const trip = this.trips.get(itinerary)
    if (!trip) return
    for (const { link, ms } of hops) if (link) trip.driven += ms
    if (itinerary.stops.length) return
    this.trips.delete(itinerary)
    if (trip.free === Infinity) return
    this.detours += Math.max(0, trip.driven - trip.free)
    if (!trip.free) return
    const { recent } = this
    recent.free += trip.free - recent.free / MEMORY
    recent.actual += Math.min(trip.driven + trip.waited, WORST_SLOWDOWN * trip.free) - recent.actual / MEMORY
  }

  end(itinerary: Itinerary, now: number): void {
    this.countWait(itinerary, now)
    this.trips.delete(itinerary)
  }

  /** What has been lost since the last call. */
  take(now: number): TrafficLoss {
    for (const itinerary of this.trips.keys()) this.countWait(itinerary, now)
    const seconds = (ms: number): number => Math.round(ms / 100) / 10
    const waits = Array.from(this.waits, ([place, ms]) => ({ place, seconds: seconds(ms) }))
    const loss = { waits, detourSeconds: seconds(this.detours) }
    this.waits = new Map()
    this.detours = 0
    return loss
  }
}
