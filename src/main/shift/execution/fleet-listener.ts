import type { RobotRecord } from '@shared/records'
import { YARDMASTER } from '../../access/caller'
import type { FleetListener, RobotReport } from '../../fleet/fleet'
import { apart } from '../../routing/geometry'
import { withChargingMarks } from '../state/charging-memory'
import type { ShiftParts } from '../parts'

const MOVED_METRES = 1

/** A vehicle that was declared removed is on the floor after all if it reports again, or from another place. */
function isBack({ removedAt, telemetry }: RobotRecord, { x, y }: RobotReport): boolean {
  if (!removedAt || x === undefined || y === undefined) return false
  return telemetry?.silent === true || apart(removedAt, { x, y }) > MOVED_METRES
}

export function fleetListener({ ledger, orders, routes, alarms, rounds, traffic }: ShiftParts): FleetListener {
  return {
    now: () => ledger.now(),
    config: () => ledger.config,
    robots: () => ledger.robots,
    orderOf: (robot) => ledger.orders.get(robot),
    routeFor: (order, start) => routes.give(order, start),
    traffic: () => traffic.forFleet,
    raiseAlarm: (cause) => alarms.raise(cause),
    clearAlarm: (key) => alarms.clear(key),

    report(id, report) {
      const before = ledger.robots.get(id)
      if (!before) return
      const after = withChargingMarks(ledger, {
        ...before,
        ...report,
        ...(isBack(before, report) && { removedAt: undefined }),
      })
      ledger.noteRobot(after)
      rounds.noteReport(before, after)
      traffic.noteRobot(id)
    },

    progress({ id, robot }, progress) {
      const order = ledger.orders.get(robot)
      if (order?.id !== id) return
      ledger.commit(YARDMASTER, () => orders.advance(order, progress))
    },

    deliveredLate(order) {
      ledger.commit(YARDMASTER, () => orders.deliverLate(order))
    },
  }
}
