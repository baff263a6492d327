import { DateTime } from 'luxon'
import { z } from 'zod'
import { BOUNDS } from './bounds'
import { dueMinutes, id, timeOfDay } from './fields'
import { localDay, type Period } from './site-time'

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const
export type Weekday = (typeof WEEKDAYS)[number]

const MINUTE = 60_000
const DAY_MINUTES = 1_440
const DAY = DAY_MINUTES * MINUTE

/** What follows the name in each task's id. The time comes first, since a narrow column cuts off the end. */
const STAMP = 'HH:mm yyyy-MM-dd'

/** A task that comes back by the site's clock, such as "Store to Line 2 every 20 minutes, weekdays from 06:00 to 22:00". */
export const recurringTaskSchema = z.strictObject({
  id: id.max(BOUNDS.idLength - STAMP.length - 1),
  from: id,
  to: id,
  everyMinutes: z.int().min(1).max(DAY_MINUTES),
  /** The first is ready at `start`. `end` is excluded and may lie past midnight; equal times mean all day. */
  start: timeOfDay.default('00:00'),
  end: timeOfDay.default('00:00'),
  /** The days on which those hours begin. Absent: every day. */
  days: z.array(z.enum(WEEKDAYS)).min(1).max(WEEKDAYS.length).optional(),
  priority: z.int().min(-1e9).max(1e9).optional(),
  /** Each is due so long after it is ready. */
  dueMinutes: dueMinutes.optional(),
  robotTypes: z.array(id).min(1).max(BOUNDS.robotTypes).optional(),
})

export type RecurringTask = z.output<typeof recurringTaskSchema>

export interface Occurrence {
  /** Made of the name and what the site's clock shows, so that no reading of the clock gives two tasks. */
  id: string
  at: number
}

const minutesOf = (time: string): number => 60 * Number(time.slice(0, 2)) + Number(time.slice(3))

/**
 * When it becomes ready within a period, in order. A time that the clocks skip gives no task, and one that they
 * show twice gives one, the first time.
 */
export function* occurrences(task: RecurringTask, zone: string, period: Period): Iterable<Occurrence> {
  const first = minutesOf(task.start)
  const length = (minutesOf(task.end) - first + DAY_MINUTES) % DAY_MINUTES || DAY_MINUTES
  const offsetAt = (at: number): number => DateTime.fromMillis(at, { zone }).offset * MINUTE
  const lastDay = Date.parse(localDay(period.to, zone))
  for (let day = Date.parse(localDay(period.from, zone)) - DAY; day <= lastDay; day += DAY) {
    if (task.days && !task.days.includes(WEEKDAYS[(new Date(day).getUTCDay() + 6) % 7])) continue
    // Readings of the clock are counted as if it showed UTC. They differ from true times by one of these offsets.
    const offsets = [...new Set([offsetAt(day - DAY), offsetAt(day + 3 * DAY)])].sort((a, b) => b - a)
    for (let minute = first; minute < first + length; minute += task.everyMinutes) {
      const reading = day + minute * MINUTE
      if (reading - offsets.at(-1)! < period.from || reading - offsets[0] >= period.to) continue
      const offset = offsets.length > 1 ? offsets.find((one) => offsetAt(reading - one) === one) : offsets[0]
      const at = reading - (offset ?? Number.NaN)
      if (!(at >= period.from && at < period.to)) continue
      const text = new Date(reading).toISOString()
      yield { id: `${task.id} ${text.slice(11, 16)} ${text.slice(0, 10)}`, at }
    }
  }
}

/** The most tasks that it can make in an hour. */
export const hourlyCount = ({ everyMinutes }: RecurringTask): number => Math.ceil(60 / everyMinutes)
