import type { Scenario } from '@shared/scenario'
import type { ShiftResult } from '@shared/simulation'
import type { Run } from './demand'

export type RunOne = (run: Run, onProgress: (share: number) => void) => Promise<ShiftResult>

/** One shift per seed on a variant of the plant. */
export type Play = (scenario: Scenario, seeds: number[]) => Promise<ShiftResult[]>

export const seedsFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index)

/** Puts every variant through the same trial and tasks, and reports progress as a share of `runs` shifts. */
export function series(
  runOne: RunOne,
  { trial, source }: Pick<Run, 'trial' | 'source'>,
  runs: number,
  onProgress: (share: number) => void,
): Play {
  let finished = 0
  return async (scenario, seeds) => {
    const results: ShiftResult[] = []
    for (const seed of seeds) {
      results.push(await runOne({ scenario, trial, seed, source }, (share) => onProgress((finished + share) / runs)))
      finished++
    }
    return results
  }
}
