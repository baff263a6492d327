/** The megabytes that JavaScript objects and buffers hold after a full collection. */
export function heldMegabytes(): number {
  // Buffers are counted as freed only by the collection after the one that found them dead.
  globalThis.gc!()
  globalThis.gc!()
  const { heapUsed, external } = process.memoryUsage()
  return (heapUsed + external) / 2 ** 20
}
