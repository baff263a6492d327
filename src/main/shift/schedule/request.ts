import { profileOf, type Operations } from '@shared/operations'
import type { Order } from '@shared/records'
import type { Pin, Robot } from '@shared/scenario'
import type { BusyRobot, FixedStep, RobotSteps, ScheduleRequest } from '@shared/schedule'
import { forecastOf } from '../execution/forecast'
import type { Steps } from '../execution/steps'
import { presentScenario } from '../planning/present-scenario'
import { isJob } from '../state/availability'
import type { LedgerView } from '../state/ledger'
import type { Readiness } from './readiness'

/** Tasks that are ready later than this wait for a later schedule. */
export const HORIZON_MINUTES = 120
/** How long a robot that has just stopped is expected to stand. */
const SHORT_STOP_MS = 60_000

export interface Plant {
  ledger: LedgerView
  steps: Steps
  readiness: Readiness
  positionsAreLive: boolean
}

/** A job, or a step of the schedule. A trip that merely fills a gap can be broken off. */
export function bindingOrderOf(ledger: LedgerView, robot: string): Order | undefined {
  const order = ledger.orders.get(robot)
  return order && (isJob(order) || ledger.steps.get(order.step ?? '')?.single !== true) ? order : undefined
}

/** Of an approach, only the drive is certain: another task may still fit in before the one that it is for. */
export const driveOf = (order: Order): Order => (order.approach ? { ...order, action: 'park', approach: false } : order)

function busyOf({ ledger, readiness, positionsAreLive }: Plant, robot: Robot): BusyRobot | undefined {
  const order = bindingOrderOf(ledger, robot.id)
  const delay = readiness.trouble(robot.id) ? SHORT_STOP_MS : 0
  if (!order) {
    if (!delay) return undefined
    return { robot: robot.id, freeAt: ledger.now() + delay, place: robot, battery: robot.battery, at: robot.at }
  }
  const { end, station, battery } = forecastOf(ledger, driveOf(order), positionsAreLive)
  const { x, y, level, node } = station
  const at = order.action === 'task' ? undefined : station.id
  return { robot: robot.id, freeAt: end + delay, place: { x, y, level, node }, battery, at }
}

/** What a robot has begun and no queued step stands for: a task after its approach, or a charge up to a certain level. */
function stepInHand({ ledger, steps }: Plant, robot: string): FixedStep[] {
  const order = ledger.orders.get(robot)
  if (order?.approach) {
    const { target } = order
    return ledger.tasks.has(target) && !steps.queuedFor(target) ? [{ action: 'task', target }] : []
  }
  const step = steps.docked(robot) ?? ledger.steps.get(order?.step ?? '')
  if (step?.action !== 'charge' || (step.toBattery ?? 0) <= ledger.robot(robot).battery) return []
  return [{ action: 'charge', target: step.target, toBattery: step.toBattery }]
}

/** The site's operations, with each type as slow as traffic has lately made the robots. */
function inTraffic({ config: { operations }, traffic }: LedgerView): Operations {
  // In steps, or every finished order would shift all times.
  const slowdown = Math.round(20 * (traffic?.slowdown ?? 1)) / 20
  if (slowdown === 1) return operations
  const robotProfiles = [...operations.robotProfiles, profileOf(operations, undefined)].map((profile) => ({
    ...profile,
    metresPerSecond: profile.metresPerSecond / slowdown,
  }))
  return { ...operations, robotProfiles }
}

export interface Wishes {
  /** By robot, the steps that keep their place. */
  fixed: Map<string, FixedStep[]>
  /** The tasks that nothing may go ahead of. */
  first: Pin[]
  previous: RobotSteps<FixedStep>[]
  /** Tasks that the rounds give out. */
  without: ReadonlySet<string>
}

/** The plant as the scheduler sees it. */
export function requestOf(plant: Plant, { fixed, first, previous, without }: Wishes): ScheduleRequest {
  const { ledger, readiness } = plant
  const present = presentScenario(ledger)
  const robots = present.robots.map((robot): Robot => {
    const { mode, ...working } = robot
    if (readiness.isOut(robot.id)) return { ...robot, mode: mode ?? 'offline' }
    return ledger.orders.get(robot.id)?.approach ? { ...working, job: undefined } : working
  })
  const overrides = present.pins ?? []
  const pins = new Map(
    first.filter(({ target }) => !overrides.some((pin) => pin.target === target)).map((pin) => [pin.robot, pin]),
  )
  for (const pin of overrides) pins.set(pin.robot, pin)
  const held = new Set(robots.map(({ job }) => job?.target))
  const tasks = present.tasks.filter(({ id }) => !without.has(id) || held.has(id))
  return {
    scenario: { ...present, operations: inTraffic(ledger), robots, tasks, pins: [...pins.values()] },
    busy: robots.flatMap((robot) => busyOf(plant, robot) ?? []),
    fixed: robots
      .map(({ id }) => ({ robot: id, steps: [...stepInHand(plant, id), ...(fixed.get(id) ?? [])] }))
      .filter(({ steps }) => steps.length),
    previous,
    keepFree: ledger.memory.keepFree?.filter(({ to }) => to > ledger.now()),
    horizonMinutes: HORIZON_MINUTES,
    ongoing: true,
  }
}
