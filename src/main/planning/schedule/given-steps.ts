import type { FixedStep } from '@shared/schedule'
import { admits } from '../../routing/geometry'
import { NONE } from '../round/round'
import type { Draft } from './draft'
import { isBanned, Item, mayDo, type Problem, type ScheduleRobot } from './problem'
import { isOffLimits } from './travel'
import { brokenStep, type BrokenStep, type StepRule } from './violations'

// Puts the steps that a request brings along into a draft: first the fixed ones, then those of the previous schedule.

/** A charge with a time of its own may arrive this much later before it counts as late. */
const CHARGE_GRACE_MS = 300_000

function stationRule({ request, stations }: Problem, { source }: ScheduleRobot, used: number[]): StepRule | undefined {
  if (used.some((station) => stations[station].closed)) return 'closed'
  if (used.some((station) => !admits(stations[station], source.type))) return 'robot_type'
  return isOffLimits(request.scenario.site, used[0], source.type) ? 'zone_limit' : undefined
}

function taskItem(problem: Problem, robot: ScheduleRobot, { target = '' }: FixedStep): Item | StepRule {
  const item = problem.tasksById.get(target)
  if (!item && problem.heldTasks.has(target)) return 'held'
  if (!item) return problem.later.some(({ id }) => id === target) ? 'not_created' : 'unknown_target'
  if (item.fixed) return 'twice'
  if (mayDo(robot, item)) return item
  if (robot.banned?.has(item)) return 'banned'
  if (item.pinnedTo !== NONE && item.pinnedTo !== robot.index) return 'pinned'
  if (!admits(item.task!, robot.source.type)) return 'robot_type'
  return stationRule(problem, robot, [item.from, item.to]) ?? 'no_route'
}

function stationItem(problem: Problem, robot: ScheduleRobot, step: FixedStep, isPin: boolean): Item | StepRule {
  const { action, target, notBefore } = step
  const station =
    target === undefined && action === 'charge' ? robot.chargers[0] : problem.stationIndex.get(target ?? '')
  if (station === undefined) return target === undefined && action === 'charge' ? 'no_charger' : 'unknown_target'
  const { kind, id } = problem.stations[station]
  if (action === 'charge' && kind !== 'charger') return 'not_a_charger'
  if (action === 'park' && kind !== 'parking') return 'not_a_parking_place'
  if (problem.heldStations.has(station)) return 'held'
  if (!isPin && isBanned(problem, robot.source.id, action, id)) return 'banned'
  const broken = stationRule(problem, robot, [station])
  if (broken) return broken

  const item = new Item(action, NONE, undefined)
  item.from = item.to = station
  item.column = problem.columns[station]
  item.ready = Math.max(0, Math.ceil((notBefore ?? 0) - problem.now))
  if (action === 'charge' && notBefore !== undefined) {
    item.due = item.ready + CHARGE_GRACE_MS
    item.lateWeight = problem.lateWeight
  }
  return item
}

/** Each robot's fixed steps as items, its pin first, less those that no timing could make possible. */
function readFixed(problem: Problem, dropped: BrokenStep[]): Map<ScheduleRobot, Item[]> {
  const { request, robotsById, settings, heldTasks } = problem
  const given = new Map<string, FixedStep[]>()
  for (const { robot, steps } of request.fixed ?? []) given.set(robot, [...(given.get(robot) ?? []), ...steps])
  const pins = new Set<FixedStep>()
  for (const { robot, action, target } of request.scenario.pins ?? []) {
    if (action === 'stay' || action === 'wait') continue
    const steps = given.get(robot) ?? []
    const pin = steps.find((step) => step.action === action && step.target === target) ?? { action, target }
    pins.add(pin)
    given.set(robot, [pin, ...steps.filter((step) => step !== pin)])
  }

  const fixed = new Map<ScheduleRobot, Item[]>()
  for (const [id, steps] of given) {
    const robot = robotsById.get(id)
    const items: Item[] = []
    for (const step of steps) {
      // A step that has become the robot's job needs no more planning.
      if (step.action === 'task' && heldTasks.get(step.target ?? '')?.id === id) continue
      let item: Item | StepRule = robot ? 'out_of_service' : 'unknown_robot'
      if (robot?.inService) {
        item =
          step.action === 'task' ? taskItem(problem, robot, step) : stationItem(problem, robot, step, pins.has(step))
      }
      if (typeof item === 'string') dropped.push(brokenStep(item, id, step, settings))
      else {
        item.fixed = step
        items.push(item)
        if (pins.has(step)) robot!.pinned = item
      }
    }
    if (items.length) fixed.set(robot!, items)
  }
  return fixed
}

/** Those that stand on a station come first, since it may be one that the others need; then the emptier. */
export function inTimingOrder(robots: ScheduleRobot[]): ScheduleRobot[] {
  return robots.toSorted((a, b) => Number(a.at === NONE) - Number(b.at === NONE) || a.battery - b.battery)
}

/** Where a trip to a charger or parking place lies among a robot's items, and when it was to start. */
interface Stop {
  robot: ScheduleRobot
  position: number
  start: number
}

/**
 * Times the robots stop by stop, in the order in which the stops were planned, so that a queue for a charger keeps its
 * order. Each gets the items before its next stop; the caller gives it the rest.
 */
