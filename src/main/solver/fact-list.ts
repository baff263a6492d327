/** The facts of a program. Pooled, as in `p(1;2).`, they would be shorter, but clingo would take longer over them. */
export class FactList {
  private readonly facts: string[] = []

  add(predicate: string, terms: string | number): void {
    this.facts.push(`${predicate}(${terms}).`)
  }

  text(): string {
    return this.facts.join('\n')
  }
}

/** Numbers things from 0 in the order in which they first come up. */
export function numbering<Key>(): (key: Key) => number {
  const numbers = new Map<Key, number>()
  return (key) => {
    if (!numbers.has(key)) numbers.set(key, numbers.size)
    return numbers.get(key)!
  }
}
