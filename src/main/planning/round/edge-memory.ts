/** The largest array that is kept, in elements: enough for some 1,500 robots. */
const LONGEST_KEPT = 2 ** 22

/** Room to grow, which costs nothing until it is written to. */
const HEADROOM = 1.25

type Use = 'candidates' | 'ungrouped' | 'face' | 'cost'

function keeper<Numbers extends { length: number; subarray(from: number, to: number): Numbers }>(
  Type: new (length: number) => Numbers,
): (use: Use, length: number) => Numbers {
  const kept = new Map<Use, Numbers>()
  return (use, length) => {
    if (length > LONGEST_KEPT) return new Type(length)
    if ((kept.get(use)?.length ?? -1) < length) kept.set(use, new Type(Math.ceil(HEADROOM * length)))
    return kept.get(use)!.subarray(0, length)
  }
}

/**
 * Arrays with a place for each edge, kept for the next round: getting fresh memory from the system takes longer than
 * filling it. An array comes with old contents, and is good until the same use asks again. So one `EdgeMemory` serves
 * one round at a time.
 */
export class EdgeMemory {
  readonly shorts = keeper<Uint16Array>(Uint16Array)
  readonly integers = keeper<Int32Array>(Int32Array)
}
