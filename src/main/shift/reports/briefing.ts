import type { Briefing, RobotRecord, TaskRecord } from '@shared/records'
import { readyAt, type Config } from '@shared/scenario'
import type { Period } from '@shared/site-time'
import { sumOfLosses } from '@shared/traffic'
import type { StoredSite } from '../../store/site-store'

/** The site's time and robots. A running console knows them better than its database does. */
export interface Present {
  now: number
  robots: RobotRecord[]
}

export const storedPresent = (store: StoredSite): Present => ({
  now: store.simulated ? store.memory().clock : Date.now(),
  robots: store.robots(),
})

const dueOf = ({ dueAt }: TaskRecord): number => (dueAt === undefined ? Number.MAX_SAFE_INTEGER : Date.parse(dueAt))

function waitsOf(delivered: TaskRecord[]): Briefing['waits'] {
  const waits = delivered
    .flatMap((task) =>
      task.reachedAt === undefined ? [] : { id: task.id, seconds: Math.max(0, task.reachedAt - readyAt(task)) / 1_000 },
    )
    .sort((a, b) => b.seconds - a.seconds)
  if (!waits.length) return undefined
  const meanSeconds = waits.reduce((sum, { seconds }) => sum + seconds, 0) / waits.length
  return { meanSeconds, longestSeconds: waits[0].seconds, longest: waits[0].id }
}

export function briefingOf(
  store: StoredSite,
  { site, settings }: Config,
  period: Period,
  { now, robots }: Present,
): Briefing {
  const delivered = store.log.deliveries(period).flatMap((id) => store.task(id) ?? [])
  const { ready = [], announced = [] } = Object.groupBy(store.unendedTasks(), (task) =>
    task.state !== 'open' || readyAt(task) <= now ? 'ready' : 'announced',
  )
  // A vehicle that was never heard has only the battery that somebody typed for it.
  const isKnown = ({ telemetry }: RobotRecord): boolean => !telemetry?.silent || telemetry.seenAt !== undefined
  return {
    at: now,
    held: store.memory().held,
    lowBatteries: robots
      .filter((robot) => isKnown(robot) && robot.battery < settings.busyBattery)
      .sort((a, b) => a.battery - b.battery),
    outOfService: robots.filter(({ outOfService }) => outOfService).map(({ id }) => id),
    closedStations: site.stations.filter(({ closed }) => closed).map(({ id }) => id),
    openTasks: ready.sort(
      (a, b) => dueOf(a) - dueOf(b) || (b.priority ?? 0) - (a.priority ?? 0) || readyAt(a) - readyAt(b),
    ),
    announced: announced.length,
    waits: waitsOf(delivered),
    traffic: sumOfLosses(store.history.samples(period).flatMap(({ traffic }) => traffic ?? [])),
    late: delivered
      .map((task) => ({ task: task.id, seconds: Math.ceil(((task.endedAt ?? 0) - dueOf(task)) / 1_000) }))
      .filter(({ seconds }) => seconds > 0)
      .sort((a, b) => b.seconds - a.seconds),
  }
}
