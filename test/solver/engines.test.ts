import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { localPlanner } from '@main/planning/round/local-planner'
import { planRound } from '@main/solver/engines'
import { say } from '@shared/messages'
import { generateRound } from '../../bench/rounds/generate'
import { solveByIntegerPrograms } from '../../bench/rounds/integer-programs'
import { scenarios } from '../round/arbitrary'
import { bestScore, rulesBroken, scoreOrNone, summary } from '../round/brute-force'
import { charger, parking, robot, scenario, task } from '../support/plants'
import { runs } from '../support/runs'

const named = ({ violations }) => violations.map(({ rule, soft, robot }) => [rule, soft, robot])

test.each([
  ['guided', 400],
  ['asp', 60],
])('%s proves the score of brute force under limits, pins and bans', async (engine, count) => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 5, limits: 4, pins: 1, bans: 2 }), async (one) => {
      const plan = await planRound(one, engine)
      expect(scoreOrNone(plan)).toEqual(bestScore(one))
      expect(plan.checked).toBe(true)
      if (plan.status === 'infeasible') expect(plan.violations).not.toEqual([])
      else expect([plan.status, ...rulesBroken(one, plan)]).toEqual(['optimal'])
    }),
    runs(count),
  )
})

test('without limits, the checked plans are those of the local planner', async () => {
  await fc.assert(
    fc.asyncProperty(
      scenarios({ robots: 8, tasks: 8, pins: 1 }),
      fc.constantFrom('guided', 'greedy'),
      async (one, engine) => {
        const { status, moves, waiting } = await localPlanner.plan(one, { engine })
        expect(await planRound(one, engine)).toMatchObject({ status, moves, waiting })
      },
    ),
    runs(60),
  )
})

test.each([1, 2, 3, 4])('HiGHS confirms the matching where robots have many candidates (seed %i)', async (seed) => {
  const settings = { policy: seed % 2 ? 'joint' : 'sequential', timeLimitSeconds: 100 }
  const round = generateRound({
    seed,
    robots: 60,
    tasks: 90,
    transfers: seed > 2 ? 12 : 180,
    chargers: 10,
    parking: 70,
    settings,
  })
  expect((await planRound(round, 'guided')).score).toEqual(await solveByIntegerPrograms(round))
})

test.each([1, 2, 3])('whole integer programs confirm the search under binding limits (seed %i)', async (seed) => {
  const settings = { policy: seed % 2 ? 'joint' : 'sequential', timeLimitSeconds: 100 }
  const round = generateRound({ seed, robots: 30, tasks: 30, chargers: 12, parking: 25, zones: 4, settings })
  const plan = await planRound(round, 'guided')
  expect(plan).toMatchObject({ status: 'optimal', score: await solveByIntegerPrograms(round) })
  expect(plan.score).not.toEqual((await planRound({ ...round, site: { ...round.site, limits: [] } }, 'guided')).score)
})

test.each(['guided', 'asp', 'greedy'])('%s refuses a pin by the names of the rules that it breaks', async (engine) => {
  const pinned = (state, waive) =>
    planRound(
      scenario({
        settings: { drainPerKm: 50 },
        robots: [robot('R1', 0, 20, state), robot('R2', 10)],
        tasks: [task('T1')],
        pins: [{ robot: 'R1', action: 'task', target: 'T1', waive }],
      }),
      engine,
    )
  expect(await pinned({})).toMatchObject({ status: 'infeasible', checked: true, moves: [] })
  expect(named(await pinned({}))).toEqual([['below_critical', true, 'R1']])
  expect(named(await pinned({ battery: 12 }, ['below_critical']))).toEqual([['below_reserve', false, 'R1']])
  expect(named(await pinned({ battery: 80, mode: 'manual' }))).toEqual([['not_automatic', false, 'R1']])
  expect(summary(await pinned({}, ['below_critical']))).toEqual(['R1 task T1', 'R2 charge C1'])
})

test.each(['guided', 'asp', 'greedy'])('%s clears a place for a pin, or says who cannot leave it', async (engine) => {
  const against = (battery) =>
    planRound(
      scenario({
        stations: [charger('C1', 0), parking('P1', 9)],
        robots: [robot('R1', 0, battery, { at: 'C1' }), robot('R2', 5)],
        pins: [{ robot: 'R2', action: 'charge', target: 'C1' }],
      }),
      engine,
    )
  expect(summary(await against(60))).toEqual(['R1 park P1', 'R2 charge C1'])
  const refused = await against(35)
  expect(refused.status).toBe('infeasible')
  expect(refused.violations.map(({ explanation }) => say(explanation))).toEqual([
    'R2 cannot go to C1: R1 stands there and is not leaving',
  ])
})

test.each([
  ['asp', { robots: 60, tasks: 60, chargers: 10, parking: 20, zones: 4, settings: { timeLimitSeconds: 0.5 } }],
  ['guided', { robots: 500, tasks: 700, chargers: 100, parking: 400, settings: { timeLimitSeconds: 0.001 } }],
  ['guided', { robots: 400, tasks: 400, chargers: 200, parking: 400, zones: 16, settings: { timeLimitSeconds: 0.3 } }],
])('at its time limit %s returns a checked plan that is not called best', async (engine, recipe) => {
  const round = generateRound({ seed: 1, ...recipe })
  const plan = await planRound(round, engine)
  expect(plan).toMatchObject({ status: 'feasible', checked: true })
  expect(plan.warnings.map(({ code }) => code)).toContain('plan.time-limit')
  expect(rulesBroken(round, plan)).toEqual([])
})

test('a greedy round that runs out of time says so, and moves nobody', async () => {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 10_000))
  onTestFinished(() => clock.mockRestore())
  const plan = await planRound(scenario({ robots: [robot('R1', 0)], tasks: [task('T1')] }), 'greedy')
  expect(plan).toMatchObject({ status: 'heuristic', checked: true, warnings: [{ code: 'plan.time-limit' }] })
  expect(summary(plan)).toEqual(['R1 wait'])
})

test('asp refuses a round that is too large, and names the engine to use', async () => {
  const round = generateRound({ seed: 1, robots: 300, tasks: 400, chargers: 50, parking: 100 })
  await expect(planRound(round, 'asp')).rejects.toThrow(/guided/)
})
