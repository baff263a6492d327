import { message } from '@shared/messages'
import { YARDMASTER } from '../access/caller'
import type { LiveFleet } from '../fleet/vda5050/live-fleet'
import type { Shift } from '../shift'

/** The console looks at the clock ten times a second, so a gap this long means that it did not run. */
const SLEEP_MS = 20_000

/** Notices that the computer has slept, under any host: by the wall's clock, which goes on meanwhile. */
export class SleepWatch {
  private lastLook = Date.now()
  private wokeAt = 0

  constructor(private readonly onWake: (sleptMs: number) => void) {}

  /** However long starting took, it was no sleep. */
  begin(): void {
    this.lastLook = Date.now()
  }

  /** Returns whether the computer has only just woken. */
  look(): boolean {
    const gap = Date.now() - this.lastLook
    this.lastLook += gap
    if (gap >= SLEEP_MS) this.wake(gap)
    return gap >= SLEEP_MS
  }

  /** For a host that the system tells of every sleep, however short. */
  hearOfWaking(): void {
    if (!this.look() && Date.now() - this.wokeAt >= SLEEP_MS) this.wake(0)
  }

  private wake(sleptMs: number): void {
    this.wokeAt = Date.now()
    this.onWake(sleptMs)
  }
}

/** The plant has moved on unseen. Vehicles get no order until they have reported; for others a person must look. */
export function distrustAfterSleep(shift: Shift, live: LiveFleet | undefined, sleptMs: number): void {
  // A simulation has slept too.
  if (shift.fleet.kind === 'simulated') return
  const minutes = Math.max(1, Math.round(sleptMs / 60_000))
  if (live) {
    live.reconnect()
    shift.alarms.notify({ key: 'slept', priority: 'medium', message: message('alarm.slept', { minutes }) })
  } else {
    shift.commandsOf(YARDMASTER).decisions.hold(true)
    shift.alarms.notify({ key: 'slept', priority: 'high', message: message('alarm.slept-held', { minutes }) })
  }
}
