import type { Schedule, ScheduleRequest } from '@shared/schedule'
import { withSolver } from '../rounds/timing'
import { Yardstick } from '../rounds/yardstick'
import { craneAisle, leastEmptyMetres } from '../schedule/crane'
import { announcedHall } from '../schedule/halls'
import { figure, markdownTable, median } from '../table'

/** One schedule from a new solver process, which must be valid and have every task. */
function scheduleOnce(request: ScheduleRequest): Promise<{ schedule: Schedule; ms: number; megabytes?: number }> {
  return withSolver(async (solver, megabytes) => {
    await solver.ready()
    const start = performance.now()
    const schedule = await solver.schedule(request)
    const ms = performance.now() - start
    if (!schedule.checked || schedule.violations.length || schedule.leftOut.length)
      throw new Error('A schedule is not valid.')
    return { schedule, ms, megabytes: megabytes() }
  })
}

async function sizesSection(quick: boolean, seconds: number): Promise<string> {
  const yardstick = new Yardstick()
  const rows = []
  for (const [robots, tasks] of quick
    ? [[30, 300]]
    : [
        [30, 300],
        [200, 2_000],
      ]) {
    const scenario = announcedHall(robots, tasks, 60)
    const firsts = []
    for (let nth = 0; nth < (quick ? 1 : 5); nth++)
      firsts.push(await scheduleOnce({ scenario, effort: { iterations: 0 } }))
    const improved = await scheduleOnce({ scenario, effort: { timeLimit: seconds } })
    const metres = [firsts[0], improved].map(({ schedule }) => schedule.emptyMetres / tasks)
    rows.push([
      `${robots} / ${figure(tasks)}`,
      yardstick.show(median(firsts.map(({ ms }) => ms))),
      ...metres,
      improved.megabytes ?? '–',
    ])
  }
  return [
    '### A first schedule, and a better one',
    'The tasks become ready over an hour, in a hall of 300 × 200 m. Batteries start between 30 and 100 %, so some robots have to charge. ' +
      'A first schedule is built without any search, in a new solver process. Its time includes the distances, the check by clingo ' +
      `and passing it back, and is the median of five. MB is the peak memory of that process over the longer run. ${yardstick.note}`,
    markdownTable(['Robots / tasks', 'First schedule', 'Its empty metres a task', `After ${seconds} s`, 'MB'], rows),
  ].join('\n\n')
}

async function craneSection(quick: boolean, seconds: number): Promise<string> {
  const rows = []
  for (const slack of quick ? [200] : [200, 400]) {
    for (const seed of quick ? [1] : [1, 2, 3]) {
      const scenario = craneAisle(seed, 250, slack)
      const least = leastEmptyMetres(scenario)
      const { score } = (await scheduleOnce({ scenario, effort: { timeLimit: seconds } })).schedule
      rows.push([
        `${slack} s`,
        seed,
        least.toFixed(1),
        score.cost.toFixed(1),
        `${(100 * (score.cost / least - 1)).toFixed(2)} %`,
        score.late,
      ])
    }
  }
  return [
    '### One robot with 250 tasks in tight windows',
    'Like a stacker crane, the robot works in one rack aisle, at about a minute a task. The optimum is the least empty travel ' +
      'with which no task is late. It comes from an exact dynamic program, which shares only the distances with the scheduler.',
    markdownTable(
      ['Mean room in a window', 'Seed', 'Optimum, m', `After ${seconds} s, m`, 'Above it', 'Seconds late'],
      rows,
    ),
  ].join('\n\n')
}

export default async function schedule({ quick }: { quick: boolean }): Promise<string> {
  const seconds = quick ? 2 : 10
  return ['## Schedules', await sizesSection(quick, seconds), await craneSection(quick, seconds)].join('\n\n')
}
