import type { Robot, Scenario } from '@shared/scenario'
import { localDay, periodOf, type Period } from '@shared/site-time'

const DAY = 86_400_000

/** Slots further off than this are left to a later schedule. */
const MOST_DAYS = 14

/** Each robot's charging slots that have not ended, up to a day after `span`; in milliseconds from now. */
export function slotPeriods({ settings, site, now: nowText }: Scenario, span: number): (robot: Robot) => Period[] {
  if (!settings.chargingSlots.length) return () => []
  const now = Date.parse(nowText)
  const today = Date.parse(localDay(now, site.timeZone))
  // Yesterday's slot may still be running.
  const days = Array.from({ length: Math.min(Math.floor(span / DAY), MOST_DAYS) + 3 }, (_, nth) =>
    new Date(today + (nth - 1) * DAY).toISOString().slice(0, 10),
  )
  const periods = settings.chargingSlots
    .flatMap((slot) =>
      days.map((day) => {
        const { from, to } = periodOf(day, site.timeZone, slot)
        return { from: from - now, to: to - now, robots: slot.robots }
      }),
    )
    .filter(({ to }) => to > 0)
    .sort((a, b) => a.from - b.from)
  return ({ id, slotServed }) =>
    periods.filter(({ from, robots }) => (robots?.includes(id) ?? true) && !(slotServed && from <= 0))
}
