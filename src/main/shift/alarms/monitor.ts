import { message } from '@shared/messages'
import type { AlarmCause } from '@shared/records'
import { Estimate } from '../../routing/estimate'
import { standsOnCharger } from '../state/charging-memory'
import { batteryConditions, cause, planConditions, robotConditions, taskConditions } from './conditions'
import type { ShiftParts } from '../parts'

/** Sets the alarms that the monitor raises and clears apart from those that a fleet does. */
const PREFIX = 'watch:'
/** A cause must be gone this long before its alarm clears, so that one that flickers raises one alarm. */
const CLEAR_DELAY_MS = 3_000
const UNPROVEN_CLEAR_DELAY_MS = 60_000
/** More alarms of one kind would only bury the others. */
const MOST_OF_A_KIND = 25
const STALL_METRES = 0.5
/** Less than this is a time server's correction. */
const CLOCK_SLACK_MS = 60_000

interface Standstill {
  phase: string
  x: number
  y: number
  since: number
}

/** Looks the plant over, and keeps the alarms in step with what it finds. */
export class AlarmMonitor {
  private readonly lastSeen = new Map<string, number>()
  private standstills = new Map<string, Standstill>()
  private notChargingSince = new Map<string, number>()

  constructor(private readonly parts: ShiftParts) {}

  scan(): void {
    const { ledger, alarms } = this.parts
    const now = ledger.now()
    const counts = new Map<string, number>()
    for (const found of this.causes()) {
      const key = PREFIX + found.key
      const kind = found.key.slice(0, found.key.indexOf(':'))
      const count = (counts.get(kind) ?? 0) + 1
      counts.set(kind, count)
      if (count > MOST_OF_A_KIND && !this.lastSeen.has(key)) continue
      this.lastSeen.set(key, now)
      alarms.raise({ ...found, key })
    }
    for (const { key, clearedAt } of [...ledger.alarms.values()]) {
      if (!key.startsWith(PREFIX) || clearedAt !== undefined) continue
      // After a restart the first round must have its say before anything clears.
      if (!this.lastSeen.has(key) || !this.parts.rounds.latest) this.lastSeen.set(key, now)
      const delay = key === `${PREFIX}unproven:` ? UNPROVEN_CLEAR_DELAY_MS : CLEAR_DELAY_MS
      if (Math.abs(now - this.lastSeen.get(key)!) < delay) continue
      this.lastSeen.delete(key)
      alarms.clear(key)
    }
  }

  private *causes(): Iterable<AlarmCause> {
    const { ledger, rounds, fleet } = this.parts
    if (ledger.storageFault) yield cause('storage', 'high', message('alarm.storage', { cause: ledger.storageFault }))
    const behind = ledger.memory.clock - ledger.now()
    if (behind > CLOCK_SLACK_MS)
      yield cause('clock', 'medium', message('alarm.clock', { minutes: Math.round(behind / 60_000) }))
    if (rounds.latest) {
      yield* planConditions(rounds.latest)
      yield* batteryConditions(ledger, rounds.latest)
    }
    yield* robotConditions(ledger)
    yield* taskConditions(ledger, rounds.latest)
    if (fleet.kind === 'manual') return
    yield* this.stalled()
    yield* this.notCharging()
  }

  private *stalled(): Iterable<AlarmCause> {
    const { ledger } = this.parts
    const { operations } = ledger.config
    const now = ledger.now()
    const before = this.standstills
    this.standstills = new Map()
    for (const order of ledger.orders.values()) {
      const { id: robot, x, y, type, telemetry } = ledger.robot(order.robot)
      // Each of these has an alarm of its own, or is meant.
      if (order.fault || telemetry?.silent || telemetry?.blocked || telemetry?.paused) continue
      const phase = order.id + order.stage
      const last = before.get(robot)
      const isStill = last?.phase === phase && Math.hypot(last.x - x, last.y - y) < STALL_METRES && last.since <= now
      const standstill = isStill ? last : { phase, x, y, since: now }
      this.standstills.set(robot, standstill)
      const seconds = Math.max(operations.stallAlarmSeconds, new Estimate(ledger.config, type).seconds(0, 2))
      if (now - standstill.since < seconds * 1_000) continue
      yield cause('stalled', 'medium', message('alarm.stalled', { robot, target: order.target, seconds }), { robot })
    }
  }

  private *notCharging(): Iterable<AlarmCause> {
    const { ledger } = this.parts
    const { settings, operations } = ledger.config
    const now = ledger.now()
    const before = this.notChargingSince
    this.notChargingSince = new Map()
    for (const record of ledger.robots.values()) {
      const { id: robot, at, battery, telemetry } = record
      if (telemetry?.charging !== false || telemetry.silent || battery >= settings.chargedBattery) continue
      if (!standsOnCharger(ledger, record) || ledger.station(at!).closed || ledger.orders.has(robot)) continue
      if (record.outOfService || record.toppedUp) continue
      const since = Math.min(before.get(robot) ?? now, now)
      this.notChargingSince.set(robot, since)
      if (now - since < operations.notChargingAlarmSeconds * 1_000) continue
      yield cause('not-charging', 'medium', message('alarm.not-charging', { robot, station: at! }), { robot })
    }
  }
}
