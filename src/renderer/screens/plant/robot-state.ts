import type { RobotView } from '@shared/api/console'
import type { Order } from '@shared/records'
import { formatDuration } from '../../i18n/format'
import { useConsole } from '../../stores/console'
import { t } from './texts'

/** A vehicle that has never reported has only the values that were typed in for it, which say nothing. */
export const neverHeard = ({ telemetry }: RobotView): boolean =>
  Boolean(telemetry?.silent) && telemetry?.seenAt === undefined

export const knownBattery = (robot: RobotView): number | undefined => (neverHeard(robot) ? undefined : robot.battery)

export const isLoaded = ({ order, telemetry }: RobotView): boolean =>
  order?.stage === 'picked' || Boolean(telemetry?.loaded)

export function isOutOfAction({ outOfService, mode = 'automatic', telemetry }: RobotView): boolean {
  return Boolean(outOfService || mode !== 'automatic' || telemetry?.silent || telemetry?.blocked)
}

export function lastHeard({ telemetry }: RobotView, now: number): string {
  const seenAt = telemetry?.seenAt
  return seenAt === undefined ? t('never') : t('ago', { age: formatDuration((now - seenAt) / 1_000) })
}

export function describeOrder({ stopping, stage, returning, pickup, destination, approach, makesWay }: Order): string {
  if (stopping) return t('robot.stopping')
  if (stage === 'sent' && useConsole().state.fleet === 'live') return t('robot.unconfirmed')
  if (makesWay) return t('robot.makingWay', { station: destination })
  if (approach) return t('robot.approaching', { station: destination })
  if (stage === 'picked') return t(returning ? 'robot.returning' : 'robot.carrying', { station: destination })
  if (pickup === undefined) return t('robot.toStation', { station: destination })
  return t(stage === 'at-pickup' ? 'robot.atPickup' : 'robot.toPickup', { station: pickup })
}

export interface RobotState {
  text: string
  /** Set where the state is not the usual one. */
  tone?: 'high' | 'medium' | 'plain'
}

export function robotState(robot: RobotView): RobotState {
  const { telemetry, mode = 'automatic', order, at: station } = robot
  if (robot.removedAt) return { text: t('robot.removed'), tone: 'plain' }
  if (robot.outOfService) return { text: t('robot.outOfService'), tone: 'plain' }
  if (telemetry?.silent && !robot.vda5050) return { text: t('robot.untied'), tone: 'plain' }
  if (telemetry?.silent) return { text: t('robot.silent'), tone: 'medium' }
  if (telemetry?.blocked) return { text: t('robot.blocked'), tone: 'high' }
  if (mode !== 'automatic') return { text: t(`mode.${mode}`), tone: 'plain' }
  if (telemetry?.paused) return { text: t('robot.paused'), tone: 'plain' }
  const waits = order && robot.traffic?.waits
  if (waits?.robot !== undefined)
    return { text: t('robot.waitsFor', { other: waits.robot, job: describeOrder(order!) }) }
  if (order) return { text: describeOrder(order) }
  if (telemetry?.engaged) return { text: t('robot.engaged') }
  if (telemetry?.loaded) return { text: t('robot.strayLoad'), tone: 'medium' }
  if (station === undefined) return { text: t('robot.free') }
  if (telemetry?.charging) return { text: t('robot.charging', { station }) }
  const shouldCharge = useConsole().stationsById.get(station)?.kind === 'charger' && telemetry?.charging === false
  return { text: t(shouldCharge ? 'robot.docked' : 'robot.standing', { station }) }
}
