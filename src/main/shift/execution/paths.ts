import { sameChoice, type Choice } from '@shared/plan'
import type { Place } from '@shared/site'
import { waysOf } from '../../routing/distances'
import type { Ledger } from '../state/ledger'
import { legsAhead, stationsAhead } from './obstacles'

const point = ({ x, y, level }: Place): Place => ({ x, y, level })

function pathOf(ledger: Ledger, choice: Choice): Place[] {
  const robot = ledger.robots.get(choice.robot)
  if (!robot || choice.target === undefined || choice.action === 'stay') return []
  const order = ledger.orders.get(robot.id)
  const isUnderWay = order !== undefined && sameChoice(order, choice)
  const task = choice.action === 'task' ? ledger.tasks.get(choice.target) : undefined
  if (choice.action === 'task' && !task) return []
  const stops = isUnderWay ? stationsAhead(order) : task ? [task.from, task.to] : [choice.target]
  // A robot's next task begins where its present one ends.
  const start = order?.action === 'task' && !isUnderWay ? ledger.station(order.destination) : robot

  const path = [point(start)]
  const stations = stops.flatMap((id) => ledger.stations.get(id) ?? [])
  for (const { from, to } of legsAhead(start, stations)) {
    const leg = waysOf(ledger.config.site).path(from, to, robot.type)
    if (!leg) return []
    for (const place of [...leg.nodes, to]) path.push(point(place))
  }
  return stations.length ? path : []
}

/** For the map: each move's way from its robot to its end. */
export const pathsOf = (ledger: Ledger, choices: Choice[]): Place[][] => choices.map((choice) => pathOf(ledger, choice))
