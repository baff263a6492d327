import { message, type Message } from '@shared/messages'
import { sameChoice, type Choice } from '@shared/plan'
import { readyAt, type Scenario, type Task } from '@shared/scenario'
import type { Ban, RobotSteps, ScheduleRequest, StepViolation } from '@shared/schedule'
import { localTimeOfDay } from '@shared/site-time'
import { assignmentOf, restOf, targetIdOf } from '../../planning/round/assignments'
import { assignmentOfEdge, listCandidates, type Candidates } from '../../planning/round/candidates'
import { Limits } from '../../planning/round/limits'
import { readRound } from '../../planning/round/round'
import { readProblem } from '../../planning/schedule/problem'
import { checkAssignments, siteRuleText } from '../check'
import { TimeUp, type Clock } from '../clock'
import { wordsUsing } from '../ground/demand'
import { shortfallIn } from '../ground/enforce'
import { not, requirementsOf, type Formula } from '../ground/formula'
import { groundRules } from '../ground/grounding'
import { formulasOf } from '../ground/translate'
import type { SiteRules } from '../site-rules/compile'
import { rulesOfRound } from '../site-rules/faults'
import { isSymbol } from '../site-rules/lexer'

// Site rules speak of one round. What their constraints say about a schedule is found by grounding them for rounds
// that stand for it: the present one for first steps, and one with every robot free and every task open for the rest.

/** What these say changes as a robot works. */
const PASSING_WORDS = ['battery', 'needs_charge', 'stands_on', 'age', 'distance']

/** Rules on the clock are judged at the quarter of an hour in which a task becomes ready. */
const CLOCK_STEP_MS = 900_000

/** The constraints over the moves of one round. */
interface Grounded {
  candidates: Candidates
  /** By the constraint's number, that it is kept. */
  kept: Map<number, Formula>
}

function choiceOf(candidates: Candidates, row: number, edge: number): Choice {
  const assignment = assignmentOfEdge(candidates, candidates, row, edge)
  return {
    robot: assignment.robot.source.id,
    action: assignment.action,
    target: targetIdOf(candidates.round, assignment),
  }
}

/** A robot's moves but for the first, which is to stay or wait. */
const edgesOf = ({ first }: Candidates, row: number): number[] =>
  Array.from({ length: first[row + 1] - first[row] - 1 }, (_, nth) => first[row] + 1 + nth)

/** The site's constraints, as far as they can be judged for a schedule. Methods throw `TimeUp` where they cannot. */
export class SiteRuleBans {
  readonly bans: (Ban & { cause: Message })[] = []
  private readonly present: Scenario
  private presentRound: Grounded | undefined

  private constructor(
    private readonly request: ScheduleRequest,
    private readonly rules: SiteRules,
  ) {
    this.present = { ...request.scenario, pins: [], bans: [] }
  }

  /** Undefined if the site has no constraints. Throws `RulesRefused` at faults in their text. */
  static of(request: ScheduleRequest): SiteRuleBans | undefined {
    const rules = request.scenario.site.rules?.trim() ? rulesOfRound(readRound(request.scenario)) : undefined
    return rules?.constraints.length ? new SiteRuleBans(request, rules) : undefined
  }

  /** The request with the bans that have been found so far. */
  applied(): ScheduleRequest {
    return { ...this.request, bans: [...(this.request.bans ?? []), ...this.bans] }
  }

  /** Bans each step that breaks a constraint whatever the other robots do. */
  async banSingleSteps(clock: Clock): Promise<void> {
    const { scenario } = this.request
    const now = Date.parse(scenario.now)
    const { robots, tasks: items } = readProblem(this.request)
    const tasks = items.map(({ task }) => task!)
    const roundAt = (time: number, open: Task[]): Scenario => ({
      ...this.present,
      now: new Date(time).toISOString(),
      settings: { ...scenario.settings, drainPerKm: 0, chargingSlots: [] },
      robots: robots.map(({ source: { id, type, mode }, place: { x, y, level, node } }) => ({
        id,
        type,
        mode,
        x,
        y,
        level,
        node,
        battery: 100,
      })),
      tasks: open.map((task) => ({ ...task, notBefore: undefined, createdAt: new Date(0).toISOString() })),
    })

    const [passing, byClock] = [PASSING_WORDS, ['clock']].map((words) => this.constraintsUsing(words))
    const lasting = [...this.rules.constraints.keys()].filter((number) => !passing.has(number))
    const [timed, always] = [true, false].map((wanted) => lasting.filter((number) => byClock.has(number) === wanted))
    if (always.length) this.ban(await this.ground(roundAt(now, tasks), always, clock))
    const judgedAt = (task: Task): number => Math.max(now, readyAt(task) - (readyAt(task) % CLOCK_STEP_MS))
    const byTimeOfDay = Map.groupBy(timed.length ? tasks : [], (task) =>
      localTimeOfDay(judgedAt(task), scenario.site.timeZone),
    )
    for (const open of byTimeOfDay.values()) {
      this.ban(await this.ground(roundAt(judgedAt(open[0]), open), timed, clock), { tasksOnly: true })
    }
    this.presentRound = await this.ground(this.present, [...this.rules.constraints.keys()], clock)
    this.ban(this.presentRound, { firstOnly: true })
  }

