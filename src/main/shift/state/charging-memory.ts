import type { RobotRecord } from '@shared/records'
import { localDay, localTimeOfDay, within } from '@shared/site-time'
import type { LedgerView } from './ledger'

// A round has no memory. Without these two marks a robot would shuttle between a charger and its parking place.

const DAY = 86_400_000
const TOP_UP_DEADBAND = 5

/** Names today's run of the slot that the robot is in, if it is in one. */
export function presentSlot(ledger: LedgerView, robot: string): string | undefined {
  const { settings, site } = ledger.config
  if (!settings.chargingSlots.length) return undefined
  const now = ledger.now()
  const time = localTimeOfDay(now, site.timeZone)
  const slot = settings.chargingSlots.find((slot) => within(slot, time) && (slot.robots?.includes(robot) ?? true))
  if (!slot) return undefined
  const today = Date.parse(localDay(now, site.timeZone))
  const began = new Date(slot.from <= time ? today : today - DAY)
  return `${began.toISOString().slice(0, 10)} ${slot.from}`
}

export const standsOnCharger = (ledger: LedgerView, { at }: RobotRecord): boolean =>
  at !== undefined && ledger.stations.get(at)?.kind === 'charger'

/** The robot with its marks brought up to date with its battery. */
export function withChargingMarks(ledger: LedgerView, robot: RobotRecord): RobotRecord {
  const { chargedBattery } = ledger.config.settings
  if (robot.battery >= chargedBattery) {
    const servedSlot = presentSlot(ledger, robot.id) ?? robot.servedSlot
    return robot.toppedUp && servedSlot === robot.servedSlot ? robot : { ...robot, toppedUp: true, servedSlot }
  }
  const wornOff = robot.toppedUp && robot.battery < chargedBattery - TOP_UP_DEADBAND
  return wornOff ? { ...robot, toppedUp: undefined } : robot
}

/** A robot that is sent away from a charger has had its turn in the present slot. */
export function afterLeaving(ledger: LedgerView, robot: RobotRecord): RobotRecord {
  const servedSlot = (standsOnCharger(ledger, robot) && presentSlot(ledger, robot.id)) || robot.servedSlot
  return { ...robot, at: undefined, servedSlot }
}
