import type { TaskNote } from '@shared/api/schedule'
import type { Choice } from '@shared/plan'
import type { StepRecord } from '@shared/records'
import { readyAt } from '@shared/scenario'
import type { Schedule, ScheduleRequest, ScheduleStep } from '@shared/schedule'
import type { Site } from '@shared/site'
import { isApproached } from '../execution/steps'
import type { LedgerView } from '../state/ledger'
import type { Plant } from './request'

export interface LaneStep extends ScheduleStep {
  id: string
  robot: string
  /** Its robot charges on where it stands, so there is nothing to approve or to send. */
  stays: boolean
  /** What is stored of it. A task's record may belong to another robot. */
  record?: StepRecord
}

/** By robot, the steps that have not gone out. */
export type Lanes = Map<string, LaneStep[]>

export const stepIdOfTask = (task: string): string => `task:${task}`

export const isApproved = ({ record, robot }: LaneStep): boolean =>
  record?.state === 'approved' && record.robot === robot

const notesOf = (tasks: Schedule['leftOut']): TaskNote[] =>
  tasks.map(({ task, explanation }) => ({ task, explanation }))

/** An answer of the scheduler, kept in step with a plant that goes on working. */
export class Timetable {
  readonly site: Site
  readonly leftOut: TaskNote[]
  readonly waiting: TaskNote[]
  /** The drop that each task had when it was planned. */
  readonly drops: Map<string, string>
  private readonly planned = new Map<string, (ScheduleStep & { stays: boolean })[]>()

  constructor(
    readonly request: ScheduleRequest,
    readonly schedule: Schedule,
  ) {
    const { scenario, busy = [] } = request
    this.site = scenario.site
    this.leftOut = notesOf(schedule.leftOut)
    this.waiting = notesOf(schedule.waiting)
    this.drops = new Map(scenario.tasks.map(({ id, to }) => [id, to]))
    const starts = new Map(scenario.robots.map(({ id, at }) => [id, at]))
    for (const { robot, at } of busy) starts.set(robot, at)
    for (const { robot, steps } of schedule.robots) {
      const standsAt = (index: number): string | undefined =>
        !index ? starts.get(robot) : steps[index - 1].action === 'task' ? undefined : steps[index - 1].target
      const marked = steps.map((step, index) => ({
        ...step,
        stays: step.action === 'charge' && step.key === undefined && standsAt(index) === step.target,
      }))
      this.planned.set(robot, marked)
    }
  }

  /** The robot has set off, on one of its steps or on something else. */
  noteDeparture({ robot, action, target }: Choice): void {
    const steps = this.planned.get(robot) ?? []
    while (steps[0]?.stays) steps.shift()
    const index = steps.findIndex((step) => step.action === action && step.target === target && !step.stays)
    if (index < 0 || action === 'task') return
    const [step] = steps.splice(index, 1)
    // The order is only the drive. The charging is still to come.
    if (action === 'charge' && index === 0)
      steps.unshift({ ...step, key: undefined, start: step.arrive, emptyMetres: 0, stays: true })
  }

  /** The step that an override added has been stored under this id. */
  nameNewStep(id: string): void {
    for (const steps of this.planned.values()) for (const step of steps) if (step.key === NEW_STEP) step.key = id
  }

  lane({ ledger, steps }: Plant, robot: string): LaneStep[] {
    const unmatched = steps.queue(robot).filter(({ action }) => action !== 'task')
    const lane: LaneStep[] = []
    for (const step of this.planned.get(robot) ?? []) {
      const { action, target, key, stays } = step
      if (action === 'task') {
        const record = steps.queuedFor(target)
        if (isOpen(ledger, target) || (record && isApproached(ledger, { robot, action, target })))
          lane.push({ ...step, id: stepIdOfTask(target), robot, record })
        continue
      }
      const isRecordOfIt = (one: StepRecord): boolean =>
        key === undefined ? !stays && one.action === action && one.target === target : one.id === key
      const index = unmatched.findIndex(isRecordOfIt)
      const [record] = index < 0 ? [] : unmatched.splice(index, 1)
      // A step that was fixed and is no longer queued has been carried out or withdrawn.
      if (!record && key !== undefined && key !== NEW_STEP) continue
      const nth = lane.filter((one) => one.target === target).length
      lane.push({ ...step, id: record?.id ?? key ?? JSON.stringify([robot, action, target, nth]), robot, record })
    }
    return lane
  }

  lanes(plant: Plant): Lanes {
    return new Map(Array.from(plant.ledger.robots.keys(), (robot) => [robot, this.lane(plant, robot)]))
  }
}

/** The key of a step that an override is about to add. */
export const NEW_STEP = 'new:'

/** Nobody is under way for it. A task stays `open` while its robot only approaches. */
export function isOpen(ledger: LedgerView, task: string): boolean {
  return ledger.tasks.get(task)?.state === 'open' && !ledger.approached.has(task)
}

/** For a step that no schedule has timed, as after a restart. */
export function laneStepOf(ledger: LedgerView, record: StepRecord): LaneStep {
  const { robot, action, target, reason, plannedStart, plannedEnd } = record
  const task = action === 'task' ? ledger.tasks.get(target) : undefined
  const arrive = Math.max(plannedStart, task ? readyAt(task) : 0)
  const times = { start: plannedStart, arrive, end: Math.max(arrive, plannedEnd) }
  const id = action === 'task' ? stepIdOfTask(target) : record.id
  const { battery } = ledger.robot(robot)
  return { id, robot, action, target, reason, record, stays: false, ...times, emptyMetres: 0, battery }
}

/** A step as it is stored, with the times of its first approval. */
export function recordOf(
  ledger: LedgerView,
  step: LaneStep,
  newId: () => string,
  marks: Partial<StepRecord> = {},
): StepRecord {
  const { record, robot, action, target, reason, notBefore, toBattery } = step
  const task = action === 'task' ? ledger.tasks.get(target) : undefined
  const approvedBy = marks.approvedBy ?? record?.approvedBy
  const times = record?.state === 'approved' ? record : { plannedStart: step.start, plannedEnd: step.end }
  return {
    ...record,
    ...{ id: record?.id ?? newId(), robot, action, target, reason, notBefore, toBattery, position: 0 },
    ...{ from: task?.from, to: task?.to ?? target, dueAt: task?.dueAt },
    first: record?.robot === robot ? record.first : undefined,
    ...marks,
    state: approvedBy === undefined ? 'placed' : 'approved',
    approvedBy,
    plannedStart: Math.round(times.plannedStart),
    plannedEnd: Math.round(times.plannedEnd),
  }
}