function replayStops(draft: Draft, given: Map<ScheduleRobot, Item[]>, stops: Stop[]): void {
  const replay = (robot: ScheduleRobot, items: Item[]): void => {
    const sequence = draft.timing.replay(robot, items)
    if (sequence) draft.put(sequence)
  }
  const turns = [...Map.groupBy(stops, ({ robot }) => robot)].flatMap(([robot, own]) =>
    own.map(({ start }, nth) => ({ robot, start, upTo: own[nth + 1]?.position ?? Infinity })),
  )
  for (const [robot, items] of given) {
    const upTo = stops.find((stop) => stop.robot === robot)?.position ?? Infinity
    if (robot.at !== NONE && upTo) replay(robot, items.slice(0, upTo))
  }
  for (const { robot, upTo } of turns.sort((a, b) => a.start - b.start)) {
    const items = given.get(robot)!
    // Cut short on a station, the robot would keep it for ever.
    let end = Math.min(upTo, items.length)
    while (end < items.length && !items[end - 1]?.task) end++
    replay(robot, items.slice(0, end))
  }
  // Times have moved on, and what was spare time on a charger may now delay a task.
  for (const { robot } of turns) draft.refresh(robot)
}

/** Times every robot with its fixed steps, and returns those that had to be dropped. */
export function placeFixed(draft: Draft): BrokenStep[] {
  const { problem, timing } = draft
  const dropped: BrokenStep[] = []
  const fixed = readFixed(problem, dropped)
  const robots = inTimingOrder(problem.robots)
  const idle = robots.filter((robot) => !fixed.has(robot))
  const isOnCharger = ({ at }: ScheduleRobot): boolean => problem.stations[at]?.kind === 'charger'
  const promised = new Set([...fixed.values()].flat().flatMap(({ action, from }) => (action === 'park' ? from : [])))
  if (promised.size) for (const robot of robots) robot.parking = robot.parking.filter((place) => !promised.has(place))

  for (const robot of idle.filter(isOnCharger)) draft.assign(robot, [])
  const stops = [...fixed].flatMap(([robot, items]) =>
    items.flatMap(({ task, fixed: step }, position) =>
      task || step!.start === undefined ? [] : { robot, position, start: step!.start },
    ),
  )
  if (stops.length) replayStops(draft, fixed, stops)
  // A station that is in one robot's way may be free once the others have been timed.
  const stuck = robots.filter((robot) => fixed.has(robot) && !giveAll(draft, robot, fixed.get(robot)!))
  for (const robot of stuck) {
    let items = fixed.get(robot)!
    while (!giveAll(draft, robot, items)) {
      // What the robot has been given stands, so the fault is with one of the rest.
      const given = draft.sequences[robot.index].items.length
      const item = items[Math.max(given, Math.min(timing.position, items.length - 1))]
      dropped.push(brokenStep(timing.failure, robot.source.id, item.fixed!, problem.settings))
      item.fixed = undefined
      if (robot.pinned === item) robot.pinned = undefined
      items = items.filter((other) => other !== item)
    }
  }
  for (const robot of idle) if (!isOnCharger(robot)) draft.assign(robot, [])
  return dropped
}

/** The robot has the first of these items already, or all of them. */
function giveAll(draft: Draft, robot: ScheduleRobot, items: Item[]): boolean {
  const { length } = draft.sequences[robot.index].items
  return (length > 0 && length === items.length) || draft.assign(robot, items) || !items.length
}

/** Gives each robot its tasks of the previous schedule, around its fixed steps, as far as it can still do them. */
export function placePrevious(draft: Draft): void {
  const { request, robotsById, tasksById, stationIndex } = draft.problem
  const given = new Map<ScheduleRobot, Item[]>()
  const stops: Stop[] = []
  for (const { robot: id, steps } of request.previous ?? []) {
    const robot = robotsById.get(id)
    if (!robot || given.has(robot)) continue
    const fixed = draft.sequences[robot.index].items
    let taken = robot.pinned ? 1 : 0
    const items = fixed.slice(0, taken)
    const own: Stop[] = []
    for (const [nth, { action, target, start }] of steps.entries()) {
      const item = action === 'task' ? tasksById.get(target ?? '') : undefined
      if (action !== 'task' && start !== undefined) own.push({ robot, position: items.length, start })
      const isNextFixed = action !== 'task' && fixed[taken]?.action === action
      const upTo = item ? fixed.indexOf(item) + 1 : taken + Number(isNextFixed)
      while (taken < upTo) items.push(fixed[taken++])
      if (!item || item.fixed || item.previous !== NONE || !mayDo(robot, item)) continue
      item.previous = robot.index
      const before = steps[nth - 1]
      const station = before?.action === 'charge' ? stationIndex.get(before.target ?? '') : undefined
      if (station !== undefined && before.battery) item.previousCharge = { station, battery: before.battery }
      items.push(item)
    }
    items.push(...fixed.slice(taken))
    if (items.length === fixed.length) continue
    given.set(robot, items)
    // A robot with fixed steps is never cut short, lest another take their place.
    if (!fixed.length) stops.push(...own)
  }
  if (stops.length) replayStops(draft, given, stops)
  for (const [robot, items] of given) giveAll(draft, robot, items)
}
