/** Facts by predicate. Pooled, as in `p(1;2;3).`, they are shorter and clingo reads them faster. */
export class FactList {
  private readonly pools = new Map<string, (string | number)[]>()

  add(predicate: string, terms: string | number): void {
    const pool = this.pools.get(predicate)
    if (pool) pool.push(terms)
    else this.pools.set(predicate, [terms])
  }

  text(): string {
    return [...this.pools].map(([predicate, pool]) => `${predicate}(${pool.join(';')}).`).join('\n')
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
