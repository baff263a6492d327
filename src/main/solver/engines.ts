import { message, type Message } from '@shared/messages'
import type { Gap, Plan, PlanStatus, Violation } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import type { Engine } from '@shared/settings'
import { listCandidates, type Candidates } from '../planning/round/candidates'
import type { EdgeMemory } from '../planning/round/edge-memory'
import { describeGap, gapOf } from '../planning/round/gap'
import { greedyAssignments } from '../planning/round/greedy'
import { compareCosts, costsOf, LEVELS } from '../planning/round/levels'
import { Limits } from '../planning/round/limits'
import { bestMatching } from '../planning/round/matching'
import { noOutcome, outcomeOf, standstill, standstillOutcome, type Outcome } from '../planning/round/outcome'
import { withinLimits } from '../planning/round/repair'
import { readRound, type Round, type Assignment } from '../planning/round/round'
import { pinnedAssignments } from '../planning/round/assignments'
import { violationsOf } from '../planning/round/violations'
import { refuseIfTooLarge, searchRound, type Finding } from './asp'
import { checkAssignments, type Problem, type CheckResult } from './check'
import { Clock, inTime } from './clock'
import { GuidedSearch, type Checker } from './guided'
import { rulesOfRound } from './site-rules/faults'

/** A round may run this much over its limit to make a greedy plan, which is far better than none. */
const overtimeMs = ({ robots }: Round): number => 500 + robots.length / 2

export interface Hooks {
  /** For a caller that plans one round after another. */
  memory?: EdgeMemory
  isCancelled?: () => boolean
  /** Hears of plans to fall back on, should the process have to be ended. */
  onProgress?: (plan: Plan) => void
}

/** One round on its way from a scenario to a checked plan. */
class Planning implements Checker {
  private readonly clock: Clock
  private readonly problem: Problem
  private readonly warnings: Message[]
  private readonly checkResults = new Map<Assignment[], CheckResult>()
  private candidates: Candidates | undefined
  private overtimeRanOut = false
  /** No plan is better than these costs. */
  private floor: number[] = LEVELS.joint.map(() => -Infinity)

  constructor(
    scenario: Scenario,
    private readonly engine: Engine,
    private readonly hooks: Hooks,
  ) {
    this.clock = new Clock(scenario.settings.timeLimitSeconds, hooks.isCancelled)
    const round = readRound(scenario, { checkTime: this.clock.check, memory: hooks.memory })
    const rules = rulesOfRound(round)
    this.problem = { round, rules, limits: new Limits(round) }
    this.warnings = (rules?.unknownNames ?? []).map(({ line, message: cause }) =>
      message('rules.at-line', { line, cause }),
    )
  }

  async run(): Promise<Plan> {
    const { round, limits, rules } = this.problem
    if (this.engine === 'asp') refuseIfTooLarge(this.problem)
    const pinned = pinnedAssignments(round)
    if (violationsOf(round, limits, pinned).length) {
      // Site rules speak of whole plans.
      const problem = round.free.every(({ pin }) => pin) ? this.problem : { round, limits, rules: undefined }
      return this.infeasible((await checkAssignments(problem, pinned, { partial: true })).violations)
    }

    const candidates = (this.candidates = await this.withOvertime(() => listCandidates(round)))
    if (!candidates) return this.conclude({ assignments: standstill(round), proven: false })
    if (round.free.every(({ pin }) => pin) && this.engine !== 'greedy')
      return this.conclude({ assignments: pinned, proven: true })

    if (this.engine === 'greedy' || rules) {
      const assignments = await this.fallback()
      // Site rules may ground without end, and then the process is ended.
      if (rules) this.hooks.onProgress?.(this.unchecked(assignments))
      if (this.engine === 'greedy' && !violationsOf(round, limits, assignments).length)
        return this.conclude({ assignments, proven: false })
    }
    // The greedy engine gets here only where pins or bans have led it into a dead end.
    const finding = await inTime(() => (this.engine === 'asp' ? this.asp() : this.guided(candidates)))
    return this.conclude(finding ?? { assignments: await this.fallback(), proven: false })
  }

  private async guided(candidates: Candidates): Promise<Finding> {
    const best = bestMatching(candidates)
    if (!best) return { assignments: await this.greedy(), proven: true }
    this.floor = costsOf(this.problem.round, best)
    const search = new GuidedSearch(this.problem, this.clock, this, best)
    if (await search.isSettledBy(best)) return { assignments: best, proven: true }
    const found = await inTime(() => search.run(withinLimits(candidates, this.problem.limits, best) ?? best))
    return found ?? { assignments: search.assignments, proven: false }
  }

