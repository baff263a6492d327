import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Choice } from '@shared/plan'
import { readyAt, type Robot, type Task } from '@shared/scenario'
import type { Ban, BusyRobot, FixedStep, ScheduleRequest, StepAction } from '@shared/schedule'
import type { Settings } from '@shared/settings'
import type { Place, Station } from '@shared/site'
import type { Period } from '@shared/site-time'
import { waysOf } from '../../routing/distances'
import { Estimate } from '../../routing/estimate'
import { admits } from '../../routing/geometry'
import { NONE, stationIndexOf } from '../round/round'
import { slotPeriods } from './slots'
import { Travel } from './travel'

// A problem is a request with everything worked out that does not depend on the schedule. Times are milliseconds from
// the scenario's `now`, costs are centimetres, and stations are positions in `site.stations`.

/** A millisecond late costs a metre, which no saving in travel makes up for. */
const LATE_WEIGHT = 100

/** What is to be given a place among a robot's steps: a task, or a fixed charge or park. */
export class Item {
  /** The pick-up and the drop, or twice the station. For a charge at any charger, a guess. */
  from = NONE
  to = NONE
  /** The column of `from` in a row of ways. */
  column = NONE
  ready = 0
  /** For its end if it has a `dueAt`, else for its arrival. */
  due = Infinity
  dueAtEnd = false
  rank = 0
  /** The costs of a millisecond of waiting and of being late, and how fast the second grows with the delay. */
  waitWeight = 0
  lateWeight = 0
  lateGrowth = 0
  /** The robot that it is pinned to, and the one that had it in the previous schedule. */
  pinnedTo = NONE
  previous = NONE
  /** The charge that came right before it there. */
  previousCharge: { station: number; battery: number } | undefined = undefined
  fixed: FixedStep | undefined = undefined

  constructor(
    readonly action: StepAction,
    /** Its position in `Problem.tasks`, if it is a task. */
    readonly index: number,
    readonly task: Task | undefined,
  ) {}
}

export interface ScheduleRobot {
  index: number
  source: Robot
  /** Whether it can be given steps. */
  inService: boolean
  travel: Travel
  freeAt: number
  place: Place
  battery: number
  /** The charger or parking place that it stands on when it is free. */
  at: number
  /** The ways from where it is then. */
  ways: Float64Array
  /** The stations that it may be sent to. */
  chargers: number[]
  parking: number[]
  /** The least battery with which it starts a task in the field. */
  leastBattery: number
  banned: Set<Item> | undefined
  /** The tasks and stations that it may not go for from where it is at first. */
  notFirst: Set<Item | number> | undefined
  /** Both in order of time. */
  keepFree: Period[]
  slots: Period[]
  /** Its first step, if the scenario pins one, and the soft rules which that may break. */
  pinned: Item | undefined
  waived: string[]
}

export interface Problem {
  request: ScheduleRequest
  settings: Settings
  now: number
  stations: Station[]
  stationIndex: Map<string, number>
  /** The column of each pick-up, charger and parking place in a row of ways. */
  columns: Int32Array
  robots: ScheduleRobot[]
  robotsById: Map<string, ScheduleRobot>
  /** The tasks to be planned. */
  tasks: Item[]
  tasksById: Map<string, Item>
  /** Tasks that are not created yet, or lie beyond the horizon. */
  later: Task[]
  /** Tasks that are some robot's job, and stations that are kept by a robot out of service. */
  heldTasks: Map<string, Robot>
  heldStations: Set<number>
  /** By robot. */
  pins: Map<string, Choice[]>
  bans: Map<string, Ban[]>
  /** When the last task becomes ready. */
  lastReady: number
  lateWeight: number
}

const isAutomatic = ({ mode }: Robot): boolean => (mode ?? 'automatic') === 'automatic'

/** The tasks that a request asks to have planned, and the others that nobody is under way for. */
export function tasksInScope({ scenario, horizonMinutes = Infinity, fixed = [] }: ScheduleRequest): [Task[], Task[]] {
  const now = Date.parse(scenario.now)
  const targets = (steps: { action: string; target?: string }[]): Set<string | undefined> =>
    new Set(steps.map(({ action, target }) => (action === 'task' ? target : undefined)))
  const held = targets(scenario.robots.flatMap(({ job }) => job ?? []))
  const promised = targets([...fixed.flatMap(({ steps }) => steps), ...(scenario.pins ?? [])])
  const [planned, later]: Task[][] = [[], []]
  for (const task of scenario.tasks) {
    if (held.has(task.id)) continue
    const isNear = readyAt(task) - now <= 60_000 * horizonMinutes || promised.has(task.id)
    ;(isNear && Date.parse(task.createdAt) <= now ? planned : later).push(task)
  }
  return [planned, later]
}

