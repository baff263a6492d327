import { isDeepStrictEqual } from 'node:util'
import type { Alarm, AlarmCause, AlarmPriority } from '@shared/records'
import { YARDMASTER, type Caller } from '../../access/caller'
import type { Ledger } from '../state/ledger'

const URGENCY: Record<AlarmPriority, number> = { high: 0, medium: 1, low: 2 }

const isOver = (alarm: Alarm): boolean => alarm.acknowledged !== undefined && alarm.clearedAt !== undefined

/** The life of an alarm: raised, then cleared and acknowledged in either order, then gone. */
export class Alarms {
  constructor(private readonly ledger: Ledger) {}

  /** The most urgent first, and the newest of those. */
  list(): Alarm[] {
    const now = this.ledger.now()
    return [...this.ledger.alarms.values()]
      .map((alarm) => (alarm.shelved && alarm.shelved.until <= now ? { ...alarm, shelved: undefined } : alarm))
      .sort((a, b) => URGENCY[a.priority] - URGENCY[b.priority] || b.raisedAt - a.raisedAt)
  }

  /** An alarm that is active already only takes on the new wording, unless it is raised `anew`. */
  raise(cause: AlarmCause, { anew = false } = {}): void {
    const { ledger } = this
    const known = ledger.alarms.get(cause.key)
    if (known && known.clearedAt === undefined && !anew) {
      if (isDeepStrictEqual(known.message, cause.message)) return
      ledger.alarms.set(cause.key, { ...known, robot: undefined, task: undefined, ...cause })
      return ledger.changed()
    }
    this.record(YARDMASTER, [{ ...cause, raisedAt: ledger.now(), shelved: known?.shelved }], 'raised')
  }

  clear(key: string): void {
    const alarm = this.ledger.alarms.get(key)
    if (alarm && alarm.clearedAt === undefined)
      this.record(YARDMASTER, [{ ...alarm, clearedAt: this.ledger.now() }], 'cleared')
  }

  /** For something that happened and is over: it stays listed until somebody has seen it. */
  notify(cause: AlarmCause): void {
    const now = this.ledger.now()
    this.record(YARDMASTER, [{ ...cause, raisedAt: now, clearedAt: now }], 'raised')
  }

  record(caller: Caller, alarms: Alarm[], outcome: string, reason?: string): void {
    const { ledger } = this
    const store = (): void => {
      for (const alarm of alarms) {
        if (isOver(alarm)) ledger.removeAlarm(alarm.key)
        else ledger.putAlarm(alarm)
        ledger.publish({ kind: 'alarm', alarm, change: outcome })
        ledger.log({ event: 'alarm', robot: alarm.robot, target: alarm.task, outcome, reason, detail: alarm.message })
      }
    }
    if (ledger.isCommitting) return ledger.commit(caller, store)
    if (ledger.tryCommit(caller, store)) return
    // A full disk must neither hide an alarm nor keep it from being silenced.
    for (const alarm of alarms) {
      if (isOver(alarm)) ledger.alarms.delete(alarm.key)
      else ledger.alarms.set(alarm.key, alarm)
    }
  }
}
