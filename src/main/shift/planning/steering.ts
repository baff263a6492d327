import { message, type Message } from '@shared/messages'
import type { Choice, Violation } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { carryingOn, isFree } from './present-scenario'
import { planAroundStuckPins, type PinnedPlan, type Solve } from './stuck-pins'

/** What a schedule asks of a round. */
export interface Steering {
  /** The steps that are due. */
  steps: Choice[]
  /** Robots that are to go on as they are, since their next step is near. */
  holds: string[]
  /** The tasks that the round may give out by itself. It does not see the others. */
  offered: Set<string>
}

export interface RefusedStep {
  choice: Choice
  why: Message
  /** `passing`: it concerns other robots, and may be over in a moment. */
  kind: 'battery' | 'passing' | 'lasting'
}

export interface SteeredPlan extends PinnedPlan {
  /** By robot. */
  refusedSteps: Map<string, RefusedStep>
}

const BATTERY_RULES = ['below_critical', 'below_resume', 'below_charged', 'below_reserve', 'out_of_reach']

function refusalOf(choice: Choice, violations: Violation[]): RefusedStep {
  const why = message('input.several', { faults: violations.slice(0, 3).map(({ explanation }) => explanation) })
  if (violations.some(({ rule }) => BATTERY_RULES.includes(rule))) return { choice, why, kind: 'battery' }
  const isLasting = violations.some(({ rule }) =>
    ['site_rule', 'closed', 'robot_type', 'no_route', 'same_kind'].includes(rule),
  )
  return { choice, why, kind: isLasting ? 'lasting' : 'passing' }
}

function holdsOf(present: Scenario, { steps, holds }: Steering): Choice[] {
  const [held, wanted] = [new Set(holds), new Set(steps.map(({ target }) => target))]
  return present.robots
    .filter((robot) => held.has(robot.id) && isFree(robot) && !wanted.has(robot.trip ?? robot.at))
    .map((robot) => carryingOn(robot, present))
}

/** The present as a round under a schedule sees it, with these of the schedule's wishes as pins. */
export function steered(
  present: Scenario,
  steering: Steering,
  wishes = [...steering.steps, ...holdsOf(present, steering)],
): Scenario {
  const pins = [...(present.pins ?? []), ...wishes]
  const inHand = new Set([...pins, ...present.robots.flatMap(({ job }) => job ?? [])].map(({ target }) => target))
  return { ...present, pins, tasks: present.tasks.filter(({ id }) => steering.offered.has(id) || inHand.has(id)) }
}

/** Keeps as many of the schedule's wishes as the rules allow. A person's overrides go first, and then the steps. */
async function planAroundRefusals(present: Scenario, steering: Steering, solve: Solve): Promise<SteeredPlan> {
  const refusedSteps = new Map<string, RefusedStep>()
  const refuse = (wish: Choice, violations: Violation[]): unknown =>
    steering.steps.includes(wish) && refusedSteps.set(wish.robot, refusalOf(wish, violations))
  let wishes = [...steering.steps, ...holdsOf(present, steering)]
  for (;;) {
    const scenario = steered(present, steering, wishes)
    const plan = await solve(scenario)
    if (plan.status !== 'infeasible') return { scenario, plan, stuckPins: new Map(), refusedSteps }
    const blamed = Map.groupBy(plan.violations, ({ robot }) => robot)
    const named = wishes.filter(({ robot }) => blamed.has(robot))
    if (!named.length) break
    const holds = named.filter((wish) => !steering.steps.includes(wish))
    const dropped = holds.length ? holds : named
    for (const wish of dropped) refuse(wish, blamed.get(wish.robot)!)
    wishes = wishes.filter((wish) => !dropped.includes(wish))
  }

  // A limit or a site rule names no robot, so halve the wishes until those at fault are found.
  const best = await planAroundStuckPins(steered(present, steering, []), solve)
  const basis = { ...present, pins: best.scenario.pins }
  const kept: Choice[] = []
  async function admit(some: Choice[]): Promise<void> {
    const scenario = steered(basis, steering, [...kept, ...some])
    const plan = await solve(scenario)
    if (plan.status !== 'infeasible') {
      kept.push(...some)
      Object.assign(best, { scenario, plan })
    } else if (some.length === 1) refuse(some[0], plan.violations)
    else {
      await admit(some.slice(0, some.length >> 1))
      await admit(some.slice(some.length >> 1))
    }
  }
  if (wishes.length && best.plan.status !== 'infeasible') await admit(wishes)
  return { ...best, refusedSteps }
}

/** A robot whose step is refused waits for it where it is, if it may, unless its battery is to blame. */
export async function planSteered(present: Scenario, steering: Steering, solve: Solve): Promise<SteeredPlan> {
  const result = await planAroundRefusals(present, steering, solve)
  const holds = [...result.refusedSteps].flatMap(([robot, { kind }]) => (kind === 'battery' ? [] : robot))
  if (!holds.length) return result
  const scenario = { ...result.scenario, pins: [...result.scenario.pins!, ...holdsOf(present, { ...steering, holds })] }
  const plan = await solve(scenario)
  return plan.status === 'infeasible' ? result : { ...result, scenario, plan }
}

/** Equal for two steerings that ask the same of these robots. */
export function wishesAsText({ steps, holds, offered }: Steering, robots: (id: string) => boolean): string {
  return JSON.stringify([steps.filter(({ robot }) => robots(robot)), holds.filter(robots), [...offered]])
}
