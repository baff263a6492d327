import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readScenarioFile } from '@main/files/scenario-file'
import { describeGap } from '@main/planning/round/gap'
import { loadHighs } from '@main/solver/integer/highs'
import { say } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { figure, markdownTable } from '../table'
import { timeCommands } from './command'
import { generateRound, type Recipe } from './generate'
import { solveByIntegerPrograms } from './integer-programs'
import { timeGuided, withTimeLimit, type Timing } from './timing'
import { Yardstick } from './yardstick'

type Cells = (string | number)[]

const ENOUGH_SECONDS = 120
const UNKNOWN = '–'

/** A hall of the same proportions at any size. */
function hall(robots: number, recipe: Partial<Recipe> = {}): Scenario {
  const counts = { tasks: 1.5 * robots, chargers: Math.round(0.3 * robots), parking: Math.round(0.9 * robots) }
  return withTimeLimit(generateRound({ seed: 1, robots, ...counts, ...recipe }), ENOUGH_SECONDS)
}

const section = (title: string, text: string, head: string[], rows: Cells[]): string =>
  [`### ${title}`, text, markdownTable(head, rows)].join('\n\n')

const TIMING_HEAD = ['Status', 'First round', 'After a robot moved', 'After a task came', 'MB']

function timingCells({ plan, firstMs, nextMs, megabytes }: Timing, yardstick: Yardstick): Cells {
  const next = nextMs ? [nextMs.robot, nextMs.task].map((ms) => yardstick.show(ms)) : [UNKNOWN, UNKNOWN]
  return [plan.status, yardstick.show(firstMs), ...next, megabytes ?? UNKNOWN]
}

export async function integerProgramsSection(quick: boolean): Promise<string> {
  const robots = quick ? 80 : 200
  const rounds = {
    'One type': hall(robots),
    'Three types, shared pick-ups': hall(robots, { mixed: true, transfers: 80 }),
  }
  await loadHighs()
  const rows: Cells[] = []
  for (const [name, scenario] of Object.entries(rounds)) {
    const { plan, firstMs } = await timeGuided(scenario, { solvers: quick ? 1 : 5 })
    const start = performance.now()
    const score = await solveByIntegerPrograms(scenario)
    const highsMs = performance.now() - start
    if (JSON.stringify(score) !== JSON.stringify(plan.score)) throw new Error(`HiGHS and guided disagree: ${name}.`)
    rows.push([name, firstMs, highsMs, highsMs / firstMs])
  }
  return section(
    `${robots} robots against integer programs`,
    'HiGHS, built for WebAssembly, solves one integer program for each level, and reaches the same score.',
    ['Round', '`guided`, ms', 'HiGHS, ms', 'Times faster'],
    rows,
  )
}

const THOUSANDS: Record<string, Partial<Recipe>> = {
  'Three types, 1,500 tasks': { mixed: true },
  '1,500 tasks at 40 pick-ups': { transfers: 40 },
  'Tasks first, 500 tasks, 2,000 places': {
    tasks: 500,
    chargers: 600,
    parking: 1_400,
    settings: withPreset('tasks-first'),
  },
  '2,500 route nodes, battery drain': { grid: 50, settings: { drainPerKm: 5 } },
}

export async function thousandSection(quick: boolean): Promise<string> {
  const yardstick = new Yardstick()
  const rows: Cells[] = []
  for (const [name, recipe] of Object.entries(THOUSANDS)) {
    const timing = await timeGuided(hall(1_000, recipe), quick ? { changes: 3 } : { solvers: 5, changes: 5 })
    rows.push([name, ...timingCells(timing, yardstick)])
  }
  return section('1,000 robots', yardstick.note, ['Round', ...TIMING_HEAD], rows)
}

export async function commandSection(quick: boolean): Promise<string> {
  const yardstick = new Yardstick()
  const rounds = [
    ['30 robots', hall(30)] as const,
    ...Object.entries(THOUSANDS).map(([name, recipe]) => [name, hall(1_000, recipe)] as const),
  ]
  const timings = timeCommands(
    rounds.map(([, scenario]) => scenario),
    quick ? 1 : 9,
  )
  const rows = timings.map(({ solveMs, wholeMs, aroundMs }, index) => [
    rounds[index][0],
    yardstick.show(solveMs),
    wholeMs,
    index ? yardstick.show(Math.max(0, aroundMs - timings[0].aroundMs)) : UNKNOWN,
  ])
  return section(
    'The whole command',
    `\`yardmaster solve --json\` on the same rounds. Most of its time goes on starting Node, the solver and clingo; the file is read meanwhile. "Reading and printing" is what the command takes beside \`solveMs\`, beyond what it takes for 30 robots. ${yardstick.note}`,
    ['Round', '`solveMs`', 'Whole command, ms', 'Reading and printing'],
    rows,
  )
}

export async function growthSection(quick: boolean): Promise<string> {
  const yardstick = new Yardstick()
  const rows: Cells[] = []
  for (const robots of [100, 300, 1_000, 3_000]) {
    const scenario = hall(robots, { tasks: Math.round((10 * robots) / 3), transfers: 2 * robots })
    const { plan, firstMs, megabytes } = await timeGuided(scenario, { solvers: quick ? 1 : 3 })
    rows.push([robots, scenario.tasks.length, plan.status, yardstick.show(firstMs), megabytes ?? UNKNOWN])
  }
  return section(
    'Growth',
    yardstick.note,
    ['Robots', 'Tasks', 'Status', 'First round', 'MB'],
    rows.map(([robots, tasks, ...rest]) => [robots.toLocaleString('en'), tasks.toLocaleString('en'), ...rest]),
  )
}

export async function limitsSection(quick: boolean): Promise<string> {
  const seconds = 30
  const yardstick = new Yardstick()
  const rows: Cells[] = []
  for (const robots of quick ? [30, 100] : [30, 100, 200, 500, 1_000]) {
    const zones = robots < 100 ? 4 : 9
    const scenario = withTimeLimit(hall(robots, { tasks: robots, parking: robots, zones }), seconds)
    const { plan, firstMs, megabytes } = await timeGuided(scenario)
    const gap = plan.status === 'optimal' ? '' : say(describeGap(plan.gap ?? null, plan.score))
    rows.push([robots, zones, plan.status, yardstick.show(firstMs), megabytes ?? UNKNOWN, gap])
  }
  return section(
    'Zone limits',
    `There are as many tasks as robots, and the limits are tight enough to change the plan. The time limit is ${figure(seconds)} s. ${yardstick.note}`,
    ['Robots', 'Limits', 'Status', 'First round', 'MB', 'What the plan says of itself'],
    rows,
  )
}

/** Each scenario file of a folder, under its own settings. */
export async function casesSection(folder: string, quick: boolean): Promise<string> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
  const yardstick = new Yardstick()
  const rows: Cells[] = []
  for (const file of files.sort()) {
    const scenario = readScenarioFile(join(folder, file))
    const timing = await timeGuided(scenario, { solvers: quick ? 1 : 3, changes: 3 })
    rows.push([basename(file, '.json'), scenario.robots.length, ...timingCells(timing, yardstick)])
  }
  return section('Scenario files', yardstick.note, ['File', 'Robots', ...TIMING_HEAD], rows)
}
