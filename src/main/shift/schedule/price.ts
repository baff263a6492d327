import type { ScheduleChange, ScheduleOverridePrice } from '@shared/api/schedule'
import { say, type Message } from '@shared/messages'
import type { Schedule, ScheduleRequest } from '@shared/schedule'
import type { Scheduler } from '../../planning/schedule/scheduler'
import { changesBetween, gravestFirst, lateChange, leftOutChange } from './differences'
import type { Plant } from './request'
import { approvable } from './revision'
import { stepIdOfTask, type Timetable } from './timetable'

const MOST_FAULTS = 5
/** The rules that a step breaks wherever in the order it stands. */
const WHEREVER = ['out_of_service', 'not_created', 'held', 'closed', 'robot_type', 'zone_limit', 'pinned', 'banned']

const lateSeconds = ({ robots }: Schedule): number =>
  robots.flatMap(({ steps }) => steps).reduce((sum, step) => sum + (step.lateSeconds ?? 0), 0)

/**
 * The scheduler stops at the first thing against a step, and gives it no times. So clingo is shown the step by itself,
 * and names every rule that it breaks. What only timing can show, such as a lack of chargers, keeps the scheduler's words.
 */
async function faultsOf(
  clingo: Scheduler,
  request: ScheduleRequest,
  dropped: Schedule['dropped'][number],
): Promise<Message[]> {
  const { robot, rule, step, explanation } = dropped
  if (step.target === undefined) return [explanation]
  const now = Date.parse(request.scenario.now)
  const alone = {
    action: step.action,
    target: step.target,
    start: now,
    arrive: now,
    end: now,
    emptyMetres: 0,
    battery: 0,
  }
  const { violations } = await clingo.checkSchedule(request, [{ robot, steps: [alone] }])
  const named = violations.filter((one) => one.robot === robot && (one.rule === rule || WHEREVER.includes(one.rule)))
  return [...(named.some((one) => one.rule === rule) ? [] : [explanation]), ...named.map((one) => one.explanation)]
}

function changesOf(plant: Plant, before: Timetable, after: Timetable): ScheduleChange[] {
  const [was, is] = [before, after].map((timetable) => approvable(timetable.lanes(plant), Infinity))
  const wasLate = new Map(was.map((step) => [step.id, step.lateSeconds ?? 0]))
  const later = is.filter((step) => (step.lateSeconds ?? 0) >= (wasLate.get(step.id) ?? 0) + 1)
  const leftOut = after.leftOut.filter(({ task }) => wasLate.has(stepIdOfTask(task)))
  return gravestFirst([...leftOut.map(leftOutChange), ...later.map(lateChange), ...changesBetween(was, is)])
}

/** What an override costs, from the schedules without it and with it. */
export async function priceOf(
  plant: Plant,
  clingo: Scheduler,
  before: Timetable,
  after: Timetable,
): Promise<ScheduleOverridePrice> {
  const anyway = new Set(before.schedule.dropped.map(({ explanation }) => say(explanation)))
  const dropped = after.schedule.dropped.filter(({ explanation }) => !anyway.has(say(explanation)))
  const faults = after.schedule.violations.map(({ explanation }) => explanation)
  for (const step of dropped.slice(0, MOST_FAULTS)) faults.push(...(await faultsOf(clingo, after.request, step)))
  return {
    faults: faults.slice(0, MOST_FAULTS),
    extraMetres: Math.round(100 * (after.schedule.emptyMetres - before.schedule.emptyMetres)) / 100,
    extraLateSeconds: Math.round(lateSeconds(after.schedule) - lateSeconds(before.schedule)),
    changes: faults.length ? [] : changesOf(plant, before, after),
  }
}
