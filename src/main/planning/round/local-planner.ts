import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Plan, PlanStatus } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { listCandidates } from './candidates'
import { EdgeMemory } from './edge-memory'
import { greedyAssignments } from './greedy'
import { Limits } from './limits'
import { bestMatching } from './matching'
import { noOutcome, outcomeOf, type Outcome } from './outcome'
import type { Planner } from './planner'
import { withinLimits } from './repair'
import { readRound } from './round'
import { pinnedAssignments } from './assignments'
import { violationsOf } from './violations'

type Method = 'matching' | 'greedy' | 'closest-first'

/** Local rounds never wait, so no two overlap. */
const memory = new EdgeMemory()

function solve(scenario: Scenario, method: Method): [PlanStatus, Outcome] {
  const round = readRound(scenario, { memory })
  const limits = new Limits(round)
  const broken = scenario.pins?.length ? violationsOf(round, limits, pinnedAssignments(round)) : []
  if (broken.length) return ['infeasible', noOutcome(round, broken)]

  const candidates = listCandidates(round)
  if (method !== 'matching') {
    const assignments = greedyAssignments(candidates, limits, method === 'closest-first')
    // Only pins and bans can lead the greedy rule into a dead end, and the matching may know a way out.
    const stuck = (scenario.pins?.length || scenario.bans?.length) && violationsOf(round, limits, assignments).length
    if (!stuck) return ['heuristic', outcomeOf(candidates, limits, assignments)]
  }
  const best = bestMatching(candidates)
  const assignments = best && withinLimits(candidates, limits, best)
  if (!assignments)
    return ['infeasible', noOutcome(round, violationsOf(round, limits, greedyAssignments(candidates, limits)))]
  const proven = assignments === best && !scenario.site.rules?.trim()
  return [
    method !== 'matching' ? 'heuristic' : proven ? 'optimal' : 'feasible',
    outcomeOf(candidates, limits, assignments),
  ]
}

function planLocally(scenario: Scenario, method: Method, signal?: AbortSignal): Plan {
  if (signal?.aborted) throw new UserError(message('solver.cancelled'), 'cancelled')
  const start = performance.now()
  const [status, outcome] = solve(scenario, method)
  return {
    status,
    engine: method === 'matching' ? 'guided' : 'greedy',
    checked: false,
    solveMs: performance.now() - start,
    ...outcome,
    warnings: scenario.site.rules?.trim() ? [message('plan.site-rules-ignored')] : [],
  }
}

/** Plans in this process and without clingo, so its plans are unchecked and know no site rules. */
export const localPlanner: Planner = {
  plan: async (scenario, { engine, signal }) =>
    planLocally(scenario, engine === 'greedy' ? 'greedy' : 'matching', signal),
}

/** A rule to compare with: the closest pair of a robot and a task goes first, whatever the task order. */
export const nearestTaskPlanner: Planner = {
  plan: async (scenario, { signal }) => planLocally(scenario, 'closest-first', signal),
}
