import { isDeepStrictEqual } from 'node:util'
import { message, type Message } from '@shared/messages'
import { plansBySchedule } from '@shared/operations'
import { sameChoice, type Choice } from '@shared/plan'
import type { Order, OrderOutcome, StepOutcome, StepRecord } from '@shared/records'
import { YARDMASTER } from '../../access/caller'
import { Estimate } from '../../routing/estimate'
import { standsOnCharger } from '../state/charging-memory'
import type { Ledger, LedgerView } from '../state/ledger'
import { forecastOf } from './forecast'

export const isQueued = ({ state }: StepRecord): boolean => state === 'placed' || state === 'approved'

/** Its robot is on the way to its pick-up, ahead of time. */
export const isApproached = (ledger: LedgerView, { action, target, robot }: Choice): boolean =>
  action === 'task' && ledger.approached.get(target!) === robot

const defined = (step: StepRecord): object =>
  Object.fromEntries(Object.entries(step).filter(([, one]) => one !== undefined))

/** The life of a step: queued behind its robot's others, carried out by orders, and ended with an outcome. */
export class Steps {
  private index?: { revision: number; open: Map<string, StepRecord[]>; ofTask: Map<string, StepRecord> }

  constructor(private readonly ledger: Ledger) {}

  /** The robot's steps that have not gone out, in their order. */
  queue(robot: string): StepRecord[] {
    return this.indexed().open.get(robot)?.filter(isQueued) ?? []
  }

  allQueued(): StepRecord[] {
    return [...this.indexed().open.values()].flat().filter(isQueued)
  }

  queuedFor(task: string): StepRecord | undefined {
    return this.indexed().ofTask.get(task)
  }

  /** The charge that the robot is in the middle of. */
  docked(robot: string): StepRecord | undefined {
    return this.indexed()
      .open.get(robot)
      ?.find(({ state }) => state === 'docked')
  }

  /** The robot's next approved step, if this move is that step. */
  approvedAs(choice: Choice): StepRecord | undefined {
    const next = this.queue(choice.robot).find(({ state }) => state === 'approved')
    return next && sameChoice(next, choice) ? next : undefined
  }

  // The rest runs inside a commit, except `tidy`.

  /** Makes these the queued steps, in this order. `why` says what became of any other that was approved. */
  replaceQueued(wanted: StepRecord[], why: (step: StepRecord) => Message): void {
    const { ledger } = this
    const kept = new Set(wanted.map(({ id }) => id))
    for (const step of this.allQueued())
      if (!kept.has(step.id) && !isApproached(ledger, step)) this.withdraw(step, 'withdrawn', why(step))
    const last = new Map<string, number>()
    for (const step of wanted) {
      const before = ledger.steps.get(step.id)
      const least = (last.get(step.robot) ?? 0) + 1
      const placed = { ...step, position: Math.max(least, before?.robot === step.robot ? before.position : 0) }
      last.set(step.robot, placed.position)
      if (!before || !isDeepStrictEqual(defined(before), defined(placed))) ledger.putStep(placed)
    }
  }

  /** What Yardmaster planned by itself and then thought better of is no part of the day's record, unless it is a task. */
  withdraw(step: StepRecord, outcome: StepOutcome, detail: Message): void {
    if (step.state === 'placed' || (step.action !== 'task' && !step.fixed)) this.ledger.removeStep(step.id)
    else this.ledger.putStep({ ...step, outcome, detail })
  }

  /**
   * Gives a new order its step: the approved one, or else one of its own.
   * A step stays queued during its approach, since another task may still go ahead of it.
   */
  begin(order: Order, approvedBy: string): string {
    const { ledger } = this
    const { robot, action, target, reason, startedAt } = order
    const charge = this.docked(robot)
    if (charge) this.close(charge, 'done')
    const approved = this.approvedAs(order)
    const earlier = action === 'task' ? this.queuedFor(target) : this.queue(robot).find((one) => sameChoice(one, order))
    const step = approved ?? { ...this.stepOf(order), ...earlier, robot, approvedBy, position: 0 }
    ledger.putStep({
      ...step,
      state: order.approach ? 'approved' : 'released',
      reason: reason ?? step.reason,
      actualStart: step.actualStart ?? startedAt,
    })
    return step.id
  }

