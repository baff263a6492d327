import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { nodeChildren, type Child } from '@main/solver/child'
import { Solver } from '@main/solver/supervisor'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { median } from '../table'

export interface Timing {
  plan: Plan
  /** The first round of a new solver, which is what `yardmaster solve` reports. */
  firstMs: number
  /** The round after one robot has moved, and after one task has come. Only if changes were asked for. */
  nextMs?: { robot: number; task: number }
  /** The most memory that the solver process held; only Linux tells. */
  megabytes: number | undefined
}

export const withTimeLimit = (scenario: Scenario, timeLimitSeconds: number): Scenario => ({
  ...scenario,
  settings: { ...scenario.settings, timeLimitSeconds },
})

/** Lends a solver process of the built product, as the console has one. */
export async function withSolver<Result>(
  use: (solver: Solver, megabytes: () => number | undefined) => Promise<Result>,
): Promise<Result> {
  let child: Child | undefined
  const solver = new Solver((entry) => (child = nodeChildren(resolve('out/main'))(entry)))
  const megabytes = (): number | undefined => {
    const status = `/proc/${child?.pid}/status`
    return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024 : undefined
  }
  try {
    return await use(solver, megabytes)
  } finally {
    solver.close()
  }
}

function withRobotMoved(scenario: Scenario, nth: number): Scenario {
  const { robots, site } = scenario
  if (!robots.length || !site.stations.length) return scenario
  const index = (97 * nth) % robots.length
  const { x, y } = site.stations[(31 * nth) % site.stations.length]
  return { ...scenario, robots: robots.with(index, { ...robots[index], x, y, at: undefined, node: undefined }) }
}

/** The new task is among the oldest, so that it changes the plan. */
function withTaskAdded(scenario: Scenario, nth: number): Scenario {
  const { tasks } = scenario
  if (!tasks.length) return scenario
  const model = tasks[(97 * nth) % tasks.length]
  const task = { ...model, id: `added ${nth}`, from: model.to, to: model.from, createdAt: new Date(nth).toISOString() }
  return { ...scenario, tasks: [...tasks, task] }
}

function timeOneSolver(scenario: Scenario, changes: number): Promise<Timing> {
  return withSolver(async (solver, megabytes) => {
    const plan = await solver.plan(scenario, { engine: 'guided' })
    let present = scenario
    const timeAfter = async (change: typeof withRobotMoved, nth: number): Promise<number> => {
      const next = await solver.plan((present = change(present, nth)), { engine: 'guided' })
      if (plan.status === 'optimal' && next.status !== 'optimal') throw new Error('A next round was not proven.')
      return next.solveMs
    }
    const robot: number[] = []
    const task: number[] = []
    for (let nth = 0; nth < changes; nth++) {
      robot.push(await timeAfter(withRobotMoved, nth))
      task.push(await timeAfter(withTaskAdded, nth))
    }
    const nextMs = changes ? { robot: median(robot), task: median(task) } : undefined
    return { plan, firstMs: plan.solveMs, nextMs, megabytes: megabytes() }
  })
}

/** Times `guided` on several new solvers, and on each through some changes of either kind. Returns the medians. */
export async function timeGuided(scenario: Scenario, { solvers = 1, changes = 0 } = {}): Promise<Timing> {
  const timings: Timing[] = []
  for (let nth = 0; nth < solvers; nth++) timings.push(await timeOneSolver(scenario, changes))
  const middle = (pick: (timing: Timing) => number): number => median(timings.map(pick))
  const [{ plan, nextMs, megabytes }] = timings
  return {
    plan,
    firstMs: middle((one) => one.firstMs),
    nextMs: nextMs && { robot: middle((one) => one.nextMs!.robot), task: middle((one) => one.nextMs!.task) },
    megabytes: megabytes && middle((one) => one.megabytes!),
  }
}
