import { isDistance, LEVELS } from '@main/planning/round/levels'
import type { Level, Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { FAMILIES, instanceOf, type Family, type Size } from '../rounds/study'
import { withSolver, withTimeLimit } from '../rounds/timing'
import { Yardstick } from '../rounds/yardstick'
import { figure, markdownTable, mean, median } from '../table'

type Cells = (string | number)[]

const SECONDS = [1, 5, 30, 60]
const LONGEST = Math.max(...SECONDS)
const NOTHING = '–'

interface Trial {
  levels: Level[]
  guided: Plan
  greedy: Plan
  /** By time limit. */
  asp: Map<number, Plan>
}

function deviation(values: number[]): number {
  const middle = mean(values)
  return Math.sqrt((mean(values.map((value) => (value - middle) ** 2)) * values.length) / (values.length - 1))
}

const share = <Item>(items: Item[], test: (item: Item) => boolean): string =>
  `${items.filter(test).length} of ${items.length}`

const isProven = ({ status }: Plan): boolean => status === 'optimal'

const firstDifference = (levels: Level[], plan: Plan, other: Plan): Level | undefined =>
  levels.find((level) => plan.score[level] !== other.score[level])

function isWorse(levels: Level[], plan: Plan, other: Plan): boolean {
  const level = firstDifference(levels, plan, other)
  return level !== undefined && isDistance(level) === plan.score[level]! > other.score[level]!
}

/** A search that has ended within a shorter limit stands for that limit too. */
async function runTrial(scenario: Scenario, limits: number[]): Promise<Trial> {
  const levels = LEVELS[scenario.settings.policy]
  const [guided, greedy, longest] = await withSolver(async (solver) => [
    await solver.plan(scenario, { engine: 'guided' }),
    await solver.plan(scenario, { engine: 'greedy' }),
    await solver.plan(withTimeLimit(scenario, LONGEST), { engine: 'asp' }),
  ])
  if (!isProven(guided)) throw new Error('guided has not proven a round of the study.')
  const asp = new Map<number, Plan>()
  for (const seconds of limits) {
    const plan =
      seconds === LONGEST || longest.solveMs <= 1000 * seconds
        ? longest
        : await withSolver((solver) => solver.plan(withTimeLimit(scenario, seconds), { engine: 'asp' }))
    if (isProven(plan) && firstDifference(levels, plan, guided))
      throw new Error('asp and guided prove different scores.')
    asp.set(seconds, plan)
  }
  return { levels, guided, greedy, asp }
}

function timeRows({ counts, studyMs }: Size, trials: Trial[], yardstick: Yardstick): Cells[] {
  const [robots, tasks, chargers, parking] = counts
  const row = (engine: string, plans: Plan[], study: string | number): Cells => {
    const times = plans.map(({ solveMs }) => solveMs)
    const proofs = engine === 'greedy' ? NOTHING : share(plans, isProven)
    const spread = [deviation(times), median(times), Math.max(...times)]
    const size = engine === 'asp' ? `${robots} / ${tasks} / ${chargers} + ${parking}` : ''
    const theirs = typeof study === 'number' ? `${study.toLocaleString('en')} ms` : study
    return [size, `\`${engine}\``, yardstick.show(mean(times)), ...spread, proofs, theirs]
  }
  const plans = (pick: (trial: Trial) => Plan): Plan[] => trials.map(pick)
  return [
    row(
      'asp',
      plans(({ asp }) => asp.get(LONGEST)!),
      studyMs.clingo,
    ),
    row(
      'guided',
      plans(({ guided }) => guided),
      NOTHING,
    ),
    row(
      'greedy',
      plans(({ greedy }) => greedy),
      studyMs.own,
    ),
  ]
}

/** How far the worst of these plans is from the optimum, on the first level that differs. */
function largestGap(trials: Trial[], pick: (trial: Trial) => Plan): string {
  const percents = trials.map((trial) => {
    const { levels, guided } = trial
    const level = firstDifference(levels, pick(trial), guided)
    if (!level) return 0
    return isDistance(level) ? 100 * (pick(trial).score[level]! / guided.score[level]! - 1) : undefined
  })
  if (percents.includes(undefined)) return `short in ${share(percents, (percent) => percent === undefined)}`
  return `${figure(Number(Math.max(...(percents as number[])).toFixed(1)))} %`
}

function metreRows({ name, studyMetres }: Family, trials: Trial[]): Cells[] {
  const whole = (metres: number | undefined): string =>
    metres === undefined ? NOTHING : Math.round(metres).toLocaleString('en')
  const row = (label: string, pick: (trial: Trial) => Plan, study?: number): Cells => [
    label,
    whole(mean(trials.map((trial) => pick(trial).moves.reduce((sum, { distance }) => sum + distance, 0)))),
    share(trials, (trial) => isProven(pick(trial))),
    share(trials, (trial) => isWorse(trial.levels, pick(trial), trial.greedy)),
    largestGap(trials, pick),
    whole(study),
  ]
  return [
    row('`greedy`', ({ greedy }) => greedy, studyMetres.own),
    ...SECONDS.map((seconds) =>
      row(`\`asp\` after ${seconds} s`, ({ asp }) => asp.get(seconds)!, studyMetres.clingo[seconds]),
    ),
    row('`guided`', ({ guided }) => guided),
  ].map((cells, nth) => [nth ? '' : name, ...cells])
}

const TIME_HEAD = [
  'Robots / tasks / chargers + parking',
  'Engine',
  'Mean',
  'Deviation, ms',
  'Median, ms',
  'Longest, ms',
  'Proofs',
  'The study',
]
const METRES_HEAD = ['Family', 'Plan', 'Metres', 'Proofs', 'Worse than `greedy`', 'Largest gap', 'The study, metres']

const method = (instances: number): string =>
  `These are the three families and nine sizes of Fabricius et al. (2020), with ${instances} generated instances of each size. ` +
  'The column "The study" has their own figures: for clingo beside `asp`, and for the plant\'s own program beside `greedy`. ' +
  '**Their machines and instances were others**, their clingo ran natively on four threads, and it minimised distance ' +
  'alone. Ours runs as WebAssembly on one thread, and optimises five levels.\n\n' +
  `Times are the \`solveMs\` of a new solver process for each instance, with a limit of ${LONGEST} s for \`asp\`. ` +
  'The brackets give the mean as a multiple of the time that SciPy needs for one 1,000 × 1,000 assignment problem.'

const METRES_METHOD =
  '"Metres" is the mean total distance of a plan\'s moves. The gap to the optimum is taken on the first level that ' +
  'differs, and "short" means that this level counts robots or tasks. The best plan need not have the fewest metres, ' +
  'because other levels come first, and a plan that is short drives less. Where a proof took longer than a time ' +
  'limit, the instance was solved again with that limit.'

export default async function study({ quick }: { quick: boolean }): Promise<string> {
  const instances = quick ? 2 : 10
  const parts = ['## The study', method(instances)]
  const metres: Cells[] = []
  for (const family of FAMILIES) {
    const yardstick = new Yardstick()
    const times: Cells[] = []
    for (const size of family.sizes) {
      const isLarge = size === family.sizes.at(-1)
      const trials: Trial[] = []
      for (let seed = 1; seed <= instances; seed++) {
        trials.push(await runTrial(instanceOf(family, size, seed), isLarge ? SECONDS : [LONGEST]))
      }
      times.push(...timeRows(size, trials, yardstick))
      if (isLarge) metres.push(...metreRows(family, trials))
    }
    parts.push(`### ${family.name}`, yardstick.note, markdownTable(TIME_HEAD, times))
  }
  return [...parts, '### Metres at 30 robots', METRES_METHOD, markdownTable(METRES_HEAD, metres)].join('\n\n')
}
