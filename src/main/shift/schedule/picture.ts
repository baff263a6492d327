import type { ExpectedTimes, Lane, ScheduleStatus, ScheduleView, StepView, TaskNote } from '@shared/api/schedule'
import { message } from '@shared/messages'
import type { Order, RobotRecord } from '@shared/records'
import { Estimate } from '../../routing/estimate'
import { forecastOf } from '../execution/forecast'
import { isApproached } from '../execution/steps'
import type { Release } from './release'
import { bindingOrderOf, driveOf } from './request'
import { revisionOf } from './revision'
import type { Scheduling } from './scheduling'
import { isApproved, isOpen, laneStepOf, stepIdOfTask, type LaneStep } from './timetable'

/** Times that merely shift reach the screens no more often. */
const SHIFT_MS = 5_000

interface Drawn {
  key: string
  view: Omit<ScheduleView, 'undoable'>
  expected: Map<string, ExpectedTimes>
}

/** The schedule as screens and other systems see it: what is under way, approved and proposed, with present times. */
export class Picture {
  private drawn?: Drawn
  private version = 0
  private question?: { id: number; overdueSince?: number }
  private questions = 0

  constructor(
    private readonly scheduling: Scheduling,
    private readonly release: Release,
  ) {}

  view(): Drawn['view'] {
    return this.present().view
  }

  /** By task. On a site that plans by rounds, only for those under way. */
  expected(): ReadonlyMap<string, ExpectedTimes> {
    return this.present().expected
  }

  /** Since when work has been waiting for a person's answer, if it is. */
  overdueSince(): number | undefined {
    this.present()
    return this.question?.overdueSince
  }

  status(): ScheduleStatus | undefined {
    const { isOn, approval, isSolving: solving, fault } = this.scheduling
    if (!isOn) return undefined
    const { revision } = this.view()
    const question = this.question && {
      id: this.question.id,
      changes: revision!.changes.length,
      answerBy: revision!.answerBy,
    }
    return { version: this.version, approval, solving, fault, question }
  }

  private present(): Drawn {
    const { ledger, revision } = this.scheduling
    const key = [revision, ledger.stepRevision, Math.floor(ledger.now() / SHIFT_MS)].join()
    if (this.drawn?.key === key) return this.drawn
    const view = this.draw()
    this.version++
    if (!view.revision?.asks) this.question = undefined
    else {
      const { id = ++this.questions, overdueSince = ledger.now() } = this.question ?? {}
      this.question = {
        id,
        overdueSince: (view.revision.answerBy ?? Infinity) <= ledger.now() ? overdueSince : undefined,
      }
    }
    const expected = new Map<string, ExpectedTimes>()
    for (const { robot, steps } of view.lanes) {
      for (const { action, target: task, arrive, end } of steps) {
        if (action !== 'task' || ledger.orders.get(robot)?.returning) continue
        expected.set(task, {
          task,
          robot,
          pickupAt: ledger.tasks.get(task)?.state === 'picked' ? undefined : arrive,
          deliveryAt: end,
        })
      }
    }
    return (this.drawn = { key, view, expected })
  }

  private draw(): Drawn['view'] {
    const { scheduling } = this
    const { ledger, steps, offers } = scheduling
    const offer = offers.latest
    const leftOut = offer?.timetable.leftOut.filter(({ task }) => isOpen(ledger, task)) ?? []
    const revision =
      offer && revisionOf(scheduling, scheduling.approval, { ...offer, steps: offers.stepsOf(offer), leftOut })
    const changed = new Set(revision?.changes.filter(({ kind }) => kind !== 'removed').map(({ step }) => step))
    const planned = offer?.timetable.lanes(scheduling)
    const lanes = Array.from(ledger.robots.values(), (robot) => {
      const lane = planned?.get(robot.id) ?? steps.queue(robot.id).map((record) => laneStepOf(ledger, record))
      return this.laneOf(robot, lane, changed)
    })
    for (const [task, explanation] of scheduling.leftToRounds)
      if (isOpen(ledger, task)) leftOut.push({ task, explanation })
    const approved = lanes.flatMap((lane) => lane.steps.filter(({ state }) => state === 'approved'))
    const approvedUntil = approved.length ? approved.reduce((last, { start }) => Math.max(last, start), 0) : undefined
    return {
      isMade: offer !== undefined,
      lanes,
      revision,
      leftOut,
      waiting: this.waiting(lanes, leftOut),
      approvedUntil,
    }
  }

