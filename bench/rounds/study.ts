import { isDistance, LEVELS } from '@main/planning/round/levels'
import type { Solver } from '@main/solver/supervisor'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { figure, markdownTable } from '../table'
import { generateRound, type Recipe } from './generate'
import { timeGuided, withSolver, withTimeLimit } from './timing'
import { Yardstick } from './yardstick'

// The nine sizes of Fabricius et al. (2020), each under the preset of its plant.

const TASKS_FIRST = { settings: withPreset('tasks-first') }
const KINDS: Record<string, Partial<Recipe>> = {
  'Tasks first, tasks': { ...TASKS_FIRST, batteries: [25, 100] },
  'Tasks first, parking': TASKS_FIRST,
  'Joint charging': { settings: withPreset('joint-charging'), metres: [100, 86] },
}

const SIZES: [kind: keyof typeof KINDS, robots: number, tasks: number, chargers: number, parking: number][] = [
  ['Tasks first, tasks', 5, 5, 0, 0],
  ['Tasks first, tasks', 12, 20, 0, 0],
  ['Tasks first, tasks', 30, 50, 0, 0],
  ['Tasks first, parking', 5, 0, 2, 3],
  ['Tasks first, parking', 12, 0, 7, 14],
  ['Tasks first, parking', 30, 0, 17, 33],
  ['Joint charging', 5, 5, 3, 7],
  ['Joint charging', 10, 10, 6, 14],
  ['Joint charging', 30, 15, 18, 42],
]

/** A plan that serves less may well drive less, so that is marked. */
function metresOf(plan: Plan, best: Plan, { settings }: Scenario): string {
  const metres = Math.round(plan.moves.reduce((sum, { distance }) => sum + distance, 0)).toLocaleString('en')
  const worse = LEVELS[settings.policy].some((level) => !isDistance(level) && plan.score[level]! < best.score[level]!)
  return worse ? `${metres}*` : metres
}

/** A plan for each time limit. Once there is a proof, more time changes nothing. */
async function aspPlans(solver: Solver, scenario: Scenario, limits: number[]): Promise<Plan[]> {
  const plans: Plan[] = []
  for (const seconds of limits) {
    const proven = plans.find(({ status }) => status === 'optimal')
    plans.push(proven ?? (await solver.plan(withTimeLimit(scenario, seconds), { engine: 'asp' })))
  }
  return plans
}

export async function studySection(quick: boolean): Promise<string> {
  const limits = quick ? [1] : [1, 5, 60]
  const rounds = SIZES.map(([kind, robots, tasks, chargers, parking], seed) => ({
    label: [kind, `${robots} / ${tasks} / ${chargers} + ${parking}`],
    scenario: generateRound({ seed, robots, tasks, chargers, parking, ...KINDS[kind] }),
  }))
  const yardstick = new Yardstick()
  const timings = []
  for (const { scenario } of rounds) timings.push(await timeGuided(scenario, { solvers: quick ? 1 : 5 }))

  const rows: string[][] = []
  for (const [nth, { label, scenario }] of rounds.entries()) {
    const { plan: best, firstMs } = timings[nth]
    const [greedy, ...asp] = await withSolver(async (solver) => [
      await solver.plan(scenario, { engine: 'greedy' }),
      ...(await aspPlans(solver, scenario, limits)),
    ])
    const last = asp.at(-1)!
    if (best.status !== 'optimal') throw new Error(`guided did not prove ${label.join(' ')}.`)
    if (last.status === 'optimal' && JSON.stringify(last.score) !== JSON.stringify(best.score)) {
      throw new Error(`asp and guided prove different scores for ${label.join(' ')}.`)
    }
    rows.push([
      ...label,
      yardstick.show(firstMs),
      last.status === 'optimal' ? yardstick.show(last.solveMs) : `none in ${figure(limits.at(-1)!)} s`,
      ...[best, ...asp, greedy].map((plan) => metresOf(plan, best, scenario)),
    ])
  }

  const metres = ['`guided`', ...limits.map((seconds) => `\`asp\` at ${seconds} s`), '`greedy`']
  return [
    "### The study's sizes",
    yardstick.note,
    markdownTable(
      [
        'Plant',
        'Robots / tasks / chargers + parking',
        'Proof by `guided`',
        'Proof by `asp`',
        ...metres.map((engine) => `Metres, ${engine}`),
      ],
      rows,
    ),
    '\\* The plan falls short of the best one in `need`, `served` or `placed`.',
  ].join('\n\n')
}
