import type { ScheduleChange } from '@shared/api/schedule'
import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice } from '@shared/plan'
import { changeOf, changesBetween, describeStep } from './differences'
import type { Plant } from './request'
import { approvable, APPROVED_MS, exceptionsIn } from './revision'
import { isApproved, type LaneStep, type Timetable } from './timetable'

/** A screen that shows an older one than these is only told that the schedule has changed. */
const MOST_KEPT = 8

export interface Offer {
  id: string
  timetable: Timetable
  /** Approving it covers the steps that set off before this. */
  until: number
  approvedBy?: string
}

/** The schedule that people are shown, and the last few before it, so that only what was seen can be approved. */
export class Offers {
  private recent: Offer[] = []

  constructor(
    private readonly plant: Plant,
    private readonly newId: () => string,
  ) {}

  get latest(): Offer | undefined {
    return this.recent.at(-1)
  }

  find(id: string): Offer | undefined {
    return this.recent.find((offer) => offer.id === id)
  }

  /** It keeps the id of the one before if only times differ, and nobody has approved that one. */
  put(timetable: Timetable, { compares }: { compares: boolean }): void {
    const { latest } = this
    const offer = { id: latest?.id ?? '', timetable, until: this.plant.ledger.now() + APPROVED_MS }
    if (latest && !latest.approvedBy && (!compares || !this.changesSince(latest, offer).length)) this.recent.pop()
    else offer.id = this.newId()
    this.recent = [...this.recent.slice(1 - MOST_KEPT), offer]
  }

  clear(): void {
    this.recent = []
  }

  noteDeparture(choice: Choice): void {
    for (const timetable of new Set(this.recent.map((offer) => offer.timetable))) timetable.noteDeparture(choice)
  }

  stepsOf({ timetable, until }: Offer): LaneStep[] {
    return approvable(timetable.lanes(this.plant), until)
  }

  /** How a later offer differs in substance within the time that an earlier one covers. */
  changesSince(earlier: Offer, later: Offer): ScheduleChange[] {
    if (earlier.timetable === later.timetable) return []
    const [before, after] = [earlier, later].map(({ timetable }) => {
      const covered = this.stepsOf({ ...earlier, timetable })
      const all = approvable(timetable.lanes(this.plant), Infinity)
      return { all, covered, exceptions: exceptionsIn(this.plant, covered, timetable.leftOut).changes }
    })
    const covered = new Set([...before.covered, ...after.covered].map(({ id }) => id))
    const isNews = ({ kind, step }: ScheduleChange): boolean =>
      kind !== 'moved' && !before.exceptions.some((one) => one.kind === kind && one.step === step)
    return [
      ...after.exceptions.filter(isNews),
      ...changesBetween(before.all, after.all).filter(({ step }) => covered.has(step)),
    ]
  }

  /** The offer's steps that events have overtaken before any new schedule could answer them. */
  overtaken(offer: Offer): ScheduleChange[] {
    return this.stepsOf(offer).flatMap((step) => {
      const why = isApproved(step) ? undefined : this.whyOvertaken(offer.timetable, step)
      if (!why) return []
      return changeOf(
        'removed',
        step,
        message('schedule.overtaken', { robot: step.robot, step: describeStep(step), why }),
      )
    })
  }

  private whyOvertaken({ site, drops }: Timetable, step: LaneStep): Message | undefined {
    const { ledger, readiness } = this.plant
    const robot = ledger.robot(step.robot)
    const task = step.action === 'task' ? ledger.tasks.get(step.target) : undefined
    if (readiness.isOut(robot.id) || robot.telemetry?.blocked)
      return readiness.trouble(robot.id) ?? message('robot.blocked')
    const closed = (task ? [task.from, task.to] : [step.target]).find((id) => ledger.stations.get(id)?.closed)
    if (closed !== undefined) return message('job.station-closed', { station: closed })
    if (task && task.to !== drops.get(task.id)) return message('schedule.other-drop', { to: task.to })
    const isRejected = ledger.memory.rejections.some((one) => one.until > ledger.now() && sameChoice(one, step))
    if (isRejected) return message('approval.rejected')
    return site === ledger.config.site ? undefined : message('schedule.other-layout')
  }
}
