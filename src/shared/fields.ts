import { z } from 'zod'
import { BOUNDS } from './bounds'

export const id = z.string().min(1).max(BOUNDS.idLength)
export const coordinate = z.number().min(-BOUNDS.coordinate).max(BOUNDS.coordinate)
export const percent = z.number().min(0).max(100)
export const robotTypes = z.array(id).max(BOUNDS.robotTypes)
export const dueMinutes = z.number().min(0.1).max(10_080)
export const day = z.iso.date()

/** A moment with its offset; seconds may be left out. */
export const instant = z.union([z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })], {
  error: 'expected a time with its offset, such as 2026-03-02T11:10:00Z',
})

export const timeOfDay = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'expected a time of day from 00:00 to 23:59')

function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name })
    return true
  } catch {
    return false
  }
}

export const timeZone = z.string().refine(isTimeZone, {
  error: ({ input }) => `unknown time zone ${JSON.stringify(input)}; use a name such as Europe/Berlin`,
})
