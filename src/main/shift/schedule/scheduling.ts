import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { plansBySchedule, type ScheduleApproval } from '@shared/operations'
import type { Choice } from '@shared/plan'
import type { StepRecord } from '@shared/records'
import type { Effort, Schedule, ScheduleRequest } from '@shared/schedule'
import { YARDMASTER } from '../../access/caller'
import type { Scheduler } from '../../planning/schedule/scheduler'
import type { Steps } from '../execution/steps'
import type { Committed, Ledger } from '../state/ledger'
import { adopt, assertSound } from './adoption'
import { Offers } from './offers'
import { Readiness } from './readiness'
import { requestOf, type Plant, type Wishes } from './request'
import { exceptionsIn, revisionOf } from './revision'
import { Timetable } from './timetable'
import { wishesOf } from './wishes'

/** News that comes this close together is answered by one schedule. */
const GATHER_MS = 1_000
/** Times and batteries drift, and the half hour rolls on. A scheduler that failed is tried again too. */
const REFRESH_MS = 30_000
/** A first answer takes no longer; the search then goes on up to the time limit, unless more news comes. */
const QUICK_SECONDS = 0.7
/** Less lateness than this is not worth changing what a person approved. */
const WORTHWHILE_SECONDS = 30

export interface SchedulingOptions {
  scheduler: Scheduler
  approvesAll: boolean
  positionsAreLive: boolean
  isRehearsal: boolean
  /** In place of the time limit. */
  effort?: Effort
  isBeingRead(): boolean
  stalledBecause(robot: string): Message | undefined
}

/** Whether a commit calls for another schedule, and does not merely carry out the present one. */
function isNews(ledger: Ledger, { caller, changes }: Committed): boolean {
  return changes.some((change) => {
    if (caller.kind !== 'yardmaster' || change.of === 'config' || change.of === 'rejections') return true
    if (change.of === 'task') return !change.before || change.after?.state === 'open'
    if (change.of !== 'order' || change.after || !change.before) return false
    return change.before.approach === true || ledger.robots.get(change.before.robot)?.at !== undefined
  })
}

function nextCreationIn(ledger: Ledger): number {
  const times = Array.from(ledger.tasks.values(), ({ createdAt }) => Date.parse(createdAt))
  return times.reduce((next, at) => (at > ledger.now() ? Math.min(next, at) : next), Infinity)
}

/** Knows when a schedule is due, has one made at a time, and takes it in. */
export class Scheduling implements Plant {
  readonly readiness: Readiness
  readonly offers: Offers
  readonly positionsAreLive: boolean
  /** Tasks that rounds have forbidden more than once, with the reason. Rounds know every rule, so they give them out. */
  readonly leftToRounds = new Map<string, Message>()
  /** The schedule around the approved steps. The one on offer differs only if it would change some of those. */
  working?: Timetable
  fault?: Message
  /** Counts what the Schedule screen would show differently, times aside. */
  revision = 0

  private need: 'none' | 'improve' | 'news' | 'person' = 'person'
  private newsAt = Number.NEGATIVE_INFINITY
  private lastEnd = Number.NEGATIVE_INFINITY
  /** A list may hold tasks that are only created later. */
  private nextCreatedAt = Infinity
  private runs = 0
  private running?: { abort: AbortController; improves: boolean }
  /** Each hears which robots set off while a schedule is being made. */
  private readonly departureLists = new Set<Choice[]>()

  constructor(
    readonly ledger: Ledger,
    readonly steps: Steps,
    private readonly options: SchedulingOptions,
  ) {
    this.positionsAreLive = options.positionsAreLive
    this.readiness = new Readiness(ledger, options.stalledBecause)
    this.offers = new Offers(this, () => ledger.surroundings.newOrderId())
    ledger.onCommit((committed) => this.noteCommit(committed))
  }

  get isOn(): boolean {
    return plansBySchedule(this.ledger.config.operations)
  }

  get isRepeatable(): boolean {
    return this.options.effort !== undefined
  }

  get isSolving(): boolean {
    return this.running !== undefined
  }

  get approval(): ScheduleApproval {
    return this.options.approvesAll ? 'automatic' : this.ledger.config.operations.scheduleApproval
  }

  /** While a schedule is in force, its approval also covers the parking and idle charging that fill its gaps. */
  get isInForce(): boolean {
    if (!this.isOn) return false
    return this.approval !== 'manual' || this.ledger.now() < (this.ledger.memory.approvedUntil ?? 0)
  }

  assertOn(): void {
    if (!this.isOn) throw new UserError(message('schedule.off'), 'conflict')
  }

  /** For a person who is waiting: what is being made is given up, and a revision no longer holds still. */
  planAgain(): void {
    this.need = 'person'
    this.cancel()
  }

  cancel(): void {
    this.running?.abort.abort()
  }

  /** Starts a schedule if one is due, and resolves when it has been taken in. */
  async step(): Promise<void> {
    if (!this.isOn) return this.switchOff()
    if (this.readiness.update() || this.ledger.now() >= this.nextCreatedAt) this.noteNews()
    if (this.running || !this.isDue()) return
    const { need } = this
    const { signal } = (this.running = { abort: new AbortController(), improves: need === 'improve' }).abort
    this.need = 'none'
    this.nextCreatedAt = nextCreationIn(this.ledger)
    this.ledger.changed()
    try {
      await this.run(need, signal)
    } catch (error) {
      if (!signal.aborted) this.fail(detailOf(error))
    } finally {
      this.running = undefined
      this.lastEnd = this.ledger.now()
      this.ledger.changed()
    }
  }

