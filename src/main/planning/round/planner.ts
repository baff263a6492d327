import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import type { Engine } from '@shared/settings'

export interface PlanOptions {
  engine: Engine
  /** Aborting rejects with a `UserError` of kind `cancelled`. */
  signal?: AbortSignal
}

/** Turns a valid scenario into a plan. A failure of the solver rejects with a `UserError` of kind `unavailable`. */
export interface Planner {
  plan(scenario: Scenario, options: PlanOptions): Promise<Plan>
}
