import type { Order } from '@shared/records'
import { readyAt } from '@shared/scenario'
import type { Station } from '@shared/site'
import { Estimate } from '../../routing/estimate'
import { legMetres } from '../../routing/route'
import type { LedgerView } from '../state/ledger'

/** How an order is expected to end. For an approach, that is when its task will have been delivered. */
export interface OrderForecast {
  /** The pick begins, or the robot docks. */
  arrive: number
  end: number
  station: Station
  battery: number
}

/** Nearer than this, a robot is taken to have arrived. */
export const ARRIVED_METRES = 1

/** Where nobody reports positions, only the clock can tell how far a robot has come. */
export function forecastOf(ledger: LedgerView, order: Order, positionsAreLive: boolean): OrderForecast {
  const now = ledger.now()
  const robot = ledger.robot(order.robot)
  const estimate = new Estimate(ledger.config, robot.type)
  const task = order.action === 'task' ? ledger.tasks.get(order.target) : undefined
  const station = ledger.station(order.approach && task ? task.to : order.destination)
  const pickup = order.approach ? order.destination : order.pickup
  const metresThrough = (stops: Station[]): number =>
    legMetres(ledger.config.site, robot, stops, robot.type).reduce((sum, leg) => (leg < Infinity ? sum + leg : sum), 0)
  const paced = (start: typeof robot | Station, stops: Station[]): number[] =>
    estimate.pacedLegs(ledger.config.site, start, stops)
  const after = (from: number, metres: number, handlings: number): number =>
    from + Math.round(1_000 * estimate.seconds(metres, handlings))
  const forecast = (arrive: number, end: number, metres: number): OrderForecast => ({
    arrive,
    end: Math.max(now, end),
    station,
    battery: Math.max(0, robot.battery - estimate.drain(metres)),
  })
  const inTraffic = ledger.traffic?.expected(order)

  if (task && pickup !== undefined && order.stage !== 'picked') {
    const stops = [ledger.station(pickup), station]
    const [empty, loaded] = paced(robot, stops)
    const earliest = inTraffic?.[0].arrive ?? after(positionsAreLive ? now : order.startedAt, empty, 0)
    const arrive = order.stage === 'at-pickup' ? (task.reachedAt ?? now) : Math.max(earliest, readyAt(task))
    const picked = Math.max(positionsAreLive ? now : 0, after(arrive, 0, 1))
    return forecast(arrive, inTraffic?.[1]?.leave ?? after(picked, loaded, 1), metresThrough(stops))
  }
  const metres = metresThrough([station])
  const since = order.pickedAt ?? order.startedAt
  let end = after(positionsAreLive ? now : since, paced(robot, [station])[0], task ? 1 : 0)
  if (task && positionsAreLive && metres < ARRIVED_METRES) {
    end = Math.min(end, after(since, paced(ledger.station(task.from), [station])[0], 1))
  }
  end = inTraffic?.at(-1)!.leave ?? end
  return forecast(task ? (task.reachedAt ?? since) : Math.max(now, end), end, metres)
}
