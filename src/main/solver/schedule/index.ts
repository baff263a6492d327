import { causeOf, UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { RobotSteps, Schedule, ScheduleCheck, ScheduleRequest } from '@shared/schedule'
import { makeSchedule } from '../../planning/schedule'
import type { Scheduler } from '../../planning/schedule/scheduler'
import { cancellation } from '../clock'
import { scheduleViolations } from './check'

export function failedCheck(error: unknown): ScheduleCheck {
  const cause = error instanceof UserError ? error.detail : causeOf(error)
  return { checked: false, violations: [], warnings: [message('scheduler.check-failed', { cause })] }
}

export async function checkSchedule(request: ScheduleRequest, robots: RobotSteps[]): Promise<ScheduleCheck> {
  try {
    return { checked: true, violations: await scheduleViolations(request, robots), warnings: [] }
  } catch (error) {
    return failedCheck(error)
  }
}

/** A schedule that clingo has checked, or that says why not. */
export async function planSchedule(request: ScheduleRequest, isCancelled = (): boolean => false): Promise<Schedule> {
  const start = performance.now()
  const schedule = makeSchedule(request, () => {
    if (isCancelled()) throw cancellation()
  })
  const check = await checkSchedule(request, schedule.robots)
  const warnings = [...schedule.warnings, ...check.warnings]
  return { ...schedule, ...check, warnings, solveMs: performance.now() - start }
}

/** What the solver process does, in this one. */
export const clingoScheduler: Scheduler = {
  schedule: (request, { signal } = {}) => planSchedule(request, () => signal?.aborted ?? false),
  checkSchedule,
}
