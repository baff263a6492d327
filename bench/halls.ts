import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import { demoPlantAt } from '@main/app/demo-plant'
import type { Planner } from '@main/planning/round/planner'
import { localPlanner } from '@main/planning/round/local-planner'
import { taskSourceOf } from '@main/simulation/demand'
import { runShift, type RunOptions } from '@main/simulation/run'
import { DEFAULT_OPERATIONS, type PlanningMode } from '@shared/operations'
import type { Scenario } from '@shared/scenario'
import { withPreset, type Engine, type Settings } from '@shared/settings'
import { trialSchema, type ShiftResult } from '@shared/simulation'
import { DEFAULT_TRAFFIC } from '@shared/traffic'
import { parseScenario } from '@shared/validate'
import { mean } from './table'

/** An open hall with stations and robots at random places, and no tasks. */
export function hall(seed: number, { robots = 30, width = 300, height = 200 } = {}): Scenario {
  const generator = xoroshiro128plus(seed)
  generator.jump()
  const upTo = (most: number): number => Math.round(uniformFloat64(generator) * most * 100) / 100
  const placed = (prefix: string, count: number, more: () => object): object[] =>
    Array.from({ length: Math.round(count) }, (_, index) => ({
      id: prefix + (index + 1),
      x: upTo(width),
      y: upTo(height),
      ...more(),
    }))
  const stations = [
    ...placed('S', (robots * 4) / 3, () => ({ kind: 'transfer' })),
    ...placed('C', (robots * 4) / 15, () => ({ kind: 'charger' })),
    ...placed('P', robots, () => ({ kind: 'parking' })),
  ]
  return parseScenario({
    version: 1,
    now: '2026-03-02T05:00:00Z',
    site: { name: `Hall ${seed}`, timeZone: 'Europe/Berlin', stations },
    settings: { drainPerKm: 3 },
    robots: placed('R', robots, () => ({ battery: 50 + upTo(50) })),
    tasks: [],
  })
}

/**
 * One-way aisles in alternate directions, 6 m apart and crossed every 16 m, with a node every 2 m. Each parking place
 * and charger, and two in three transfer stations, lie on a spur. Each robot starts on a parking place.
 */
export function aisles(seed: number, { robots = 200, rows = 22, columns = 12 } = {}): Scenario {
  const generator = xoroshiro128plus(seed)
  generator.jump()
  const count = (length: number): number[] => Array.from({ length }, (_, index) => index)
  const nodes = new Map<string, { id: string; x: number; y: number }>()
  const edges: { from: string; to: string; oneWay?: boolean }[] = []
  const nodeAt = ([x, y]: number[]): string => nodes.set(`${x}/${y}`, { id: `${x}/${y}`, x, y }) && `${x}/${y}`
  function addLane(points: number[][], oneWay?: boolean): void {
    points.slice(1).forEach((to, index) => edges.push({ from: nodeAt(points[index]), to: nodeAt(to), oneWay }))
  }
  for (const row of count(rows)) {
    const points = count(8 * (columns - 1) + 1).map((step) => [2 * step, 6 * row])
    addLane(row % 2 ? points.reverse() : points, true)
  }
  for (const column of count(columns)) {
    const points = count(3 * (rows - 1) + 1).map((step) => [16 * column, 2 * step])
    addLane(column % 2 ? points : points.reverse(), true)
  }
  const free = count(rows - 1).flatMap((row) =>
    count(columns - 1).flatMap((column) => [4, 8, 12].map((x) => [16 * column + x, 6 * row])),
  )
  function station(id: string, kind: string, isOnSpur = true): { id: string; kind: string; x: number; y: number } {
    const [side] = free.splice(Math.floor(uniformFloat64(generator) * free.length), 1)
    const place = isOnSpur ? [side[0], side[1] + 2] : side
    if (isOnSpur) addLane([side, place])
    return { id, kind, x: place[0], y: place[1], ...{ node: nodeAt(place) } }
  }
  const parking = count(robots).map((index) => station(`P${index + 1}`, 'parking'))
  const stations = [
    ...parking,
    ...count(robots / 5).map((index) => station(`C${index + 1}`, 'charger')),
    ...count((robots * 3) / 5).map((index) => station(`S${index + 1}`, 'transfer', index % 3 > 0)),
  ]
  return parseScenario({
    version: 1,
    now: '2026-03-02T05:00:00Z',
    site: { name: `Aisles ${seed}`, stations, routes: { nodes: [...nodes.values()], edges } },
    settings: { drainPerKm: 3 },
    robots: parking.map(({ id, x, y }, index) => ({ id: `R${index + 1}`, x, y, at: id, battery: 90 })),
    tasks: [],
  })
}

export function withTraffic(plant: Scenario, control: boolean): Scenario {
  const operations = plant.operations ?? DEFAULT_OPERATIONS
  return { ...plant, operations: { ...operations, traffic: { ...DEFAULT_TRAFFIC, ...operations.traffic, control } } }
}

export interface Rule {
  engine: Engine
  planning?: PlanningMode
  planner?: Planner
  /** What differs from the recommended settings. */
  settings?: Partial<Settings>
}

export function playShift(
  plant: Scenario,
  rule: Rule,
  { seed, hours = 8, ...demand }: { seed: number; hours?: number; tasksPerHour?: number; noticeMinutes?: number },
  options: Partial<RunOptions> = {},
): Promise<ShiftResult> {
  const scenario = {
    ...plant,
    settings: { ...withPreset('recommended', plant.settings), ...rule.settings },
    operations: {
      ...(plant.operations ?? DEFAULT_OPERATIONS),
      engine: rule.engine,
      planning: rule.planning ?? 'rounds',
    },
  }
  const trial = trialSchema.parse({ hours, ...demand })
  const run = { scenario, trial, seed, source: taskSourceOf(scenario, trial) }
  return runShift(run, { planner: rule.planner ?? localPlanner, ...options })
}

export const GREEDY: Rule = { engine: 'greedy' }
export const ROUNDS: Rule = { engine: 'guided' }
export const SCHEDULE: Rule = { engine: 'guided', planning: 'schedule' }

export const demoPlant = (): Scenario => demoPlantAt(Date.parse(hall(1).now))

export const meanOf = (results: ShiftResult[], key: keyof ShiftResult): number =>
  mean(results.map((result) => result[key] as number))

export function percentLost(results: ShiftResult[]): string {
  const shares = results.map(({ traffic, robotSeconds }) => {
    const all = Object.values(robotSeconds).reduce((sum, seconds) => sum + seconds)
    return traffic ? (traffic.waitSeconds + traffic.detourSeconds) / all : 0
  })
  return `${Math.round(100 * mean(shares))} %`
}
