import type { StartingPoint } from './api/what-if'
import type { Scenario } from './scenario'

export function startingPointOf({ site, robots, tasks }: Pick<Scenario, 'site' | 'robots' | 'tasks'>): StartingPoint {
  const { working = [], unavailable = [] } = Object.groupBy(robots, ({ mode = 'automatic' }) =>
    mode === 'automatic' ? 'working' : 'unavailable',
  )
  const edges = site.routes?.edges.filter(({ closed }) => closed) ?? []
  return {
    robots: robots.length,
    unavailable: unavailable.map(({ id }) => id),
    tasks: tasks.length,
    lowestBattery: working.length ? Math.min(...working.map(({ battery }) => battery)) : undefined,
    closed: [
      ...site.stations.filter(({ closed }) => closed).map(({ id }) => id),
      ...new Set(edges.map(({ from, to }) => [from, to].sort().join(' – '))),
    ],
  }
}
