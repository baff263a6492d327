import type { Settings } from '@shared/settings'
import type { Period } from '@shared/site-time'
import { admits } from '../../routing/geometry'
import { NONE } from '../round/round'
import type { Calendar } from './calendar'
import type { Item, Problem, ScheduleRobot } from './problem'
import { changeCost, lateCost, type Sequence, type Stay } from './sequence'
import type { Travel } from './travel'

export const BATTERY_TOLERANCE = 1e-9

/** More than any lateness costs. */
const STRANDED_COST = 1e13

/** What it costs to end the known work at the busy level: about one trip to a charger and back. */
const RUN_DOWN_COST = 15_000

/** A charge that is not needed yet is worth its detour from this many percent on. */
const LEAST_GAIN = 10

/** In choosing a charger, a millisecond's delay weighs at least so many centimetres. */
const LEAST_DELAY_WEIGHT = 0.05

/**
 * How to charge. `brief`: as late and as short as can be. `ample`: as late, but enough for all that follows.
 * `early`: in a gap. `as-planned`: where and how far the last schedule did.
 */
type Style = 'brief' | 'ample' | 'early' | 'as-planned'

export type TimingRule =
  | 'banned'
  | 'charge_first'
  | 'no_route'
  | 'too_empty'
  | 'below_reserve'
  | 'out_of_reach'
  | 'no_charger'
  | 'occupied'
  | 'in_the_way'
  | 'same_kind'

/** What a trip to a charger has to meet. */
interface ChargerWish {
  cause: Stay['cause']
  among?: number[]
  level?: number
  notBefore?: number
  /** The charge must not delay the next task. */
  inGap?: boolean
  slot?: Period
}

export const parkingBattery = ({ yieldCharger, resumeBattery, chargedBattery }: Settings): number =>
  yieldCharger ? resumeBattery : chargedBattery

/** Goes through one robot's items in order, gives each its earliest time, and adds the charges that they need. */
export class Timing {
  /** Why the last `time` gave no sequence, and at which item. */
  failure: TimingRule = 'no_route'
  position = 0
  /** Whether to add the charges after a robot's last item that nothing relies on. The search does without them. */
  closing = false
  /** How much has been done so far, in items timed and chargers weighed. Unlike a clock, it repeats exactly. */
  work = 0

  private readonly settings: Settings
  private robot!: ScheduleRobot
  private travel!: Travel
  private items: Item[] = []
  private style: Style = 'brief'
  private ways!: Float64Array
  private clock = 0
  private battery = 0
  private cost = 0
  private stays: Stay[] = []
  private dock: Stay | undefined
  private onCharger = false
  private nextSlot = 0
  private cutShort = false
  private delayed = false

  constructor(
    private readonly problem: Problem,
    private readonly calendar: Calendar,
  ) {
    this.settings = problem.settings
  }

  time(robot: ScheduleRobot, items: Item[]): Sequence | undefined {
    let best = this.attempt(robot, items, 'brief')
    const { cutShort, delayed, failure, position } = this
    const other = (style: Style): void => {
      const sequence = this.attempt(robot, items, style)
      if (sequence && (!best || sequence.value < best.value)) best = sequence
    }
    if (cutShort) other('ample')
    if (delayed) other('early')
    if ((cutShort || delayed) && items.some(({ previousCharge }) => previousCharge)) other('as-planned')
    this.failure = failure
    this.position = position
    return best
  }

  /** With the charges of the last schedule, even if others would suit this robot better. */
  replay(robot: ScheduleRobot, items: Item[]): Sequence | undefined {
    return this.attempt(robot, items, 'as-planned') ?? this.time(robot, items)
  }

  private attempt(robot: ScheduleRobot, items: Item[], style: Style): Sequence | undefined {
    this.robot = robot
    this.travel = robot.travel
    this.items = items
    this.style = style
    this.ways = robot.ways
    this.clock = robot.freeAt
    this.battery = robot.battery
    this.cost = this.nextSlot = this.position = 0
    this.stays = []
    this.dock = undefined
    this.onCharger = this.cutShort = this.delayed = false
    if (robot.at !== NONE) this.stand(robot.at, 'initial', 0)

    const arrive: number[] = []
    const end: number[] = []
    let penalties = 0
    for (; this.position < items.length; this.position++) {
      const item = items[this.position]
      this.work++
      const arrived =
        item.action === 'task' ? this.doTask(item) : item.action === 'charge' ? this.doCharge(item) : this.doPark(item)
      if (arrived === NONE) return undefined
      arrive.push(arrived)
      end.push(this.clock)
      penalties += lateCost(item, arrived, this.clock) + changeCost(item, robot)
    }
    penalties += this.runDownCost()
    const stranded = !items.length && !this.chargeIfCritical()
    const { cost } = this
    if (this.closing && !stranded) this.closeWithCharge()
    if (!this.rest()) return undefined
    const value = cost + penalties + (stranded ? STRANDED_COST : 0)
    return { robot, items, arrive, end, stays: this.stays, value, cost, stranded, slopes: undefined }
  }