export function refuseIfTooLarge(request: ScheduleRequest): void {
  const { robots, tasks } = request.scenario
  const { scheduledRobots, scheduledTasks } = BOUNDS
  if (robots.length > scheduledRobots) {
    throw new UserError(message('scheduler.too-many-robots', { count: robots.length, limit: scheduledRobots }))
  }
  const count = tasks.length > scheduledTasks ? tasksInScope(request)[0].length : 0
  if (count > scheduledTasks) throw new UserError(message('scheduler.too-many-tasks', { count, limit: scheduledTasks }))
}

function readTasks(request: ScheduleRequest, planned: Task[], lateWeight: number): Item[] {
  const { site, settings, tasks, operations = DEFAULT_OPERATIONS } = request.scenario
  const now = Date.parse(request.scenario.now)
  const stationIndex = stationIndexOf(site)
  const known = tasks.filter(({ createdAt }) => Date.parse(createdAt) <= now)
  const priorities = [...new Set(known.map(({ priority = 0 }) => priority))].sort((a, b) => a - b)
  const ranks = new Map(priorities.map((priority, index) => [priority, index + 1]))
  const patience = 60_000 * operations.waitAlarmMinutes

  return planned.map((task, index) => {
    const item = new Item('task', index, task)
    const ready = readyAt(task) - now
    item.from = stationIndex.get(task.from)!
    item.to = stationIndex.get(task.to)!
    item.ready = Math.max(0, ready)
    item.rank = ranks.get(task.priority ?? 0)!
    item.waitWeight = (item.rank * settings.delayMetresPerSecond) / 10
    item.lateWeight = item.rank * lateWeight
    item.dueAtEnd = task.dueAt !== undefined
    if (task.dueAt !== undefined) item.due = Date.parse(task.dueAt) - now
    else if (request.ongoing) item.due = ready + patience
    // At a flat rate, an overloaded fleet would always find a handier task than the one that has waited longest.
    if (request.ongoing) item.lateGrowth = 1 / patience
    return item
  })
}

/** A scenario does not say how far a job has come, so all of it is taken to lie ahead. */
function afterItsJob(problem: Problem, robot: Robot, estimate: Estimate): Omit<BusyRobot, 'robot'> {
  const { now, stations, stationIndex, request } = problem
  const { job, battery, readyInSeconds } = robot
  if (!job) {
    const at = readyInSeconds === undefined ? robot.at : undefined
    return { freeAt: now + 1_000 * (readyInSeconds ?? 0), place: robot, battery, at }
  }
  const task = job.action === 'task' ? request.scenario.tasks.find(({ id }) => id === job.target) : undefined
  const stops = (task ? [task.from, task.to] : [job.target]).map((id) => stations[stationIndex.get(id)!])
  const ways = waysOf(request.scenario.site)
  const [first, onward = 0] = stops.map((stop, nth) => {
    const centimetres = ways.centimetres(nth ? stops[nth - 1] : robot, stop, robot.type)
    return centimetres < Infinity ? centimetres / 100 : 0
  })
  const [pacedFirst, pacedOnward = 0] = estimate.pacedLegs(request.scenario.site, robot, stops)
  const arrive = Math.max(now + 1_000 * estimate.seconds(pacedFirst), task ? readyAt(task) : now)
  return {
    freeAt: arrive + 1_000 * estimate.seconds(pacedOnward, task ? 2 : 0),
    place: stops.at(-1)!,
    battery: Math.max(0, battery - estimate.drain(first + onward)),
    at: task ? undefined : job.target,
  }
}

/** A pin is the later word, so it lifts a ban on the same step. Pinned stations rule out all others of their kind. */
export function isBanned(
  { pins, bans }: Problem,
  robot: string,
  action: StepAction,
  target: string,
  isFirst = false,
): boolean {
  const pinned = pins.get(robot)?.filter((pin) => pin.action === action) ?? []
  if (pinned.some((pin) => pin.target === target)) return false
  if (pinned.length && action !== 'task') return true
  return (
    bans.get(robot)?.some((ban) => ban.action === action && ban.target === target && (isFirst || !ban.firstOnly)) ??
    false
  )
}

