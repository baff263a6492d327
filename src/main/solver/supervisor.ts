import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Plan, RuleFault } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import type { RobotSteps, Schedule, ScheduleCheck, ScheduleRequest } from '@shared/schedule'
import type { Engine } from '@shared/settings'
import { Limits } from '../planning/round/limits'
import { standstill, standstillOutcome } from '../planning/round/outcome'
import type { Planner, PlanOptions } from '../planning/round/planner'
import { readRound } from '../planning/round/round'
import { violationsOf } from '../planning/round/violations'
import { effortOf } from '../planning/schedule'
import { refuseIfTooLarge } from '../planning/schedule/problem'
import type { ScheduleOptions, Scheduler } from '../planning/schedule/scheduler'
import type { StartChild } from './child'
import { cancellation } from './clock'
import { Connection, type Answer } from './connection'
import { extrasFor, pack, type Extra, type Parcel, type Request } from './protocol'
import { failedCheck } from './schedule'
import { endlessRuleFault } from './site-rules/compile'

const START_MS = 60_000

/** The pause before a process that failed is replaced. It doubles with each failure in a row. */
const PAUSE_MS = { first: 100, longest: 5_000 }

/** The solver keeps the time limit by itself and then has its plan checked. Only well past it is the process ended. */
const patienceMs = ({ settings, robots }: Scenario): number => 1000 * settings.timeLimitSeconds + 1_500 + robots.length

/** A first schedule is built, and the last one checked, however short the time limit is. */
const checkPatienceMs = ({ scenario }: ScheduleRequest): number => 30_000 + 20 * scenario.tasks.length

function schedulePatienceMs(request: ScheduleRequest): number {
  const effort = effortOf(request)
  return checkPatienceMs(request) + ('timeLimit' in effort ? 1_000 * effort.timeLimit : 20 * effort.iterations)
}

/** For when the process had to be ended before it had any plan: every robot stays where it is. */
function lastResort(scenario: Scenario, engine: Engine): Plan {
  const round = readRound(scenario)
  const assignments = standstill(round)
  const violations = violationsOf(round, new Limits(round), assignments)
  return {
    status: violations.length || scenario.site.rules?.trim() ? 'heuristic' : 'feasible',
    engine,
    checked: false,
    solveMs: 0,
    ...standstillOutcome(round, assignments),
    violations,
    gap: null,
    warnings: [
      message('plan.time-limit', { seconds: scenario.settings.timeLimitSeconds }),
      message('plan.gap-unknown'),
    ],
  }
}

/** Plans in a process of its own, which it starts, watches and replaces. Requests are answered in turn. */
export class Solver implements Planner, Scheduler {
  private connection: Connection | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private failures = 0
  private readonly closing = new AbortController()

  constructor(private readonly startChild: StartChild) {}

  /** Starts the process and warms it up. Otherwise the first request does. */
  async ready(): Promise<void> {
    await this.inTurn(() => this.connect([]))
  }

  plan(scenario: Scenario, { engine, signal }: PlanOptions): Promise<Plan> {
    return this.inTurn(async () => {
      const connection = await this.connect(extrasFor(scenario, engine))
      if (signal?.aborted) throw cancellation()
      const start = performance.now()
      const answer = await this.ask(connection, scenario, (parcel) => ({ kind: 'plan', parcel, engine }), signal)
      if (signal?.aborted) throw cancellation()
      const plan = answer.overdue ? (answer.progress ?? lastResort(scenario, engine)) : (answer.value as Plan)
      return { ...plan, solveMs: Math.round(100 * (performance.now() - start)) / 100 }
    }, signal)
  }

  async schedule(request: ScheduleRequest, { signal }: ScheduleOptions = {}): Promise<Schedule> {
    refuseIfTooLarge(request)
    const { scenario, ...rest } = request
    const wrap = (parcel: Parcel): Request => ({ kind: 'schedule', parcel, rest })
    return this.askInTurn(scenario, wrap, schedulePatienceMs(request), signal)
  }