  private fail(rule: TimingRule): number {
    this.failure = rule
    return NONE
  }

  // Each of the next three returns the time of arrival, or NONE.

  private doTask(item: Item): number {
    const { robot, travel } = this
    if (this.ways[item.column] === Infinity) return this.fail('no_route')
    if (item === robot.pinned) {
      if (!this.mayStartPinned(item)) return NONE
    } else {
      if (this.nextSlot < robot.slots.length) this.serveSlot(this.departureFor(item))
      const planned = this.style === 'as-planned' && item.previous === robot.index ? item.previousCharge : undefined
      if (planned && !this.onCharger && this.battery < planned.battery && robot.chargers.includes(planned.station)) {
        this.goCharging(item, { cause: this.need() ?? 'idle', among: [planned.station] })
      }
      if (!this.onCharger) {
        if (this.battery + BATTERY_TOLERANCE < this.levelFor(item, this.ways, robot.leastBattery)) {
          this.delayed = this.position > 0
          if (!this.goCharging(item, { cause: this.need() ?? 'busy' })) return this.fail(this.lackFor(item))
        } else if (this.style === 'early') this.chargeInGap(item)
      }
      if (this.onCharger && !this.chargeFor(item, planned?.battery)) return NONE
      if (this.isBannedHere(item)) return this.fail('banned')
    }

    const way = this.ways[item.column]
    const drive = travel.driveMs(this.ways, item.column)
    const work = travel.workMs[item.index]
    const start = robot.keepFree.length ? this.clearOf(this.clock, drive + work, item.ready + work) : this.clock
    if (this.dock && !this.leave(start)) return NONE
    const arrive = Math.max(start + drive, item.ready)
    this.clock = arrive + work
    this.battery -= (way + travel.loaded[item.index]) * travel.drainPerCentimetre
    this.ways = travel.waysFrom(item.to)
    this.cost += way + item.waitWeight * (arrive - item.ready)
    return arrive
  }

  private doCharge(item: Item): number {
    const { target, toBattery = 0 } = item.fixed!
    const level = Math.min(100, toBattery)
    // A robot goes from one charger to no other, so it has this charge where it stands.
    if (this.onCharger) {
      const { station } = this.dock!
      if (!this.canCharge()) return this.fail('same_kind')
      if (!this.leave(this.clock)) return NONE
      this.stand(station, 'fixed', this.clock)
    } else {
      const among = target === undefined ? undefined : [item.from]
      if (!this.goCharging(this.items[this.position + 1], { cause: 'fixed', among, level, notBefore: item.ready })) {
        return this.fail(among ? (this.whyNotReached(item) ?? 'occupied') : 'no_charger')
      }
    }
    this.dock!.item = item
    return this.chargeOn(level, level, Infinity) ? this.dock!.arrive : this.fail('no_charger')
  }

  private doPark(item: Item): number {
    const { robot, travel } = this
    if (item !== robot.pinned) {
      if (!this.position && !this.chargeIfCritical()) return this.fail('charge_first')
      const level = Math.max(parkingBattery(this.settings), this.ways[item.column] * travel.drainPerCentimetre || 0)
      if (this.onCharger && !this.chargeOn(level, 0, 0)) return this.fail('too_empty')
    } else if (this.onCharger && !this.mayParkPinned()) {
      return this.fail('too_empty')
    }
    if (this.dock && !this.onCharger && !(item === robot.pinned && robot.waived.includes('same_kind'))) {
      return this.fail('same_kind')
    }
    const unreached = this.whyNotReached(item)
    if (unreached) return this.fail(unreached)
    const drive = travel.driveMs(this.ways, item.column)
    const isLast = this.position === this.items.length - 1
    const wanted = Math.min(item.ready, this.dock ? this.calendar.nextClaim(this.dock) : Infinity)
    const start = this.firstStart(item.from, Math.max(this.clock, wanted), drive, isLast ? Infinity : drive)
    if (start === Infinity) return this.fail('occupied')
    if (!this.driveTo(item.from, 'fixed', start)) return NONE
    this.dock!.item = item
    return this.clock
  }

