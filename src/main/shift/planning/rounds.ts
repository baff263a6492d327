import { detailOf } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import { sameChoice, type Plan } from '@shared/plan'
import type { RobotRecord } from '@shared/records'
import { readyAt, type Scenario } from '@shared/scenario'
import { localPlanner } from '../../planning/round/local-planner'
import type { Planner } from '../../planning/round/planner'
import type { Ledger } from '../state/ledger'
import { presentScenario } from './present-scenario'
import { stalenessAfterCommit, stalenessAfterReport, type Staleness } from './staleness'

export interface SolvedRound {
  number: number
  madeAt: number
  configVersion: number
  scenario: Scenario
  plan: Plan
  /** Overrides that left no plan and were set aside, by robot, with the reason. */
  stuckPins: Map<string, Message>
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
    if (this.staleness === 'outdated') return true
    const pause = Math.abs(this.ledger.now() - this.lastEnd)
    if (this.staleness === 'drifted') return pause >= DRIFT_INTERVAL_MS
    return pause >= IDLE_INTERVAL_MS && this.timeMatters()
  }

  /** The present state, as the next round would see it. `notAhead` names a robot that is to be seen as it is now. */
  scenario(notAhead?: string): Scenario {
    const { settings, operations } = this.ledger.config
    const looksAhead = this.positionsAreLive && settings.lookAheadSeconds > 0 && operations.engine !== 'greedy'
    return presentScenario(this.ledger, (robot) => looksAhead && robot !== notAhead)
  }

  async run(): Promise<void> {
    const { ledger } = this
    const { signal } = (this.running = new AbortController())
    this.staleness = 'fresh'
    const start = { madeAt: ledger.now(), configVersion: ledger.configVersion }
    const scenario = this.scenario()
    ledger.changed()
    try {
      const result = await this.solve(scenario, signal)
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
    scenario: Scenario,
    signal: AbortSignal,
  ): Promise<Pick<SolvedRound, 'scenario' | 'plan' | 'stuckPins' | 'solverFault'>> {
    const { engine } = this.ledger.config.operations
    try {
      return await planAroundStuckPins(scenario, (variant) => this.planner.plan(variant, { engine, signal }))
    } catch (error) {
      if (signal.aborted) throw error
      const result = await planAroundStuckPins(scenario, (variant) => localPlanner.plan(variant, { engine: 'greedy' }))
      return { ...result, solverFault: detailOf(error) }
    }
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

/** An override that has become impossible must not keep the rest of the plant waiting. */
export async function planAroundStuckPins(
  whole: Scenario,
  solve: (scenario: Scenario) => Promise<Plan>,
): Promise<Pick<SolvedRound, 'scenario' | 'plan' | 'stuckPins'>> {
  const stuckPins = new Map<string, Message>()
  for (let scenario = whole; ;) {
    const plan = await solve(scenario)
    const pins = scenario.pins ?? []
    if (plan.status !== 'infeasible') return { scenario, plan, stuckPins }
    // With no pin left it is the site rules that allow no plan, and the pins are not to blame.
    if (!pins.length) return { scenario, plan, stuckPins: new Map() }
    const named = pins.filter(({ robot }) => plan.violations.some((violation) => violation.robot === robot))
    for (const { robot } of named.length ? named : pins) {
      const own = plan.violations.filter((violation) => !named.length || violation.robot === robot)
      stuckPins.set(robot, message('input.several', { faults: own.map(({ explanation }) => explanation) }))
    }
    scenario = { ...scenario, pins: pins.filter(({ robot }) => !stuckPins.has(robot)) }
  }
}
