import type { Action, Choice, Need } from '@shared/plan'
import { readyAt, type Pin, type Robot, type Scenario, type Task } from '@shared/scenario'
import type { Settings } from '@shared/settings'
import type { Site, Station } from '@shared/site'
import { localTimeOfDay, within } from '@shared/site-time'
import { waysOf, type Ways } from '../../routing/distances'
import { EdgeMemory } from './edge-memory'

// A round is a scenario with everything worked out that does not depend on the plan.
// Robots, tasks and stations are named by their position in the scenario; NONE stands for none.

export const NONE = -1

/** More centimetres than any trip has, and the largest integer that clingo knows. */
const UNLIMITED = 2 ** 31 - 1

/** Far below what a battery reports and far above rounding errors, so that 32.3 − 22.3 meets a reserve of 10. */
const BATTERY_TOLERANCE = 1e-9

export interface RoundRobot {
  index: number
  source: Robot
  battery: number
  type: string | undefined
  free: boolean
  /** It is still on its last task, and is planned for as it will be afterwards. */
  finishing: boolean
  /** The station that it stands on. For a free robot, never a closed one. */
  here: number
  /** It is free, and stands on a charger. */
  onCharger: boolean
  trip: number
  need: Need | undefined
  /** Its weight in the `need` level; 0 without a need. */
  needRank: number
  /** Centimetres that it can drive until its battery is empty, and until it is down to the reserve (-1 if below). */
  reach: number
  range: number
  /** Centimetres added to its way to a pick-up when plans are compared: for finishing its task, or for turning back. */
  delay: number
  pin: Pin | undefined
  bans: Choice[] | undefined
}

export interface RoundTask {
  index: number
  source: Task
  from: number
  to: number
  readyAt: number
  /** It has not been created yet, or is neither ready nor pinned. */
  future: boolean
  dueAt: number
  holder: RoundRobot | undefined
  open: boolean
  /** Its weight in the `served` level; 0 unless open. */
  rank: number
}

/** A move inside a round. `target` is a task for the action `task`, else a station. */
export interface Assignment {
  robot: RoundRobot
  action: Action
  target: number
  centimetres: number
}

export interface Round {
  scenario: Scenario
  settings: Settings
  now: number
  ways: Ways
  stations: Station[]
  robots: RoundRobot[]
  free: RoundRobot[]
  tasks: RoundTask[]
  /** In task order; among equals, in that order without grace. */
  open: RoundTask[]
  /** What the robots that are not free hold: their job, or the station that they stand on. */
  held: Assignment[]
  stationHolders: Map<number, RoundRobot>
  stationIndex: Map<string, number>
  taskIndex: Map<string, number>
  /** Long computations call this now and then. It throws to end them. */
  checkTime: () => void
  memory: EdgeMemory
}

const stationIndexes = new WeakMap<Site, Map<string, number>>()

export function stationIndexOf(site: Site): Map<string, number> {
  if (!stationIndexes.has(site)) stationIndexes.set(site, new Map(site.stations.map(({ id }, index) => [id, index])))
  return stationIndexes.get(site)!
}

/** Whether one of a robot's charging slots is running. */
export function slotTest({ settings, site, now }: Scenario): (robot: string) => boolean {
  if (!settings.chargingSlots.length) return () => false
  const timeOfDay = localTimeOfDay(Date.parse(now), site.timeZone)
  const running = settings.chargingSlots.filter((slot) => within(slot, timeOfDay))
  if (running.some(({ robots }) => !robots)) return () => true
  const called = new Set(running.flatMap(({ robots }) => robots!))
  return (robot) => called.has(robot)
}

function needOf(robot: Robot, settings: Settings, inSlot: (robot: string) => boolean): Need | undefined {
  if (robot.battery < settings.criticalBattery) return 'critical'
  if (robot.battery < settings.busyBattery) return 'busy'
  return robot.battery < settings.chargedBattery && !robot.slotServed && inSlot(robot.id) ? 'slot' : undefined
}

function centimetresOn(percent: number, drainPerKm: number): number {
  const usable = percent + BATTERY_TOLERANCE
  return usable < 0 ? -1 : drainPerKm ? Math.min(Math.floor((usable * 100_000) / drainPerKm), UNLIMITED) : UNLIMITED
}