  /** A pinned first step is a round's move, so a round's thresholds hold for it, and no charge goes before it. */
  private mayStartPinned(item: Item): boolean {
    const { waived } = this.robot
    const { criticalBattery, resumeBattery } = this.settings
    const least = Math.max(
      waived.includes('below_critical') ? 0 : criticalBattery,
      this.onCharger && !waived.includes('below_resume') ? resumeBattery : 0,
    )
    this.failure = this.lackFor(item)
    return this.battery + BATTERY_TOLERANCE >= this.levelFor(item, this.ways, least)
  }

  private mayParkPinned(): boolean {
    const { battery, settings, robot } = this
    return (
      (battery >= settings.resumeBattery || robot.waived.includes('below_resume')) &&
      (battery >= settings.chargedBattery || settings.yieldCharger || robot.waived.includes('below_charged'))
    )
  }

  private lackFor(item: Item): TimingRule {
    return this.battery + BATTERY_TOLERANCE < this.levelFor(item, this.ways, 0) ? 'below_reserve' : 'too_empty'
  }

  private isBannedHere(target: Item | number): boolean {
    const { robot } = this
    const isPinned = robot.pinned !== undefined && !this.position
    return this.ways === robot.ways && !isPinned && (robot.notFirst?.has(target) ?? false)
  }

  private whyNotReached({ column, from }: Item): TimingRule | undefined {
    if (this.isBannedHere(from)) return 'banned'
    if (this.ways[column] === Infinity) return 'no_route'
    return this.reaches(this.ways[column]) ? undefined : 'out_of_reach'
  }

  private reaches(way: number): boolean {
    return way < Infinity && way * this.travel.drainPerCentimetre <= this.battery + BATTERY_TOLERANCE
  }

  /** The battery with which a task may be started from a place. */
  private levelFor(item: Item, ways: Float64Array, least: number): number {
    const { onward, drainPerCentimetre } = this.travel
    return Math.max(least, this.settings.reserveBattery + (ways[item.column] + onward[item.index]) * drainPerCentimetre)
  }

  private departureFor(item: Item): number {
    return Math.max(this.clock, item.ready - this.travel.driveMs(this.ways, item.column))
  }

  /** The battery that would last from here through the tasks that follow, up to the charged level. */
  private levelForRest(): number {
    const { robot, travel, items, settings } = this
    let [ways, used, level] = [this.ways, 0, 0]
    for (let next = this.position; items[next]?.action === 'task' && level < settings.chargedBattery; next++) {
      const item = items[next]
      level = Math.max(level, used + this.levelFor(item, ways, robot.leastBattery))
      used += (ways[item.column] + travel.loaded[item.index]) * travel.drainPerCentimetre
      ways = travel.waysFrom(item.to)
    }
    if (this.problem.request.ongoing) level = Math.max(level, used + settings.idleBattery)
    return level < settings.chargedBattery ? level : settings.chargedBattery
  }

  private need(): 'critical' | 'busy' | undefined {
    const { criticalBattery, busyBattery } = this.settings
    return this.battery < criticalBattery ? 'critical' : this.battery < busyBattery ? 'busy' : undefined
  }

  private chargeFor(item: Item, previousLevel: number | undefined): boolean {
    const least = this.levelFor(item, this.ways, this.settings.resumeBattery)
    const planned = this.dock!.item?.fixed!.battery ?? previousLevel
    const isReplay = this.style === 'as-planned' && planned !== undefined
    const wanted = isReplay ? planned : this.levelForRest()
    this.failure = least > 100 ? 'below_reserve' : 'too_empty'
    if (!this.chargeOn(least, wanted, isReplay || this.style === 'ample' ? Infinity : this.departureFor(item)))
      return false
    this.cutShort ||= this.battery + BATTERY_TOLERANCE < wanted
    return true
  }

  private chargeInGap(item: Item): void {
    const level = Math.min(this.levelForRest(), this.battery + LEAST_GAIN)
    const gap = this.departureFor(item) - this.clock
    if (level > this.battery && gap > this.travel.chargeMs(this.battery, level)) {
      this.goCharging(item, { cause: 'idle', level, inGap: true })
    }
  }