  private async asp(): Promise<Finding | undefined> {
    // Faults in the site rules are worded by the check.
    if (this.problem.rules) await this.check(standstill(this.problem.round))
    const found = await searchRound(this.problem, this.clock)
    // These moves are no plan. They only serve to name the pins and bans that clash.
    if (found === 'impossible') return { assignments: await this.greedy(), proven: true }
    if (!found) this.warnings.push(message('plan.none-in-time'))
    return found
  }

  /** For when a search has found nothing. `asp` takes no plan from another engine. */
  private async fallback(): Promise<Assignment[]> {
    return this.engine === 'asp' ? standstill(this.problem.round) : this.greedy()
  }

  private async greedy(): Promise<Assignment[]> {
    const { round, limits } = this.problem
    return (await this.withOvertime(() => greedyAssignments(this.candidates!, limits))) ?? standstill(round)
  }

  private async withOvertime<Result>(compute: () => Result): Promise<Result | undefined> {
    this.clock.overtime = overtimeMs(this.problem.round)
    const result = await inTime(compute)
    this.clock.overtime = 0
    this.overtimeRanOut ||= result === undefined
    return result
  }

  async secure(assignments: Assignment[]): Promise<void> {
    this.hooks.onProgress?.(await this.conclude({ assignments, proven: false }))
  }

  raiseFloor(costs: number[]): void {
    const floor = this.floor.map((_, nth) => costs[nth] ?? -Infinity)
    if (compareCosts(floor, this.floor) > 0) this.floor = floor
  }

  async check(assignments: Assignment[]): Promise<CheckResult> {
    if (!this.checkResults.has(assignments))
      this.checkResults.set(assignments, await checkAssignments(this.problem, assignments))
    return this.checkResults.get(assignments)!
  }

  /** Every plan leaves through here, so clingo has checked it and agrees on its score. */
  private async conclude({ assignments, proven }: Finding): Promise<Plan> {
    const { round, rules } = this.problem
    const { violations, costs, preferencesCount } = await this.check(assignments)
    if (violations.length && proven) return this.infeasible(violations)
    if (!violations.length && compareCosts(costs, costsOf(round, assignments))) {
      throw new Error(
        `The encodings score this plan ${costs.join()}, the engine ${costsOf(round, assignments).join()}.`,
      )
    }
    const late = message('plan.time-limit', { seconds: round.settings.timeLimitSeconds })
    if (this.engine === 'greedy') {
      return this.plan(
        'heuristic',
        { ...this.outcome(assignments), violations },
        ...(this.overtimeRanOut ? [late] : []),
      )
    }
    if (proven) return this.plan('optimal', this.outcome(assignments))

    const cause = this.clock.leftMs() > 0 ? message('plan.no-proof') : late
    if (!violations.length) {
      // A plan that is worse in the levels may be the better one, if it serves the site's preferences better.
      const isComparable = !rules || (rules.onlyPenalties && !preferencesCount)
      const gap = isComparable ? gapOf(round.settings.policy, costs, this.floor) : null
      return this.unproven('feasible', this.outcome(assignments), gap, cause)
    }
    for (const fallback of [await this.fallback(), standstill(round)]) {
      if (!(await this.check(fallback)).violations.length)
        return this.conclude({ assignments: fallback, proven: false })
    }
    const outcome = { ...this.outcome(assignments), violations }
    return this.unproven('heuristic', outcome, null, cause, message('plan.breaks-rules'))
  }

  private unchecked(assignments: Assignment[]): Plan {
    const { round, limits } = this.problem
    const outcome = { ...this.outcome(assignments), violations: violationsOf(round, limits, assignments) }
    const seconds = round.settings.timeLimitSeconds
    return { ...this.unproven('heuristic', outcome, null, message('plan.rules-too-slow', { seconds })), checked: false }
  }

  private unproven(status: PlanStatus, outcome: Outcome, gap: Gap | null, ...causes: Message[]): Plan {
    return { ...this.plan(status, outcome, ...causes, describeGap(gap, outcome.score)), gap }
  }

  private infeasible(violations: Violation[]): Plan {
    if (!violations.length) throw new Error('The encodings allow a pin that the engine refuses.')
    return this.plan('infeasible', noOutcome(this.problem.round, violations))
  }

  private outcome(assignments: Assignment[]): Outcome {
    const { round, limits } = this.problem
    return this.candidates ? outcomeOf(this.candidates, limits, assignments) : standstillOutcome(round, assignments)
  }

  private plan(status: PlanStatus, outcome: Outcome, ...warnings: Message[]): Plan {
    const { engine, clock } = this
    return {
      status,
      engine,
      checked: true,
      solveMs: clock.elapsedMs(),
      ...outcome,
      warnings: [...warnings, ...this.warnings],
    }
  }
}

export async function planRound(scenario: Scenario, engine: Engine, hooks: Hooks = {}): Promise<Plan> {
  return new Planning(scenario, engine, hooks).run()
}
