import { DateTime } from 'luxon'
import type { AutoExportSettings } from '@shared/api/auto-export'
import type { Config } from '@shared/scenario'
import { periodOf, type Period } from '@shared/site-time'

export interface NamedPeriod extends Period {
  day: string
  shift?: string
}

/** The days or shifts that end after a moment, in the order of their ends and without end. */
export function* periodsAfter(
  at: number,
  { site, operations }: Config,
  every: AutoExportSettings['every'],
): Generator<NamedPeriod, never> {
  const shifts = every === 'shift' && operations.shifts.length ? operations.shifts : [undefined]
  const begunOn = (date: DateTime): NamedPeriod[] => {
    const day = date.toISODate()!
    return shifts.map((hours) => ({ day, shift: hours?.name, ...periodOf(day, site.timeZone, hours) }))
  }
  const first = DateTime.fromISO(DateTime.fromMillis(at, { zone: site.timeZone }).toISODate()!, { zone: 'UTC' })
  for (let date = first; ; date = date.plus({ days: 1 })) {
    // A night shift ends on the day after it began.
    const { from, to } = periodOf(date.toISODate()!, site.timeZone)
    yield* [...begunOn(date.minus({ days: 1 })), ...begunOn(date)]
      .filter((period) => period.to > Math.max(at, from) && period.to <= to)
      .sort((a, b) => a.to - b.to)
  }
}
