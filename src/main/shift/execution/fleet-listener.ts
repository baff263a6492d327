import type { RobotRecord } from '@shared/records'
import type { Settings } from '@shared/settings'
import type { FleetListener } from '../../fleet/fleet'
import { whyUnavailable } from '../state/availability'
import { withChargingMarks } from '../state/charging-memory'
import type { ShiftParts } from '../parts'

/** How many thresholds the battery has reached. */
function band(battery: number, settings: Settings): number {
  const { criticalBattery, busyBattery, resumeBattery, idleBattery, chargedBattery } = settings
  return [criticalBattery, busyBattery, resumeBattery, idleBattery, chargedBattery].filter((at) => battery >= at).length
}

/** Whether the report can change which moves are allowed, and not just their distances. */
function isTurningPoint(before: RobotRecord, after: RobotRecord, settings: Settings): boolean {
  return (
    before.at !== after.at ||
    whyUnavailable(before, undefined)?.code !== whyUnavailable(after, undefined)?.code ||
    (before.battery !== after.battery && band(before.battery, settings) !== band(after.battery, settings))
  )
}

export function fleetListener({ ledger, orders, routes, alarms, rounds }: ShiftParts): FleetListener {
  return {
    now: () => ledger.now(),
    config: () => ledger.config,
    robots: () => ledger.robots,
    orderOf: (robot) => ledger.orders.get(robot),
    routeFor: (order, start) => routes.give(order, start),
    raiseAlarm: (cause) => alarms.raise(cause),
    clearAlarm: (key) => alarms.clear(key),

    report(id, report) {
      const before = ledger.robots.get(id)
      if (!before) return
      const after = withChargingMarks(ledger, { ...before, ...report })
      ledger.noteRobot(after)
      // A robot on a task is in no proposal, unless it is about to finish.
      const order = ledger.orders.get(id)
      if (order?.action !== 'task' && isTurningPoint(before, after, ledger.config.settings)) rounds.invalidate()
      else if (before.x !== after.x || before.y !== after.y || before.battery !== after.battery) rounds.drift()
    },

    progress({ id, robot }, progress) {
      const order = ledger.orders.get(robot)
      if (order?.id !== id) return
      ledger.commit(() => orders.advance(order, progress))
      if (ledger.orders.has(robot)) rounds.drift()
      else rounds.invalidate()
    },

    deliveredLate(order) {
      ledger.commit(() => orders.deliverLate(order))
      rounds.invalidate()
    },
  }
}
