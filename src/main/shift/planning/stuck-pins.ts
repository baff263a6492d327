import { message, type Message } from '@shared/messages'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'

export type Solve = (scenario: Scenario) => Promise<Plan>

export interface PinnedPlan {
  scenario: Scenario
  plan: Plan
  /** Overrides that left no plan and were set aside, by robot, with the reason. */
  stuckPins: Map<string, Message>
}

/** An override that has become impossible must not keep the rest of the plant waiting. */
export async function planAroundStuckPins(whole: Scenario, solve: Solve): Promise<PinnedPlan> {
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
