/** The megabytes that JavaScript objects and buffers hold after a full collection. */
export function heldMegabytes(): number {
  globalThis.gc!()
  const { heapUsed, external } = process.memoryUsage()
  return (heapUsed + external) / 2 ** 20
}
