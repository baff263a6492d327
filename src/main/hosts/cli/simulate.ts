import { detailOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Scenario } from '@shared/scenario'
import { withPreset, type Engine, type PresetName } from '@shared/settings'
import type { ShiftResult, Trial } from '@shared/simulation'
import { localPlanner } from '../../dispatch/local-planner'
import { readScenarioFile } from '../../files/scenario-file'
import { replaying, taskSourceOf } from '../../simulation/demand'
import { runShift, type Run } from '../../simulation/run'
import { needsClingo } from '../../simulation/runners'
import { nodeChildren } from '../../solver/child'
import { Solver } from '../../solver/supervisor'

export interface Spell {
  id: string
  afterMinutes: number
  minutes: number
}

export interface SimulateOptions {
  json?: boolean
  seed: number
  hours: number
  tasksPerHour?: number
  engine?: Engine
  preset?: PresetName
  replay?: string
  breakdown?: Spell[]
  outage?: Spell[]
  check?: boolean
}

async function runOf(file: string, options: SimulateOptions): Promise<Run> {
  const read = readScenarioFile(file)
  const operations = read.operations ?? DEFAULT_OPERATIONS
  const chosen: Scenario = {
    ...read,
    settings: options.preset ? withPreset(options.preset, read.settings) : read.settings,
    operations: { ...operations, engine: options.engine ?? operations.engine },
  }
  const replay = options.replay === undefined ? undefined : readScenarioFile(options.replay).tasks
  const trial: Trial = {
    hours: options.hours,
    tasksPerHour: options.tasksPerHour,
    breakdowns: (options.breakdown ?? []).map(({ id, ...when }) => ({ robot: id, ...when })),
    outages: (options.outage ?? []).map(({ id, ...when }) => ({ charger: id, ...when })),
  }
  try {
    const scenario = replay ? replaying(chosen, replay) : chosen
    return { scenario, trial, seed: options.seed, source: taskSourceOf(scenario, trial, replay) }
  } catch (error) {
    throw new UserError(message('input.at', { place: file, cause: detailOf(error) }))
  }
}

function progressLine(): { show(share: number): void; clear(): void } {
  let shown = -1
  const write = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`))
  return {
    show(share) {
      const percent = Math.floor(100 * share)
      if (percent !== shown) write(`Simulating… ${(shown = percent)} %`)
    },
    clear: () => write(''),
  }
}

function report(result: ShiftResult): string {
  const whole = Math.round
  const rows = [
    ['Delivered', `${result.delivered} of ${result.tasks} tasks`],
    ['Empty travel', `${whole(result.emptyMetres)} m, ${result.emptyMetresPerDelivery.toFixed(1)} m per delivery`],
    ['Wait', `mean ${whole(result.waitMeanSeconds)} s, 95th percentile ${whole(result.waitP95Seconds)} s`],
    [
      'Energy',
      `${(result.energyUsed / 100).toFixed(1)} batteries used, ${(result.energyCharged / 100).toFixed(1)} charged`,
    ],
    ['Lowest battery', `${whole(result.lowestBattery)} %`],
    ['Stranded robots', String(result.stranded)],
    ['Charger use', `${whole(result.chargerUse)} %`],
    ...(result.turnedAway ? [['Turned away', `${result.turnedAway} tasks, because the queue was full`]] : []),
  ]
  const lines = rows.map(([name, value]) => `${name.padEnd(17)}${value}`)
  return [`Simulated shift of ${result.hours} h, seed ${result.seed}. Congestion is not modelled.`, '', ...lines].join(
    '\n',
  )
}

export async function simulate(file: string, options: SimulateOptions, builtFolder: string): Promise<void> {
  const run = await runOf(file, options)
  const solver = options.check || needsClingo(run.scenario) ? new Solver(nodeChildren(builtFolder)) : undefined
  const progress = progressLine()
  let result: ShiftResult
  try {
    result = await runShift(run, { planner: solver ?? localPlanner, onProgress: progress.show })
  } finally {
    progress.clear()
    solver?.close()
  }
  console.log(options.json ? JSON.stringify(result) : report(result))
}
