import { message, type Message } from '@shared/messages'
import type { Choice } from '@shared/plan'
import type { AlarmPriority, TaskRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import { timeWithOffset } from '@shared/site-time'
import { Estimate } from '../../routing/estimate'
import { standsOnCharger } from '../state/charging-memory'
import type { LedgerView } from '../state/ledger'
import { describeObstacle } from '../execution/obstacles'
import { stationsAhead } from '../execution/routes'
import type { SolvedRound } from '../planning/rounds'
import type { Finding } from './grouping'

// Each function lists what is wrong right now in one respect.

type Details = Pick<Finding, 'robot' | 'task' | 'closure' | 'remedy'>

const IN_CONFIGURE: Details = { remedy: { screen: 'configure' } }

export function finding(kind: string, priority: AlarmPriority, text: Message, details: Details = {}): Finding {
  return { key: `${kind}:${details.robot ?? details.task ?? ''}`, kind, priority, message: text, ...details }
}

function closureAmong(ledger: LedgerView, stations: (string | undefined)[]): Finding['closure'] {
  const station = stations.find((id) => id !== undefined && ledger.stations.get(id)?.closed)
  return station === undefined ? undefined : { station }
}

function closureAgainst(ledger: LedgerView, { action, target }: Partial<Choice> = {}): Finding['closure'] {
  const task = action === 'task' ? ledger.tasks.get(target!) : undefined
  return closureAmong(ledger, task ? [task.from, task.to] : [target])
}

export function* planConditions(ledger: LedgerView, { plan, solverFault, stuckPins }: SolvedRound): Iterable<Finding> {
  if (solverFault) yield finding('solver', 'high', message('alarm.solver', { cause: solverFault }))
  if (plan.status === 'feasible') yield finding('unproven', 'low', message('alarm.unproven'), IN_CONFIGURE)
  if (plan.status === 'infeasible' || plan.violations.length) {
    const faults = plan.violations.slice(0, 3).map(({ explanation }) => explanation)
    yield finding(
      'no-plan',
      'high',
      message(plan.moves.length ? 'alarm.broken-rule' : 'alarm.no-plan', { faults }),
      IN_CONFIGURE,
    )
  }
  for (const [robot, why] of stuckPins) {
    const closure = closureAgainst(ledger, ledger.robots.get(robot)?.pin)
    yield finding('pin', 'medium', message('alarm.pin', { robot, why }), { robot, closure })
  }
  for (const { task, impossible, explanation: why } of plan.waiting) {
    if (!impossible) continue
    const closure = closureAgainst(ledger, { action: 'task', target: task })
    yield finding(`impossible-${why.code}`, 'medium', message('alarm.impossible', { task, why }), { task, closure })
  }
}

export function* batteryConditions(ledger: LedgerView, { plan, steering }: SolvedRound): Iterable<Finding> {
  const { criticalBattery } = ledger.config.settings
  for (const { robot: id, action, readyInSeconds } of plan.moves) {
    const robot = ledger.robots.get(id)
    if (!robot || robot.battery >= criticalBattery || readyInSeconds !== undefined) continue
    if (action === 'charge' || (action === 'stay' && standsOnCharger(ledger, robot))) continue
    if (action === 'task' || ledger.orders.get(id)?.action === 'charge') continue
    // The schedule holds a robot this low only for a charge that is about to begin.
    if (steering?.holds.includes(id)) continue
    const text = message('alarm.no-charger', { robot: id, battery: Math.floor(robot.battery) })
    yield finding('no-charger', 'high', text, { robot: id })
  }
}

export function* robotConditions(ledger: LedgerView): Iterable<Finding> {
  const standing = new Map<string, string>()
  for (const { id: robot, at, telemetry, outOfService } of ledger.robots.values()) {
    const order = ledger.orders.get(robot)
    const obstacle = order && describeObstacle(order)
    if (obstacle)
      yield finding('obstacle', 'medium', message('alarm.obstacle', { robot, obstacle }), {
        robot,
        closure: order.fault ? undefined : order.obstacle,
      })
    if (at !== undefined && !order) {
      const other = standing.get(at)
      if (other === undefined) standing.set(at, robot)
      else yield finding('shared', 'medium', message('alarm.shared-station', { robot, other, station: at }), { robot })
    }
    if (!telemetry || outOfService) continue
    const priority = order?.stage === 'picked' ? 'high' : 'medium'
    if (telemetry.silent) {
      if (telemetry.seenAt !== undefined && !telemetry.awaited)
        yield finding('silent', priority, message('alarm.silent', { robot }), { robot })
    } else if (telemetry.blocked) {
      const text = message('alarm.blocked', { robot, errors: telemetry.errors?.join('; ') || '–' })
      yield finding('blocked', priority, text, { robot })
    }
    if (telemetry.doubt)
      yield finding('doubt', priority, message('alarm.doubt', { robot, cause: telemetry.doubt }), { robot })
  }
}

/** The earliest that the task can be delivered: by its robot from where that is, or else from its pick-up once it is ready. */
function earliestDelivery(ledger: LedgerView, task: TaskRecord): number {
  const order = task.robot === undefined ? undefined : ledger.orders.get(task.robot)
  const robot = order && ledger.robot(order.robot)
  const type = robot ? robot.type : task.robotTypes?.[0]
  const stations = (order ? stationsAhead(order) : [task.from, task.to]).map((id) => ledger.station(id))
  const estimate = new Estimate(ledger.config, type)
  const metres = estimate
    .pacedLegs(ledger.config.site, robot ?? stations[0], stations)
    .reduce((sum, leg) => sum + leg, 0)
  const start = order ? ledger.now() : Math.max(ledger.now(), readyAt(task))
  return start + estimate.seconds(metres, stations.length) * 1_000
}

export function* taskConditions(ledger: LedgerView, round: SolvedRound | undefined): Iterable<Finding> {
  const { operations, site } = ledger.config
  const minutes = operations.waitAlarmMinutes
  const overdueBefore = ledger.now() - minutes * 60_000
  const impossible = new Set(round?.plan.waiting.filter(({ impossible }) => impossible).map(({ task }) => task))
  let [count, oldest, oldestAt] = [0, '', Infinity]
  for (const task of ledger.tasks.values()) {
    if (impossible.has(task.id)) continue
    if (task.dueAt !== undefined && earliestDelivery(ledger, task) > Date.parse(task.dueAt)) {
      const order = ledger.orders.get(task.robot ?? '')
      const due = timeWithOffset(Date.parse(task.dueAt), site.timeZone).slice(0, 16).replace('T', ' ')
      yield finding('late', 'medium', message('alarm.late', { task: task.id, due }), {
        task: task.id,
        closure: order?.obstacle,
      })
    }
    const ready = task.state === 'open' ? readyAt(task) : Infinity
    if (ready > overdueBefore) continue
    count++
    if (ready < oldestAt) [oldest, oldestAt] = [task.id, ready]
  }
  // A queue is one cause, however many tasks stand in it.
  const queue: Details = { remedy: { screen: 'dispatch', task: oldest } }
  if (count === 1) yield finding('waiting', 'low', message('alarm.task-waits', { task: oldest, minutes }), queue)
  if (count > 1) yield finding('waiting', 'low', message('alarm.tasks-wait', { count, task: oldest, minutes }), queue)
}
