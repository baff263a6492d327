import { same } from '@shared/same'

type Fields = Record<string, unknown>

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The lists whose entries are merged one by one. Any other list counts as a single value. */
const LISTS_OF_THINGS = ['stations', 'nodes', 'edges', 'limits']

/** An edge need not have an id, and two may join the same nodes. */
function byIdentity(list: Fields[]): Map<string, Fields> {
  const found = new Map<string, Fields>()
  for (const entry of list) {
    let key = JSON.stringify(entry.id ?? [entry.from, entry.to])
    while (found.has(key)) key += '+'
    found.set(key, entry)
  }
  return found
}

function mergeLists(lists: unknown[], clash: () => void): Fields[] {
  const [base, mine, theirs] = lists.map((list = []) => byIdentity(list as Fields[]))
  const keys = new Set([...theirs.keys(), ...mine.keys()])
  return [...keys].map((key) => merge(base.get(key), mine.get(key), theirs.get(key), clash)).filter(isFields)
}

function merge(base: unknown, mine: unknown, theirs: unknown, clash: () => void, field = ''): unknown {
  if (same(mine, base) || same(mine, theirs)) return theirs
  if (same(theirs, base)) return mine
  if (LISTS_OF_THINGS.includes(field)) return mergeLists([base, mine, theirs], clash)
  if (isFields(base) && isFields(mine) && isFields(theirs)) {
    const fields = [...new Set([...Object.keys(theirs), ...Object.keys(mine)])]
    return Object.fromEntries(fields.map((each) => [each, merge(base[each], mine[each], theirs[each], clash, each)]))
  }
  clash()
  return mine
}

/** Makes the changes that lead from `base` to `mine` again on `theirs`. Where both changed a value, mine stays. */
export function carryOver<Value>(base: Value, mine: Value, theirs: Value): { merged: Value; clashed: boolean } {
  let clashed = false
  const merged = merge(base, mine, theirs, () => (clashed = true)) as Value
  return { merged, clashed }
}