  /** The present plant and its queued steps, starting from the last schedule. */
  wishes(keeps: (step: StepRecord) => unknown, from = this.working): Wishes {
    return { ...wishesOf(this, keeps, from), without: new Set(this.leftToRounds.keys()) }
  }

  /** Has a schedule made, and brings it up to date with the robots that have set off meanwhile. */
  async solve(scheduler: Scheduler, request: ScheduleRequest, signal?: AbortSignal): Promise<Timetable> {
    const departures: Choice[] = []
    this.departureLists.add(departures)
    try {
      const previous = request.previous?.length ? request.previous : undefined
      const timetable = new Timetable(request, await scheduler.schedule({ ...request, previous }, { signal }))
      signal?.throwIfAborted()
      for (const choice of departures) timetable.noteDeparture(choice)
      return timetable
    } finally {
      this.departureLists.delete(departures)
    }
  }

  /** Makes this the schedule that is worked by and shown. */
  show(working: Timetable, offered = working): void {
    this.working = working
    this.fault = undefined
    this.offers.put(offered, { compares: this.approval !== 'automatic' })
    this.revision++
    this.ledger.changed()
  }

  /** Under a person's eyes, a revision changes only if it has become impossible. */
  holdsStill(): boolean {
    const offer = this.offers.latest
    if (!offer || !this.options.isBeingRead()) return false
    const offered = { ...offer, steps: this.offers.stepsOf(offer), leftOut: offer.timetable.leftOut }
    if (!revisionOf(this, this.approval, offered) || this.offers.overtaken(offer).length) return false
    return (
      !offered.steps.some(({ robot }) => this.readiness.isOut(robot)) &&
      offer.timetable.site === this.ledger.config.site
    )
  }

  private isDue(): boolean {
    if (this.need === 'person') return true
    const now = this.ledger.now()
    const hasGathered = this.isRepeatable || Math.abs(now - this.newsAt) >= GATHER_MS
    const isStale = Math.abs(now - this.lastEnd) >= REFRESH_MS
    const isWanted = isStale || (!this.fault && (this.need === 'improve' || (this.need === 'news' && hasGathered)))
    return isWanted && !this.holdsStill()
  }

  private async run(need: Scheduling['need'], signal: AbortSignal): Promise<void> {
    const { ledger, options } = this
    const { timeLimitSeconds } = ledger.config.settings
    const quick = Math.min(timeLimitSeconds, QUICK_SECONDS)
    const solve = async (
      keeps: (step: StepRecord) => unknown,
      timeLimit: number,
      from?: Timetable,
    ): Promise<Timetable> => {
      const request = requestOf(this, this.wishes(keeps, from))
      const effort = options.effort ?? { timeLimit }
      const timetable = await this.solve(options.scheduler, { ...request, effort, seed: ++this.runs }, signal)
      assertSound(timetable.schedule, { mustBeChecked: !options.isRehearsal })
      return timetable
    }

    const working = await solve(({ fixed }) => fixed, need === 'improve' ? timeLimitSeconds - quick : quick)
    const freer = this.mightGainByChanges(working) ? await solve(({ byHand }) => byHand, quick, working) : undefined
    if (need !== 'person' && this.holdsStill()) return void (need === 'news' && this.noteNews())
    ledger.commit(YARDMASTER, () => adopt(ledger, this, working, this.approval))
    this.show(working, freer && isClearlyBetter(freer.schedule, working.schedule) ? freer : working)
    const mayImprove = need !== 'improve' && need !== 'none' && timeLimitSeconds > quick && !this.isRepeatable
    if (mayImprove && this.need === 'none') this.need = 'improve'
  }

  /** Whether tasks are late or left out that might not be if a person let approved steps move. */
  private mightGainByChanges(working: Timetable): boolean {
    if (this.approval === 'automatic' || !this.steps.allQueued().some(({ fixed, byHand }) => fixed && !byHand))
      return false
    const steps = [...working.lanes(this).values()].flat()
    return exceptionsIn(this, steps, working.leftOut).changes.some(({ kind }) => kind === 'late' || kind === 'left-out')
  }

  private noteCommit(committed: Committed): void {
    for (const change of committed.changes) {
      if (change.of === 'task' && !change.after) this.leftToRounds.delete(change.before?.id ?? '')
      if (change.of === 'config') this.leftToRounds.clear()
      if (change.of !== 'order' || !change.after || change.before) continue
      this.offers.noteDeparture(change.after)
      if (this.working !== this.offers.latest?.timetable) this.working?.noteDeparture(change.after)
      for (const list of this.departureLists) list.push(change.after)
    }
    if (committed.changes.length) this.revision++
    if (!isNews(this.ledger, committed)) return
    if (committed.caller.kind === 'person' && committed.changes.some(({ of }) => of !== 'order')) this.planAgain()
    else this.noteNews()
  }

  private noteNews(): void {
    if (this.need === 'none' || this.need === 'improve') {
      this.need = 'news'
      this.newsAt = this.ledger.now()
    }
    if (this.running?.improves) this.cancel()
  }

  private fail(cause: Message): void {
    this.fault = message('schedule.failed', { cause })
    this.forget()
  }

  private switchOff(): void {
    if (!this.working && !this.fault && !this.running) return
    this.fault = undefined
    this.planAgain()
    this.forget()
  }

  private forget(): void {
    this.working = undefined
    this.offers.clear()
    this.revision++
  }
}

function isClearlyBetter({ score: a }: Schedule, { score: b }: Schedule): boolean {
  return a.leftOut < b.leftOut || (a.leftOut === b.leftOut && a.late <= b.late - WORTHWHILE_SECONDS)
}
