import type { ScheduleRobot } from './problem'
import type { Stay } from './sequence'

const NO_STAYS: Stay[] = []

/** Who has which charger and parking place when. A robot's own stays never stand in its way. */
export class Calendar {
  /** By station, in order of time. */
  private readonly stays: (Stay[] | undefined)[] = []

  add(stay: Stay): void {
    const stays = (this.stays[stay.station] ??= [])
    let place = stays.length
    while (place && (stays[place - 1].start - stay.start || stays[place - 1].until - stay.until) > 0) place--
    stays.splice(place, 0, stay)
  }

  remove(stay: Stay): void {
    const stays = this.stays[stay.station]!
    stays.splice(stays.indexOf(stay), 1)
  }

  /** The earliest time from `start` on at which a station is free for so long; `Infinity` if it never is. */
  firstGap(station: number, robot: ScheduleRobot, start: number, ms: number): number {
    for (const stay of this.stays[station] ?? NO_STAYS) {
      if (stay.robot === robot || stay.until <= start) continue
      if (stay.start >= start + ms) break
      start = stay.until
    }
    return start
  }

  /** When another robot next has the station of this stay. */
  nextClaim({ station, robot, start, cause }: Stay): number {
    for (const stay of this.stays[station] ?? NO_STAYS) {
      if (stay.robot !== robot && (stay.until > start || cause === 'initial')) return stay.start
    }
    return Infinity
  }

  /** The way that another robot would have to drive only so that this one can have a station at that time. */
  displacement(station: number, robot: ScheduleRobot, start: number): number {
    const last = this.stays[station]?.findLast((stay) => stay.robot !== robot)
    return last && last.until <= start ? last.makeWay : 0
  }
}