  /** A charge whose robot stands on a charger already needs no order. */
  dock(step: StepRecord, charger: string): void {
    const earlier = this.docked(step.robot)
    if (earlier) this.close(earlier, 'done')
    this.ledger.putStep({ ...step, state: 'docked', target: charger, to: charger, actualStart: this.ledger.now() })
  }

  end(order: Order, outcome: OrderOutcome, detail?: Message): void {
    const { ledger } = this
    const step = ledger.steps.get(order.step ?? '')
    if (!step || (outcome === 'done' && order.approach)) return
    if (outcome === 'done' && order.action === 'charge') ledger.putStep({ ...step, state: 'docked' })
    else {
      const to = order.approach ? step.to : order.destination
      const { dueAt } = ledger.tasks.get(order.action === 'task' ? order.target : '') ?? step
      this.close({ ...step, to, dueAt, detail }, order.returning ? 'cancelled' : outcome)
    }
  }

  /** Ends the charges that are over, and the queued steps that have lost their robot, task or station. */
  tidy(): void {
    const over = [...this.ledger.steps.values()].filter((step) => this.isCharged(step) || this.whyVoid(step))
    if (!over.length) return
    this.ledger.tryCommit(YARDMASTER, () => {
      for (const step of over) {
        if (step.state === 'docked') this.close(step, 'done')
        else this.withdraw(step, 'withdrawn', this.whyVoid(step)!)
      }
    })
  }

  private isCharged({ state, robot: id, toBattery = 0 }: StepRecord): boolean {
    if (state !== 'docked') return false
    const robot = this.ledger.robots.get(id)
    const level = Math.max(toBattery, this.ledger.config.settings.chargedBattery)
    return !robot || !standsOnCharger(this.ledger, robot) || robot.battery >= level
  }

  private whyVoid(step: StepRecord): Message | undefined {
    if (!isQueued(step)) return undefined
    const { robots, tasks, stations, config } = this.ledger
    const { robot, action, target } = step
    if (!robots.has(robot)) return message('input.unknown-robot', { id: robot })
    if (action === 'task' && !tasks.has(target)) return message('approval.task-ended', { task: target })
    if (action !== 'task' && !stations.has(target)) return message('input.unknown-station', { id: target })
    return step.single || plansBySchedule(config.operations) ? undefined : message('schedule.switched-off')
  }

  private close(step: StepRecord, outcome: StepOutcome): void {
    this.ledger.putStep({ ...step, outcome, actualEnd: this.ledger.now() })
  }

  private stepOf(order: Order): StepRecord {
    const { ledger } = this
    const { id, robot, action, target, startedAt } = order
    const task = action === 'task' ? ledger.tasks.get(target) : undefined
    const { end, battery } = forecastOf(ledger, order, true)
    const estimate = new Estimate(ledger.config, ledger.robot(robot).type)
    const charging = action === 'charge' ? estimate.secondsToCharge(battery, ledger.config.settings.chargedBattery) : 0
    const times = { plannedStart: startedAt, plannedEnd: end + Math.round(1_000 * charging) }
    const ends = { from: task?.from, to: task?.to ?? target, dueAt: task?.dueAt }
    return { id, robot, action, target, state: 'released', position: 0, single: true, ...ends, ...times }
  }

  private indexed(): NonNullable<Steps['index']> {
    const { steps, stepRevision: revision } = this.ledger
    if (this.index?.revision !== revision) {
      const inOrder = [...steps.values()].sort((a, b) => a.position - b.position)
      const tasks = inOrder.filter((step) => step.action === 'task' && isQueued(step))
      const ofTask = new Map(tasks.map((step) => [step.target, step]))
      this.index = { revision, open: Map.groupBy(inOrder, ({ robot }) => robot), ofTask }
    }
    return this.index
  }
}
