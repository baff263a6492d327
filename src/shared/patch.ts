// The difference between two JSON values, so that a screen need not be sent what it has.

export type Patch =
  | { set: unknown }
  | { inTurn: Patch[] }
  /** `null` removes a field. */
  | { fields: [name: string, change: Patch | null][] }
  /** For a list whose entries are told apart by the field `by`. `added` is in order of position. */
  | { by: string; removed: string[]; changed: [key: string, change: Patch][]; added: [index: number, entry: unknown][] }

type Fields = Record<string, unknown>

const KEY_FIELDS = ['id', 'key', 'robot', 'task']

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function keyFieldOf(lists: unknown[][]): string | undefined {
  const tellsApart = (list: unknown[], field: string): boolean =>
    list.every((entry) => isObject(entry) && typeof entry[field] === 'string') &&
    new Set(list.map((entry) => (entry as Fields)[field])).size === list.length
  return KEY_FIELDS.find((field) => lists.every((list) => tellsApart(list, field)))
}

function listPatch(before: unknown[], after: unknown[]): Patch | undefined {
  const by = keyFieldOf([before, after])
  if (!by) {
    const isSame = before.length === after.length && before.every((entry, index) => !patchBetween(entry, after[index]))
    return isSame ? undefined : { set: after }
  }
  const keyOf = (entry: unknown): string => (entry as Fields)[by] as string
  const left = new Map(before.map((entry, index) => [keyOf(entry), index]))
  const changed: [string, Patch][] = []
  const added: [number, unknown][] = []
  let last = -1
  after.forEach((entry, index) => {
    const was = left.get(keyOf(entry)) ?? -1
    // An entry that has changed places is removed and added again.
    if (was <= last) return void added.push([index, entry])
    last = was
    left.delete(keyOf(entry))
    const change = patchBetween(before[was], entry)
    if (change) changed.push([keyOf(entry), change])
  })
  return left.size || changed.length || added.length ? { by, removed: [...left.keys()], changed, added } : undefined
}

/** Undefined if the two are equal. As in JSON, a field that is `undefined` counts as absent. */
export function patchBetween(before: unknown, after: unknown): Patch | undefined {
  if (Object.is(before, after)) return undefined
  if (Array.isArray(before) && Array.isArray(after)) return listPatch(before, after)
  if (!isObject(before) || !isObject(after)) return { set: after }
  const own = (fields: Fields, name: string): unknown => (Object.hasOwn(fields, name) ? fields[name] : undefined)
  const fields: [string, Patch | null][] = []
  for (const name in before) if (before[name] !== undefined && own(after, name) === undefined) fields.push([name, null])
  for (const name in after) {
    const change = after[name] === undefined ? undefined : patchBetween(own(before, name), after[name])
    if (change) fields.push([name, change])
  }
  return fields.length ? { fields } : undefined
}

/** A new value, which shares with the old one whatever has not changed. */
export function patched<Value>(before: Value, patch: Patch | undefined): Value {
  if (!patch) return before
  if ('set' in patch) return patch.set as Value
  if ('inTurn' in patch) return patch.inTurn.reduce(patched, before)
  if ('fields' in patch) {
    const fields = new Map(Object.entries(before as Fields))
    for (const [name, change] of patch.fields) {
      if (change) fields.set(name, patched(fields.get(name), change))
      else fields.delete(name)
    }
    return Object.fromEntries(fields) as Value
  }
  const [removed, changed] = [new Set(patch.removed), new Map(patch.changed)]
  const list: unknown[] = (before as Record<string, string>[])
    .filter((entry) => !removed.has(entry[patch.by]))
    .map((entry) => patched(entry, changed.get(entry[patch.by])))
  for (const [index, entry] of patch.added) list.splice(index, 0, entry)
  return list as Value
}
