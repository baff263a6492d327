import { allAssignments, listCandidates, type Candidates } from '../planning/round/candidates'
import { compareCosts, costsOf } from '../planning/round/levels'
import type { Assignment } from '../planning/round/round'
import { shortlist } from '../planning/round/shortlist'
import { searchAmong, type Finding } from './asp'
import type { Problem, CheckResult } from './check'
import { inTime, type Clock } from './clock'
import { Enforcer } from './ground/enforce'
import { groundRules } from './ground/grounding'
import { formulasOf, type Formulas } from './ground/translate'
import { loadHighs } from './integer/highs'
import { solveLevels } from './integer/levels'
import { roundProgram } from './integer/round-program'

/** How many moves each method is given. A round with more is searched on a shortlist, which proves nothing. */
const MOST_MOVES = { integer: 3_000_000, clingo: 10_000 }
const SHORTLIST = 30_000

/** The shortlist on which site rules are tried first, in moves for each robot. */
const FEW_PER_ROBOT = 8

/** How much of the time that is left one grounding of the site rules may take. */
const GROUNDING_SHARE = 0.5

export interface Checker {
  check(assignments: Assignment[]): Promise<CheckResult>
  /** Sends a valid plan ahead, in case the process must be ended. */
  secure(assignments: Assignment[]): Promise<void>
  /** No plan is better than these costs in the first levels. */
  raiseFloor(costs: number[]): void
}

/** The site rules for some candidates, and for any part of them. */
interface Grounded {
  candidates: Candidates
  formulas(part: Candidates): Formulas
}

/** From the best matching to the best plan under zone limits and site rules. */
export class GuidedSearch {
  /** The best plan so far, since time may run out at any point. It breaks a rule until one is found that does not. */
  assignments: Assignment[]
  private valid = false
  /** Some moves have been left out for speed, so what is proven holds only for the others. */
  private isShortened = false

  constructor(
    private readonly problem: Problem,
    private readonly clock: Clock,
    private readonly checker: Checker,
    private readonly best: Assignment[],
  ) {
    this.assignments = best
  }

  /** Whether a best matching is the best plan: limits and site rules without rewards only take away or make worse. */
  async isSettledBy(best: Assignment[]): Promise<boolean> {
    const { limits, rules } = this.problem
    if (limits.exceeded(best).length) return false
    if (!rules) return true
    const { violations, preferencesCount } = await this.checker.check(best)
    return !violations.length && !preferencesCount && rules.onlyPenalties
  }

  async run(start: Assignment[]): Promise<Finding | undefined> {
    this.assignments = start
    await this.offer(start)
    const all = listCandidates(this.problem.round, false)
    return this.problem.rules ? this.underSiteRules(all) : this.byIntegerPrograms(all, this.best)
  }

  private async underSiteRules(all: Candidates): Promise<Finding | undefined> {
    // A rule over pairs of robots may be out of reach on all moves, so a few of them give a valid plan first.
    const few = this.shortened(all, this.best, FEW_PER_ROBOT * this.best.length)
    const onFew = await this.ground(few)
    if (onFew && few !== all && !this.valid) {
      await this.offer(new Enforcer(few, onFew.formulas(few).violations).repair(this.problem.limits))
    }
    const onAll = few === all ? onFew : onFew && (await this.ground(all))
    if (onAll) return this.byFormulas(onAll)
    this.isShortened = true
    if (onFew) return { assignments: (await this.byFormulas(onFew)).assignments, proven: false }

    const some = this.shortened(all, this.best, MOST_MOVES.clingo)
    const found = await searchAmong(this.problem, allAssignments(some, some), this.clock)
    return found && { assignments: found.assignments, proven: found.proven && some === all }
  }

  /** Undefined if that takes too long, or the rules go round in a circle. */
  private async ground(candidates: Candidates): Promise<Grounded | undefined> {
    const rules = this.problem.rules!
    const program = await groundRules(candidates, rules, GROUNDING_SHARE * this.clock.leftMs())
    const whole = program && formulasOf(program, candidates, rules)
    if (!whole) return undefined
    return { candidates, formulas: (part) => (part === candidates ? whole : formulasOf(program, part, rules)!) }
  }

  /** `proven` speaks of the candidates that the rules were grounded for. */
  private async byFormulas({ candidates, formulas }: Grounded): Promise<Finding> {
    const enforcer = new Enforcer(candidates, formulas(candidates).violations)
    const left = enforcer.remaining()
    if (left && (await this.isSettledBy(left.best))) return { assignments: left.best, proven: true }
    if (left) await this.offer(enforcer.repair(this.problem.limits))
    if (left && this.valid) return this.byIntegerPrograms(left.candidates, left.best, formulas)

    // A plan that breaks the fewest constraints: none if there is such a plan, and else they name the culprits.
    const fewest = (): Promise<Finding> => this.byIntegerPrograms(candidates, this.best, formulas)
    return left ? fewest() : { assignments: (await inTime(fewest))?.assignments ?? this.assignments, proven: true }
  }

  private async byIntegerPrograms(
    all: Candidates,
    best: Assignment[],
    formulas?: Grounded['formulas'],
  ): Promise<Finding> {
    const candidates = all.column.length > MOST_MOVES.integer ? this.shortened(all, best, SHORTLIST) : all
    const program = roundProgram(candidates, this.problem.limits, this.assignments)
    if (formulas) program.addSiteRules(formulas(candidates), this.valid)
    const space = { candidates, best, start: this.assignments }
    this.isShortened ||= candidates !== all
    const { assignments, proven } = solveLevels(await loadHighs(), program, space, this.clock, {
      onBetter: (one) => (this.assignments = one),
      onFloor: (costs) => this.isShortened || this.checker.raiseFloor(costs),
    })
    if (this.valid && (await this.checker.check(assignments)).violations.length) {
      throw new Error('The encodings refuse a plan that the integer program allows.')
    }
    return { assignments, proven: proven && candidates === all }
  }

  /** Takes a plan if it is the first valid one, or better in the levels. */
  private async offer(assignments: Assignment[] | undefined): Promise<void> {
    const checked = assignments && (await this.checker.check(assignments))
    if (!checked || checked.violations.length) return
    if (this.valid && compareCosts(checked.costs, costsOf(this.problem.round, this.assignments)) >= 0) return
    this.assignments = assignments
    this.valid = true
    await this.checker.secure(assignments)
  }

  private shortened(candidates: Candidates, best: Assignment[], size: number): Candidates {
    if (candidates.column.length <= size) return candidates
    return { ...candidates, ...shortlist(candidates, [best, this.assignments], size) }
  }
}
