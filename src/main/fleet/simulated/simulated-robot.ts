import type { Place } from '@shared/site'
import { placeAfter, type RoutePoint } from '../../routing/route'

export interface Physics {
  metresPerSecond: number
  handlingSeconds: number
  drainPerKm: number
  chargePerMinute: number
}

/** What a robot has done so far. Energy is in percent of one battery. */
export interface Meter {
  emptyMetres: number
  loadedMetres: number
  energyUsed: number
  energyCharged: number
  lowestBattery: number
  /** From its first load on. */
  lowestAtWork?: number
  seconds: { driving: number; handling: number; charging: number; idle: number; down: number }
}

/** A part of some points, in metres along them, under one speed limit. */
export interface Stretch {
  points: RoutePoint[]
  from: number
  to: number
  limit?: number
}

/** A stop that nobody is told of, after so much driving. */
export interface Stall {
  afterSeconds: number
  seconds: number
}

type Drive = { stretch: Stretch; metres: number }
type Activity = Drive | { secondsLeft: number }

/** Far below anything that matters, and far above rounding errors. */
const NOTHING = 1e-7

/** The body of one robot: it drives, handles loads, drains and charges. What to do next is the fleet's business. */
export class SimulatedRobot {
  loaded = false
  /** The charger or parking place that it stands on. */
  at?: string
  /** It stands on a charger that has power. */
  hasPower = false
  /** It does nothing before this time. */
  downUntil = Number.NEGATIVE_INFINITY
  reportsBreakdown = false
  readonly meter: Meter
  /** Hears of each moment at which the robot starts, stops or turns. */
  onTurn?: (time: number, place: Place) => void
  private activity?: Activity
  private stalls?: { next: Stall; draw(): Stall }
  /** The point that it was last driving towards; undefined if it stood. */
  private heading?: RoutePoint

  constructor(
    readonly id: string,
    public place: Place,
    public battery: number,
    public physics: Physics,
    public time: number,
  ) {
    const seconds = { driving: 0, handling: 0, charging: 0, idle: 0, down: 0 }
    this.meter = { emptyMetres: 0, loadedMetres: 0, energyUsed: 0, energyCharged: 0, lowestBattery: battery, seconds }
  }

  get isDown(): boolean {
    return this.time < this.downUntil
  }

  get isFlat(): boolean {
    return this.battery <= NOTHING && !this.hasPower
  }

  get isCharging(): boolean {
    return this.hasPower && !this.activity && !this.isDown
  }

  get hasFinished(): boolean {
    return this.activity !== undefined && !this.isDown && this.secondsOfWork(this.activity) <= NOTHING
  }

  get isBusy(): boolean {
    return this.activity !== undefined
  }

  /** How far it has come along the points of its stretch, if it is on one. */
  get metres(): number | undefined {
    return this.activity && 'stretch' in this.activity ? this.activity.metres : undefined
  }

  stallBy(draw: () => Stall): void {
    this.stalls = { next: draw(), draw }
  }

  drive(stretch: Stretch): void {
    this.activity = { stretch, metres: stretch.from }
    this.at = undefined
    this.hasPower = false
  }

  handle(): void {
    this.activity = { secondsLeft: this.physics.handlingSeconds }
  }

  halt(): void {
    this.activity = undefined
  }

  /** When it next finishes something, runs flat or is mended; in whole milliseconds. */
  nextEventAt(): number {
    if (this.isDown) return this.downUntil
    if (!this.activity) return Infinity
    const { activity, stalls } = this
    const halt =
      'stretch' in activity &&
      Math.min(this.rangeMetres() / this.speedOn(activity), stalls?.next.afterSeconds ?? Infinity)
    return this.time + Math.ceil(1_000 * Math.min(this.secondsOfWork(activity), halt === false ? Infinity : halt))
  }

  /** Lets time pass, up to the next event at most. */
  advanceTo(time: number): void {
    const seconds = (time - this.time) / 1_000
    const { activity, meter } = this
    const isRolling = !this.isDown && activity !== undefined && 'stretch' in activity
    if (!isRolling && seconds > 0) this.turn(undefined, this.time, this.place)
    if (this.isDown) meter.seconds.down += seconds
    else if (activity && 'stretch' in activity) this.roll(activity, seconds)
    else if (activity) {
      activity.secondsLeft -= seconds
      meter.seconds.handling += seconds
    } else if (this.hasPower) this.charge(seconds)
    else meter.seconds.idle += seconds
    this.time = time
    const { stalls } = this
    if (!isRolling || !stalls || (stalls.next.afterSeconds -= seconds) > NOTHING) return
    this.downUntil = time + Math.round(1_000 * stalls.next.seconds)
    this.reportsBreakdown = false
    stalls.next = stalls.draw()
  }

  private speedOn({ stretch }: Drive): number {
    return Math.min(this.physics.metresPerSecond, stretch.limit ?? Infinity)
  }

  private turn(heading: RoutePoint | undefined, time: number, place: Place): void {
    if (heading !== this.heading) this.onTurn?.(time, place)
    this.heading = heading
  }

  private tellTurns({ stretch, metres }: Drive, to: number, speed: number): void {
    const { points } = stretch
    for (let index = 1; index < points.length && points[index - 1].metres < to; index++) {
      const from = points[index - 1]
      if (points[index].metres <= Math.max(metres, from.metres)) continue
      if (from.metres <= metres) this.turn(points[index], this.time, this.place)
      else this.turn(points[index], this.time + (1_000 * (from.metres - metres)) / speed, from)
    }
  }

  private secondsOfWork(activity: Activity): number {
    if (!('stretch' in activity)) return Math.max(0, activity.secondsLeft)
    return (activity.stretch.to - activity.metres) / this.speedOn(activity)
  }

  private rangeMetres(): number {
    return this.physics.drainPerKm ? (1_000 * this.battery) / this.physics.drainPerKm : Infinity
  }

  private roll(drive: Drive, seconds: number): void {
    const { meter, physics } = this
    const left = drive.stretch.to - drive.metres
    const metres = Math.min(seconds * this.speedOn(drive), left, this.rangeMetres())
    const energy = Math.min(this.battery, (metres * physics.drainPerKm) / 1_000)
    if (this.onTurn && metres > 0) this.tellTurns(drive, drive.metres + metres, this.speedOn(drive))
    drive.metres = left - metres <= NOTHING ? drive.stretch.to : drive.metres + metres
    this.place = placeAfter(drive.stretch, drive.metres)
    this.battery -= energy
    meter[this.loaded ? 'loadedMetres' : 'emptyMetres'] += metres
    meter.energyUsed += energy
    meter.lowestBattery = Math.min(meter.lowestBattery, this.battery)
    if (meter.loadedMetres) meter.lowestAtWork = Math.min(meter.lowestAtWork ?? Infinity, this.battery)
    meter.seconds.driving += seconds
  }

  private charge(seconds: number): void {
    const energy = Math.min(100 - this.battery, (seconds * this.physics.chargePerMinute) / 60)
    this.battery += energy
    this.meter.energyCharged += energy
    this.meter.seconds.charging += seconds
  }
}
