import { message, type Message } from '@shared/messages'
import { Estimate } from '../../routing/estimate'
import { standsOnCharger } from '../state/charging-memory'
import { batteryConditions, finding, planConditions, robotConditions, taskConditions } from './conditions'
import { groupByCause, type Finding } from './grouping'
import { trafficConditions } from './traffic'
import { UndecidedMoves } from './undecided'
import type { ShiftParts } from '../parts'

/** Sets the alarms that the monitor raises and clears apart from those that a fleet does. */
const PREFIX = 'watch:'
/** A cause must be gone this long before its alarm clears, so that one that flickers raises one alarm. */
const CLEAR_DELAY_MS = 3_000
const UNPROVEN_CLEAR_DELAY_MS = 60_000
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
  private readonly recent = new Map<string, { found: Finding; seenAt: number }>()
  /** For each alarm, the findings that it stood for at the last scan. */
  private covered = new Map<string, Set<string>>()
  private readonly undecided = new UndecidedMoves()
  private firstRoundAt?: number
  private standstills = new Map<string, Standstill>()
  private notChargingSince = new Map<string, number>()

  constructor(
    private readonly parts: ShiftParts,
    private readonly jobs: { findings: Finding[] },
  ) {}

  scan(): void {
    const { ledger, alarms, rounds } = this.parts
    const now = ledger.now()
    const before = this.covered
    this.covered = new Map()
    for (const { cause, members } of groupByCause(this.recentFindings(now))) {
      const key = PREFIX + cause.key
      // Whoever acknowledged the alarm has not seen what has joined it since.
      const hasGrown = before.has(key) && members.some((member) => !before.get(key)!.has(member.key))
      this.covered.set(key, new Set(members.map((member) => member.key)))
      alarms.raise({ ...cause, key }, { anew: hasGrown })
    }
    // After a restart the first round must have its say before anything clears.
    if (rounds.latest) this.firstRoundAt ??= now
    if (Math.abs(now - (this.firstRoundAt ?? now)) < CLEAR_DELAY_MS) return
    for (const key of [...ledger.alarms.keys()]) if (key.startsWith(PREFIX) && !this.covered.has(key)) alarms.clear(key)
  }

  whyStalled(robot: string): Message | undefined {
    return this.recent.get(`stalled:${robot}`)?.found.message
  }

  private recentFindings(now: number): Finding[] {
    for (const found of this.findings()) this.recent.set(found.key, { found, seenAt: now })
    for (const [key, { found, seenAt }] of this.recent) {
      const delay = found.kind === 'unproven' ? UNPROVEN_CLEAR_DELAY_MS : CLEAR_DELAY_MS
      if (Math.abs(now - seenAt) >= delay) this.recent.delete(key)
    }
    return Array.from(this.recent.values(), ({ found }) => found)
  }

  private *findings(): Iterable<Finding> {
    const { ledger, rounds, fleet } = this.parts
    if (ledger.storageFault) yield finding('storage', 'high', message('alarm.storage', { cause: ledger.storageFault }))
    const behind = ledger.memory.clock - ledger.now()
    if (behind > CLOCK_SLACK_MS)
      yield finding('clock', 'medium', message('alarm.clock', { minutes: Math.round(behind / 60_000) }))
    if (rounds.latest) {
      yield* planConditions(ledger, rounds.latest)
      yield* batteryConditions(ledger, rounds.latest)
    }
    yield* this.undecided.find(ledger, rounds.latest)
    yield* this.parts.schedule.findings()
    yield* robotConditions(ledger)
    yield* this.jobs.findings
    yield* taskConditions(ledger, rounds.latest)
    if (fleet.kind === 'manual') return
    yield* this.stalled()
    yield* trafficConditions(ledger, this.parts.traffic)
    yield* this.notCharging()
  }

  private *stalled(): Iterable<Finding> {
    const { ledger } = this.parts
    const { operations } = ledger.config
    const now = ledger.now()
    const before = this.standstills
    this.standstills = new Map()
    for (const order of ledger.orders.values()) {
      const { id: robot, x, y, type, telemetry } = ledger.robot(order.robot)
      // Each of these has an alarm of its own, or is meant.
      if (order.fault || telemetry?.silent || telemetry?.blocked || telemetry?.doubt || telemetry?.paused) continue
      if (this.parts.traffic.waitOf(robot)) continue
      const phase = order.id + order.stage
      const last = before.get(robot)
      const isStill = last?.phase === phase && Math.hypot(last.x - x, last.y - y) < STALL_METRES && last.since <= now
      const standstill = isStill ? last : { phase, x, y, since: now }
      this.standstills.set(robot, standstill)
      const seconds = Math.max(operations.stallAlarmSeconds, new Estimate(ledger.config, type).seconds(0, 2))
      if (now - standstill.since < seconds * 1_000) continue
      yield finding('stalled', 'medium', message('alarm.stalled', { robot, target: order.target, seconds }), { robot })
    }
  }

  private *notCharging(): Iterable<Finding> {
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
      yield finding('not-charging', 'medium', message('alarm.not-charging', { robot, station: at! }), { robot })
    }
  }
}