  /** False if the robot is below the critical level, has a charger in reach, and gets none. */
  private chargeIfCritical(): boolean {
    if (this.onCharger || this.battery >= this.settings.criticalBattery || !this.robot.inService) return true
    if (this.goCharging(this.items[this.position], { cause: 'critical' })) return true
    return !this.robot.chargers.some((charger) => this.reaches(this.ways[this.problem.columns[charger]]))
  }

  /** Charges in a slot that begins by this time, if a charger is to be had. */
  private serveSlot(by: number): void {
    const { slots } = this.robot
    const { chargedBattery } = this.settings
    while (slots[this.nextSlot]?.to <= this.clock) this.nextSlot++
    const slot = slots[this.nextSlot]
    if (!slot || slot.from > by || this.battery >= chargedBattery) return
    const isPlanned = (item: Item, position: number): boolean =>
      position >= this.position && item.action === 'charge' && item.ready >= slot.from && item.ready < slot.to
    if (this.items.some(isPlanned)) return
    const wish = { cause: 'slot', slot, notBefore: slot.from } as const
    if (!this.onCharger && !this.goCharging(this.items[this.position], wish)) return
    this.chargeOn(0, chargedBattery, slot.to)
    this.nextSlot++
  }

  private closeWithCharge(): void {
    const { request, lastReady } = this.problem
    if (!this.robot.inService || this.dock?.item?.action === 'park') return
    const cause = this.need()
    if (request.ongoing && cause && !this.onCharger) this.goCharging(undefined, { cause })
    this.serveSlot(Math.max(this.clock, lastReady, 60_000 * (request.horizonMinutes ?? 0)))
  }

  /** Grows with the square of what is missing, so that work goes to the fuller robots and the emptier ones charge on. */
  private runDownCost(): number {
    const { request, lastReady } = this.problem
    if (!request.ongoing || !this.robot.chargers.length) return 0
    const { chargedBattery, busyBattery } = this.settings
    const battery = this.travel.afterCharging(this.battery, this.onCharger ? Math.max(0, lastReady - this.clock) : 0)
    return RUN_DOWN_COST * (Math.max(0, chargedBattery - battery) / (chargedBattery - busyBattery)) ** 2
  }

  /** Drives to the charger that costs least in way and delay, if one meets the wish. `next` is what follows it. */
  private goCharging(next: Item | undefined, wish: ChargerWish): boolean {
    const { robot, travel, settings, calendar } = this
    const { cause, among = robot.chargers, level = 0, notBefore = 0, inGap, slot } = wish
    const earliest = Math.max(this.clock, notBefore)
    const delayWeight = Math.max(next?.waitWeight ?? 0, LEAST_DELAY_WEIGHT)
    let [best, bestStart, leastCost] = [NONE, 0, Infinity]

    this.work += among.length * (1 + (this.stays.length >> 2))
    for (const charger of among) {
      const way = this.ways[this.problem.columns[charger]]
      if (!this.reaches(way) || this.isBannedHere(charger)) continue
      const from = travel.waysFrom(charger)
      const onward = next && next.action !== 'charge' ? from[next.column] : 0
      if (way + onward >= leastCost) continue
      const toLeave = next?.action === 'task' ? this.levelFor(next, from, settings.resumeBattery) : undefined
      const least = Math.max(level, toLeave ?? parkingBattery(settings))
      if (least > 100) continue

      const battery = this.battery - way * travel.drainPerCentimetre
      const drive = travel.driveMs(this.ways, this.problem.columns[charger])
      let ms = drive + travel.chargeMs(battery, least)
      if (slot)
        ms = Math.max(ms, Math.min(drive + travel.chargeMs(battery, settings.chargedBattery), slot.to - earliest))
      const onwardMs = next && next.action !== 'charge' ? travel.driveMs(from, next.column) : 0
      const thenMs = next?.action === 'task' ? onwardMs + travel.workMs[next.index] : 0
      let start = this.firstStart(charger, earliest, ms + thenMs, ms)
      if (!next && start < Infinity && this.parkingFor(from, start + ms, least) === NONE) {
        start = this.firstStart(charger, earliest, ms, Infinity)
      }
      if (start === Infinity || (this.dock && start > calendar.nextClaim(this.dock))) continue
      const delay = next ? Math.max(0, start + ms + onwardMs - next.ready) : start + drive - earliest
      if (inGap && delay) continue
      if (slot && (start + drive >= slot.to || (next && start > Math.max(earliest, this.departureFor(next))))) continue
      const cost = way + onward + delayWeight * delay + calendar.displacement(charger, robot, start)
      if (cost < leastCost) [best, bestStart, leastCost] = [charger, start, cost]
    }
    return best !== NONE && this.driveTo(best, cause, bestStart)
  }

