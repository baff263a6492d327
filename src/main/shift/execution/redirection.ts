import { message, type Message } from '@shared/messages'
import type { Order } from '@shared/records'
import { Estimate } from '../../routing/estimate'
import { admits } from '../../routing/geometry'
import { legMetres } from '../../routing/route'
import type { LedgerView } from '../state/ledger'
import { stationsAhead } from './routes'

/** Why a task under way cannot get this drop. Closed stations and missing routes are for `whyNoWayOn` to name. */
export function whyNotRedirected(ledger: LedgerView, order: Order, to: string): Message | undefined {
  const { site, settings } = ledger.config
  const robot = ledger.robot(order.robot)
  if (order.stopping) return message('task.robot-stopping', { robot: robot.id })
  if (order.returning) return message('task.returning', { task: order.target })
  const drop = ledger.station(to)
  if (!admits(drop, robot.type)) {
    return message('rule.robot-type', { robot: robot.id, target: to, types: drop.robotTypes!.join(', ') || '–' })
  }

  function metresTo(destination: string): number {
    const stations = stationsAhead({ ...order, destination }).map((id) => ledger.station(id))
    return legMetres(site, robot, stations, robot.type).reduce((sum, leg) => sum + leg, 0)
  }
  const metres = metresTo(to)
  const left = robot.battery - new Estimate(ledger.config, robot.type).drain(metres)
  // A robot that is short of charge may still be given a nearer drop.
  if (metres === Infinity || !settings.drainPerKm || left >= settings.reserveBattery) return undefined
  if (left >= 0 && metres <= metresTo(order.destination)) return undefined
  return message('task.drop-too-far', { robot: robot.id, to, left: Math.floor(left), limit: settings.reserveBattery })
}
