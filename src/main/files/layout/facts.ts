import { isDeepStrictEqual } from 'node:util'
import { edgeFactsSchema, nodeFactsSchema, type EdgeDriving, type EdgeFacts, type NodeFacts } from '@shared/driving'
import { reversed } from '@shared/trajectory'
import type { Warnings } from '../warnings'

// What the readers of layouts share in making a site's `driving` entries.

const NUMBER_AS_TEXT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i
const UNSET = /^\s*(none|null|nan|~)?\s*$/i
/** π as tools round it, such as 3.1416. */
const ROUNDING = 0.01

/** Numbers and flags come in quotes, too. What is neither stays as it is. */
export const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && NUMBER_AS_TEXT.test(value) ? Number(value) : value
export const asFlag = (value: unknown): unknown =>
  typeof value === 'string' && /^\s*(true|false)\s*$/i.test(value) ? /true/i.test(value) : value
export const isUnset = (value: unknown): boolean =>
  value === undefined || (typeof value === 'string' && UNSET.test(value))

/** Within ±π. */
export function wrapped(radians: number): number {
  if (Math.abs(radians) <= Math.PI + ROUNDING) return Math.max(-Math.PI, Math.min(Math.PI, radians))
  return Math.atan2(Math.sin(radians), Math.cos(radians))
}

export const inRadians = (degrees: number): number => wrapped((degrees / 180) * Math.PI)

type Facts = NodeFacts & EdgeFacts
const SCHEMAS = { ...nodeFactsSchema.shape, ...edgeFactsSchema.shape }

/** The facts that are sound. One that is not costs a warning, not the file. */
export function soundFacts(given: Partial<Record<keyof Facts, unknown>>, owner: string, warnings: Warnings): Facts {
  const facts: Record<string, unknown> = {}
  for (const name of Object.keys(given) as (keyof Facts)[]) {
    const value = given[name]
    if (isUnset(value) || (Array.isArray(value) && !value.length)) continue
    const { success, data } = SCHEMAS[name].safeParse(asFlag(asNumber(value)))
    // Some tools write 0 for a limit that is not set, and no vehicle is that low.
    if (success && !(name === 'maxHeight' && data === 0)) facts[name] = data
    else warnings.note('layout.bad-facts', `${owner}: ${name}`)
  }
  return facts
}

/** Types with the same facts share an entry. One that all the types share names none. */
export function groupedByType<Some extends object>(
  byType: [type: string, facts: Some][],
): (Some & { robotTypes?: string[] })[] | undefined {
  const groups = [...Map.groupBy(byType, ([, facts]) => JSON.stringify(facts)).values()]
  const entries = groups
    .filter(([[, facts]]) => Object.keys(facts).length)
    .map((group) => (groups.length > 1 ? { robotTypes: group.map(([type]) => type), ...group[0][1] } : group[0][1]))
  return entries.length ? entries : undefined
}

/** The entries of a two-way edge, from those of its two directions. */
export function bothWays(forward: EdgeDriving = [], back: EdgeDriving = []): EdgeDriving | undefined {
  const turned = back.map((entry) => (entry.trajectory ? { ...entry, trajectory: reversed(entry.trajectory) } : entry))
  if (isDeepStrictEqual(forward, turned)) return forward.length ? forward : undefined
  return [
    ...forward.map((entry) => ({ way: 'forward' as const, ...entry })),
    ...turned.map((entry) => ({ way: 'back' as const, ...entry })),
  ]
}

/** For a layout that knows no types. */
export const forAll = <Some extends object>(facts: Some): Some[] | undefined =>
  Object.keys(facts).length ? [facts] : undefined