  async checkSchedule(
    request: ScheduleRequest,
    robots: RobotSteps[],
    { signal }: ScheduleOptions = {},
  ): Promise<ScheduleCheck> {
    const { scenario, ...rest } = request
    const wrap = (parcel: Parcel): Request => ({ kind: 'check-schedule', parcel, rest, robots })
    try {
      return await this.askInTurn(scenario, wrap, checkPatienceMs(request), signal)
    } catch (error) {
      if (error instanceof UserError && error.kind === 'cancelled') throw error
      return failedCheck(error)
    }
  }

  /** What is wrong with the text of the scenario's site rules, by line. */
  checkRules(scenario: Scenario): Promise<RuleFault[]> {
    return this.inTurn(async () => {
      const answer = await this.ask(await this.connect([]), scenario, (parcel) => ({ kind: 'check-rules', parcel }))
      return answer.overdue ? [endlessRuleFault(scenario)] : (answer.value as RuleFault[])
    })
  }

  /** Ends the process. Requests that are under way or come later are rejected as cancelled. */
  close(): void {
    this.closing.abort()
    this.connection?.end()
  }

  /** Runs work after all earlier work. A cancellation is answered at once, while the work winds down in its turn. */
  private inTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const signals = signal ? [signal, this.closing.signal] : [this.closing.signal]
    const stop = AbortSignal.any(signals)
    if (stop.aborted) return Promise.reject(cancellation())
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(cancellation())
      stop.addEventListener('abort', cancel)
      this.queue = this.queue
        .then(() => (stop.aborted ? undefined : work().then(resolve, reject)))
        .finally(() => stop.removeEventListener('abort', cancel))
    })
  }

  private askInTurn<Result>(
    scenario: Scenario,
    request: (parcel: Parcel) => Request,
    timeoutMs: number,
    signal?: AbortSignal,
  ): Promise<Result> {
    return this.inTurn(async () => {
      const connection = await this.connect([])
      if (signal?.aborted) throw cancellation()
      const answer = await this.ask(connection, scenario, request, signal, timeoutMs)
      if (answer.overdue) throw new UserError(message('scheduler.overdue'), 'unavailable')
      return answer.value as Result
    }, signal)
  }

  private async connect(extras: Extra[]): Promise<Connection> {
    if (!this.connection?.alive) {
      if (this.connection?.failed) {
        const pause = Math.min(PAUSE_MS.first * 2 ** this.failures++, PAUSE_MS.longest)
        await sleep(pause, undefined, { signal: this.closing.signal })
      }
      if (this.closing.signal.aborted) throw cancellation()
      this.connection = new Connection(this.startChild('solver'))
    }
    const { connection } = this
    if (connection.warm && extras.every((extra) => connection.extras.has(extra))) return connection
    try {
      const { overdue } = await connection.ask({ kind: 'prepare', extras }, START_MS)
      if (overdue) throw new UserError(message('solver.hung'), 'unavailable')
    } catch (error) {
      connection.end()
      connection.failed = true
      throw error
    }
    connection.warm = true
    for (const extra of extras) connection.extras.add(extra)
    return connection
  }

  private async ask(
    connection: Connection,
    scenario: Scenario,
    request: (parcel: Parcel) => Request,
    signal?: AbortSignal,
    timeoutMs = patienceMs(scenario),
  ): Promise<Answer> {
    const parcel = pack(scenario, connection.site)
    connection.site = scenario.site
    try {
      const answer = await connection.ask(request(parcel), timeoutMs, signal)
      this.failures = 0
      return answer
    } catch (error) {
      // After a failure inside it, nothing in the process can be trusted.
      if (error instanceof UserError && error.kind === 'unavailable') {
        connection.end()
        connection.failed = true
      }
      throw error
    } finally {
      // Have the next one warm by the time it is needed. If it cannot start, the next request says so.
      if (!connection.alive) this.ready().catch(() => undefined)
    }
  }
}
