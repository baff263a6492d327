import { YARDMASTER } from '../../access/caller'
import type { FleetListener } from '../../fleet/fleet'
import { withChargingMarks } from '../state/charging-memory'
import type { ShiftParts } from '../parts'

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
      const after = withChargingMarks(ledger, { ...before, ...report })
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
