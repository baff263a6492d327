import type { Scenario } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import { generateRound, type Recipe } from './generate'

// The nine sizes of Fabricius et al. (2020), each under the preset of its plant, and the figures that they report.

export interface Size {
  counts: [robots: number, tasks: number, chargers: number, parking: number]
  /** The study's mean times: for the plant's own program, and for a proof by clingo. */
  studyMs: { own: number; clingo: number | string }
}

export interface Family {
  name: string
  recipe: Partial<Recipe>
  sizes: [small: Size, middle: Size, large: Size]
  /** The study's metres at the large size. Those of clingo are by seconds of search. */
  studyMetres: { own: number; clingo: Record<number, number | undefined> }
}

export const FAMILIES: Family[] = [
  {
    name: 'Tasks',
    recipe: { settings: withPreset('tasks-first'), batteries: [25, 100] },
    sizes: [
      { counts: [5, 5, 0, 0], studyMs: { own: 0, clingo: 8 } },
      { counts: [12, 20, 0, 0], studyMs: { own: 0.3, clingo: 1_429 } },
      { counts: [30, 50, 0, 0], studyMs: { own: 0, clingo: 'none in 60 s' } },
    ],
    studyMetres: { own: 7_242, clingo: { 1: 3_834, 5: 3_834, 60: 3_834 } },
  },
  {
    name: 'Parking and charging',
    recipe: { settings: withPreset('tasks-first') },
    sizes: [
      { counts: [5, 0, 2, 3], studyMs: { own: 0, clingo: 14 } },
      { counts: [12, 0, 7, 14], studyMs: { own: 16, clingo: 342 } },
      { counts: [30, 0, 17, 33], studyMs: { own: 1_753, clingo: 'none in 60 s' } },
    ],
    studyMetres: { own: 3_217, clingo: { 1: 6_979, 5: 6_530, 60: 4_669 } },
  },
  {
    name: 'Joint',
    recipe: { settings: withPreset('joint-charging'), metres: [100, 86] },
    sizes: [
      { counts: [5, 5, 3, 7], studyMs: { own: 278, clingo: 72 } },
      { counts: [10, 10, 6, 14], studyMs: { own: 491, clingo: 279 } },
      { counts: [30, 15, 18, 42], studyMs: { own: 2_573, clingo: 'none in 30 s' } },
    ],
    studyMetres: { own: 186, clingo: { 1: 293, 5: 302, 60: 257 } },
  },
]

export function instanceOf({ recipe }: Family, { counts }: Size, seed: number): Scenario {
  const [robots, tasks, chargers, parking] = counts
  return generateRound({ seed, robots, tasks, chargers, parking, ...recipe })
}
