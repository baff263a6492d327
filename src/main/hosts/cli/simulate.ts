import { detailOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { DEFAULT_OPERATIONS, type PlanningMode } from '@shared/operations'
import type { Scenario, Task } from '@shared/scenario'
import { withPreset, type Engine, type PresetName } from '@shared/settings'
import type { Trial } from '@shared/simulation'
import { localPlanner } from '../../planning/round/local-planner'
import { importPath } from '../../files/import-file'
import { loggedTasks, replaying, taskSourceOf, type Run } from '../../simulation/demand'
import { runShift } from '../../simulation/run'
import { needsClingo } from '../../simulation/runners'
import { seedsFrom, series, type Play, type RunOne } from '../../simulation/series'
import { runsOfSuggestion, suggestThresholds } from '../../simulation/threshold-search'
import { childrenIn } from './children'
import { Solver } from '../../solver/supervisor'
import { readCheckedScenario } from './checked-scenario'
import { withLoggedDay } from './logged-day'
import { withTraceFile } from './trace-file'
import { warn } from './warn'
import { shiftTable, suggestionReport } from './simulation-report'

/** One seed says little about a difference between two variants. */
const SEEDS_OF_A_COMPARISON = 3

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
  noticeMinutes?: number
  engine?: Engine
  planning?: PlanningMode
  preset?: PresetName
  replay?: string
  replayDay?: string
  data?: string
  seeds?: number
  against?: string
  suggest?: boolean
  breakdown?: Spell[]
  outage?: Spell[]
  stalls?: number
  trace?: string
  check?: boolean
}

type Setting = Omit<Run, 'seed'>

async function readPlant(
  file: string,
  { preset, engine, planning }: SimulateOptions,
  builtFolder: string,
): Promise<Scenario> {
  const read = await readCheckedScenario(file, builtFolder)
  const operations = read.operations ?? DEFAULT_OPERATIONS
  return {
    ...read,
    settings: preset ? withPreset(preset, read.settings) : read.settings,
    operations: { ...operations, engine: engine ?? operations.engine, planning: planning ?? operations.planning },
  }
}

async function replayedTasks(
  { site, now }: Scenario,
  { replay, replayDay, data }: SimulateOptions,
): Promise<Task[] | undefined> {
  if (replayDay !== undefined) return withLoggedDay(data, replayDay, (store) => loggedTasks(store, replayDay, site))
  if (replay === undefined) return undefined
  // A day that is replayed is over, so its tasks count although they are done.
  const options = { as: 'tasks', columns: { status: null, active: null } } as const
  const list = importPath({ name: replay, options, site, now: Date.parse(now) })
  list.warnings.forEach(warn)
  return (list.scenario ?? list).tasks ?? []
}

function settingOf(file: string, plant: Scenario, replay: Task[] | undefined, options: SimulateOptions): Setting {
  const trial: Trial = {
    hours: options.hours,
    tasksPerHour: options.tasksPerHour,
    noticeMinutes: options.noticeMinutes,
    stalls: options.stalls,
    breakdowns: (options.breakdown ?? []).map(({ id, ...when }) => ({ robot: id, ...when })),
    outages: (options.outage ?? []).map(({ id, ...when }) => ({ charger: id, ...when })),
  }
  try {
    const scenario = replay ? replaying(plant, replay) : plant
    return { scenario, trial, source: taskSourceOf(scenario, trial, replay) }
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

async function study(
  file: string,
  options: SimulateOptions,
  builtFolder: string,
  playing: (setting: Setting, runs: number) => Play,
): Promise<{ json: object; text: string }> {
  const { against, suggest } = options
  const plant = await readPlant(file, options, builtFolder)
  const replay = await replayedTasks(plant, options)
  const setting = settingOf(file, plant, replay, options)
  const { scenario } = setting
  const seeds = seedsFrom(options.seed, options.seeds ?? (suggest || against !== undefined ? SEEDS_OF_A_COMPARISON : 1))

  if (suggest) {
    const suggestion = await suggestThresholds(scenario, seeds, playing(setting, runsOfSuggestion(seeds.length)))
    return { json: suggestion, text: suggestionReport(scenario.settings, suggestion) }
  }
  if (against !== undefined) {
    const draft = settingOf(against, await readPlant(against, options, builtFolder), replay, options).scenario
    const play = playing(setting, 2 * seeds.length)
    const [saved, drafted] = [await play(scenario, seeds), await play(draft, seeds)]
    return {
      json: { saved, drafted },
      text: shiftTable([
        [file, saved],
        [against, drafted],
      ]),
    }
  }
  const saved = await playing(setting, seeds.length)(scenario, seeds)
  return { json: options.seeds === undefined ? saved[0] : { saved }, text: shiftTable([[file, saved]]) }
}

export async function simulate(file: string, options: SimulateOptions, builtFolder: string): Promise<void> {
  const solver = new Solver(childrenIn(builtFolder))
  const runOne: RunOne = async (run, onProgress) => {
    const isChecked = options.check || needsClingo(run.scenario)
    const solvers = isChecked ? { planner: solver, scheduler: solver } : { planner: localPlanner }
    if (options.trace === undefined) return runShift(run, { ...solvers, onProgress })
    return withTraceFile(options.trace, Date.parse(run.scenario.now), (tracing) =>
      runShift(run, { ...solvers, onProgress, ...tracing }),
    )
  }
  const progress = progressLine()
  const { json, text } = await study(file, options, builtFolder, (setting, runs) =>
    series(runOne, setting, runs, progress.show),
  ).finally(() => {
    progress.clear()
    solver.close()
  })
  console.log(options.json ? JSON.stringify(json) : text)
}
