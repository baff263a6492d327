import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus'
import type { Planner } from '@main/planning/round/planner'
import { localPlanner } from '@main/planning/round/local-planner'
import { taskSourceOf } from '@main/simulation/demand'
import { runShift, type RunOptions } from '@main/simulation/run'
import { DEFAULT_OPERATIONS, type PlanningMode } from '@shared/operations'
import type { Scenario } from '@shared/scenario'
import { withPreset, type Engine, type Settings } from '@shared/settings'
import { trialSchema, type ShiftResult } from '@shared/simulation'
import { parseScenario } from '@shared/validate'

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
