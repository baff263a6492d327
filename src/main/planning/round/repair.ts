import { keepEdges, type Candidates, type Edges } from './candidates'
import { costOf, compareCosts, LEVELS } from './levels'
import type { Limits } from './limits'
import { bestMatching } from './matching'
import type { RoundRobot, Assignment } from './round'
import { restOf } from './assignments'

/**
 * A good plan within the zone limits, made from a best one that exceeds them: each crowded zone is reserved for the
 * robots that gain most there, and the round is matched again. Undefined if that finds none, which takes pins or bans.
 */
export function withinLimits(candidates: Candidates, limits: Limits, best: Assignment[]): Assignment[] | undefined {
  const { round, columns } = candidates
  const costs = (assignment: Assignment): number[] =>
    LEVELS[round.settings.policy].map((level) => costOf(round, level, assignment))
  const admitted = new Map<number, Set<RoundRobot>>()
  let edges: Edges = candidates
  let assignments: Assignment[] | undefined = best

  while (assignments) {
    const crowded = limits.exceeded(assignments)
    if (!crowded.length) break
    for (const limit of crowded) {
      const counted = (assignment: Assignment): boolean => limits.counting(assignment).includes(limit)
      const wanting = assignments.filter(counted).sort((a, b) => compareCosts(costs(a), costs(b)))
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
    assignments = bestMatching(candidates, edges)
  }
  return assignments
}
