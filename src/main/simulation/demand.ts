import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS, type Demand } from '@shared/operations'
import type { RecurringTask } from '@shared/recurrence'
import type { Scenario, Task } from '@shared/scenario'
import { SIMULATION_BOUNDS, type Trial } from '@shared/simulation'
import type { Site } from '@shared/site'
import { periodOf } from '@shared/site-time'
import { refuseIfAny, taskFaults } from '@shared/validate'
import { taskOf } from '../shift'
import type { StoredSite } from '../store/site-store'
import { inventedArrivals, openTransfers, randomRate, type Arrival, type Arrivals } from './arrivals'

/** Where a run's tasks come from. It is settled once, so that every variant of a plant meets the same tasks. */
export interface TaskSource {
  demand: Demand
  robotTypes: (string | undefined)[]
  replayed: Task[]
  recurringTasks?: RecurringTask[]
}

/** One simulated shift. Plain data, so that it can cross to another process. */
export interface Run {
  scenario: Scenario
  trial: Trial
  seed: number
  source: TaskSource
}

const NO_DEMAND: Demand = { tasksPerHour: 0, flows: [] }

/** The tasks that were added on a site-local day, without those whose stations are gone. */
export function loggedTasks(store: StoredSite, day: string, site: Site): Task[] {
  const stations = new Set(site.stations.map(({ id }) => id))
  return store
    .tasksAddedDuring(periodOf(day, site.timeZone))
    .filter(({ from, to }) => stations.has(from) && stations.has(to))
    .map(taskOf)
}

/** The plant at the moment of the list's first task, so that slots fall as they did, and with no task of its own. */
export function replaying(scenario: Scenario, replay: Task[]): Scenario {
  if (!replay.length) throw new UserError(message('simulation.nothing-to-replay'))
  const first = replay.reduce((first, { createdAt }) => Math.min(first, Date.parse(createdAt)), Infinity)
  const robots = scenario.robots.map((robot) => (robot.job?.action === 'task' ? { ...robot, job: undefined } : robot))
  return { ...scenario, now: new Date(first).toISOString(), robots, tasks: [], pins: [], bans: [] }
}

function demandOf(scenario: Scenario, trial: Trial, isReplay: boolean): Demand {
  if (trial.tasksPerHour !== undefined) return { tasksPerHour: trial.tasksPerHour, flows: [] }
  if (isReplay) return NO_DEMAND
  const operations = scenario.operations ?? DEFAULT_OPERATIONS
  const { demand } = operations
  const bringsItsOwn = scenario.tasks.some(({ createdAt }) => Date.parse(createdAt) > Date.parse(scenario.now))
  return {
    ...demand,
    tasksPerHour: bringsItsOwn ? (demand.tasksPerHour ?? 0) : randomRate(operations, scenario.robots.length),
  }
}

/** Refuses a trial that makes no sense on this plant, naming the cause. */
export function taskSourceOf(scenario: Scenario, trial: Trial, replay?: Task[]): TaskSource {
  const { site, robots } = scenario
  if (!robots.length) throw new UserError(message('simulation.no-robots'))
  if (replay) refuseIfAny({ tasks: replay }, taskFaults(replay, site))
  const demand = demandOf(scenario, trial, replay !== undefined)
  const count = openTransfers(site).length
  if (demand.tasksPerHour && count < 2) throw new UserError(message('simulation.no-transfers', { count }))
  const perHour = demand.flows.reduce((sum, flow) => sum + flow.perHour, demand.tasksPerHour ?? 0)
  const [tasks, limit] = [
    Math.round(perHour * (trial.hours + (trial.noticeMinutes ?? 0) / 60)),
    SIMULATION_BOUNDS.tasks,
  ]
  if (tasks > limit) throw new UserError(message('simulation.too-many-tasks', { tasks, limit }))
  for (const { robot: id } of trial.breakdowns) {
    if (!robots.some((robot) => robot.id === id)) throw new UserError(message('input.unknown-robot', { id }))
  }
  for (const { charger: id } of trial.outages) {
    if (!site.stations.some((station) => station.id === id && station.kind === 'charger')) {
      throw new UserError(message('input.not-a-charger', { id }))
    }
  }
  const robotTypes = [...new Set(robots.map(({ type }) => type))]
  // Random tasks and replayed ones take the place of all that the site asks for.
  const recurringTasks = replay || trial.tasksPerHour !== undefined ? undefined : scenario.operations?.recurringTasks
  return { demand, robotTypes, replayed: replay ?? [], recurringTasks }
}

/** The invented tasks, the replayed ones and the scenario's own future ones, in order of time. */
export function* arrivalsOf({ scenario, source, seed, trial }: Run, future: Task[]): Arrivals {
  const start = Date.parse(scenario.now)
  const listed = [...future, ...source.replayed]
    .map((task): Arrival => ({ at: Date.parse(task.createdAt), task }))
    .sort((a, b) => b.at - a.at)
  // The greedy engine is the rule to compare with, and has no use for notice.
  const noticeMinutes = scenario.operations?.engine === 'greedy' ? 0 : trial.noticeMinutes
  let count = 0
  for (const { at, task } of inventedArrivals(scenario.site, source.robotTypes, source.demand, {
    seed,
    start,
    noticeMinutes,
  })) {
    while (listed.length && listed.at(-1)!.at <= at) yield listed.pop()!
    yield { at, task: { ...task, id: `invented-${start}-${++count}` } }
  }
  yield* listed.reverse()
}
