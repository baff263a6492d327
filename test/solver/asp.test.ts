import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { greedyAssignments } from '@main/planning/round/greedy'
import { compareCosts, costsOf } from '@main/planning/round/levels'
import { bestMatching } from '@main/planning/round/matching'
import { readRound } from '@main/planning/round/round'
import { improveByAuctions, listOffers } from '@main/solver/asp/auction'
import { Improver } from '@main/solver/asp/improver'
import { Neighbourhoods } from '@main/solver/asp/neighbourhoods'
import { search } from '@main/solver/asp/search'
import { Clock, TimeUp } from '@main/solver/clock'
import { planRound } from '@main/solver/engines'
import { assignmentsOfAtoms } from '@main/solver/facts'
import { generateRound } from '../../bench/rounds/generate'
import { FAMILIES, instanceOf } from '../../bench/rounds/study'
import { scenarios } from '../round/arbitrary'
import { rulesBroken } from '../round/brute-force'
import { runs } from '../support/runs'

vi.mock('@main/planning/round/greedy', { spy: true })
vi.mock('@main/planning/round/matching', { spy: true })

const ENOUGH = 2 ** 30
const withLimit = (one, timeLimitSeconds) => ({ ...one, settings: { ...one.settings, timeLimitSeconds } })
const withRules = (one, rules) => ({ ...one, site: { ...one.site, rules } })
const improverOf = (one) => new Improver(readRound(one), new Clock(100), undefined)
const verdict = ({ status, score }) => ({ status, score })

async function expectSameOptimum(one) {
  const expected = verdict(await planRound(withLimit(one, 100), 'guided'))
  expect(['optimal', 'infeasible']).toContain(expected.status)
  expect(verdict(await planRound(withLimit(one, 100), 'asp'))).toEqual(expected)
}

test.each(FAMILIES)("the study's three sizes are proven, with the score of guided: $name", async (family) => {
  for (const size of family.sizes) await expectSameOptimum(instanceOf(family, size, 77))
})

// Each preference has a priority of its own, so that all five levels are decided.
const RULES = [
  ':- takes(R, T), type(R, "tug"), pickup(T, S), zone(S, "Strip 0").',
  ':- #count { R : charges(R, _) } > 1.',
  ':- in_zone("robot 0", Z), in_zone("robot 1", Z).',
  ':- distance(R, Metres), Metres > 700, battery(R, B), B < 60.',
  ':~ takes(R, _), type(R, "lift"). [1@after(served), R]',
  ':~ parks(R, S), zone(S, "Strip 1"). [-2@before(other_distance), R]',
]

test('asp and guided prove the same five levels in halls with zone limits and site rules', async () => {
  const halls = fc.record({
    seed: fc.nat(1_000_000),
    robots: fc.constantFrom(7, 8, 9),
    tasks: fc.constantFrom(3, 6, 9),
    chargers: fc.constant(3),
    parking: fc.constant(6),
    zones: fc.constantFrom(0, 2),
    mixed: fc.boolean(),
    settings: fc.record({ policy: fc.constantFrom('joint', 'sequential'), drainPerKm: fc.constantFrom(0, 20) }),
  })
  await fc.assert(
    fc.asyncProperty(halls, fc.subarray(RULES, { maxLength: 3 }), (hall, rules) =>
      expectSameOptimum(withRules(generateRound(hall), rules.join('\n'))),
    ),
    runs(25),
  )
})

test('no prices, however wrong, change the best cost', async () => {
  const amounts = fc.array(fc.constantFrom(0, 0, 1, -1, 7, -4_000, 2 ** 28 - 1, 2 ** 31 - 1), {
    minLength: 5,
    maxLength: 5,
  })
  const owners = [0, 1, 2, 3].flatMap((n) => [`price(task(${n})`, `price(station(${n + 1})`, `rebate(${n}`])
  const lists = fc.array(amounts, { minLength: owners.length, maxLength: owners.length })
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 5, limits: 2, bans: 2 }), lists, async (one, list) => {
      const [plain, priced] = [improverOf(one), improverOf(one)]
      priced.prices = owners.map((owner, nth) => `${owner},(${list[nth]})).`).join('')
      expect([await plain.searchAll(ENOUGH), await priced.searchAll(ENOUGH)]).toEqual([true, true])
      expect(priced.best?.costs).toEqual(plain.best?.costs)
    }),
    runs(60),
  )
})

test('auctions lead from any first plan to the best one, and their prices make the proof short', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 12, tasks: 12, docks: 5 }), async (one) => {
      const improver = improverOf(one)
      fc.pre(improver.round.free.length > 0)
      await improver.searchAll(20)
      fc.pre(improver.best !== undefined)
      improver.prices = await improveByAuctions(improver, await listOffers(improver))
      const { score } = await planRound(one, 'guided')
      expect(improver.best.costs.map(Math.abs)).toEqual(Object.values(score))
      expect(await improver.searchAll(5)).toBe(true)
    }),
    runs(40),
  )
})

const limited = generateRound({ seed: 1, robots: 24, tasks: 24, chargers: 8, parking: 12, zones: 4 })

test('under limits that bind, neighbourhoods better a plan that one search leaves unproven', async () => {
  const improver = improverOf(limited)
  expect(await improver.searchAll(100)).toBe(false)
  const first = improver.best
  const neighbourhoods = new Neighbourhoods(improver, assignmentsOfAtoms(improver.round, await listOffers(improver)))
  for (let turn = 0; turn < 10; turn++) await neighbourhoods.searchNext()
  expect(compareCosts(improver.best.costs, first.costs)).toBeLessThan(0)
  expect(improver.best.costs).toEqual(costsOf(improver.round, assignmentsOfAtoms(improver.round, improver.best.atoms)))
})

test('a search that runs out of time keeps its last answer, and is not complete', async () => {
  const clock = new Clock(1)
  const pigeons = '{ in(P,1..19) } 1 :- P = 1..20. :- in(P,H), in(Q,H), P < Q. :~ P = 1..20, not in(P,_). [1,P]'
  expect(await search(pigeons, '', clock)).toMatchObject({ complete: false, answer: { costs: [expect.any(Number)] } })
  await expect.poll(() => search(pigeons, '', clock).catch((error) => error)).toBeInstanceOf(TimeUp)
})

test('asp asks neither the matching nor the greedy rule, even when it has found nothing', async () => {
  vi.clearAllMocks()
  const ruled = withRules(instanceOf(FAMILIES[2], FAMILIES[2].sizes[1], 1), ':- takes("robot 0", _).')
  expect((await planRound(ruled, 'asp')).status).toBe('optimal')

  const late = await planRound(withLimit(limited, 0.001), 'asp')
  expect(late).toMatchObject({ status: 'feasible', checked: true, gap: null })
  expect(late.warnings.map(({ code }) => code)).toContain('plan.none-in-time')
  expect([...new Set(late.moves.map(({ action }) => action)), ...rulesBroken(limited, late)]).toEqual(['wait'])
  for (const other of [greedyAssignments, bestMatching]) expect(other).not.toHaveBeenCalled()

  await planRound(withLimit(ruled, 100), 'guided')
  for (const other of [greedyAssignments, bestMatching]) expect(other).toHaveBeenCalled()
})
