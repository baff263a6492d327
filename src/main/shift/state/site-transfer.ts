import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Order } from '@shared/records'
import { SCENARIO_VERSION, type Robot, type Scenario } from '@shared/scenario'
import type { Caller } from '../../access/caller'
import type { SiteStore } from '../../store/site-store'
import type { Store } from '../../store/store'
import { dockOf, isJob } from './availability'
import { Ledger, type LedgerView, type Surroundings } from './ledger'
import { factsOf } from '../plant/robots'
import { taskOf } from '../planning/present-scenario'

// A whole site enters and leaves the store as a scenario.

function orderOf(
  { id: robot, job, trip, battery }: Robot,
  scenario: Scenario,
): Omit<Order, 'id' | 'startedAt'> | undefined {
  const target = job?.target ?? trip
  if (target === undefined) return undefined
  const common = { robot, target, distance: 0, stage: 'accepted' } as const
  if (job?.action === 'task') {
    const { from, to } = scenario.tasks.find(({ id }) => id === target)!
    return { ...common, action: 'task', pickup: from, destination: to }
  }
  const { criticalBattery, busyBattery } = scenario.settings
  const need = battery < criticalBattery ? 'critical' : battery < busyBattery ? 'busy' : 'slot'
  const isCharger = scenario.site.stations.some(({ id, kind }) => id === target && kind === 'charger')
  if (!isCharger) return { ...common, action: 'park', destination: target }
  return { ...common, action: 'charge', reason: job ? need : 'idle', destination: target }
}

/** Stores the scenario as a new site, whole or not at all. */
export function addSite(
  store: Store,
  scenario: Scenario,
  caller: Caller,
  surroundings: Surroundings,
  { simulated = false, held = false, source }: { simulated?: boolean; held?: boolean; source?: string } = {},
): SiteStore {
  const { site, settings, operations = DEFAULT_OPERATIONS, floorPlan } = scenario
  const [now, operator] = [surroundings.now(), caller.name]
  const until = now + operations.rejectMinutes * 60_000
  const rejections = (scenario.bans ?? []).map((ban) => ({ ...ban, until }))
  const pins = new Map(scenario.pins?.map((pin) => [pin.robot, { ...pin, operator }]))

  return store.sql.transaction(() => {
    const added = store.addSite({ held, clock: now, rejections, lastTaskNumber: 0 }, simulated, source)
    const changes = [message('change.created')]
    added.configs.add({ site, settings, operations, floorPlan }, { savedAt: now, operator, changes })
    const carriers = new Map<string, string>()
    for (const robot of scenario.robots) {
      const order = orderOf(robot, scenario)
      added.putRobot({ ...factsOf(robot), at: order ? undefined : robot.at, pin: pins.get(robot.id) })
      if (order) added.putOrder({ ...order, id: surroundings.newOrderId(), startedAt: now })
      if (order?.action === 'task') carriers.set(order.target, robot.id)
    }
    for (const task of scenario.tasks) {
      const robot = carriers.get(task.id)
      added.putTask({ ...task, state: robot === undefined ? 'open' : 'assigned', robot })
    }
    return added
  })
}

/** The site's configuration, robots and unended tasks. It is a valid scenario even where the plant is in disorder. */
export function scenarioOfSite(ledger: LedgerView): Scenario {
  const taken = new Set<string | undefined>()
  const robots = [...ledger.robots.values()].map((record) => {
    const order = ledger.orders.get(record.id)
    const robot: Robot = factsOf(record)
    if (record.outOfService) robot.mode = 'offline'
    if (order || taken.has(robot.at)) delete robot.at
    taken.add(robot.at)
    if (!order || order.stopping) return robot
    if (isJob(order)) return { ...robot, job: { action: order.action as 'task' | 'charge', target: order.target } }
    return { ...robot, trip: dockOf(ledger, order) }
  })
  const tasks = [...ledger.tasks.values()].map(taskOf)
  return { version: SCENARIO_VERSION, now: new Date(ledger.now()).toISOString(), ...ledger.config, robots, tasks }
}

export const scenarioOfStoredSite = (store: SiteStore, surroundings: Surroundings): Scenario =>
  scenarioOfSite(new Ledger(store, surroundings))