function readRobots(scenario: Scenario, stationIndex: Map<string, number>): RoundRobot[] {
  const { settings, site } = scenario
  const inSlot = slotTest(scenario)
  const pins = new Map(scenario.pins?.map((pin) => [pin.robot, pin]))
  const bans = Map.groupBy(scenario.bans ?? [], ({ robot }) => robot)
  const stationOf = (id: string | undefined): number => (id === undefined ? NONE : (stationIndex.get(id) ?? NONE))
  const occupied = new Set<number>()

  return scenario.robots.map((source, index) => {
    const free = !source.job && (source.mode ?? 'automatic') === 'automatic'
    const finishing = free && source.readyInSeconds !== undefined
    let here = source.job || finishing ? NONE : stationOf(source.at)
    if (here !== NONE && (occupied.has(here) || (free && site.stations[here].closed))) here = NONE
    if (here !== NONE) occupied.add(here)
    const trip = stationOf(source.trip)
    const turning = free && trip !== NONE && site.stations[trip].kind === 'charger' ? settings.turnBackMetres : 0
    return {
      index,
      source,
      battery: source.battery,
      type: source.type,
      free,
      finishing,
      here,
      onCharger: free && here !== NONE && site.stations[here].kind === 'charger',
      trip,
      need: free && !finishing ? needOf(source, settings, inSlot) : undefined,
      needRank: 0,
      reach: centimetresOn(source.battery, settings.drainPerKm),
      range: centimetresOn(source.battery - settings.reserveBattery, settings.drainPerKm),
      delay: Math.round(finishing ? 100 * source.readyInSeconds! * settings.delayMetresPerSecond : 100 * turning),
      pin: pins.get(source.id),
      bans: bans.get(source.id),
    }
  })
}

type Order<Item> = (a: Item, b: Item) => number

/** Ranks count from 1 for the last of a sorted list; equals share one. */
function giveRanks<Item>(sorted: Item[], order: Order<Item>, give: (item: Item, rank: number) => void): void {
  let rank = 0
  for (let i = sorted.length - 1; i >= 0; i--) {
    if (!rank || order(sorted[i], sorted[i + 1])) rank++
    give(sorted[i], rank)
  }
}

const URGENCY: Record<Need, number> = { critical: 0, busy: 1, slot: 2 }

const byNeed: Order<RoundRobot> = (a, b) =>
  URGENCY[a.need!] - URGENCY[b.need!] || Number(b.onCharger) - Number(a.onCharger) || a.battery - b.battery

/** Tasks that became ready after `youngest` count as ready then. */
function taskOrder(order: Settings['taskOrder'], youngest = Infinity): Order<RoundTask> {
  return (a, b) =>
    (order === 'due' ? a.dueAt - b.dueAt : 0) ||
    (order === 'fifo' ? 0 : (b.source.priority ?? 0) - (a.source.priority ?? 0)) ||
    Math.min(a.readyAt, youngest) - Math.min(b.readyAt, youngest)
}

export function readRound(
  scenario: Scenario,
  { checkTime = () => undefined, memory = new EdgeMemory() }: Partial<Pick<Round, 'checkTime' | 'memory'>> = {},
): Round {
  const { site, settings } = scenario
  const now = Date.parse(scenario.now)
  const stationIndex = stationIndexOf(site)
  const robots = readRobots(scenario, stationIndex)
  const taskIndex = new Map<string, number>()
  const pinned = new Set(scenario.pins?.map(({ action, target }) => (action === 'task' ? target : undefined)))
  const tasks = scenario.tasks.map((source, index): RoundTask => {
    taskIndex.set(source.id, index)
    const ready = readyAt(source)
    const future = ready > now && !(pinned.has(source.id) && Date.parse(source.createdAt) <= now)
    return {
      index,
      source,
      from: stationIndex.get(source.from)!,
      to: stationIndex.get(source.to)!,
      readyAt: ready,
      future,
      dueAt: source.dueAt === undefined ? Number.MAX_SAFE_INTEGER : Date.parse(source.dueAt),
      holder: undefined,
      open: !future,
      rank: 0,
    }
  })

  const held: Assignment[] = []
  const stationHolders = new Map<number, RoundRobot>()
  for (const robot of robots) {
    if (robot.free) continue
    const { job } = robot.source
    const target = job ? ((job.action === 'task' ? taskIndex : stationIndex).get(job.target) ?? NONE) : robot.here
    if (target === NONE) continue
    held.push({ robot, action: job?.action ?? 'stay', target, centimetres: 0 })
    if (job?.action === 'task') {
      tasks[target].holder = robot
      tasks[target].open = false
    } else stationHolders.set(target, robot)
  }

  const open = tasks.filter((task) => task.open).sort(taskOrder(settings.taskOrder))
  giveRanks(open, taskOrder(settings.taskOrder, now - 1000 * settings.graceSeconds), (task, rank) => (task.rank = rank))
  giveRanks(robots.filter(({ need }) => need).sort(byNeed), byNeed, (robot, rank) => (robot.needRank = rank))

  return {
    scenario,
    settings,
    now,
    ways: waysOf(site),
    stations: site.stations,
    robots,
    free: robots.filter(({ free }) => free),
    tasks,
    open,
    held,
    stationHolders,
    stationIndex,
    taskIndex,
    checkTime,
    memory,
  }
}
