import { timeWithOffset, type Period } from '@shared/site-time'

const MINUTE = 60_000

/** The minutes that fit across the lanes, from the closest zoom to the widest. */
export const SPANS = [5, 10, 20, 35, 60, 120, 240, 480, 1_440]
/** Shows the half hour that an approval covers. */
export const USUAL_SPAN = 35
/** Of the span, this much lies before now. */
export const PAST_SHARE = 0.06

const TICK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360]
const LEAST_TICK_PIXELS = 64

/** Places times along the lanes, in pixels from their left end. */
export class TimeScale {
  constructor(
    readonly from: number,
    readonly pixelsPerMs: number,
  ) {}

  static around(now: number, spanMinutes: number, width: number): TimeScale {
    const span = spanMinutes * MINUTE
    return new TimeScale(now - PAST_SHARE * span, Math.max(1, width) / span)
  }

  /** What lies further back than the lanes reach is at their left end. */
  x(at: number): number {
    return Math.max(0, Math.round((at - this.from) * this.pixelsPerMs))
  }

  at(x: number): number {
    return this.from + x / this.pixelsPerMs
  }

  /** Round times on the site's clock, far enough apart to be labelled. */
  ticks({ from, to }: Period, zone: string): number[] {
    const minutes = TICK_MINUTES.find((each) => each * MINUTE * this.pixelsPerMs >= LEAST_TICK_PIXELS) ?? 720
    const every = minutes * MINUTE
    const wallClock = Date.parse(`${timeWithOffset(from, zone).slice(0, 16)}Z`)
    const offset = wallClock - Math.floor(from / MINUTE) * MINUTE
    const first = Math.ceil((from + offset) / every) * every - offset
    return Array.from({ length: Math.floor((to - first) / every) + 1 }, (_, index) => first + index * every)
  }
}
