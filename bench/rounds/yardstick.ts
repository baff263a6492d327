import { spawnSync } from 'node:child_process'
import { figure, median } from '../table'

const PROGRAM = `
import json, timeit, numpy, scipy.optimize, scipy.spatial

def seconds(seed):
    points = 1000 * numpy.random.default_rng(seed).random((2000, 2))
    ways = lambda: scipy.spatial.distance.cdist(points[:1000], points[1000:])
    return timeit.timeit(lambda: scipy.optimize.linear_sum_assignment(ways()), number=1)

print(json.dumps([seconds(seed) for seed in range(7)]))
`

/** The reference for times: what SciPy takes, right now, for one plain 1,000 × 1,000 assignment. */
export class Yardstick {
  /** Undefined where SciPy is not installed. */
  readonly ms: number | undefined

  constructor() {
    for (const python of ['python3', 'python']) {
      // One process may be half as fast again as the next.
      const runs = Array.from({ length: 3 }, () => spawnSync(python, ['-c', PROGRAM], { encoding: 'utf8' }))
      if (runs.some(({ status }) => status !== 0)) continue
      this.ms = 1000 * median(runs.flatMap(({ stdout }) => JSON.parse(stdout) as number[]))
      return
    }
  }

  /** A time for a table: in milliseconds, and as a multiple of the reference. */
  show(ms: number): string {
    return this.ms ? `${figure(ms)} ms (${figure(Number((ms / this.ms).toPrecision(2)))} ×)` : `${figure(ms)} ms`
  }

  get note(): string {
    return this.ms
      ? `The SciPy reference took ${figure(this.ms)} ms.`
      : 'SciPy is not installed, so there is no reference.'
  }
}
