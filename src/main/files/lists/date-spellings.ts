import type { ImportOptions } from '@shared/api/imports'
import { plain } from './spelling'
import { serialAsText } from './table'
import { offsetOf } from './zones'

export type DateOrder = NonNullable<ImportOptions['dateOrder']>

export interface Clock {
  hour: number
  minute: number
  second: number
  millisecond: number
}

export interface Day {
  year: number
  month: number
  day: number
}

/** A date as it is written, before the file's date order and the site's time zone are applied. */
export interface Spelling {
  /** One day; or, for 03/04/2026, each day of the calendar that it can mean. */
  days: Day | Partial<Record<DateOrder, Day>>
  clock?: Clock
  offsetMinutes?: number
}

const MONTHS = [
  'january januar jänner',
  'february februar',
  'march märz mrz',
  'april',
  'may mai',
  'june juni',
  'july juli',
  'august',
  'september',
  'october oktober',
  'november',
  'december dezember',
].map((names) => names.split(' ').map(plain))

const WEEKDAY =
  /^(mon|tue|wed|thu|fri|sat|sun|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag|(mo|di|mi|do|fr|sa|so)\b)[a-z]*\.?,? /
const CLOCK = /(?:^|t|,? (?:at |um |- )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?|uhr|h)? ?(.*)$/

function calendarDay(yearText: string, month: number, day: number): Day | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0)
  const date = new Date(Date.UTC(year, month - 1, day))
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return exists ? { year, month, day } : undefined
}

function withMonthName(text: string): Day | undefined {
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/\d+|\p{L}+/gu) ?? []
  const [names, numbers] = [/\D/, /\d/].map((pattern) => parts.filter((part) => pattern.test(part)))
  if (names.length !== 1 || names[0].length < 3 || numbers.length !== 2) return undefined
  const month = MONTHS.findIndex((spellings) => spellings.some((name) => name.startsWith(plain(names[0])))) + 1
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers
  return calendarDay(year, month, Number(day))
}

function daysOf(text: string, chosen: DateOrder | undefined): Spelling['days'] | undefined {
  const [, first, separator, second, third] = /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text) ?? []
  if (!first) return withMonthName(text)
  const [a, b, c] = [first, second, third].map(Number)
  const readings = { dmy: calendarDay(third, b, a), mdy: calendarDay(third, a, b), ymd: calendarDay(first, b, c) }
  if (first.length > 2) return readings.ymd
  if (chosen) return readings[chosen]
  // Nobody who writes dots puts the month first, and only dashes may have a short year first.
  if (separator === '.') return readings.dmy
  const possible = Object.entries(readings).filter(([order, day]) => day && (order !== 'ymd' || separator === '-'))
  return possible.length ? Object.fromEntries(possible) : undefined
}

/** Rewrites what programs count or squeeze together: spreadsheet days, Unix times, 20260302T110500. */
function spelledOut(text: string): string {
  if (/^[3-7]\d{4}([.,]\d+)?$/.test(text)) return serialAsText(Number(text.replace(',', '.')))
  if (/^1\d{9}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString().toLowerCase()
  return text
    .replace(
      /^(\d{4})(\d\d)(\d\d)[t ]?(\d\d)(\d\d)(\d\d)?(?!\d)/,
      (_, y, m, d, h, min, s = '00') => `${y}-${m}-${d} ${h}:${min}:${s}`,
    )
    .replace(/^(\d{4})(\d\d)(\d\d)(?!\d)/, '$1-$2-$3')
    .replace(/ (\d\d?)(?:\.(\d\d))? ?(uhr|[ap]m)$/, (whole, hour, minute = '00', word) =>
      text.includes(':') ? whole : ` ${hour}:${minute} ${word}`,
    )
}

/** Puts the day first and the time after it, and drops the zone's name where an offset stands before it. */
function inUsualOrder(text: string): string {
  return text
    .replace(/([+-]\d\d:?\d\d) ?[([].*[)\]]$/, '$1')
    .replace(/^(\p{L}+ \d\d?) (\d\d?:[\d:]+(?: [a-z]+)?) (\d{4})$/u, '$1 $3 $2')
    .replace(/^(\d\d?:[\d:]+(?: ?[ap]m| uhr)?),? (.+)$/, '$2 $1')
    .replace(
      /(?<=\d) (\d\d?)\.(\d\d)(?:\.(\d\d))?$/,
      (_, hour, minute, second = '00') => ` ${hour}:${minute}:${second}`,
    )
}

/** Undefined if the text is no date, or names a day or a time that does not exist. */
export function parseSpelling(given: string, chosen?: DateOrder): Spelling | undefined {
  const text = spelledOut(inUsualOrder(given.slice(0, 100).toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')))
  const time = CLOCK.exec(text)
  const days = daysOf(text.slice(0, time?.index), chosen)
  if (!days || !time) return days && { days }

  const [, hours, minutes, seconds = '0', fraction = '0', half, rest] = time
  const offsetMinutes = offsetOf(rest)
  const [minute, second] = [Number(minutes), Number(seconds)]
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const lastHour = half ? 12 : minute + second === 0 ? 24 : 23
  if ((rest && offsetMinutes === undefined) || Number(hours) > lastHour || minute > 59 || second > 59) return undefined

  const clock = { hour, minute, second, millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)) }
  return { days, clock, offsetMinutes }
}

/** Databases and spreadsheets put one of these before a time that has no day. */
const NO_DAY =
  /^(1899-12-3[01]|1900-01-0[01]|1970-01-01|0001-01-01|3[01]\.12\.1899|0[01]\.01\.1900|12\/3[01]\/1899|0?1\/0?[01]\/1900)[ T]/

/** A time of day by itself: 06:15, 6.15 Uhr, 2 pm, 061500, or a spreadsheet's 0.375. */
export function parseClock(given: string): Omit<Spelling, 'days'> | undefined {
  const text = given
    .replace(NO_DAY, '')
    .replace(/^0[.,](\d|\d{3,})$/, (share) => serialAsText(Number(share.replace(',', '.'))))
    .replace(/^(\d\d?)(\d\d)(\d\d)$|^(\d\d?)(\d\d)$/, (_, h, m, s, hour, minute) =>
      h ? `${h}:${m}:${s}` : `${hour}:${minute}`,
    )
  const spelling = /^\d/.test(text) ? parseSpelling(`2000-01-01 ${text}`) : undefined
  return spelling?.clock && { clock: spelling.clock, offsetMinutes: spelling.offsetMinutes }
}

export const isMidnight = (clock: Clock | undefined): boolean =>
  !clock || clock.hour + clock.minute + clock.second === 0

/** Beyond doubt a time or a date, and not a station such as 01-02-03. */
export const looksLikeTime = (text: string): boolean =>
  /\d:\d\d|\d ?uhr$|(^|\D)(19|20)\d\d(\D|$)/i.test(text) &&
  /\D/.test(text) &&
  (parseSpelling(text) ?? parseClock(text)) !== undefined
