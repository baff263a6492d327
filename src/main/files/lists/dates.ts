import { DateTime, type Zone } from 'luxon'
import { IMPORT_CHOICES } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { OpenQuestion } from '../refusals'
import { quoted } from '../warnings'
import { isMidnight, parseClock, parseSpelling, type DateOrder, type Day, type Spelling } from './date-spellings'

const MINUTE = 60_000
const DAY = 86_400_000
const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 }

export const isoTime = (at: number): string => new Date(at).toISOString().replace('.000Z', 'Z')

export interface Written {
  date: string
  /** From a column of its own. */
  clock?: string
  /** The date is that of another of the row's times, so only its day counts. */
  isBorrowed?: boolean
  daysLater?: number
}

/** Reads the dates of one file: 13/04/2026 anywhere in it says what 03/04/2026 means. */
export class DateReader {
  /** Whether any date had no time. */
  assumedMidnight = false
  private orders: DateOrder[] = [...IMPORT_CHOICES.dateOrder]

  constructor(
    texts: string[],
    private readonly chosen: DateOrder | undefined,
  ) {
    for (const text of texts) {
      const days = parseSpelling(text, chosen)?.days
      if (days && !('year' in days)) this.orders = this.orders.filter((order) => days[order])
    }
  }

  /** In UTC, as in 2026-03-02T11:05:00Z. `zoneOf` is asked only for a time without an offset. */
  read(written: Written, zoneOf: () => Zone): string {
    const found = quoted(`${written.date} ${written.clock ?? ''}`.trim())
    const spelling = this.spellingOf(written)
    const { year, month, day } = this.dayOf(spelling, found)
    const { hour, minute, second, millisecond } = spelling.clock ?? MIDNIGHT
    const clock = Date.UTC(year, month - 1, day, hour, minute, second, millisecond) + (written.daysLater ?? 0) * DAY
    if (spelling.offsetMinutes !== undefined) return isoTime(clock - spelling.offsetMinutes * MINUTE)

    this.assumedMidnight ||= !spelling.clock
    const local = DateTime.fromMillis(clock, { zone: 'UTC' }).setZone(zoneOf(), { keepLocalTime: true })
    const zone = local.zoneName ?? ''
    if (!spelling.clock) return isoTime(local.toMillis())
    if (local.toMillis() + local.offset * MINUTE !== clock)
      throw new UserError(message('list.skipped-time', { found, zone }))
    const offsets = local.getPossibleOffsets().map((reading) => reading.toFormat('ZZ'))
    if (offsets.length === 1) return isoTime(local.toMillis())
    throw new UserError(message('list.repeated-time', { found, zone, first: offsets[0], second: offsets[1] }))
  }

  private spellingOf({ date, clock, isBorrowed }: Written): Spelling {
    const spelling = parseSpelling(date, this.chosen)
    if (!spelling)
      throw new UserError(
        message(parseClock(date) && date.includes(':') ? 'list.no-day' : 'list.not-a-date', { found: quoted(date) }),
      )
    if (clock === undefined) return spelling
    const time = parseClock(clock) ?? parseSpelling(clock, this.chosen)
    if (!time?.clock) throw new UserError(message('list.not-a-clock', { found: quoted(clock) }))
    if (!isBorrowed && !isMidnight(spelling.clock)) {
      if (spelling.clock!.hour === time.clock.hour && spelling.clock!.minute === time.clock.minute) return spelling
      throw new OpenQuestion(message('list.two-times', { date: quoted(date), clock: quoted(clock) }), 'columns')
    }
    // Programs write a bare day as midnight in UTC, which says nothing of the zone.
    const ofDay = isMidnight(spelling.clock) ? spelling.offsetMinutes || undefined : spelling.offsetMinutes
    return { days: spelling.days, clock: time.clock, offsetMinutes: time.offsetMinutes ?? ofDay }
  }

  private dayOf({ days }: Spelling, found: string): Day {
    if ('year' in days) return days
    if (!this.orders.length) throw new OpenQuestion(message('list.mixed-date-orders'), 'dateOrder')
    const readings = this.orders.map((order) => days[order]!)
    const meanings = new Set(
      readings.map(({ year, month, day }) => isoTime(Date.UTC(year, month - 1, day)).slice(0, 10)),
    )
    if (meanings.size === 1) return readings[0]
    throw new OpenQuestion(message('list.ambiguous-date', { found, days: [...meanings].join(', ') }), 'dateOrder')
  }
}