  private waiting(lanes: Lane[], leftOut: TaskNote[]): TaskNote[] {
    const { ledger, offers, fault } = this.scheduling
    const placed = new Set([
      ...lanes.flatMap(({ steps }) => steps.map(({ target }) => target)),
      ...leftOut.map(({ task }) => task),
    ])
    const later = new Map(offers.latest?.timetable.waiting.map(({ task, explanation }) => [task, explanation]))
    // One that has been created since the schedule was made is news, whatever the schedule says of it.
    for (const task of later.keys()) {
      const createdAt = Date.parse(ledger.tasks.get(task)?.createdAt ?? '')
      if (createdAt > Date.parse(offers.latest!.timetable.request.scenario.now) && createdAt <= ledger.now())
        later.delete(task)
    }
    const otherwise = message(fault ? 'schedule.by-rounds' : 'schedule.next-revision')
    return [...ledger.tasks.keys()]
      .filter((task) => !placed.has(task) && isOpen(ledger, task))
      .map((task) => ({ task, explanation: later.get(task) ?? otherwise }))
  }

  /** Each step keeps the time that the scheduler gave it, unless the steps before it push it back. */
  private laneOf(robot: RobotRecord, planned: LaneStep[], changed: Set<string>): Lane {
    const { ledger, positionsAreLive } = this.scheduling
    const estimate = new Estimate(ledger.config, robot.type)
    const order = ledger.orders.get(robot.id)
    const approached = planned.findIndex((step) => isApproached(ledger, step))
    // With other work ahead of it, a task that is being approached shows in its place in the order.
    const steps = order && approached < 1 ? [this.underWay(order)] : []
    let free = ledger.now()
    if (approached >= 1) free = forecastOf(ledger, driveOf(order!), positionsAreLive).end
    else if (bindingOrderOf(ledger, robot.id)) free = steps[0].end
    for (const step of planned.slice(approached === 0 ? 1 : 0)) {
      const { id, action, target, reason, emptyMetres, battery, record, stays } = step
      const start = Math.max(step.start, free)
      const arrive = Math.max(step.arrive, start + 1_000 * estimate.seconds(emptyMetres))
      free = stays ? Math.max(arrive, step.end) : arrive + step.end - step.arrive
      if (stays && step === planned[0] && order?.action === 'charge' && order.target === target) {
        steps[0] = this.withTask({ ...steps[0], end: free, battery })
        continue
      }
      const state = stays ? 'staying' : isApproved(step) ? 'approved' : 'proposed'
      const marks = { approvedBy: isApproved(step) ? record!.approvedBy : undefined, byHand: record?.byHand }
      const notes = { isNew: changed.has(id) || undefined, heldUp: this.release.whyHeldUp(step) }
      steps.push(
        this.withTask({
          id,
          action,
          target,
          reason,
          emptyMetres,
          battery,
          state,
          start,
          arrive,
          end: free,
          ...marks,
          ...notes,
        }),
      )
    }
    const keepFree = (ledger.memory.keepFree ?? []).filter((kept) => kept.robot === robot.id && kept.to > ledger.now())
    return { robot: robot.id, steps, keepFree: keepFree.map(({ from, to }) => ({ from, to })) }
  }

  private underWay(order: Order): StepView {
    const { ledger, positionsAreLive } = this.scheduling
    const { action, target, reason, distance: emptyMetres } = order
    const record = ledger.steps.get(order.step ?? '')
    const { arrive, end, battery } = forecastOf(ledger, order, positionsAreLive)
    const id = action === 'task' ? stepIdOfTask(target) : (record?.id ?? order.id)
    const start = record?.actualStart ?? order.startedAt
    const marks = { state: 'under-way', approvedBy: record?.approvedBy, byHand: record?.byHand } as const
    return this.withTask({
      id,
      action,
      target,
      reason,
      emptyMetres,
      battery,
      start,
      arrive: Math.min(arrive, end),
      end,
      ...marks,
    })
  }

  private withTask(step: StepView): StepView {
    const task = step.action === 'task' ? this.scheduling.ledger.tasks.get(step.target) : undefined
    const [start, arrive, end] = [step.start, step.arrive, step.end].map(Math.round)
    const rounded = { ...step, start, arrive, end, battery: Math.round(10 * step.battery) / 10 }
    if (!task) return rounded
    const dueAt = task.dueAt === undefined ? undefined : Date.parse(task.dueAt)
    const lateSeconds = dueAt !== undefined && end - dueAt >= 1_000 ? Math.round((end - dueAt) / 1_000) : undefined
    return { ...rounded, from: task.from, to: task.to, dueAt, lateSeconds }
  }
}
