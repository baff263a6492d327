import type { ScheduleAnswer } from '@shared/api/schedule'
import { message } from '@shared/messages'
import { timeWithOffset } from '@shared/site-time'
import type { CommandParts } from '../parts'
import { gravestFirst } from './differences'
import { isApproved, recordOf } from './timetable'

/** Approves, in one transaction, the revision that a person was shown: all of it, or nothing. */
export function approveSchedule(
  { ledger, steps, scheduling, schedule, caller }: CommandParts,
  id: string,
): ScheduleAnswer {
  scheduling.assertOn()
  const { offers, readiness } = scheduling
  const [shown, latest] = [offers.find(id), offers.latest]
  if (!shown || !latest) return { approved: false, why: scheduling.fault ?? message('schedule.changed'), changes: [] }
  if (shown.approvedBy)
    return { approved: false, why: message('approval.approved-by', { name: shown.approvedBy }), changes: [] }
  if (readiness.update()) scheduling.planAgain()
  const offer = { ...latest, until: shown.until }
  const changes = [...offers.changesSince(shown, latest), ...offers.overtaken(offer)]
  if (changes.length) {
    scheduling.planAgain()
    return { approved: false, why: message('schedule.changed'), changes: gravestFirst(changes) }
  }

  const covered = offers.stepsOf(offer)
  const ids = new Set(covered.map((step) => step.id))
  const isNew = covered.filter((step) => !isApproved(step))
  const newId = (): string => ledger.surroundings.newOrderId()
  const records = [...offer.timetable.lanes(scheduling).values()].flat().flatMap((step) => {
    if (!ids.has(step.id)) return step.record ? recordOf(ledger, step, newId) : []
    // By exception, a person answers the question, and does not take over what Yardmaster had approved.
    const stays = isApproved(step) && (step.record!.fixed || scheduling.approval !== 'manual')
    return recordOf(ledger, step, newId, stays ? {} : { approvedBy: caller.name, fixed: true })
  })
  const late = covered.filter(({ lateSeconds }) => lateSeconds).map(({ target }) => target)
  const until = timeWithOffset(offer.until, ledger.config.site.timeZone).slice(11, 16)

  ledger.commit(caller, () => {
    steps.replaceQueued(records, () => message('schedule.planned-anew'))
    ledger.remember({
      approvedUntil: offer.until,
      accepted: {
        leftOut: offer.timetable.leftOut.map(({ task }) => task),
        late: [...new Set([...(ledger.memory.accepted?.late ?? []), ...late])],
      },
      displaced: ledger.memory.displaced?.filter(
        ({ task }) => !steps.queuedFor(task) && !offer.timetable.leftOut.some((one) => one.task === task),
      ),
    })
    ledger.log({
      event: 'dispatch',
      outcome: 'schedule-approved',
      detail: message('log.schedule-approved', { count: isNew.length, until }),
    })
  })
  shown.approvedBy = latest.approvedBy = caller.name
  schedule.undoStack.length = 0
  scheduling.show(offer.timetable)
  scheduling.planAgain()
  return { approved: true, steps: isNew.length }
}
