import type { RobotRecord } from '@shared/records'
import type { Settings } from '@shared/settings'
import { whyUnavailable } from '../state/availability'
import type { Change, Committed, LedgerView } from '../state/ledger'

/** `outdated`: other moves may be right now. `drifted`: only distances and batteries have moved on. */
export type Staleness = 'fresh' | 'drifted' | 'outdated'

/** How many thresholds the battery has reached. */
function band(battery: number, settings: Settings): number {
  const { criticalBattery, busyBattery, resumeBattery, idleBattery, chargedBattery } = settings
  return [criticalBattery, busyBattery, resumeBattery, idleBattery, chargedBattery].filter((at) => battery >= at).length
}

/** What a fleet's report does to the proposal. */
export function stalenessAfterReport(ledger: LedgerView, before: RobotRecord, after: RobotRecord): Staleness {
  const { settings } = ledger.config
  const isTurningPoint =
    before.at !== after.at ||
    whyUnavailable(before, undefined)?.code !== whyUnavailable(after, undefined)?.code ||
    (before.battery !== after.battery && band(before.battery, settings) !== band(after.battery, settings))
  // A robot on a task is in no proposal, unless it is about to finish.
  if (isTurningPoint && ledger.orders.get(after.id)?.action !== 'task') return 'outdated'
  return before.x !== after.x || before.y !== after.y || before.battery !== after.battery ? 'drifted' : 'fresh'
}

/** Whether a change does more than carry out what a round has planned. */
function isNews(ledger: LedgerView, change: Change): boolean {
  switch (change.of) {
    case 'order':
      return !ledger.orders.has((change.before ?? change.after)?.robot ?? '')
    case 'task':
      return !change.before || !change.after || change.after.state === 'open'
    case 'robot':
      return change.before?.pin !== change.after?.pin
    default:
      return true
  }
}

/** What a commit does to the proposal. Whatever somebody else changes is answered; Yardmaster's own steps need not be. */
export function stalenessAfterCommit(
  ledger: LedgerView,
  { caller, changes }: Committed,
  isSolving: boolean,
): Staleness {
  if (!changes.length) return 'fresh'
  if (caller.kind !== 'yardmaster' || changes.some((change) => isNews(ledger, change))) return 'outdated'
  const orders = changes.filter((change) => change.of === 'order')
  // A round that began before an order does not know of it.
  if (orders.some(({ before }) => !before)) return isSolving ? 'outdated' : 'fresh'
  return orders.length ? 'drifted' : 'fresh'
}
