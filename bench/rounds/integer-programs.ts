import { allAssignments, listCandidates } from '@main/planning/round/candidates'
import { costOf, LEVELS } from '@main/planning/round/levels'
import { Limits } from '@main/planning/round/limits'
import { NONE, readRound } from '@main/planning/round/round'
import { claimOf } from '@main/planning/round/assignments'
import { loadHighs } from '@main/solver/integer/highs'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'

/** The model as plain integer programs over every allowed move, one for each level. Returns the best score. */
export async function solveByIntegerPrograms(scenario: Scenario): Promise<Plan['score']> {
  const highs = await loadHighs()
  const round = readRound(scenario)
  const limits = new Limits(round)
  const candidates = listCandidates(round, false)
  const assignments = allAssignments(candidates, candidates)
  const moves = [...assignments.keys()]
  const everyMove = { kind: 'range', from: 0, to: moves.length - 1 } as const

  return highs.withModel((model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 })
    model.addVars(new Float64Array(moves.length), new Float64Array(moves.length).fill(1))
    model.changeColsIntegrality(everyMove, new Int32Array(moves.length).fill(1))
    const count = (indices: number[], least: number, most: number): unknown =>
      model.addRow(least, most, { indices, values: indices.map(() => 1) })
    for (const own of Map.groupBy(moves, (move) => assignments[move].robot).values()) count(own, 1, 1)
    for (const [claim, rivals] of Map.groupBy(moves, (move) => claimOf(round, assignments[move]))) {
      if (claim !== NONE) count(rivals, 0, 1)
    }
    limits.room.forEach((room, limit) =>
      count(
        moves.filter((move) => limits.counting(assignments[move]).includes(limit)),
        0,
        room,
      ),
    )

    const score: Plan['score'] = {}
    for (const level of LEVELS[scenario.settings.policy]) {
      const costs = assignments.map((assignment) => costOf(round, level, assignment))
      model.changeColsCost(everyMove, costs)
      if (model.run().modelStatus !== highs.constants.modelStatus.optimal)
        throw new Error(`HiGHS did not prove ${level}.`)
      const least = Math.round(model.getObjectiveValue())
      const indices = moves.filter((move) => costs[move])
      model.addRow(-Infinity, least + 0.5, { indices, values: indices.map((move) => costs[move]) })
      score[level] = Math.abs(least)
    }
    return score
  })
}
