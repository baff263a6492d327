import type { Level } from '@shared/plan'
import type { Settings } from '@shared/settings'
import { isDistance, LEVELS } from '../../planning/round/levels'
import { priorityOfLevel } from '../encodings'

/** The five levels, by names that hold under both policies. */
const LEVEL_NAMES = new Map<string, Level[]>([
  ['need', ['need']],
  ['served', ['served']],
  ['distance', ['urgentDistance', 'taskDistance']],
  ['placed', ['placed']],
  ['other_distance', ['otherDistance', 'stationDistance']],
])

/** Plain numbers up to this one are priorities too. They all come after the last level. */
export const HIGHEST_NUMBER = 50
const STEP = 30

export interface Priority {
  value: number
  /** What a weight is multiplied by: the distance levels count centimetres, and site rules speak of metres. */
  scale: number
}

/** Reads what follows the `@` of a preference. */
export function priorityOf(text: string, policy: Settings['policy']): Priority | undefined {
  if (text === 'first') return { value: priorityOfLevel(-1), scale: 1 }
  if (text === 'last') return { value: 0, scale: 1 }
  if (/^\d+$/.test(text)) return Number(text) <= HIGHEST_NUMBER ? { value: Number(text), scale: 1 } : undefined

  const [, side, inner] = /^(before|after)\((\w+)\)$/.exec(text) ?? []
  const nth = LEVELS[policy].findIndex((level) => LEVEL_NAMES.get(inner ?? text)?.includes(level))
  if (nth < 0) return undefined
  if (side) return { value: priorityOfLevel(nth) + (side === 'before' ? STEP : -STEP), scale: 1 }
  return { value: priorityOfLevel(nth), scale: isDistance(LEVELS[policy][nth]) ? 100 : 1 }
}
