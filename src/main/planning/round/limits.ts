import type { ZoneLimit } from '@shared/site'
import { admits } from '../../routing/geometry'
import { NONE, type Round, type RoundRobot, type Assignment } from './round'
import { restOf, stationOf } from './assignments'

const NO_LIMITS: number[] = []

/** The zone limits of a round, named by their position in `site.limits`. */
export class Limits {
  readonly all: ZoneLimit[]
  /** How many free robots each limit admits, after those that are held. */
  readonly room: number[]
  readonly heldCounts: number[]
  private readonly ofZone: Map<string, number[]>

  constructor(private readonly round: Round) {
    this.all = round.scenario.site.limits ?? []
    this.ofZone = Map.groupBy(this.all.keys(), (limit) => this.all[limit].zone)
    this.heldCounts = this.counts(round.held)
    const standing = this.counts(this.all.length ? round.free.map(restOf) : [])
    this.room = this.all.map(({ max }, limit) => Math.max(max - this.heldCounts[limit], standing[limit]))
  }

  /** The limits that count this robot when its move leads to this station. */
  at(station: number, robot: RoundRobot): number[] {
    const zone = station === NONE ? undefined : this.round.stations[station].zone
    const limits = zone === undefined ? undefined : this.ofZone.get(zone)
    return limits?.filter((limit) => admits(this.all[limit], robot.type)) ?? NO_LIMITS
  }

  counting(assignment: Assignment): number[] {
    return this.at(stationOf(this.round, assignment), assignment.robot)
  }

  counts(assignments: Assignment[]): number[] {
    const counts = this.all.map(() => 0)
    if (counts.length)
      for (const assignment of assignments) for (const limit of this.counting(assignment)) counts[limit]++
    return counts
  }

  /** The limits that these moves of free robots exceed. */
  exceeded(assignments: Assignment[]): number[] {
    return this.counts(assignments).flatMap((count, limit) => (count > this.room[limit] ? limit : []))
  }

  /** A limit that has no room for a robot to change from one move to another, given how many each counts now. */
  blocking(counts: number[], from: Assignment, station: number): number | undefined {
    return this.at(station, from.robot).find(
      (limit) => counts[limit] >= this.room[limit] && !this.counting(from).includes(limit),
    )
  }
}
