import { isDeepStrictEqual } from 'node:util'
import { compact } from '../compact'
import type { Extra } from './lif-schema'

// An export notes only how an entry differs from what its standard fields say.
// So every field of a site comes back, and what another tool changes in the standard fields still counts.

type Fields = Record<string, unknown>

export function differences(actual: Fields, standard: Fields): Pick<Extra, 'set' | 'unset'> {
  const changed = Object.keys({ ...standard, ...actual }).filter((name) => {
    return actual[name] !== standard[name] && !isDeepStrictEqual(actual[name], standard[name])
  })
  const set = changed.filter((name) => actual[name] !== undefined).map((name) => [name, actual[name]])
  const unset = changed.filter((name) => actual[name] === undefined)
  return { set: set.length ? Object.fromEntries(set) : undefined, unset: unset.length ? unset : undefined }
}

/** The result is unchecked until the whole site has been through its schema. */
export function withExtra<Entry extends object>(standard: Entry, extra: Extra | undefined): Entry {
  const entry = { ...standard, ...extra?.set } as Fields
  for (const name of extra?.unset ?? []) entry[name] = undefined
  return compact(entry) as Entry
}

/** In the order of the site that was exported; what has been added since comes last. */
export function inOldOrder<Entry>(entries: Entry[], extraOf: (entry: Entry) => Extra | undefined): Entry[] {
  const rank = (entry: Entry): number => extraOf(entry)?.index ?? Number.MAX_SAFE_INTEGER
  return entries.toSorted((a, b) => rank(a) - rank(b))
}
