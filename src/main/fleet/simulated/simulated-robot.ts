import type { Place } from '@shared/site'
import { placeAfter, type Leg } from '../../routing/route'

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

type Activity = { leg: Leg; metres: number } | { secondsLeft: number }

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
  private activity?: Activity

  constructor(
    readonly id: string,
    public place: Place,
    public battery: number,
    public physics: Physics,
    private time: number,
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

  drive(leg: Leg): void {
    this.activity = { leg, metres: 0 }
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
    const range = 'leg' in this.activity ? this.rangeMetres() / this.physics.metresPerSecond : Infinity
    return this.time + Math.ceil(1_000 * Math.min(this.secondsOfWork(this.activity), range))
  }

  /** Lets time pass, up to the next event at most. */
  advanceTo(time: number): void {
    const seconds = (time - this.time) / 1_000
    const { activity, meter } = this
    if (this.isDown) meter.seconds.down += seconds
    else if (activity && 'leg' in activity) this.roll(activity, seconds)
    else if (activity) {
      activity.secondsLeft -= seconds
      meter.seconds.handling += seconds
    } else if (this.hasPower) this.charge(seconds)
    else meter.seconds.idle += seconds
    this.time = time
  }

  private secondsOfWork(activity: Activity): number {
    if (!('leg' in activity)) return Math.max(0, activity.secondsLeft)
    return (activity.leg.metres - activity.metres) / this.physics.metresPerSecond
  }

  private rangeMetres(): number {
    return this.physics.drainPerKm ? (1_000 * this.battery) / this.physics.drainPerKm : Infinity
  }

  private roll(drive: { leg: Leg; metres: number }, seconds: number): void {
    const { meter, physics } = this
    const left = drive.leg.metres - drive.metres
    const metres = Math.min(seconds * physics.metresPerSecond, left, this.rangeMetres())
    const energy = Math.min(this.battery, (metres * physics.drainPerKm) / 1_000)
    drive.metres = left - metres <= NOTHING ? drive.leg.metres : drive.metres + metres
    this.place = placeAfter(drive.leg, drive.metres)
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
