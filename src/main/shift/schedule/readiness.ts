import type { Message } from '@shared/messages'
import type { RobotRecord } from '@shared/records'
import { describeObstacle } from '../execution/obstacles'
import { whyUnavailable } from '../state/availability'
import type { LedgerView } from '../state/ledger'

/** A stop this short is a delay, and no reason to give a robot's approved steps to others. */
const TROUBLE_MS = 20_000
/** Likewise for a pause, and for a link that is only just coming up. */
const PAUSE_MS = 300_000

function patienceWith({ outOfService, mode, telemetry }: RobotRecord): number {
  if (outOfService) return 0
  if (telemetry?.awaited || (telemetry?.paused && !telemetry.silent && !telemetry.blocked)) return PAUSE_MS
  return !telemetry && mode !== undefined && mode !== 'automatic' ? 0 : TROUBLE_MS
}

/** Which robots a schedule can count on. */
export class Readiness {
  private troubles = new Map<string, { why: Message; since: number; isOut: boolean }>()

  constructor(
    private readonly ledger: LedgerView,
    private readonly stalledBecause: (robot: string) => Message | undefined,
  ) {}

  /** Returns whether a robot has dropped out or come back. */
  update(): boolean {
    const { ledger } = this
    const now = ledger.now()
    const before = this.troubles
    this.troubles = new Map()
    for (const robot of ledger.robots.values()) {
      const order = ledger.orders.get(robot.id)
      const why =
        whyUnavailable(robot, order) ?? (order?.fault && describeObstacle(order)) ?? this.stalledBecause(robot.id)
      if (!why) continue
      const since = Math.min(now, before.get(robot.id)?.since ?? now)
      this.troubles.set(robot.id, { why, since, isOut: now - since >= patienceWith(robot) })
    }
    const isChanged = (robot: string): boolean => this.isOut(robot) !== (before.get(robot)?.isOut ?? false)
    return [...before.keys(), ...this.troubles.keys()].some(isChanged)
  }

  /** Why the robot cannot work at this moment, for however short a time. */
  trouble(robot: string): Message | undefined {
    return this.troubles.get(robot)?.why
  }

  isOut(robot: string): boolean {
    return this.troubles.get(robot)?.isOut ?? false
  }
}
