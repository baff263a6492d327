import type { Comparison } from '@shared/api/what-if'
import type { Scenario } from '@shared/scenario'
import { thresholdConflicts, type Settings, type Threshold } from '@shared/settings'
import type { ShiftResult } from '@shared/simulation'
import type { Play } from './series'

/** The reserve is a safety margin that only the plant can judge, so it is left alone. */
const SEARCHED: Threshold[] = ['idleBattery', 'resumeBattery', 'chargedBattery', 'busyBattery', 'criticalBattery']
/** Percentage points by which a threshold is moved, in the first pass and in the second. */
const STEPS = [15, 5]
/** A change must gain this share to count, so that noise moves no threshold. */
const LEAST_GAIN = 0.005
const STRANDED_SECONDS = 3_600

const SEARCH_SEEDS = 2
const MOST_CANDIDATES = 1 + 2 * SEARCHED.length * STEPS.length

/** How many shifts a suggestion plays at most, if it is judged on this many seeds. */
export const runsOfSuggestion = (seeds: number): number => MOST_CANDIDATES * SEARCH_SEEDS + 2 * seeds

/**
 * What a shift costs, in seconds per task: its wait, a second for each empty metre, and a minute for each percent that
 * the batteries have lost by the end, so that putting off charging gains nothing. A stranded robot outweighs all that.
 */
export function costOf(results: ShiftResult[]): number {
  const costs = results.map(({ tasks, waitMeanSeconds, emptyMetres, energyUsed, energyCharged, stranded }) => {
    const debt = 60 * Math.max(0, energyUsed - energyCharged)
    return waitMeanSeconds + (emptyMetres + debt) / Math.max(1, tasks) + STRANDED_SECONDS * stranded
  })
  return costs.reduce((sum, cost) => sum + cost, 0) / costs.length
}

/** Moves one threshold at a time, up and down, and keeps each move that lowers the cost. */
async function searchThresholds(
  saved: Settings,
  cost: (settings: Settings) => Promise<number>,
): Promise<{ settings: Settings; candidates: number }> {
  let best = { settings: saved, cost: await cost(saved) }
  let candidates = 1
  for (const step of STEPS) {
    for (const threshold of SEARCHED) {
      const from = best.settings
      for (const value of [from[threshold] + step, from[threshold] - step]) {
        const settings = { ...from, [threshold]: Math.min(100, Math.max(0, value)) }
        if (settings[threshold] === from[threshold] || thresholdConflicts(settings).length) continue
        candidates++
        const found = await cost(settings)
        if (found < best.cost * (1 - LEAST_GAIN)) best = { settings, cost: found }
      }
    }
  }
  return { settings: best.settings, candidates }
}

export type Suggestion = Required<Omit<Comparison, 'draft'>> & { settings: Settings }

/** Searches on seeds of its own, then compares what it found with the scenario's settings on `seeds`. */
export async function suggestThresholds(scenario: Scenario, seeds: number[], play: Play): Promise<Suggestion> {
  const searchSeeds = Array.from({ length: SEARCH_SEEDS }, (_, index) => Math.max(100, ...seeds) + 1 + index)
  const { settings, candidates } = await searchThresholds(scenario.settings, async (settings) =>
    costOf(await play({ ...scenario, settings }, searchSeeds)),
  )
  const saved = await play(scenario, seeds)
  const drafted = settings === scenario.settings ? saved : await play({ ...scenario, settings }, seeds)
  const gainPercent = Math.round(1_000 * (1 - (costOf(drafted) || 1) / (costOf(saved) || 1))) / 10
  return { settings, saved, drafted, search: { candidates, searchSeeds, gainPercent } }
}
