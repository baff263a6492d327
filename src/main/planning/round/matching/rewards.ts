import type { Face } from './face'

/** Sure to fill every required place: more than any sum of costs, yet small enough for sums with it to stay exact. */
const SURE_REWARD = 2 ** 44

/** A modest reward, as a multiple of the longest way that a required place has to its nearest robot. */
const MODEST_REWARD = 5

const NO_REWARDS = new Float64Array()

/**
 * Rewards for filling the places that a face requires; the last ones are sure to do it. Any that do lead to the same
 * cost, so they are chosen for speed. Each makes up for its column's shortest way, lest all robots try the same near
 * column first. And where there are robots to spare, a sure reward draws them all towards the tasks, and each must be
 * turned away by a search through the whole plant; a modest one leaves the distant robots alone.
 */
export function* rewardsToTry(
  { first, column, least }: Face,
  cost: Int32Array,
  areWays: boolean,
): Iterable<Float64Array> {
  if (!least.some(Boolean)) return yield NO_REWARDS
  const shortest = new Float64Array(least.length)
  if (areWays) {
    shortest.fill(SURE_REWARD)
    for (let edge = 0, last = first.at(-1)!; edge < last; edge++) {
      if (cost[edge] < shortest[column[edge]]) shortest[column[edge]] = cost[edge]
    }
    const longest = shortest.reduce((most, way, index) => (least[index] ? Math.max(most, way) : most), 1)
    yield shortest.map((way) => way + MODEST_REWARD * longest)
  }
  yield shortest.map((way) => way + SURE_REWARD)
}
