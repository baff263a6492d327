import { expect, onTestFinished, test, vi } from 'vitest'
import { isDistance, LEVELS } from '@main/planning/round/levels'
import { planRound } from '@main/solver/engines'
import { say } from '@shared/messages'
import { generateRound } from '../../bench/rounds/generate'

const limited = (seed, policy, rules?) => {
  const round = generateRound({ seed, robots: 40, tasks: 40, chargers: 12, parking: 40, zones: 4 })
  return { ...round, site: { ...round.site, rules }, settings: { ...round.settings, policy, timeLimitSeconds: 60 } }
}

/** Plans under a clock on which the time runs out once it has been read so often. */
async function planCutShort(round, readings) {
  let read = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (++read > readings ? 60_001 : 0))
  onTestFinished(() => clock.mockRestore())
  const plan = await planRound(round, 'guided')
  clock.mockRestore()
  return { plan, read }
}

test.each([
  [1, 'joint'],
  [2, 'sequential'],
  [3, 'joint'],
])('wherever the time runs out, the best plan lies within the stated gap (seed %i, %s)', async (seed, policy) => {
  const round = limited(seed, policy)
  const { plan: best, read } = await planCutShort(round, Infinity)
  expect(best.status).toBe('optimal')
  expect(best).not.toHaveProperty('gap')

  const gaps = []
  for (let left = 1; left < read; left = Math.ceil(1.5 * left)) {
    const { plan } = await planCutShort(round, read - left)
    if (plan.status === 'optimal') continue
    expect(say(plan.warnings.at(-1))).toMatch(plan.gap ? /at most .*%/ : /not known/)
    if (!plan.gap) continue
    const { level, atMost } = plan.gap
    for (const earlier of LEVELS[policy].slice(0, LEVELS[policy].indexOf(level)))
      expect(plan.score[earlier]).toBe(best.score[earlier])
    const behind = (plan.score[level] - best.score[level]) * (isDistance(level) ? 1 : -1)
    expect(behind).toBeGreaterThanOrEqual(0)
    expect(behind).toBeLessThanOrEqual(atMost)
    gaps.push(`${level} ${atMost}`)
  }
  expect(new Set(gaps).size).toBeGreaterThan(1)
})

test('with a site preference that can be a reward, no bound is claimed', async () => {
  const round = limited(1, 'joint', ':~ takes(R, _), free(R). [-1@served, R]')
  const { read } = await planCutShort(round, Infinity)
  const { plan } = await planCutShort(round, Math.floor(0.9 * read))
  expect(plan).toMatchObject({ status: 'feasible', gap: null })
  expect(say(plan.warnings.at(-1))).toBe('It is not known how far this plan is from the best one')
})
