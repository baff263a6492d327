import { detailOf } from '@shared/errors'
import type { Message } from '@shared/messages'
import { sameChoice } from '@shared/plan'
import { plansBySchedule } from '@shared/operations'
import type { RobotRecord } from '@shared/records'
import { readyAt, type Scenario } from '@shared/scenario'
import { localPlanner } from '../../planning/round/local-planner'
import type { Planner } from '../../planning/round/planner'
import { isJob } from '../state/availability'
import type { Ledger } from '../state/ledger'
import { presentScenario } from './present-scenario'
import { stalenessAfterCommit, stalenessAfterReport, type Staleness } from './staleness'
import { planSteered, steered, wishesAsText, type SteeredPlan, type Steering } from './steering'
import { planAroundStuckPins, type Solve } from './stuck-pins'

export interface SolvedRound extends SteeredPlan {
  number: number
  madeAt: number
  configVersion: number
  /** What the schedule asked of it. */
  steering?: Steering
  /** Why the plan is the greedy fall-back. */
  solverFault?: Message
  /** Robots whose move of this round has been approved or rejected. */
  decided: Set<string>
  /** The stored snapshot, once a decision has needed one. */
  snapshot?: number
}

/** Robots that merely move on call for a new round no more often than this. */
const DRIFT_INTERVAL_MS = 2_000
/** Slots, grace and rejections change with time alone; and a solver that failed is tried again. */
const IDLE_INTERVAL_MS = 15_000

/** Tells from what was committed and reported when a round is due, and runs one at a time. */
export class Rounds {
  latest?: SolvedRound
  private running?: AbortController
  private staleness: Staleness | 'cancelled' = 'outdated'
  private lastEnd = Number.NEGATIVE_INFINITY

  constructor(
    private readonly ledger: Ledger,
    private readonly planner: Planner,
    private readonly positionsAreLive: boolean,
    private readonly steering: () => Steering | undefined,
    /** Hears that a person is waiting for the next round. */
    private readonly onAwaited: () => void = () => undefined,
  ) {
    ledger.onCommit((committed) => {
      const staleness = stalenessAfterCommit(ledger, committed, this.isSolving)
      this.become(staleness)
      if (staleness === 'outdated' && committed.caller.kind === 'person') onAwaited()
    })
  }

  get isSolving(): boolean {
    return this.running !== undefined
  }

  /** Asks for a round although nothing was committed. */
  solveAgain(): void {
    this.become('outdated')
    this.onAwaited()
  }

  noteReport(before: RobotRecord, after: RobotRecord): void {
    this.become(stalenessAfterReport(this.ledger, before, after))
  }

  /** Ends the running solve. The next one waits for a change, unless one has come meanwhile. */
  cancel(): void {
    if (!this.running) return
    if (this.staleness !== 'outdated') this.staleness = 'cancelled'
    this.running.abort()
  }

  get isOutdated(): boolean {
    return this.staleness === 'outdated'
  }

  get isCancelled(): boolean {
    return this.staleness === 'cancelled'
  }

  isDue(): boolean {
    if (this.running || this.staleness === 'cancelled') return false
    if (this.staleness === 'outdated' || this.isSteeredAnew()) return true
    const pause = Math.abs(this.ledger.now() - this.lastEnd)
    if (this.staleness === 'drifted') return pause >= DRIFT_INTERVAL_MS
    return pause >= IDLE_INTERVAL_MS && this.timeMatters()
  }

  /** The present state, as a round without a schedule would see it. `notAhead` names a robot that is to be seen as it is now. */
  scenario(notAhead?: string): Scenario {
    const { settings, operations } = this.ledger.config
    const looksAhead =
      this.positionsAreLive &&
      settings.lookAheadSeconds > 0 &&
      operations.engine !== 'greedy' &&
      !plansBySchedule(operations)
    return presentScenario(this.ledger, (robot) => looksAhead && robot !== notAhead)
  }

  /** The present state, as the next round would see it. */
  steeredScenario(): Scenario {
    const steering = this.steering()
    return steering ? steered(this.scenario(), steering) : this.scenario()
  }

  async run(): Promise<void> {
    const { ledger } = this
    const { signal } = (this.running = new AbortController())
    this.staleness = 'fresh'
    const start = { madeAt: ledger.now(), configVersion: ledger.configVersion, steering: this.steering() }
    const scenario = this.scenario()
    ledger.changed()
    try {
      const result = await this.solve(scenario, start.steering, signal)
      const decided = this.rejectedMeanwhile(result)
      this.latest = { ...start, ...result, number: (this.latest?.number ?? 0) + 1, decided }
    } catch (error) {
      if (!signal.aborted) throw error
    } finally {
      this.running = undefined
      this.lastEnd = ledger.now()
      ledger.changed()
    }
  }

  private become(staleness: Staleness): void {
    if (staleness === 'drifted' && this.staleness === 'fresh') this.staleness = staleness
    if (staleness !== 'outdated') return
    this.staleness = staleness
    this.ledger.changed()
  }

  /** Robots whose planned move was rejected while the round was being solved. */
  private rejectedMeanwhile({ plan, scenario }: Pick<SolvedRound, 'plan' | 'scenario'>): Set<string> {
    const now = this.ledger.now()
    const rejected = this.ledger.memory.rejections.filter(
      (rejection) =>
        rejection.until > now &&
        !scenario.bans?.some((ban) => sameChoice(ban, rejection)) &&
        plan.moves.some((move) => sameChoice(move, rejection)),
    )
    return new Set(rejected.map(({ robot }) => robot))
  }

  private async solve(
    present: Scenario,
    steering: Steering | undefined,
    signal: AbortSignal,
  ): Promise<SteeredPlan & Pick<SolvedRound, 'solverFault'>> {
    const { engine } = this.ledger.config.operations
    const planBy = async (solve: Solve): Promise<SteeredPlan> =>
      steering
        ? planSteered(present, steering, solve)
        : { ...(await planAroundStuckPins(present, solve)), refusedSteps: new Map() }
    try {
      return await planBy((variant) => this.planner.plan(variant, { engine, signal }))
    } catch (error) {
      if (signal.aborted) throw error
      const result = await planBy((variant) => localPlanner.plan(variant, { engine: 'greedy' }))
      return { ...result, solverFault: detailOf(error) }
    }
  }

  /** Whether the schedule asks something else of the free robots than it did of the last round. */
  private isSteeredAnew(): boolean {
    const [before, now] = [this.latest?.steering, this.steering()]
    if (!before || !now) return false
    const isFree = (robot: string): boolean => {
      const order = this.ledger.orders.get(robot)
      return !order || !isJob(order)
    }
    return wishesAsText(before, isFree) !== wishesAsText(now, isFree)
  }

  private timeMatters(): boolean {
    if (!this.latest || this.latest.solverFault) return true
    const { scenario, plan, madeAt } = this.latest
    const { chargingSlots, graceSeconds } = scenario.settings
    const now = this.ledger.now()
    const agedOut = (ready: number): boolean =>
      [ready, ready + graceSeconds * 1_000].some((moment) => madeAt < moment && moment <= now)
    const stillBanned = this.ledger.memory.rejections.filter(({ until }) => until > now).length
    return (
      chargingSlots.length > 0 ||
      stillBanned !== scenario.bans?.length ||
      plan.moves.some(({ readyInSeconds }) => readyInSeconds !== undefined) ||
      scenario.tasks.some((task) => agedOut(readyAt(task)))
    )
  }
}
