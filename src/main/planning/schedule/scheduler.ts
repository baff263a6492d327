import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { RobotSteps, Schedule, ScheduleCheck, ScheduleRequest } from '@shared/schedule'
import { makeSchedule } from '.'

export interface ScheduleOptions {
  /** Aborting rejects with a `UserError` of kind `cancelled`. */
  signal?: AbortSignal
}

/** A failure of the solver rejects `schedule` with a `UserError` of kind `unavailable`, and leaves a check unmade. */
export interface Scheduler {
  schedule(request: ScheduleRequest, options?: ScheduleOptions): Promise<Schedule>
  /** Which rules these timed steps break. */
  checkSchedule(request: ScheduleRequest, robots: RobotSteps[], options?: ScheduleOptions): Promise<ScheduleCheck>
}

/** Schedules in this process and without clingo, so it checks nothing and knows no site rules. */
export const localScheduler: Scheduler = {
  async schedule(request, { signal } = {}) {
    if (signal?.aborted) throw new UserError(message('solver.cancelled'), 'cancelled')
    const schedule = makeSchedule(request)
    const ignored = request.scenario.site.rules?.trim() ? [message('plan.site-rules-ignored')] : []
    return { ...schedule, warnings: [...schedule.warnings, message('scheduler.not-checked'), ...ignored] }
  },
  checkSchedule: async () => ({ checked: false, violations: [], warnings: [message('scheduler.not-checked')] }),
}
