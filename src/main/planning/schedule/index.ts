import { message } from '@shared/messages'
import type { Effort, FixedStep, RobotSteps, Schedule, ScheduleRequest } from '@shared/schedule'
import { NONE } from '../round/round'
import { Draft } from './draft'
import { inTimingOrder, placeFixed, placePrevious } from './given-steps'
import { readProblem } from './problem'
import { Search } from './search'
import { releaseSpareParking, stepsOf } from './steps'
import { unplanned, whyLater, whyLeftOut } from './unplanned'
import type { BrokenStep } from './violations'

export const effortOf = ({ effort, scenario }: ScheduleRequest): Effort =>
  effort ?? { timeLimit: scenario.settings.timeLimitSeconds }

const rounded = (value: number): number => Math.round(1_000 * value) / 1_000

function conclude(draft: Draft, dropped: BrokenStep[], searched: boolean): Omit<Schedule, 'iterations' | 'solveMs'> {
  const { problem, sequences, robotOf } = draft
  draft.timing.closing = true
  for (const robot of inTimingOrder(problem.robots)) draft.refresh(robot)
  releaseSpareParking(draft)

  const robots = sequences.map((sequence) => ({ robot: sequence.robot.source.id, steps: stepsOf(draft, sequence) }))
  const leftOut = problem.tasks.filter(({ index }) => robotOf[index] === NONE)
  let [emptyMetres, waiting, late] = [0, 0, 0]
  for (const step of robots.flatMap(({ steps }) => steps)) {
    emptyMetres += step.emptyMetres
    if (step.action !== 'task') continue
    const { rank, ready, waitWeight } = problem.tasksById.get(step.target)!
    waiting += (waitWeight * (step.arrive - problem.now - ready)) / 100
    late += rank * (step.lateSeconds ?? 0)
  }
  return {
    robots,
    leftOut: leftOut.map((item) => unplanned(item.task!, whyLeftOut(problem, item, searched))),
    waiting: problem.later.map((task) => unplanned(task, whyLater(problem, task))),
    dropped,
    score: {
      leftOut: leftOut.reduce((sum, { rank }) => sum + rank, 0),
      late: rounded(late),
      cost: rounded(emptyMetres + waiting),
    },
    emptyMetres: rounded(emptyMetres),
    checked: false,
    violations: [],
    warnings: sequences
      .filter(({ stranded }) => stranded)
      .map(({ robot }) => message('scheduler.no-charger', { robot: robot.source.id })),
  }
}

/**
 * A schedule for a request, which clingo has not checked and which knows no site rules. A first one is built however
 * short the time limit is. `checkTime` is called now and then, and may throw to end the search.
 */
export function makeSchedule(request: ScheduleRequest, checkTime: () => void = () => undefined): Schedule {
  const start = performance.now()
  const draft = new Draft(readProblem(request))
  const dropped = placeFixed(draft)
  placePrevious(draft)
  const search = new Search(draft, request.seed ?? 1)
  search.build(checkTime)

  const effort = effortOf(request)
  const built = performance.now()
  const iterations = search.improve((done) => {
    checkTime()
    if ('iterations' in effort) return done / Math.min(effort.iterations, search.enough)
    const leftMs = start + 1_000 * effort.timeLimit - built
    return leftMs > 0 ? Math.max(done / search.enough, (performance.now() - built) / leftMs) : 1
  })
  return { ...conclude(draft, dropped, true), iterations, solveMs: performance.now() - start }
}

/**
 * Times and scores these steps in place of the request's fixed ones, with the charges that they need and no search.
 * A step that breaks a rule is taken out, and named in `dropped`.
 */
export function retimeSchedule(request: ScheduleRequest, steps: RobotSteps<FixedStep>[]): Schedule {
  const start = performance.now()
  const draft = new Draft(readProblem({ ...request, fixed: steps }))
  return { ...conclude(draft, placeFixed(draft), false), iterations: 0, solveMs: performance.now() - start }
}
