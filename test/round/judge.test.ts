import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { judgeChoices } from '@main/planning/round/judge'
import { localPlanner } from '@main/planning/round/local-planner'
import { say } from '@shared/messages'
import { charger, parking, robot, scenario, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { scenarios } from './arbitrary'

const choice = (text) => {
  const [robot, action, target] = text.split(' ')
  return { robot, action, target }
}
const rules = (parts, ...choices) =>
  judgeChoices(scenario(parts), choices.map(choice)).map(({ violations }) => violations.map(({ rule }) => rule).join())

test('the moves of a plan are found in order, with the same distances and reasons', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 6, limits: 2, pins: 1 }), async (one) => {
      const { moves } = await localPlanner.plan(one, { engine: 'guided' })
      const expected = moves.map(({ explanation: _, ...move }) => ({ move, violations: [] }))
      expect(judgeChoices(one, moves)).toMatchObject(expected)
    }),
    runs(300),
  )
})

test.each([
  ['unknown_robot', 'R9 task T1', {}],
  ['unknown_target', 'R1 task T9', {}],
  ['not_automatic', 'R1 task T1', { mode: 'offline' }],
  ['has_job', 'R1 task T1', { job: { action: 'charge', target: 'C1' } }],
  ['below_critical', 'R1 task T1', { battery: 22 }],
  ['below_resume', 'R1 task T1', { battery: 35, at: 'C1' }],
  ['wrong_kind', 'R1 charge P1', {}],
  ['not_standing', 'R1 stay P1', {}],
  ['finishing', 'R1 park P1', { readyInSeconds: 5 }],
])('%s: %s', (rule, text, state) => {
  expect(rules({ robots: [robot('R1', 0, 80, state)], tasks: [task('T1')] }, text)).toEqual([rule])
})

test('a waiver excuses the soft rule for the pinned move alone, and never the reserve', () => {
  const parts = (battery) => ({
    settings: { drainPerKm: 50 },
    robots: [robot('R1', 0, battery)],
    tasks: [task('T1'), task('T2')],
    pins: [{ ...choice('R1 task T1'), waive: ['below_critical'] }],
  })
  expect(rules(parts(20), 'R1 task T1')).toEqual([''])
  expect(rules(parts(20), 'R1 task T2')).toEqual(['below_critical'])
  const [{ violations }] = judgeChoices(scenario(parts(12)), [choice('R1 task T1')])
  expect(violations.map(({ soft, explanation }) => [soft, say(explanation)])).toEqual([
    [false, 'R1 would have 7 % left after T1 and the way to a charger, below the reserve of 10 %'],
  ])
})

test('a charger is free only if its robot leaves among the same choices', () => {
  const parts = { robots: [robot('R1', 100, 60, { at: 'C1' }), robot('R2', 0, 20)] }
  expect(rules(parts, 'R2 charge C1')).toEqual(['shared'])
  expect(rules(parts, 'R2 charge C1', 'R1 park P1')).toEqual(['', ''])
})

test('of two choices for one task, or for the last room in a zone, the later is refused', () => {
  const stations = [transfer('S1', 0), transfer('S2', 5), ...['P1', 'P2'].map((id) => parking(id, 9, 0, { zone: 'A' }))]
  const parts = {
    stations: [...stations, charger('C1', 9, 0, { zone: 'A' })],
    site: { limits: [{ id: 'L', zone: 'A', max: 2 }] },
    robots: [robot('R1', 0), robot('R2', 0), robot('R3', 9, 50, { at: 'C1' })],
    tasks: [task('T1')],
  }
  expect(rules(parts, 'R1 task T1', 'R2 task T1')).toEqual(['', 'shared'])
  expect(rules(parts, 'R1 park P1', 'R2 park P2')).toEqual(['', 'zone_limit'])
  expect(rules(parts, 'R1 park P1', 'R2 park P2', 'R3 task T1')).toEqual(['', '', ''])
})
