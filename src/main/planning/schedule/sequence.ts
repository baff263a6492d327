import type { ChargeReason } from '@shared/plan'
import type { Item, ScheduleRobot } from './problem'

/** A robot's time on a charger or parking place. */
export interface Stay {
  robot: ScheduleRobot
  station: number
  /** How many of the robot's items come before it. */
  position: number
  /** The fixed step that it is, if any. */
  item: Item | undefined
  /** `initial`: the robot stands there already. `make-way`: it parks only if another robot comes for its charger. */
  cause: 'initial' | 'fixed' | 'make-way' | ChargeReason
  /** The station is the robot's from when it sets off, since a round sends nobody to a station that is taken. */
  start: number
  arrive: number
  /** The end of the charging that the later steps rely on. */
  end: number
  /** When the robot can have left. */
  until: number
  /** The way to its parking place, if it leaves only to make way. */
  makeWay: number
}

/** One robot's items with their earliest times, and the stays that they need. Never changed once it is made. */
export interface Sequence {
  robot: ScheduleRobot
  items: Item[]
  arrive: number[]
  end: number[]
  stays: Stay[]
  /** What the search minimises, and the part of it that is travel and waiting. */
  value: number
  cost: number
  /** It is below the critical level, and gets no charger although one is in reach. */
  stranded: boolean
  /** Worked out when it is first needed; see `delays.ts`. */
  slopes: number[] | undefined
}

/** Being late at all costs as much as a second more, so that no milliseconds are traded for metres. */
const LATE_AT_ALL_MS = 1_000

export const overrunOf = (item: Item, arrive: number, end: number): number => (item.dueAtEnd ? end : arrive) - item.due

export function lateCost(item: Item, arrive: number, end: number): number {
  const over = overrunOf(item, arrive, end)
  return over > 0 ? item.lateWeight * (LATE_AT_ALL_MS + over * (1 + over * item.lateGrowth)) : 0
}

/** What a task costs for going to another robot than in the previous schedule. */
export const CHANGE_COST = 1_000

export const changeCost = ({ previous }: Item, { index }: ScheduleRobot): number =>
  previous >= 0 && previous !== index ? CHANGE_COST : 0

/** The ways from where the robot is before the item at this position. */
export function waysBefore({ robot, items }: Sequence, position: number): Float64Array {
  return position ? robot.travel.waysFrom(items[position - 1].to) : robot.ways
}

export const freeBefore = ({ robot, end }: Sequence, position: number): number =>
  position ? end[position - 1] : robot.freeAt

/** The first position whose item the robot arrives for at this time or later. */
export function positionAt({ arrive }: Sequence, time: number): number {
  let [low, high] = [0, arrive.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (arrive[middle] < time) low = middle + 1
    else high = middle
  }
  return low
}
