import { message, type Message } from '@shared/messages'
import type { Order, RobotRecord, TaskRecord } from '@shared/records'
import type { LedgerView } from './ledger'

/** A task and a needed charge are jobs, not to be interrupted. Any other order is a trip, and leaves its robot free. */
export const isJob = ({ action, reason }: Order): boolean =>
  action === 'task' || (action === 'charge' && reason !== 'idle')

/** The charger or parking place that a trip leads to. Where refuges are short, a robot makes way to any station. */
export const dockOf = (ledger: LedgerView, { target, makesWay }: Order): string | undefined =>
  makesWay && ledger.stations.get(target)?.kind === 'transfer' ? undefined : target

export const isReady = (ledger: LedgerView, { notBefore }: TaskRecord): boolean =>
  notBefore === undefined || Date.parse(notBefore) <= ledger.now()

/** Why the robot can get no move, a job aside. */
export function whyUnavailable(robot: RobotRecord, order: Order | undefined): Message | undefined {
  const { telemetry } = robot
  if (robot.outOfService) return message('robot.out-of-service')
  if (telemetry?.silent) return message(robot.vda5050 ? 'robot.silent' : 'robot.untied')
  if (robot.mode === 'offline') return message('robot.offline')
  if (robot.mode === 'manual') return message('robot.manual')
  if (telemetry?.blocked) return message('robot.blocked')
  if (telemetry?.doubt) return telemetry.doubt
  if (telemetry?.paused) return message('robot.paused')
  if (telemetry?.engaged) return message('robot.engaged')
  if (order?.stopping) return message('robot.stopping')
  if (telemetry?.loaded && order?.action !== 'task') return message('robot.loaded')
  return undefined
}
