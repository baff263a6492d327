import { profileOf } from '@shared/operations'
import type { Config } from '@shared/scenario'

/** How long work takes a robot of one type, and what it does to the battery. Every forecast uses this. */
export class Estimate {
  readonly metresPerSecond: number
  /** For one pick or one drop. */
  readonly handlingSeconds: number
  readonly chargePerMinute: number
  readonly drainPerKm: number

  constructor({ settings, operations }: Pick<Config, 'settings' | 'operations'>, robotType: string | undefined) {
    const profile = profileOf(operations, robotType)
    this.metresPerSecond = profile.metresPerSecond
    this.handlingSeconds = profile.handlingSeconds
    this.chargePerMinute = profile.chargePerMinute
    this.drainPerKm = settings.drainPerKm
  }

  /** To drive so far, with so many picks and drops on the way. */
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
