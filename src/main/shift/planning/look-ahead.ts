import type { Order, RobotRecord } from '@shared/records'
import type { Robot } from '@shared/scenario'
import { waysOf } from '../../routing/distances'
import { Estimate } from '../../routing/estimate'
import type { LedgerView } from '../state/ledger'

/**
 * The robot as it will be once it has dropped its load, if that is soon and nothing casts doubt on it.
 * A round then no longer sees its job, so a job that a zone limit or a site rule may count is never looked past.
 */
export function afterItsDrop(ledger: LedgerView, robot: RobotRecord, order: Order): Robot | undefined {
  const { site, settings, operations } = ledger.config
  if (order.stage !== 'picked' || order.pickup === undefined || order.pickedAt === undefined) return undefined
  if (order.fault || order.obstacle || site.rules?.trim()) return undefined
  const [pickup, drop] = [ledger.stations.get(order.pickup), ledger.station(order.destination)]
  if (!pickup || site.limits?.some(({ zone }) => zone === pickup.zone)) return undefined

  const inTraffic = ledger.traffic?.expected(order)?.at(-1)
  if (inTraffic && inTraffic.leave - ledger.now() > 1_000 * settings.lookAheadSeconds) return undefined

  const ways = waysOf(site)
  const estimate = new Estimate(ledger.config, robot.type)
  const { handlingSeconds } = estimate
  const metres = ways.centimetres(robot, drop, robot.type) / 100
  const planned = estimate.seconds(estimate.pacedMetres(site, pickup, drop), 1)
  const plannedLeft = planned - (ledger.now() - order.pickedAt) / 1_000
  const driving = estimate.seconds(estimate.pacedMetres(site, robot, drop))
  // Only the clock can tell how far the drop itself has come.
  const alone = driving > 1 ? driving + handlingSeconds : Math.max(0, Math.min(plannedLeft, handlingSeconds))
  const seconds = inTraffic ? Math.max(0, inTraffic.leave - ledger.now()) / 1_000 : alone
  // A robot that is far behind its plan may be stuck, and must not keep a task from the others.
  const isFarBehind = seconds - plannedLeft > operations.stallAlarmSeconds
  if (!(seconds <= settings.lookAheadSeconds) || isFarBehind) return undefined

  const battery = Math.max(0, robot.battery - estimate.drain(metres))
  const { x, y, level, node } = drop
  return { id: robot.id, type: robot.type, x, y, level, node, battery, readyInSeconds: Math.round(seconds) }
}
