import { expect, test } from 'vitest'
import { localPlanner } from '@main/planning/round/local-planner'
import { say } from '@shared/messages'
import { charger, parking, robot, scenario, task, transfer } from '../support/plants'

const plan = (parts) => localPlanner.plan(scenario(parts), { engine: 'guided' })
const ends = (more) => [transfer('S1', 10, 0, more), transfer('S2', 60)]
const islands = { nodes: [-50, 10, 60].map((x) => ({ id: `n${x}`, x, y: 0 })), edges: [] }
const first = task('T0', 'S1', 'S2', { priority: 1 })
const one = (battery, more) => ({ robots: [robot('R1', 0, battery, more)] })

test.each([
  ['waiting.closed', true, { stations: ends({ closed: true }) }],
  ['waiting.no-robots', true, { robots: [] }],
  ['waiting.no-type', true, { stations: ends({ robotTypes: ['tug'] }) }],
  ['waiting.no-route', true, { site: { routes: islands } }],
  [
    'waiting.unreachable',
    true,
    { site: { routes: { ...islands, edges: [{ from: 'n10', to: 'n60' }] } }, ...one(80, { x: -50 }) },
  ],
  [
    'waiting.all-busy',
    undefined,
    { ...one(80, { job: { action: 'task', target: 'T0' } }), tasks: [first, task('T1')] },
  ],
  ['waiting.out-of-service', undefined, one(80, { mode: 'manual' })],
  ['waiting.too-empty', undefined, one(20)],
  ['waiting.reserve', undefined, { settings: { drainPerKm: 800 } }],
  ['waiting.charging', undefined, one(27)],
  ['waiting.earlier-tasks', undefined, { tasks: [first, task('T1')] }],
  ['waiting.equal-tasks', undefined, { tasks: [task('T0'), task('T1', 'S2', 'S1')] }],
  ['waiting.rejected', undefined, { bans: [{ robot: 'R1', action: 'task', target: 'T1' }] }],
  ['waiting.pinned-elsewhere', undefined, { pins: [{ robot: 'R1', action: 'park', target: 'P1' }] }],
  ['waiting.limit', undefined, { stations: ends({ zone: 'A' }), site: { limits: [{ id: 'L', zone: 'A', max: 0 }] } }],
])('a task waits with %s', async (code, impossible, parts) => {
  const { waiting } = await plan({ ...one(80), tasks: [task('T1')], ...parts })
  expect(waiting.map((waits) => [waits.task, waits.explanation.code, waits.impossible])).toEqual([
    ['T1', code, impossible],
  ])
  expect(waiting[0].why).toBe(say(waiting[0].explanation))
})

test.each([
  ['Battery at 24 %, below the critical level of 25 %', one(24.999)],
  ['No task is waiting; tops up, since 50 % is below 70 %', one(50)],
  ['No task is waiting; full at 95 %, so it frees the charger', one(95, { at: 'C1' })],
  ['At 35 %; stays on the charger until it has 40 %', one(35, { at: 'C1' })],
  ['Gives up its charger at 60 % to make room', { robots: [robot('R1', 100, 60, { at: 'C1' }), robot('R2', 0, 20)] }],
  [
    'Battery at 20 %, below the critical level of 25 %, but the chargers that it could use go to other robots',
    { robots: [robot('R1', 0, 20), robot('R2', 0, 15)] },
  ],
  [
    'The tasks that it could do go to other robots; parks out of the way',
    { robots: [robot('R1', 50, 95), robot('R2', 10)], tasks: [task('T1')] },
  ],
  [
    'No task is waiting; stays parked. At 45 % it would top up, but the chargers that it could use go to other robots',
    { robots: [robot('R1', 120, 45, { at: 'P1' }), robot('R2', 100, 35, { at: 'C1' })] },
  ],
  ['No task is waiting; stays parked. At 75 %, it charges only below 70 %', one(75, { at: 'P1' })],
  [
    'No task is waiting, and zone limit L keeps it from the free parking places',
    {
      ...one(95),
      stations: [parking('P1', 5, 0, { zone: 'A' }), charger('C1', 5, 0, { closed: true })],
      site: { limits: [{ id: 'L', zone: 'A', max: 0 }] },
    },
  ],
])('a move says: %s', async (words, parts) => {
  expect(say((await plan(parts)).moves[0].explanation)).toBe(words)
})