function readRobots(problem: Problem, targets: Int32Array): ScheduleRobot[] {
  const { request, settings, now, stations, stationIndex, heldStations, pins, bans } = problem
  const { scenario } = request
  const config = { settings, operations: scenario.operations ?? DEFAULT_OPERATIONS }
  const busy = new Map(request.busy?.map((one) => [one.robot, one]))
  const keepFree = Map.groupBy(request.keepFree ?? [], ({ robot }) => robot)
  const firstSteps = new Map(scenario.pins?.map((pin) => [pin.robot, pin]))
  const slotsOf = slotPeriods(scenario, Math.max(problem.lastReady, 60_000 * (request.horizonMinutes ?? 0)))
  const travels = new Map<string | undefined, Travel>()
  const rows = Travel.newRows()
  const occupied = new Set<number>()

  const robots = scenario.robots.map((source, index): ScheduleRobot => {
    const { id, type } = source
    if (!travels.has(type)) {
      travels.set(type, new Travel(scenario.site, type, new Estimate(config, type), problem.tasks, targets, rows))
    }
    const travel = travels.get(type)!
    const pin = firstSteps.get(id)
    const inService = isAutomatic(source) && pin?.action !== 'stay' && pin?.action !== 'wait'
    const free = busy.get(id) ?? afterItsJob(problem, source, travel.estimate)
    let at = free.at === undefined ? NONE : (stationIndex.get(free.at) ?? NONE)
    if (at !== NONE && (occupied.has(at) || stations[at].closed || stations[at].kind === 'transfer')) at = NONE
    occupied.add(at)
    if (!inService && at !== NONE) heldStations.add(at)
    return {
      index,
      source,
      inService,
      travel,
      freeAt: Math.max(0, Math.ceil(free.freeAt - now)),
      place: free.place,
      battery: free.battery,
      at,
      ways: travel.measure(free.place),
      chargers: travel.chargers,
      parking: travel.parking,
      leastBattery: settings.busyBattery,
      banned: undefined,
      notFirst: undefined,
      keepFree: (keepFree.get(id) ?? [])
        .map(({ from, to }) => ({ from: from - now, to: to - now }))
        .filter(({ from, to }) => from < to)
        .sort((a, b) => a.from - b.from),
      slots: slotsOf(source),
      pinned: undefined,
      waived: pin?.waive ?? [],
    }
  })

  const chargers = stations.filter(({ kind, closed }) => kind === 'charger' && !closed)
  for (const robot of robots) {
    const { id } = robot.source
    const usable = (action: StepAction) => (station: number) =>
      !heldStations.has(station) && !isBanned(problem, id, action, stations[station].id)
    if (heldStations.size || pins.has(id) || bans.has(id)) {
      robot.chargers = robot.chargers.filter(usable('charge'))
      robot.parking = robot.parking.filter(usable('park'))
    }
    if (!chargers.some((one) => admits(one, robot.source.type))) robot.leastBattery = settings.criticalBattery
    const pinned = (pins.get(id) ?? []).flatMap(
      ({ action, target = '' }) => (action === 'task' && problem.tasksById.get(target)) || [],
    )
    for (const item of pinned) item.pinnedTo = robot.index
    for (const { action, target = '', firstOnly } of bans.get(id) ?? []) {
      const item = action === 'task' ? problem.tasksById.get(target) : undefined
      if (item && !pinned.includes(item))
        (firstOnly ? (robot.notFirst ??= new Set()) : (robot.banned ??= new Set())).add(item)
      const isForStation = firstOnly && (action === 'charge' || action === 'park') && stationIndex.has(target)
      if (isForStation && isBanned(problem, id, action, target, true))
        (robot.notFirst ??= new Set()).add(stationIndex.get(target)!)
    }
  }
  return robots
}

export function readProblem(request: ScheduleRequest): Problem {
  refuseIfTooLarge(request)
  const { scenario } = request
  const { site, settings } = scenario
  const lateWeight = LATE_WEIGHT * (1 + settings.delayMetresPerSecond)
  const [planned, later] = tasksInScope(request)
  const tasks = readTasks(request, planned, lateWeight)

  const docks = [...site.stations.keys()].filter((station) => site.stations[station].kind !== 'transfer')
  const targets = Int32Array.from(new Set([...docks, ...tasks.map(({ from }) => from)]))
  const columns = new Int32Array(site.stations.length).fill(NONE)
  targets.forEach((station, column) => (columns[station] = column))
  for (const item of tasks) item.column = columns[item.from]

  const problem: Problem = {
    request,
    settings,
    now: Date.parse(scenario.now),
    stations: site.stations,
    stationIndex: stationIndexOf(site),
    columns,
    robots: [],
    robotsById: new Map(),
    tasks,
    tasksById: new Map(tasks.map((item) => [item.task!.id, item])),
    later,
    heldTasks: new Map(scenario.robots.flatMap((one) => (one.job?.action === 'task' ? [[one.job.target, one]] : []))),
    heldStations: new Set(),
    pins: Map.groupBy(
      [...(request.pins ?? []), ...(scenario.pins ?? []).filter(({ action }) => action === 'task')],
      ({ robot }) => robot,
    ),
    bans: Map.groupBy([...(scenario.bans ?? []), ...(request.bans ?? [])], ({ robot }) => robot),
    lastReady: tasks.reduce((last, { ready }) => Math.max(last, ready), 0),
    lateWeight,
  }
  problem.robots = readRobots(problem, targets)
  for (const robot of problem.robots) problem.robotsById.set(robot.source.id, robot)
  return problem
}

/** Whether anything but time and battery keeps a robot from a task. */
export function mayDo(robot: ScheduleRobot, item: Item): boolean {
  return (
    robot.inService &&
    robot.travel.loaded[item.index] < Infinity &&
    (item.pinnedTo === NONE || item.pinnedTo === robot.index) &&
    !robot.banned?.has(item)
  )
}
