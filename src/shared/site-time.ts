import { DateTime } from 'luxon'

/** Hours of the day in a site's time zone. The end is excluded and may lie past midnight; equal ends mean all day. */
export interface DailyHours {
  from: string
  to: string
}

export interface Period {
  from: number
  to: number
}

const MINUTE = 60_000

// Asking the zone database is slow, and a round asks several times within the same minute.
let lastAsked = { zone: '', minute: Number.NaN, offset: 0 }

function offsetMinutes(at: number, zone: string): number {
  const minute = Math.floor(at / MINUTE)
  if (lastAsked.minute !== minute || lastAsked.zone !== zone) {
    lastAsked = { zone, minute, offset: DateTime.fromMillis(at, { zone }).offset }
  }
  return lastAsked.offset
}

const wallClock = (at: number, zone: string): string => new Date(at + offsetMinutes(at, zone) * MINUTE).toISOString()

export const localDay = (at: number, zone: string): string => wallClock(at, zone).slice(0, 10)
export const localTimeOfDay = (at: number, zone: string): string => wallClock(at, zone).slice(11, 16)

/** As in 2026-03-02T12:10:00+01:00. */
export function timeWithOffset(at: number, zone: string): string {
  const offset = offsetMinutes(at, zone)
  const hoursAndMinutes = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)
  return `${wallClock(at, zone).slice(0, 19)}${offset < 0 ? '-' : '+'}${hoursAndMinutes}`
}

export function within({ from, to }: DailyHours, timeOfDay: string): boolean {
  return from < to ? from <= timeOfDay && timeOfDay < to : from <= timeOfDay || timeOfDay < to
}

/** The hours that begin on a site-local day; by default the whole day, be it 23, 24 or 25 hours long. */
export function periodOf(day: string, zone: string, { from, to }: DailyHours = { from: '00:00', to: '00:00' }): Period {
  const lastDay = from < to ? day : DateTime.fromISO(day, { zone: 'UTC' }).plus({ days: 1 }).toISODate()
  return {
    from: DateTime.fromISO(`${day}T${from}`, { zone }).toMillis(),
    to: DateTime.fromISO(`${lastDay}T${to}`, { zone }).toMillis(),
  }
}
