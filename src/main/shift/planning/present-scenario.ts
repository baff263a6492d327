import type { Choice } from '@shared/plan'
import type { RobotRecord, TaskRecord } from '@shared/records'
import { SCENARIO_VERSION, type Pin, type Robot, type Scenario, type Task } from '@shared/scenario'
import { dockOf, isJob, whyUnavailable } from '../state/availability'
import { presentSlot } from '../state/charging-memory'
import type { LedgerView } from '../state/ledger'
import { afterItsDrop } from './look-ahead'

export const isFree = (robot: Robot): boolean => !robot.job && (robot.mode ?? 'automatic') === 'automatic'

/** The choice by which a free robot goes on as it is. */
export function carryingOn({ id, trip, at }: Robot, { site }: Scenario): Choice {
  const station = site.stations.find((station) => station.id === (trip ?? at))
  if (!station || station.closed) return { robot: id, action: 'wait' }
  if (trip === undefined) return { robot: id, action: 'stay', target: at }
  return { robot: id, action: station.kind === 'charger' ? 'charge' : 'park', target: trip }
}

export function taskOf({ id, from, to, createdAt, priority, notBefore, dueAt, robotTypes }: TaskRecord): Task {
  return { id, from, to, createdAt, priority, notBefore, dueAt, robotTypes }
}

function robotOf(ledger: LedgerView, record: RobotRecord): Robot {
  const { id, type, x, y, level, node, battery } = record
  const robot: Robot = { id, type, x, y, level, node, battery }
  const order = ledger.orders.get(id)
  const isAvailable = !whyUnavailable(record, order)
  if (!isAvailable) robot.mode = record.mode === 'manual' ? 'manual' : 'offline'

  if (!order) robot.at = record.at
  else if (order.action === 'task') {
    // A task that was cancelled a moment ago is gone, although its robot is still stopping.
    if (ledger.tasks.has(order.target)) robot.job = { action: 'task', target: order.target }
  } else if (isJob(order)) robot.job = { action: 'charge', target: order.target }
  else if (isAvailable) robot.trip = dockOf(ledger, order)
  // A robot that has fallen silent drives on, so its target stays its own.
  else robot.at = dockOf(ledger, order)

  if (record.toppedUp) robot.toppedUp = true
  if (record.servedSlot && record.servedSlot === presentSlot(ledger, id)) robot.slotServed = true
  return robot
}

/** The site as a round sees it. `looksAhead` says for which robots the end of their task may be anticipated. */
export function presentScenario(ledger: LedgerView, looksAhead: (robot: string) => boolean = () => false): Scenario {
  const { site, settings } = ledger.config
  const now = ledger.now()
  const nowText = new Date(now).toISOString()
  const robots: Robot[] = []
  const pins: Pin[] = []
  const finishing = new Set<string>()

  for (const record of ledger.robots.values()) {
    const robot = robotOf(ledger, record)
    const order = ledger.orders.get(record.id)
    const soon = order && robot.job && !robot.mode && looksAhead(robot.id) && afterItsDrop(ledger, record, order)
    if (soon) finishing.add(order.target)
    robots.push(soon || robot)
    if (record.pin && isFree(robot)) {
      const { operator, note, ...pin } = record.pin
      pins.push(pin)
    }
  }

  const tasks: Task[] = []
  const clockIsBehind = ledger.memory.clock > now
  for (const record of ledger.tasks.values()) {
    if (finishing.has(record.id)) continue
    const task = taskOf(record)
    // A clock that was set back must not hide a task that was already open.
    if (clockIsBehind && Date.parse(task.createdAt) > now && Date.parse(task.createdAt) <= ledger.memory.clock) {
      task.createdAt = nowText
    }
    tasks.push(task)
  }

  const bans = ledger.memory.rejections
    .filter(({ until }) => until > now)
    .map(({ robot, action, target }) => ({ robot, action, target }))
  return { version: SCENARIO_VERSION, now: nowText, site, settings, robots, tasks, pins, bans }
}
