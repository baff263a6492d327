import { isDeepStrictEqual } from 'node:util'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { ScheduleApproval } from '@shared/operations'
import type { SiteMemory, StepRecord } from '@shared/records'
import type { Schedule } from '@shared/schedule'
import { YARDMASTER } from '../../access/caller'
import { choiceOf } from '../execution/orders'
import type { Ledger } from '../state/ledger'
import type { Plant } from './request'
import { approvable, APPROVED_MS, exceptionsIn } from './revision'
import { recordOf, type Timetable } from './timetable'

/** A check that could not run never counts as passed. */
export function assertSound(
  { checked, violations, warnings }: Schedule,
  { mustBeChecked }: { mustBeChecked: boolean },
): void {
  const faults = violations.slice(0, 3).map(({ explanation }) => explanation)
  if (faults.length) throw new UserError(message('schedule.breaks-rules', { faults }), 'unavailable')
  if (!checked && mustBeChecked) throw new UserError(message('schedule.unchecked', { warnings }), 'unavailable')
}

/** Takes a step out of its robot's queue. If a person had approved its task there, they are asked about the new place. */
export function displace(
  ledger: Ledger,
  { steps }: Plant,
  step: StepRecord,
  outcome: 'withdrawn' | 'forbidden',
  why: Message,
): void {
  steps.withdraw(step, outcome, why)
  if (!step.fixed || step.state !== 'approved') return
  ledger.log({ event: 'job', ...choiceOf(step), outcome, detail: why })
  if (step.action !== 'task') return
  const others = ledger.memory.displaced?.filter(({ task }) => task !== step.target) ?? []
  ledger.remember({ displaced: [...others, { task: step.target, robot: step.robot, why }] })
}

/** Forgets what a person was told about tasks for which it no longer holds. */
function forgetSettled(ledger: Ledger, { leftOut }: Timetable, approval: ScheduleApproval): void {
  const { accepted, displaced } = ledger.memory
  const isOpen = (task: string): boolean => ledger.tasks.get(task)?.state === 'open'
  const stillOut = new Set(leftOut.map(({ task }) => task))
  const kept: Partial<SiteMemory> = {
    accepted: accepted && {
      leftOut: accepted.leftOut.filter((task) => stillOut.has(task)),
      late: accepted.late.filter(isOpen),
    },
    displaced: displaced?.filter(({ task }) => approval !== 'automatic' && isOpen(task)),
  }
  if (!isDeepStrictEqual(kept, { accepted, displaced })) ledger.remember(kept)
}

/** Inside a commit: withdraws the steps that have become impossible, and approves what needs no person. */
export function adopt(ledger: Ledger, plant: Plant, timetable: Timetable, approval: ScheduleApproval): void {
  const { steps, readiness } = plant
  for (const { step, robot, explanation } of timetable.schedule.dropped) {
    const record = step.action === 'task' ? steps.queuedFor(step.target ?? '') : ledger.steps.get(step.key ?? '')
    if (record?.robot !== robot || (record.state !== 'approved' && record.state !== 'placed')) continue
    displace(ledger, plant, record, 'withdrawn', (readiness.isOut(robot) && readiness.trouble(robot)) || explanation)
  }
  forgetSettled(ledger, timetable, approval)

  const lanes = timetable.lanes(plant)
  const covered = approvable(lanes, ledger.now() + APPROVED_MS)
  const forPerson = approval === 'exception' ? exceptionsIn(plant, covered, []).steps : new Set()
  const ours = new Set(approval === 'manual' ? [] : covered.filter(({ id }) => !forPerson.has(id)))
  const newId = (): string => ledger.surroundings.newOrderId()
  const planned = [...lanes.values()].flat().flatMap((step) => {
    if (ours.has(step)) return recordOf(ledger, step, newId, { approvedBy: step.record?.approvedBy ?? YARDMASTER.name })
    return step.record?.robot === step.robot ? recordOf(ledger, step, newId) : []
  })
  const reasons = new Map(timetable.leftOut.map(({ task, explanation }) => [task, explanation]))
  steps.replaceQueued(planned, ({ target }) => reasons.get(target) ?? message('schedule.planned-anew'))
}