  /** The nearest parking place that a robot can have for good, when it leaves a charger at this time. */
  private parkingFor(ways: Float64Array, time: number, battery: number): number {
    const { robot, travel } = this
    let [best, least] = [NONE, Infinity]
    for (const station of robot.parking) {
      const way = ways[this.problem.columns[station]]
      if (way >= least || way * travel.drainPerCentimetre > battery) continue
      if (ways === robot.ways && this.isBannedHere(station)) continue
      const drive = travel.driveMs(ways, this.problem.columns[station])
      if (this.firstStart(station, time, drive, Infinity) === time) [best, least] = [station, way]
    }
    return best
  }

  /** A robot that ends on a charger keeps a parking place in hand, so that the charger can go to another. */
  private rest(): boolean {
    const { dock, travel, robot } = this
    if (!dock) return true
    if (this.onCharger && robot.inService && this.canCharge()) {
      const level = Math.max(this.battery, parkingBattery(this.settings))
      const leaving = this.clock + travel.chargeMs(this.battery, level)
      const place = this.parkingFor(this.ways, leaving, level)
      if (place !== NONE) {
        this.chargeOn(level, 0, 0)
        dock.makeWay = this.ways[this.problem.columns[place]]
        return this.driveTo(place, 'make-way', leaving)
      }
    }
    return this.leave(Infinity)
  }

  private canCharge(): boolean {
    return admits(this.problem.stations[this.dock!.station], this.robot.source.type)
  }

  /** Charges to `least` in any case, and on towards `wanted` until `by` or until the charger is another's. */
  private chargeOn(least: number, wanted: number, by: number): boolean {
    const { travel, battery, clock } = this
    const dock = this.dock!
    if (!this.canCharge()) return battery + BATTERY_TOLERANCE >= least
    if (least > 100) return false
    const keptFree = this.robot.keepFree.find(({ to }) => to > clock)?.from ?? Infinity
    const spare = Math.min(by, keptFree, this.calendar.nextClaim(dock)) - clock
    const ms = Math.max(travel.chargeMs(battery, least), Math.min(travel.chargeMs(battery, wanted), spare))
    this.battery = Math.max(least, travel.afterCharging(battery, ms))
    dock.end = this.clock += ms
    return true
  }

  /** The first time from `start` on at which work of `ms`, which ends no sooner than `leastEnd`, meets no kept time. */
  private clearOf(start: number, ms: number, leastEnd = 0): number {
    for (const { from, to } of this.robot.keepFree) if (start < to && Math.max(start + ms, leastEnd) > from) start = to
    return start
  }

  /** The first time at which the robot can be away for `busyMs`, and have the station for `heldMs`. */
  private firstStart(station: number, earliest: number, busyMs: number, heldMs: number): number {
    for (let start = earliest; ;) {
      const free = this.calendar.firstGap(station, this.robot, start, heldMs)
      start = this.clearOf(free, busyMs)
      if (start === free) return start
    }
  }

  private driveTo(station: number, cause: Stay['cause'], start: number): boolean {
    if (this.dock && !this.leave(start)) return false
    const way = this.ways[this.problem.columns[station]]
    this.clock = start + this.travel.driveMs(this.ways, this.problem.columns[station])
    this.battery -= way * this.travel.drainPerCentimetre
    this.cost += way
    this.ways = this.travel.waysFrom(station)
    this.stand(station, cause, start)
    return true
  }

  private stand(station: number, cause: Stay['cause'], start: number): void {
    const { robot, position, clock } = this
    this.dock = {
      robot,
      station,
      position,
      item: undefined,
      cause,
      start,
      arrive: clock,
      end: clock,
      until: Infinity,
      makeWay: 0,
    }
    this.stays.push(this.dock)
    this.onCharger = this.problem.stations[station].kind === 'charger'
  }

  private leave(time: number): boolean {
    const dock = this.dock!
    if (time > this.calendar.nextClaim(dock)) {
      this.failure = 'in_the_way'
      return false
    }
    dock.until = time
    this.dock = undefined
    this.onCharger = false
    return true
  }
}
