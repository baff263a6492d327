import { BOUNDS } from '@shared/bounds'

/** Takes `wanted` or, if that is taken, `wanted (2)`, `wanted (3)`… */
export function claimId(wanted: string, taken: Set<string>): string {
  let id = wanted.slice(0, BOUNDS.idLength)
  for (let count = 2; taken.has(id); count++) id = `${wanted.slice(0, BOUNDS.idLength - 10)} (${count})`
  taken.add(id)
  return id
}
