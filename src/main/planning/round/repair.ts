import { keepEdges, type Candidates, type Edges } from './candidates'
import { costOf, compareCosts, LEVELS } from './levels'
import type { Limits } from './limits'
import { bestMatching } from './matching'
import type { RoundRobot, Step } from './round'
import { restOf } from './steps'

/**
 * A good plan within the zone limits, made from a best one that exceeds them: each crowded zone is reserved for the
 * robots that gain most there, and the round is matched again. Undefined if that finds none, which takes pins or bans.
 */
export function withinLimits(candidates: Candidates, limits: Limits, best: Step[]): Step[] | undefined {
  const { round, columns } = candidates
  const costs = (step: Step): number[] => LEVELS[round.settings.policy].map((level) => costOf(round, level, step))
  const admitted = new Map<number, Set<RoundRobot>>()
  let edges: Edges = candidates
  let steps: Step[] | undefined = best

  while (steps) {
    const crowded = limits.exceeded(steps)
    if (!crowded.length) break
    for (const limit of crowded) {
      const counted = (step: Step): boolean => limits.counting(step).includes(limit)
      const wanting = steps.filter(counted).sort((a, b) => compareCosts(costs(a), costs(b)))
      // Those that stand there may have nowhere else to go.
      const standing = round.free.filter((robot) => !robot.pin && counted(restOf(robot)))
      const robots = wanting.map(({ robot }) => robot)
      const queue = new Set([...robots.filter(({ pin }) => pin), ...standing, ...robots])
      admitted.set(limit, new Set([...queue].slice(0, limits.room[limit])))
    }
    const current = edges
    edges = keepEdges(current, (row, edge) => {
      const robot = round.free[row]
      return limits
        .at(columns[current.column[edge]].station, robot)
        .every((limit) => admitted.get(limit)?.has(robot) ?? true)
    })
    steps = bestMatching(candidates, edges)
  }
  return steps
}
