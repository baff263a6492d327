import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import type { TaskRequest } from '@shared/api/plant'
import type { Demand, Operations } from '@shared/operations'
import type { Site, Station } from '@shared/site'
import { waysOf } from '../routing/distances'

export interface Arrival {
  at: number
  task: TaskRequest
}

/** Tasks in the order of their arrival. */
export type Arrivals = Generator<Arrival, undefined>

const MINUTE = 60_000
const HOUR = 3_600_000
/** How often a random pair of stations is drawn again before one that no robot can serve is let through. */
const DRAWS = 20

export function randomNumbers(seed: number): () => number {
  const generator = xoroshiro128plus(seed)
  // Neighbouring seeds begin alike.
  generator.jump()
  return () => uniformFloat64(generator)
}

export const openTransfers = (site: Site): Station[] =>
  site.stations.filter(({ kind, closed }) => kind === 'transfer' && !closed)

/** The random tasks' hourly rate. A site that states no demand at all gets a load that its fleet can carry. */
export function randomRate({ demand, recurringTasks }: Operations, robots: number): number {
  return demand.tasksPerHour ?? (demand.flows.length || recurringTasks?.length ? 0 : 6 * robots)
}

interface Invention {
  seed: number
  start: number
  /** For every task, in place of its flow's. */
  noticeMinutes?: number
  /** The tasks that would have been announced before the start are known already. */
  isResumed?: boolean
}

/**
 * Poisson arrivals along the flows and between random transfer stations.
 * They follow from the seed, the site and its types of robot alone, so every engine and setting meets the same ones.
 * The seed fixes when a task is ready; with notice it arrives that much sooner.
 */
export function* inventedArrivals(
  site: Site,
  types: (string | undefined)[],
  demand: Demand,
  { seed, start, noticeMinutes, isResumed }: Invention,
): Arrivals {
  const random = randomNumbers(seed)
  const transfers = openTransfers(site)
  const betweenAny = transfers.length > 1 ? (demand.tasksPerHour ?? 0) : 0
  const perHour = demand.flows.reduce((sum, flow) => sum + flow.perHour, betweenAny)

  const canBeServed = (from: Station, to: Station): boolean =>
    types.some(
      (type) =>
        [from, to].every(({ robotTypes }) => !robotTypes || robotTypes.some((one) => one === type)) &&
        waysOf(site).centimetres(from, to, type) < Infinity,
    )

  function randomTask(): TaskRequest {
    for (let draw = 1; ; draw++) {
      const first = Math.floor(random() * transfers.length)
      const second = (first + 1 + Math.floor(random() * (transfers.length - 1))) % transfers.length
      const [from, to] = [transfers[first], transfers[second]]
      if (draw === DRAWS || canBeServed(from, to)) return { from: from.id, to: to.id }
    }
  }

  const longestNotice = MINUTE * (noticeMinutes ?? Math.max(0, ...demand.flows.map((flow) => flow.noticeMinutes ?? 0)))
  const pending: Arrival[] = []
  for (let at = start; perHour > 0;) {
    at += (-Math.log(1 - random()) * HOUR) / perHour
    let lot = random() * perHour
    const flow = demand.flows.find(({ perHour }) => (lot -= perHour) < 0)
    if (!flow && !betweenAny) continue
    const task: TaskRequest = flow
      ? { from: flow.from, to: flow.to, priority: flow.priority, robotTypes: flow.robotTypes }
      : randomTask()
    const ready = Math.ceil(at)
    const known = Math.round(ready - MINUTE * (noticeMinutes ?? flow?.noticeMinutes ?? 0))
    if (known < ready) task.notBefore = new Date(ready).toISOString()
    if (flow?.dueMinutes) task.dueAt = new Date(ready + MINUTE * flow.dueMinutes).toISOString()
    const arrival = { at: Math.max(start, known), task }
    if (known >= start || !isResumed)
      pending.splice(pending.findLastIndex((other) => other.at <= arrival.at) + 1, 0, arrival)
    // No task that is ready later can be known before these.
    while (pending[0]?.at <= ready - longestNotice) yield pending.shift()!
  }
}
