/** How many cases a property test tries. RUNS=20 npm test tries twenty times as many. */
export const runs = (count) => ({ numRuns: Math.ceil(count * Number(process.env.RUNS ?? 1)) })
