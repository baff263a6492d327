import { message, type Message } from '@shared/messages'
import type { Wait } from '../../traffic/controller'
import type { LedgerView } from '../state/ledger'
import type { TrafficControl } from '../traffic/traffic-control'
import { finding } from './conditions'
import type { Finding } from './grouping'

/** Behind a robot that is known not to move, this is long enough to tell a person. */
const BEHIND_FROZEN_MS = 20_000
const MOST_NAMED = 6

/** The robot at the head of a queue. Of a circle, it is the first by name. */
function headOf(robot: string, waits: Map<string, Wait>): string {
  const chain = [robot]
  for (let next; (next = waits.get(chain.at(-1)!)?.robot) !== undefined; chain.push(next)) {
    if (chain.includes(next)) return chain.slice(chain.indexOf(next)).sort()[0]
  }
  return chain.at(-1)!
}

function describe(queue: [string, Wait][]): Message[] {
  const named = queue
    .slice(0, MOST_NAMED)
    .map(([robot, { robot: other }]) =>
      other === undefined ? message('traffic.no-way', { robot }) : message('traffic.waits-for', { robot, other }),
    )
  return queue.length > MOST_NAMED ? [...named, message('traffic.more', { count: queue.length - MOST_NAMED })] : named
}

/** One finding for an unfit layout, each queue whose head does not move, and each robot that a person drives among the others. */
export function* trafficConditions(ledger: LedgerView, traffic: TrafficControl): Iterable<Finding> {
  const { controller } = traffic
  if (!controller) return
  const [flaw] = traffic.layoutCheck.findings
  if (flaw?.breaksPromise) {
    const text = message('alarm.layout-unfit', { finding: flaw.message, remedy: flaw.remedy })
    yield finding('layout', 'low', text, { remedy: { screen: 'configure', showsLayoutCheck: true } })
  }
  const now = ledger.now()
  const patienceMs = 1_000 * ledger.config.operations.stallAlarmSeconds
  const waits = new Map<string, Wait>()
  for (const { id: robot, mode, at, removedAt, telemetry } of ledger.robots.values()) {
    const wait = traffic.waitOf(robot)
    if (wait) waits.set(robot, wait)
    if (mode === 'manual' && at === undefined && !removedAt && !telemetry?.silent) {
      yield finding('manual', 'low', message('alarm.manual-in-traffic', { robot }), { robot })
    }
  }

  for (const [head, queue] of Map.groupBy(waits, ([robot]) => headOf(robot, waits))) {
    const { isFrozen, adrift, hops, released, movedAt } = controller.itineraryOf(head)!
    const wait = waits.get(head)
    const isKnown = isFrozen || (wait !== undefined && wait.robot === undefined)
    const limitMs = isKnown ? Math.min(BEHIND_FROZEN_MS, patienceMs) : patienceMs
    // However long the queue has waited, it moves on while its head does.
    const movesOn = released ? now - movedAt < hops[0].ms + patienceMs : now - movedAt < limitMs
    const longest = now - Math.min(...queue.map(([, { since }]) => since))
    if ((movesOn && !isFrozen) || longest < limitMs) continue
    // A pause is meant.
    if (ledger.robot(head).telemetry?.paused) continue
    const text =
      isFrozen || released || (adrift && !adrift.exits)
        ? message('alarm.standstill-behind', { robot: head, waits: describe(queue) })
        : message(isKnown ? 'alarm.standstill-closed' : 'alarm.standstill-no-room', { waits: describe(queue) })
    yield finding('standstill', 'high', text, { robot: head })
  }
}
