import { causeOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { RobotSteps, Schedule, ScheduleCheck, ScheduleRequest } from '@shared/schedule'
import { effortOf, makeSchedule } from '../../planning/schedule'
import type { Scheduler } from '../../planning/schedule/scheduler'
import { cancellation, Clock, inTime } from '../clock'
import { scheduleViolations } from './check'
import { SiteRuleBans } from './site-rules'

/** For grounding the site rules, and again for settling the clashes among first steps. */
const RULES_SECONDS = 8

/** How often first steps that break a site rule together are planned anew, and with what effort. */
const REPAIRS = 8
const REPAIR_EFFORT = { iterations: 300 }

export function failedCheck(error: unknown): ScheduleCheck {
  const cause = error instanceof UserError ? error.detail : causeOf(error)
  return { checked: false, violations: [], warnings: [message('scheduler.check-failed', { cause })] }
}

interface Judged {
  /** Undefined without site constraints, and if they could not be judged: a warning then says so. */
  rules: SiteRuleBans | undefined
  warnings: Message[]
}

async function judgeSiteRules(request: ScheduleRequest, isCancelled?: () => boolean): Promise<Judged> {
  const rules = SiteRuleBans.of(request)
  if (!rules) return { rules, warnings: [] }
  const judged = await inTime(() => rules.banSingleSteps(new Clock(RULES_SECONDS, isCancelled)).then(() => rules))
  return { rules: judged, warnings: judged ? [] : [message('scheduler.rules-not-judged')] }
}

async function check(
  request: ScheduleRequest,
  robots: RobotSteps[],
  { rules, warnings }: Judged,
): Promise<ScheduleCheck> {
  try {
    const found = await scheduleViolations(rules?.applied() ?? request, robots)
    const named = found.map((violation) => rules?.named(violation) ?? violation)
    const clashes = rules && !named.some(({ rule }) => rule === 'site_rule') ? await rules.clashes(robots) : []
    return { checked: !warnings.length, violations: [...named, ...clashes], warnings }
  } catch (error) {
    return failedCheck(error)
  }
}

export const checkSchedule = (request: ScheduleRequest, robots: RobotSteps[]): Promise<ScheduleCheck> =>
  judgeSiteRules(request).then((judged) => check(request, robots, judged), failedCheck)

/** A schedule under the site rules that clingo has checked, or that says why not. */
export async function planSchedule(request: ScheduleRequest, isCancelled = (): boolean => false): Promise<Schedule> {
  const start = performance.now()
  const stopIfCancelled = (): void => {
    if (isCancelled()) throw cancellation()
  }
  const judged = await judgeSiteRules(request, isCancelled)
  const { rules } = judged
  let effort = effortOf(request)
  if ('timeLimit' in effort) effort = { timeLimit: effort.timeLimit - (performance.now() - start) / 1_000 }
  let schedule = makeSchedule({ ...(rules?.applied() ?? request), effort }, stopIfCancelled)

  const clock = new Clock(RULES_SECONDS, isCancelled)
  for (let repairs = 0; rules && repairs < REPAIRS; repairs++) {
    if (!(await inTime(() => rules.banClashingSteps(schedule.robots, clock)))) break
    const repaired = makeSchedule(
      { ...rules.applied(), previous: schedule.robots, effort: REPAIR_EFFORT },
      stopIfCancelled,
    )
    schedule = { ...repaired, iterations: schedule.iterations + repaired.iterations }
  }

  const checked = await check(request, schedule.robots, judged)
  return {
    ...schedule,
    ...checked,
    dropped: schedule.dropped.map((broken) => rules?.named(broken) ?? broken),
    warnings: [...schedule.warnings, ...checked.warnings],
    solveMs: performance.now() - start,
  }
}

/** What the solver process does, in this one. */
export const clingoScheduler: Scheduler = {
  schedule: (request, { signal } = {}) => planSchedule(request, () => signal?.aborted ?? false),
  checkSchedule,
}
