import { DateTime } from 'luxon'
import { IMPORT_CHOICES } from '@shared/api/imports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { OpenQuestion } from '../refusals'
import { quoted } from '../warnings'
import { parseSpelling, type DateOrder, type Day, type Spelling } from './date-spellings'

const MINUTE = 60_000
const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 }

export const isoTime = (at: number): string => new Date(at).toISOString().replace('.000Z', 'Z')

/** Reads the dates of one file: 13/04/2026 anywhere in it says what 03/04/2026 means. */
export class DateReader {
  /** Whether any time had no offset of its own, and whether any date had no time. */
  readonly assumed = { zone: false, midnight: false }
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

  /** In UTC, as in 2026-03-02T11:05:00Z. */
  read(text: string, zone: string): string {
    const found = quoted(text)
    const spelling = parseSpelling(text, this.chosen)
    if (!spelling) throw new UserError(message('list.not-a-date', { found }))
    const { year, month, day } = this.dayOf(spelling, found)
    const { hour, minute, second, millisecond } = spelling.clock ?? MIDNIGHT
    const clock = Date.UTC(year, month - 1, day, hour, minute, second, millisecond)
    if (spelling.offsetMinutes !== undefined) return isoTime(clock - spelling.offsetMinutes * MINUTE)

    this.assumed.zone = true
    this.assumed.midnight ||= !spelling.clock
    const local = DateTime.fromMillis(clock, { zone: 'UTC' }).setZone(zone, { keepLocalTime: true })
    if (!spelling.clock) return isoTime(local.toMillis())
    if (local.toMillis() + local.offset * MINUTE !== clock)
      throw new UserError(message('list.skipped-time', { found, zone }))
    const offsets = local.getPossibleOffsets().map((reading) => reading.toFormat('ZZ'))
    if (offsets.length === 1) return isoTime(local.toMillis())
    throw new UserError(message('list.repeated-time', { found, zone, first: offsets[0], second: offsets[1] }))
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