  /**
   * If the steps that set off now break a constraint together, lets as many of them go as it allows, and bans for the
   * other robots every first step that would break it. False if there was nothing to ban.
   */
  banClashingSteps(robots: RobotSteps[], clock: Clock): boolean {
    if (!this.presentRound) return false
    const { candidates, kept } = this.presentRound
    const chosen = [...candidates.first.subarray(0, -1)]
    const shortfalls = (): number[] => {
      clock.check()
      return [...kept.values()].map(shortfallIn(new Set(chosen)))
    }
    const atRest = shortfalls()
    const broken = (): number => shortfalls().findIndex((shortfall, nth) => shortfall > atRest[nth])

    const starting = this.startingSteps(robots)
    const wanted = candidates.round.free.flatMap(({ source }, row) => {
      const step = starting.get(source.id)
      const edge = step && edgesOf(candidates, row).find((one) => sameChoice(choiceOf(candidates, row, one), step))
      const isFixed = this.request.fixed?.some(
        ({ robot, steps }) => robot === source.id && steps[0]?.target === step?.target,
      )
      return edge === undefined ? [] : { row, edge, isFixed: Number(isFixed ?? false) }
    })
    for (const { row, edge } of wanted) chosen[row] = edge
    if (broken() < 0) return false

    const tryOut = (row: number, edge: number): number => {
      chosen[row] = edge
      const nth = broken()
      chosen[row] = candidates.first[row]
      return nth
    }
    for (const { row } of wanted) chosen[row] = candidates.first[row]
    wanted.sort((a, b) => b.isFixed - a.isFixed)
    // Twice, since one robot's step may make room for another's.
    for (const { row, edge } of [...wanted, ...wanted]) {
      if (chosen[row] === edge || tryOut(row, edge) < 0) chosen[row] = edge
    }
    const numbers = [...kept.keys()]
    chosen.forEach((own, row) => {
      for (const edge of own === candidates.first[row] ? edgesOf(candidates, row) : []) {
        const nth = tryOut(row, edge)
        if (nth >= 0) this.add(choiceOf(candidates, row, edge), numbers[nth], true)
      }
    })
    return true
  }

  /** The constraints that clingo finds broken by the steps that set off now, and not broken without them. */
  async clashes(robots: RobotSteps[]): Promise<StepViolation[]> {
    const round = readRound(this.present)
    const problem = { round, limits: new Limits(round), rules: this.rules }
    const starting = this.startingSteps(robots)
    const moves = round.free.map((robot) => {
      const step = starting.get(robot.source.id)
      const move = step && assignmentOf(round, robot, step)
      return move && (move.action !== 'task' || round.tasks[move.target].open) ? move : restOf(robot)
    })
    const brokenBy = async (assignments: typeof moves): Promise<StepViolation[]> =>
      (await checkAssignments(problem, assignments)).violations.filter(({ rule }) => rule === 'site_rule')
    const broken = await brokenBy(moves)
    const anyway = broken.length ? await brokenBy(round.free.map(restOf)) : []
    const lineOf = ({ explanation }: StepViolation): unknown => JSON.stringify(explanation.params)
    return broken.filter((one) => !anyway.some((other) => lineOf(other) === lineOf(one)))
  }

  /** Says which constraint is behind a violation of one of these bans. */
  named<Broken extends StepViolation>(violation: Broken): Broken {
    const { rule, robot = '', step } = violation
    const ban = rule === 'banned' && step && this.bans.find((one) => sameChoice(one, { ...step, robot }))
    if (!ban) return violation
    const explanation = message('step.site-rule', { robot, target: ban.target!, cause: ban.cause })
    return { ...violation, rule: 'site_rule', explanation }
  }

  private startingSteps(robots: RobotSteps[]): Map<string, Choice> {
    const now = Date.parse(this.present.now)
    const standing = new Map(this.present.robots.map(({ id, at }) => [id, at]))
    return new Map(
      robots.flatMap(({ robot, steps: [step] }) => {
        const setsOff = step?.start <= now && (step.action === 'task' || step.target !== standing.get(robot))
        return setsOff ? [[robot, { robot, action: step.action, target: step.target }]] : []
      }),
    )
  }

  private constraintsUsing(words: string[]): Set<number> {
    const { statements } = this.rules
    const using = wordsUsing(statements, words)
    const constraints = statements.filter(({ tokens }) => isSymbol(tokens[0], ':-'))
    const uses = (number: number): boolean =>
      constraints[number].tokens.some(({ kind, text }) => kind === 'name' && using.has(text))
    return new Set([...constraints.keys()].filter(uses))
  }

  private async ground(scenario: Scenario, numbers: number[], clock: Clock): Promise<Grounded> {
    const candidates = listCandidates(readRound(scenario, { checkTime: clock.check }), false)
    const program = await groundRules(candidates, this.rules, clock.leftMs())
    const formulas = program && formulasOf({ ...program, costs: [] }, candidates, this.rules)
    if (!formulas) throw new TimeUp()
    const order = [...program.shown.keys()]
      .flatMap((atom) => /^violation\(site_rule,(\d+)/.exec(atom)?.[1] ?? [])
      .map(Number)
    const kept = order.map((number, nth) => [number, not(formulas.violations[nth])] as const)
    return { candidates, kept: new Map(kept.filter(([number]) => numbers.includes(number))) }
  }

  private ban({ candidates, kept }: Grounded, { firstOnly = false, tasksOnly = false } = {}): void {
    for (const [number, formula] of kept) {
      for (const { variables, negated, row } of requirementsOf([formula]).truths) {
        if (!variables.length) continue
        const named = new Set(variables)
        // A rule that will not let a robot rest says nothing about its later steps.
        if (!firstOnly && named.has(candidates.first[row]) === negated) continue
        for (const edge of edgesOf(candidates, row)) {
          const choice = named.has(edge) === negated && choiceOf(candidates, row, edge)
          if (choice && (choice.action === 'task' || !tasksOnly)) this.add(choice, number, firstOnly)
        }
      }
    }
  }

  private add(choice: Choice, constraint: number, firstOnly: boolean): void {
    this.bans.push({ ...choice, firstOnly, cause: siteRuleText(this.rules, constraint) })
  }
}
