/** The first of PREFIX1, PREFIX2 … that is not taken. */
export function freeName(prefix: string, taken: readonly string[]): string {
  const used = new Set(taken)
  let number = 1
  while (used.has(`${prefix}${number}`)) number++
  return `${prefix}${number}`
}

export const isRepeated = <Name>(name: Name, all: readonly Name[]): boolean =>
  all.indexOf(name) !== all.lastIndexOf(name)
