import { profileOf } from '@shared/operations'
import type { Config } from '@shared/scenario'
import type { Place, Site, Station } from '@shared/site'
import { waysOf } from './distances'

/** How long work takes a robot of one type, and what it does to the battery. Every forecast uses this. */
export class Estimate {
  readonly metresPerSecond: number
  /** For one pick or one drop. */
  readonly handlingSeconds: number
  readonly chargePerMinute: number
  readonly drainPerKm: number

  constructor(
    { settings, operations }: Pick<Config, 'settings' | 'operations'>,
    private readonly robotType: string | undefined,
  ) {
    const profile = profileOf(operations, robotType)
    this.metresPerSecond = profile.metresPerSecond
    this.handlingSeconds = profile.handlingSeconds
    this.chargePerMinute = profile.chargePerMinute
    this.drainPerKm = settings.drainPerKm
  }

  /** A leg's metres, stretched to what the robot would make at full speed in the time that the leg's speed limits take. */
  pacedMetres(site: Site, from: Place, to: Station): number {
    const ways = waysOf(site)
    const lost = ways.losses(from, this.robotType, this.metresPerSecond)?.(to) ?? 0
    return (ways.centimetres(from, to, this.robotType) + lost) / 100
  }

  /** `pacedMetres` for each leg through these stations, and 0 for one without a way. */
  pacedLegs(site: Site, start: Place, stations: Station[]): number[] {
    return stations
      .map((to, index) => this.pacedMetres(site, index ? stations[index - 1] : start, to))
      .map((metres) => (metres < Infinity ? metres : 0))
  }

  /** To drive so many paced metres, with so many picks and drops on the way. */
  seconds(metres: number, handlings = 0): number {
    return metres / this.metresPerSecond + handlings * this.handlingSeconds
  }

  /** In percent of a battery. */
  drain(metres: number): number {
    return (this.drainPerKm * metres) / 1_000
  }

  batteryAfterCharging(battery: number, seconds: number): number {
    return Math.min(100, battery + (this.chargePerMinute * seconds) / 60)
  }

  secondsToCharge(from: number, to: number): number {
    return (60 * Math.max(0, to - from)) / this.chargePerMinute
  }
}
