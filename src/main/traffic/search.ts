import FlatQueue from 'flatqueue'
import { apart } from '../routing/geometry'
import type { Move, Stop } from './itinerary'
import type { Lanes } from './lanes'
import type { Link, Spot } from './track'
import type { Windows } from './windows'

/** What a second of driving costs on top of its time, so that a robot rather waits a little than goes far round. */
export const DRIVING_WEIGHT = 0.25

/** The search for a rest is steered to the nearest few. It finds any other too, but later. */
const LIKELY_RESTS = 4
const UNLIKELY_MS = 2e7

export interface Request {
  lanes: Lanes
  windows: Windows
  from: Spot
  /** From when the robot stands there, and when it may leave. */
  at: number
  notBefore?: number
  stops: Stop[]
  staysAtLastStop?: boolean
  /** Where it may stay for ever afterwards, and what each costs in milliseconds. */
  rests: Map<Spot, number>
  /** Besides its own stops, the only stations that it may enter in order to let others by. */
  refuges: Set<Spot>
}

/** Standing on a spot, within one span of time in which that is free. */
interface Label extends Move {
  time: number
  until: number
  span: number
  /** How many stops lie behind. */
  stage: number
  driven: number
  before?: Label
  isRest?: boolean
}

/** Safe-interval path planning (Phillips and Likhachev, 2011): A* over spots and the spans in which they are free. */
class Search {
  /** By spot, stage and span: the earliest time that has been followed up. */
  private readonly earliest = new Map<Spot, number[]>()
  private readonly stages: number

  constructor(private readonly request: Request) {
    this.stages = request.stops.length + 1
  }

  run(): Move[] | undefined {
    const { from, at, notBefore = at } = this.request
    const start = this.arrival(undefined, undefined, from, at, 0)
    if (start.until < notBefore) return undefined
    start.time = notBefore
    // The stops come first: the way on to a rest only has to exist.
    for (const served of this.throughStops(start)) {
      const moves: Label[] = []
      const rest = this.toRest(served)
      for (let label = rest; label?.before; label = label.before) moves.push(label)
      if (rest) return moves.reverse()
    }
    return undefined
  }

  private *throughStops(start: Label): Iterable<Label> {
    const { lanes, stops, staysAtLastStop } = this.request
    const tables = stops.map(({ spot }) => lanes.msTo(spot))
    const beyond = stops.map(({ spot }, stage) =>
      lanes.msThrough(
        spot,
        stops.slice(stage + 1).map((stop) => stop.spot),
      ),
    )
    const handling = stops.map((_, stage) => stops.slice(stage).reduce((sum, { ms }) => sum + ms, 0))
    const queue = new FlatQueue<Label>()
    const push = (label: Label): void => {
      const { stage, to } = label
      const left = stage < stops.length ? (tables[stage][to.index] ?? 0) + beyond[stage] : 0
      this.enqueue(queue, label, left, handling[stage] ?? 0)
    }
    push(start)
    for (let label; (label = queue.pop());) {
      const stop = stops[label.stage]
      if (!stop) yield label
      if (!stop || !this.isNew(label)) continue
      const { time, until, span, stage, driven, to } = label
      const isLast = stage === stops.length - 1
      if (to === stop.spot && (isLast && staysAtLastStop ? until === Infinity : time + stop.ms <= until)) {
        const work = { stop, to, enter: time, ms: stop.ms }
        push({ ...work, time: time + stop.ms, until, span, stage: stage + 1, driven, before: label })
      }
      this.expand(label, (spot) => spot === stop.spot, push)
    }
  }

  private toRest(start: Label): Label | undefined {
    const { lanes, rests } = this.request
    if (start.until === Infinity && rests.get(start.to) === 0) return start
    const likely = Array.from(rests, ([spot, cost]) => ({
      spot,
      cost,
      rank: cost + 1_000 * apart(spot.place, start.to.place),
    }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, LIKELY_RESTS)
      .map(({ spot, cost }) => ({ table: lanes.msTo(spot), cost }))
    const left = ({ index }: Spot): number =>
      likely.reduce((least, { table, cost }) => Math.min(least, (table[index] ?? 0) + cost), UNLIKELY_MS)
    const queue = new FlatQueue<Label>()
    const push = (label: Label): void => this.enqueue(queue, label, left(label.to), 0)
    push(start)
    for (let label; (label = queue.pop());) {
      if (label.isRest) return label
      if (!this.isNew(label)) continue
      const cost = label.until === Infinity ? rests.get(label.to) : undefined
      if (cost !== undefined) this.enqueue(queue, { ...label, isRest: true }, cost, 0)
      this.expand(label, (spot) => rests.has(spot), push)
    }
    return undefined
  }

  private enqueue(queue: FlatQueue<Label>, label: Label, driving: number, handling: number): void {
    const cost = label.time + driving + handling + DRIVING_WEIGHT * (label.driven + driving)
    // Of equals, the one that has come furthest goes first.
    if (cost < Infinity) queue.push(label, cost + 1e-7 * driving)
  }

  private expand(label: Label, isGoal: (spot: Spot) => boolean, push: (next: Label) => void): void {
    const { lanes, windows, refuges } = this.request
    for (const link of label.to.out) {
      const { to } = link
      const ms = lanes.ms(link)
      if (ms === Infinity || !(to.node || isGoal(to) || refuges.has(to))) continue
      const barred = windows.barred(link, ms)
      for (let index = 0, enter = label.time; enter <= label.until && enter < Infinity; index += 2) {
        if (index >= barred.length || enter <= barred[index]) {
          const next = this.arrival(label, link, to, enter, ms)
          if (next.time < (this.earliest.get(to)?.[next.span * this.stages + next.stage] ?? Infinity)) push(next)
        }
        enter = Math.max(enter, barred[index + 1] ?? Infinity)
      }
    }
  }

  private arrival(before: Label | undefined, link: Link | undefined, to: Spot, enter: number, ms: number): Label {
    const taken = this.request.windows.taken(to)
    const time = enter + ms
    let span = 0
    while (taken[2 * span + 1] <= time) span++
    const [until, stage, driven] = [taken[2 * span] ?? Infinity, before?.stage ?? 0, (before?.driven ?? 0) + ms]
    return { link, to, enter, ms, time, until, span, stage, driven, before }
  }

  private isNew({ to, span, stage, time }: Label): boolean {
    if (!this.earliest.has(to)) this.earliest.set(to, [])
    const times = this.earliest.get(to)!
    if (times[span * this.stages + stage] <= time) return false
    times[span * this.stages + stage] = time
    return true
  }
}

/** The moves that serve the stops soonest and then lead to a rest, without changing any other robot's times. */
export const searchMoves = (request: Request): Move[] | undefined => new Search(request).run()
