import type { ScheduleOverride, ScheduleOverridePrice } from '@shared/api/schedule'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { StepRecord } from '@shared/records'
import type { CommandParts } from '../parts'
import { assertSound } from './adoption'
import { edited, unedited, type Edit } from './edits'
import { priceOf } from './price'
import { requestOf } from './request'
import { isOpen, NEW_STEP, recordOf, stepIdOfTask, type LaneStep, type Timetable } from './timetable'

const MOST_UNDONE = 20

/** A supervisor's own changes to the schedule: their price, making them, and taking them back. */
export class ScheduleOverrides {
  constructor(private readonly parts: CommandParts) {}

  async price(override: ScheduleOverride): Promise<ScheduleOverridePrice> {
    return (await this.tryOut(override)).price
  }

  apply(override: ScheduleOverride): Promise<void> {
    return this.parts.turns.take(async () => {
      const { ledger, steps, scheduling, caller } = this.parts
      const { undoStack } = this.parts.schedule
      const { configVersion } = ledger
      const { edit, before, after, price } = await this.tryOut(override)
      if (price.faults.length) throw new UserError(message('override.refused', { faults: price.faults }))
      // The plant went on while clingo worked.
      const lanes = [...after.lanes(scheduling).values()]
      const isThere = !edit.placed || lanes.flat().some(({ id }) => id === edit.placed!.id)
      if (!isThere || configVersion !== ledger.configVersion)
        throw new UserError(message('schedule.step-gone'), 'conflict')

      const undo = {
        description: edit.description,
        queued: steps.allQueued(),
        keepFree: ledger.memory.keepFree,
        timetable: before,
      }
      const newStepId = ledger.surroundings.newOrderId()
      const records = lanes.flatMap((lane) => this.recordsOf(lane, edit, newStepId))
      ledger.commit(caller, () => {
        steps.replaceQueued(records, () => edit.description)
        ledger.remember({ keepFree: edit.keepFree })
        ledger.log({ event: 'override', robot: override.robot, outcome: 'scheduled', detail: edit.description })
      })
      undoStack.push({ ...undo, made: new Set(records.map(({ id }) => id)) })
      undoStack.splice(0, undoStack.length - MOST_UNDONE)
      after.nameNewStep(newStepId)
      scheduling.show(after)
      scheduling.planAgain()
    })
  }

  /** What has gone out meanwhile stays as it is. */
  undo(): void {
    const { ledger, steps, scheduling, caller } = this.parts
    const { undoStack } = this.parts.schedule
    const last = undoStack.at(-1)
    if (!last) throw new UserError(message('schedule.nothing-to-undo'), 'conflict')
    const queued = new Set(steps.allQueued().map(({ id }) => id))
    const restored = last.queued.flatMap((step) => {
      if (step.action === 'task')
        return isOpen(ledger, step.target)
          ? { ...step, id: steps.queuedFor(step.target)?.id ?? ledger.surroundings.newOrderId() }
          : []
      if (queued.has(step.id)) return step
      return last.made.has(step.id) ? [] : { ...step, id: ledger.surroundings.newOrderId() }
    })
    const detail = message('schedule.undone', { what: last.description })
    ledger.commit(caller, () => {
      steps.replaceQueued(restored, () => detail)
      ledger.remember({ keepFree: last.keepFree })
      ledger.log({ event: 'override', outcome: 'undone', detail })
    })
    undoStack.pop()
    scheduling.show(last.timetable)
    scheduling.planAgain()
  }

  /** A step keeps its approval in its new place, and a charge that an approved step needs is approved with it. */
  private recordsOf(lane: LaneStep[], { lanes, placed }: Edit, newStepId: string): StepRecord[] {
    const { ledger, caller } = this.parts
    const newId = (): string => ledger.surroundings.newOrderId()
    const fixed = new Set(lanes.get(lane[0]?.robot)?.flatMap(({ id, isFixed }) => (isFixed ? id : [])))
    const lastApproved = lane.findLastIndex(({ record }) => record?.state === 'approved')
    const isTouched = lane[0]?.robot === placed?.robot
    return lane.flatMap((step, index) => {
      const { id, action, robot, record, stays } = step
      const isPlaced = id === placed?.id
      const isCovered =
        action === 'task'
          ? record?.state === 'approved'
          : !stays && (index <= lastApproved || (isPlaced && lastApproved >= 0))
      if (!record && !isPlaced && !fixed.has(id) && !(isCovered && isTouched)) return []
      const approvedBy = isCovered && (isPlaced || record?.robot !== robot) ? caller.name : undefined
      const first = isTouched ? { first: (isPlaced && placed.first) || undefined } : {}
      const marks = {
        fixed: isPlaced || fixed.has(id) || record?.fixed || undefined,
        byHand: isPlaced || record?.byHand,
      }
      return recordOf(ledger, step, id === NEW_STEP ? () => newStepId : newId, { approvedBy, ...marks, ...first })
    })
  }

  private async tryOut(
    override: ScheduleOverride,
  ): Promise<{ edit: Edit; before: Timetable; after: Timetable; price: ScheduleOverridePrice }> {
    const { ledger, scheduling } = this.parts
    scheduling.assertOn()
    const shown = scheduling.offers.latest?.timetable.lanes(scheduling)
    if (!shown) throw new UserError(scheduling.fault ?? message('schedule.not-made'), 'conflict')
    const edit = edited(ledger, shown, override)
    // Both are timed at this moment, so that the difference is the override's alone.
    const [before, after] = await Promise.all([this.timed(unedited(ledger, shown)), this.timed(edit)])

    const price = await priceOf(scheduling, this.parts.scheduleAdviser, before, after)
    if (!price.faults.length) assertSound(after.schedule, { mustBeChecked: !this.parts.isRehearsal })
    return { edit, before, after, price }
  }

  /** Gives the lanes their times and charges with no search, and has clingo check them. */
  private timed({ lanes, keepFree, placed }: Omit<Edit, 'description'>): Promise<Timetable> {
    const { scheduling, scheduleAdviser } = this.parts
    const present = scheduling.wishes(() => false)
    const holds = ({ robot, target }: (typeof present.first)[number]): boolean =>
      robot !== placed?.robot && lanes.get(robot)?.[0]?.target === target
    const first = present.first.filter(holds)
    const placedFirst = placed?.first ? lanes.get(placed.robot)![0] : undefined
    if (placedFirst) first.push({ robot: placed!.robot, action: 'task', target: placedFirst.target })
    const plain = Array.from(lanes, ([robot, lane]) => ({
      robot,
      lane: lane.map(({ id, isFixed, ...step }) => ({ step, isFixed })),
    }))
    const request = requestOf(scheduling, {
      fixed: new Map(
        plain.map(({ robot, lane }) => [robot, lane.flatMap(({ step, isFixed }) => (isFixed ? step : []))]),
      ),
      previous: plain.map(({ robot, lane }) => ({ robot, steps: lane.map(({ step }) => step) })),
      first,
      without: new Set([...present.without].filter((task) => stepIdOfTask(task) !== placed?.id)),
    })
    return scheduling.solve(scheduleAdviser, { ...request, keepFree, effort: { iterations: 0 } })
  }
}
