import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { allAssignments, listCandidates } from '@main/planning/round/candidates'
import { localPlanner, nearestTaskPlanner } from '@main/planning/round/local-planner'
import { readRound } from '@main/planning/round/round'
import { charger, parking, robot, scenario, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { scenarios } from './arbitrary'
import { allowedAssignments, bestScore, rulesBroken, scoreOrNone, summary } from './brute-force'

const guided = (one) => localPlanner.plan(one, { engine: 'guided' })
const greedy = (one) => localPlanner.plan(one, { engine: 'greedy' })
const older = { createdAt: '2026-03-02T11:00:00Z' }

test('the candidates are exactly the moves that break no rule', () => {
  const names = (assignments) =>
    assignments
      .map(({ robot, action, target, centimetres }) => [robot.index, action, target, centimetres].join())
      .sort()
  fc.assert(
    fc.property(scenarios({ bans: 3 }), (one) => {
      const round = readRound(one)
      const candidates = listCandidates(round, false)
      expect(names(allAssignments(candidates, candidates))).toEqual(
        names(round.free.flatMap((free) => allowedAssignments(round, free))),
      )
    }),
    runs(300),
  )
})

test('the matching finds the score of brute force, and no plan only where there is none', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 5, tasks: 5, pins: 1, bans: 3 }), async (one) => {
      const plan = await guided(one)
      expect(scoreOrNone(plan)).toEqual(bestScore(one))
      if (plan.status === 'infeasible') expect(plan.violations).not.toEqual([])
      else expect(rulesBroken(one, plan)).toEqual([])
    }),
    runs(1000),
  )
})

test('every local planner keeps the rules and the limits, and explains all that it leaves waiting', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 8, tasks: 8, docks: 3, limits: 3, bans: 2 }), async (one) => {
      fc.pre(one.bans.every(({ action }) => action !== 'stay' && action !== 'wait'))
      for (const plan of [
        await guided(one),
        await greedy(one),
        await nearestTaskPlanner.plan(one, { engine: 'greedy' }),
      ]) {
        expect(rulesBroken(one, plan)).toEqual([])
        const given = plan.moves.filter(({ action }) => action === 'task')
        expect(given.length + plan.waiting.length).toBe(readRound(one).open.length)
      }
    }),
    runs(300),
  )
})

const crossed = scenario({
  stations: [transfer('S1', 10), transfer('S2', 21), transfer('S3', 50)],
  robots: [robot('R1', 19), robot('R2', 0)],
  tasks: [task('T1', 'S1', 'S3', older), task('T2', 'S2', 'S3')],
})

test('greedy gives the oldest task the nearest robot, where the matching looks at the whole', async () => {
  expect(await greedy(crossed)).toMatchObject({ status: 'heuristic', checked: false, score: { urgentDistance: 3000 } })
  expect(await guided(crossed)).toMatchObject({ status: 'optimal', checked: false, score: { urgentDistance: 1200 } })
})

test('a task is served although the only robot that can make room for it is far away', async () => {
  const one = scenario({
    stations: [transfer('S1', 1), transfer('S2', 2)],
    robots: [robot('R1', 0), robot('R2', 900)],
    tasks: [task('T1', 'S1', 'S2'), task('T2', 'S2', 'S1')],
  })
  expect(summary(await guided(one))).toEqual(['R1 task T1', 'R2 task T2'])
})

test('the nearest-task rule ignores the task order', async () => {
  const alone = { ...crossed, robots: crossed.robots.slice(0, 1) }
  expect(summary(await nearestTaskPlanner.plan(alone, { engine: 'greedy' }))).toEqual(['R1 task T2'])
  expect(summary(await greedy(alone))).toEqual(['R1 task T1'])
})

test.each([
  ['joint', 'R1 charge C1'],
  ['sequential', 'R1 task T1'],
])('under %s a robot below the busy level gets: %s', async (policy, move) => {
  const one = scenario({ settings: { policy }, robots: [robot('R1', 0, 27)], tasks: [task('T1')] })
  expect(summary(await greedy(one))).toEqual([move])
  expect(summary(await guided(one))).toEqual([move])
})

test('32.3 less 22.3 meets a reserve of 10', async () => {
  const withBattery = (battery) =>
    scenario({
      stations: [transfer('S1', 0), transfer('S2', 1000)],
      settings: { drainPerKm: 22.3 },
      robots: [robot('R1', 0, battery)],
      tasks: [task('T1')],
    })
  expect(summary(await guided(withBattery(32.3)))).toEqual(['R1 task T1'])
  expect(summary(await guided(withBattery(32.2999)))).toEqual(['R1 wait'])
})

const slot = { chargingSlots: [{ from: '11:00', to: '12:00' }] }

test.each([
  ['keeps its trip although another place is nearer', { battery: 95, trip: 'P2' }, {}, 'R1 park P2'],
  ['is called by a slot', { battery: 85 }, slot, 'R1 charge C1'],
  ['is not called twice by a slot', { battery: 85, slotServed: true }, slot, 'R1 park P1'],
  ['parks when it has just been topped up', { battery: 89, toppedUp: true }, { idleBattery: 90 }, 'R1 park P1'],
  ['only waits while it finishes a task', { battery: 20, readyInSeconds: 10 }, {}, 'R1 wait'],
])('a robot %s', async (_, state, settings, move) => {
  const stations = [parking('P1', 5), charger('C1', 30), parking('P2', 60)]
  expect(summary(await guided(scenario({ stations, settings, robots: [robot('R1', 0, 0, state)] })))).toEqual([move])
})

test('the wait for a finishing robot counts as distance', async () => {
  const robots = [robot('R1', 10, 80, { readyInSeconds: 30 }), robot('R2', 30)]
  const at = (delayMetresPerSecond) =>
    guided(scenario({ settings: { delayMetresPerSecond }, robots, tasks: [task('T1')] }))
  expect((await at(0.5)).moves[0]).toMatchObject({ action: 'task', distance: 0, readyInSeconds: 30 })
  expect((await at(1)).moves[1]).toMatchObject({ action: 'task', distance: 20 })
})

test('a robot on its way to a charger is turned back only if it is much nearer, or the only one', async () => {
  const taker = async (planner, ...others) => {
    const robots = [robot('R1', 15, 50, { trip: 'C1' }), ...others]
    const { moves } = await planner(scenario({ settings: { turnBackMetres: 50 }, robots, tasks: [task('T1')] }))
    return moves.find(({ action }) => action === 'task')
  }
  expect(await taker(guided, robot('R2', 60))).toMatchObject({ robot: 'R2' })
  expect(await taker(guided, robot('R2', 70))).toMatchObject({ robot: 'R1', distance: 5 })
  expect(await taker(guided)).toMatchObject({ robot: 'R1' })
  expect(await taker(greedy, robot('R2', 60))).toMatchObject({ robot: 'R1' })
})

test('by due time, a task without one goes last whatever its priority', async () => {
  const tasks = [
    task('T1', 'S1', 'S2', { priority: 9, ...older }),
    task('T2', 'S2', 'S1', { dueAt: '2026-03-03T00:00:00Z' }),
  ]
  const plan = await guided(scenario({ settings: { taskOrder: 'due' }, robots: [robot('R1', 0)], tasks }))
  expect(summary(plan)).toEqual(['R1 task T2'])
})

test('of two live robots on one station only the first stands there', async () => {
  const one = scenario({ robots: [robot('R1', 100, 35, { at: 'C1' }), robot('R2', 100, 35)] })
  one.robots[1].at = 'C1'
  expect(summary(await guided(one))).toEqual(['R1 stay C1', 'R2 park P1'])
})
